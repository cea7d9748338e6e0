#include <QPainter>
#include <QScopeGuard>

#include "tests/support/files.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/video.hpp"
#include "tests/support/windows.hpp"
#include "ui/export/encoders/frame_sink.hpp"
#include "ui/export/encoders/png_jpeg.hpp"

namespace sierpinski::test {

class AnimationTest : public QObject {
  Q_OBJECT

  static constexpr int frameCount = 5;
  static constexpr QRect bar{0, 0, 128, 8};

  static QColor colourOf(int frame) { return QColor::fromHsv(60 * frame, 220, 230); }
  static QPoint discCentre(int frame) { return {16 + 22 * frame, 36}; }

  /// A still colour bar, and a disc that moves and changes colour.
  static QImage drawFrame(const AnimationFile& file, int frame) {
    QImage image(file.size, QImage::Format_ARGB32_Premultiplied);
    image.fill(file.transparent ? QColor(Qt::transparent) : QColor(40, 90, 160));
    QPainter painter(&image);
    for (int x = 0; x < bar.width(); ++x)
      painter.fillRect(x, 0, 1, bar.height(), QColor(2 * x, 60, 255 - 2 * x));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOf(frame));
    painter.drawEllipse(discCentre(frame), 10, 10);
    return image;
  }

  static void write(const AnimationFile& file) {
    const auto sink = openAnimation(file, {});
    for (int frame = 0; frame < file.frames; ++frame) {
      QImage image = drawFrame(file, frame);
      attachScene(image, std::to_string(frame));
      sink->add(image);
    }
    sink->finish();
  }

 private slots:
  void anOddSizePlaysWithTheRightColours_data() {
    QTest::addColumn<Format>("format");
    QTest::addColumn<QSize>("size");
    QTest::newRow("h264") << Format::Mp4 << QSize(854, 482);
    QTest::newRow("vp9") << Format::WebM << QSize(854, 482);
    QTest::newRow("gif") << Format::Gif << QSize(853, 481);
  }

  void anOddSizePlaysWithTheRightColours() {
    QFETCH(Format, format);
    QFETCH(QSize, size);
    const Folder folder;
    const QString name = allowed("-é 热 50%d pipe:1");
    const auto back = qScopeGuard([old = QDir::currentPath()] { QDir::setCurrent(old); });
    QDir::setCurrent(folder.path());
    write({toPath(name.toStdString()), format, {853, 481}, frameCount, 12.5});
    QCOMPARE(folder.names(), QStringList{name});
    QCOMPARE(encodedSize(format, {853, 481}), size);

    const Video video = decodeVideo(folder / name);
    QCOMPARE(video.stream["codec_name"].toString(), QTest::currentDataTag());
    QCOMPARE(std::ssize(video.frames), frameCount);
    QCOMPARE(video.seconds, 0.4);
    if (format != Format::Gif) {
      QCOMPARE(video.stream["color_space"].toString(), "bt709");
      QCOMPARE(video.stream["color_primaries"].toString(), "bt709");
      QCOMPARE(video.stream["color_transfer"].toString(), "iec61966-2-1");
    }
    for (int frame = 0; frame < frameCount; ++frame) {
      const QImage& image = video.frames[frame];
      QCOMPARE(image.size(), size);
      QVERIFY(colourDistance(image.pixelColor(discCentre(frame)), colourOf(frame)) <= 8);
      QVERIFY(colourDistance(image.pixelColor(image.rect().bottomRight()), {40, 90, 160}) <= 4);
    }
  }

  void anMp4StartsFast() {
    const Folder folder;
    write({folder / "a.mp4", Format::Mp4, {128, 64}, frameCount});
    const QJsonObject stream = decodeVideo(folder / "a.mp4").stream;
    QCOMPARE(stream["pix_fmt"].toString(), "yuv420p");
    const std::string bytes = contentsOf(folder / "a.mp4");
    QVERIFY(bytes.find("moov") < bytes.find("mdat"));
  }

  void anMp4ThatWindowsCannotPlayIsNoted() {
    QVERIFY(notesOn({{}, Format::Mp4, {4096, 2304}, 1, 120}).empty());
    QVERIFY(notesOn({{}, Format::WebM, {8192, 8192}}).empty());
    for (const QSize size : {QSize(4098, 1000), QSize(1000, 2306)})
      QVERIFY(notesOn({{}, Format::Mp4, size}).at(0).text().find("will not play on Windows") !=
              std::string::npos);
  }

  void aGifLoopsAndItsColourBarStandsStill() {
    const Folder folder;
    // Together the discs' edges have more colours than one palette holds.
    const AnimationFile file{folder / "a.gif", Format::Gif, {128, 64}, frameCount, 120};
    write(file);
    QVERIFY(contentsOf(file.path).find("NETSCAPE2.0") != std::string::npos);
    const Video video = decodeVideo(file.path);
    QCOMPARE(std::ssize(video.frames), frameCount);
    QCOMPARE(video.seconds, frameCount / 50.0);
    for (const QImage& frame : video.frames) QCOMPARE(frame.copy(bar), video.frames[0].copy(bar));
    const QImage original = drawFrame(file, 0);
    for (int x = 0; x < bar.width(); ++x) {
      QVERIFY(colourDistance(video.frames[0].pixelColor(x, 4), original.pixelColor(x, 4)) <= 12);
    }
  }

  void transparencyHasNoFringesOrTrails_data() {
    QTest::addColumn<Format>("format");
    QTest::newRow("WebM") << Format::WebM;
    QTest::newRow("GIF") << Format::Gif;
  }

  void transparencyHasNoFringesOrTrails() {
    QFETCH(Format, format);
    const Folder folder;
    write({folder / "a", format, {128, 64}, frameCount, 30, true});
    const Video video = decodeVideo(folder / "a");
    QCOMPARE(std::ssize(video.frames), frameCount);
    for (int frame = 0; frame < frameCount; ++frame) {
      const QImage& image = video.frames[frame];
      QVERIFY(image.pixelColor(discCentre(frame)).alpha() > 245);
      QVERIFY(image.pixelColor(discCentre((frame + frameCount - 1) % frameCount)).alpha() < 10);
      for (int y = 20; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
          const QColor pixel = image.pixelColor(x, y);
          if (pixel.alpha() > 64) QVERIFY(pixel.value() > 190);
        }
      }
    }
  }

  void numberedPngsAreExactAndCarryTheirScenes() {
    const Folder folder;
    const ScopedVariable noFfmpeg("PATH", folder.path());
    const AnimationFile file{folder / "%d é-{frame}.png", Format::NumberedPngs, {127, 63}, 2};
    write(file);
    QCOMPARE(folder.names(), (QStringList{"%d é-0000.png", "%d é-0001.png"}));
    QCOMPARE(QImage(folder.path() + "/%d é-0001.png")
                 .convertToFormat(QImage::Format_ARGB32_Premultiplied),
             drawFrame(file, 1));
    QVERIFY(sceneInPicture(folder / "%d é-0001.png") == "1");
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(animation_test, sierpinski::test::AnimationTest)
#include "animation_test.moc"
