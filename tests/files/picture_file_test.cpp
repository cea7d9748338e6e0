#include <random>

#include "tests/support/files.hpp"
#include "tests/support/limits.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/video.hpp"
#include "tests/support/windows.hpp"
#include "ui/export/encoders/png_jpeg.hpp"

namespace sierpinski::test {

class PictureFileTest : public QObject {
  Q_OBJECT

  /// Red that is half transparent on the left, and absent on the right.
  static QImage halfRed() {
    QImage picture(32, 16, QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < 16; ++y) {
      for (int x = 0; x < 32; ++x) picture.setPixel(x, y, x < 16 ? qRgba(128, 0, 0, 128) : 0);
    }
    return picture;
  }

  static QImage saved(const std::filesystem::path& path, const QImage& picture,
                      Format format = Format::Png) {
    PendingFile file(path);
    writePicture(file, picture, format);
    file.commit();
    return QImage::fromData(QByteArray::fromStdString(contentsOf(path)));
  }

 private slots:
  void aTransparentPngHasNoDarkFringe() {
    const Folder folder;
    const QImage png = saved(folder / allowed("-é 热%d:.png"), halfRed());
    QCOMPARE(png.pixelColor(15, 8), QColor(255, 0, 0, 128));
    QCOMPARE(png.pixelColor(16, 8).alpha(), 0);
  }

  void aJpegShowsThePictureOnWhite() {
    const Folder folder;
    const QImage jpeg = saved(folder / "a.jpg", halfRed(), Format::Jpeg);
    QVERIFY(contentsOf(folder / "a.jpg").starts_with("\xFF\xD8"));
    QVERIFY(colourDistance(jpeg.pixelColor(13, 8), QColor(255, 127, 127)) <= 3);
    QVERIFY(colourDistance(jpeg.pixelColor(18, 8), Qt::white) <= 3);
  }

  void aSceneRoundTripsExactly() {
    const Folder folder;
    // More than the 8 MB that libpng takes in one chunk.
    std::string large;
    while (large.size() < 9'000'000) large += R"({"address":"ABBA","u":0.5},)";
    std::string noise(5000, ' ');
    std::ranges::generate(
        noise, [random = std::mt19937(3)]() mutable { return static_cast<char>(random()); });
    QImage picture = halfRed();
    for (const std::string& scene :
         {large, noise, std::string("{\n\n  \"é\":  \"热 %41\"\r\n}\n")}) {
      attachScene(picture, scene);
      QCOMPARE(saved(folder / "a.png", picture).size(), picture.size());
      QVERIFY(sceneInPicture(folder / "a.png") == scene);
    }
    VERIFY_REFUSED(InputError, "64 MiB",
                   attachScene(picture, std::string(maxPictureSceneBytes + 1, ' ')));
  }

  void aVersionOnePictureOpens() {
    const std::string scene = sceneInPicture(TEST_DATA "/version-1.png").value();
    QVERIFY(scene.starts_with("{\n  \"format\"") &&
            scene.find("Toutes les clés") != std::string::npos);
  }

  void textIsRefusedBeforeItIsInflated() {
    NEEDS_MEMORY_CAP();
    const Folder folder;
    const auto refusesWith = [&](const std::function<void(QImage&)>& addText, const char* words) {
      {
        QImage picture = halfRed();
        addText(picture);
        QVERIFY(picture.save(folder.path() + "/a.png"));
      }
      const MemoryCap cap(100 << 20);
      VERIFY_REFUSED(InputError, words, sceneInPicture(folder / "a.png"));
    };
    const QString huge(70'000'000, 'x');
    refusesWith([&](QImage& p) { p.setText("sierpinski-scene-1", huge); }, "larger than 64 MiB");
    refusesWith([&](QImage& p) { p.setText("Comment", huge); }, "carries no scene");
    refusesWith(
        [&](QImage& p) {
          const QString part = huge.left(1 << 18);
          for (int i = 1; i <= 500; ++i) p.setText(QString("sierpinski-scene-%1").arg(i), part);
        },
        "larger than 64 MiB");
  }

  void tellsPicturesWithoutASceneFromOtherFiles() {
    const Folder folder;
    saved(folder / "a.png", halfRed());
    VERIFY_REFUSED(InputError, "a.png carries no scene", sceneInPicture(folder / "a.png"));
    writeFile(folder / "b.png", [](std::ostream& out) { out << "{}"; });
    QVERIFY(!sceneInPicture(folder / "b.png"));
    QVERIFY(!sceneInPicture(folder / "absent.png"));
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(picture_file_test, sierpinski::test::PictureFileTest)
#include "picture_file_test.moc"
