#include <QRandomGenerator>

#include "tests/support/files.hpp"
#include "tests/support/limits.hpp"
#include "tests/support/suite.hpp"
#include "ui/export/encoders/frame_sink.hpp"
#include "ui/platform/pending_file.hpp"

namespace sierpinski::test {

class AnimationFailureTest : public QObject {
  Q_OBJECT

  static constexpr QSize size{256, 256};

  /// Noise, which no encoder makes small.
  static QImage noise() {
    QImage image(size, QImage::Format_RGB32);
    QRandomGenerator random(4);
    for (int y = 0; y < size.height(); ++y) {
      for (int x = 0; x < size.width(); ++x) image.setPixel(x, y, random.generate() | 0xFF000000);
    }
    return image;
  }

  /// An export over an old file, with a temporary folder of its own.
  struct Export {
    explicit Export(Format format)
        : file{folder / (format == Format::NumberedPngs ? "{frame}" : "0000"), format, size, 2} {
      writeFile(folder / "0000", [](std::ostream& out) { out << "old"; });
    }

    void run(const std::function<void()>& beforeFinish = [] {}) const {
      const auto sink = openAnimation(file, stop.get_token());
      for (int frame = 0; frame < file.frames; ++frame) sink->add(noise());
      beforeFinish();
      sink->finish();
    }

    [[nodiscard]] bool leftNoTrace() const {
      return folder.names() == QStringList{"0000"} && contentsOf(folder / "0000") == "old" &&
             scratch.names().isEmpty();
    }

    Folder folder;
    Folder scratch;
    ScopedVariable temporaryFolder{testsWindows() ? "TMP" : "TMPDIR", scratch.path()};
    AnimationFile file;
    std::stop_source stop;
  };

 private slots:
  void leavesTheOldFile_data() {
    QTest::addColumn<Format>("format");
    QTest::newRow("MP4") << Format::Mp4;
    QTest::newRow("WebM") << Format::WebM;
    QTest::newRow("GIF") << Format::Gif;
    QTest::newRow("PNGs") << Format::NumberedPngs;
  }

  void leavesTheOldFile() {
    QFETCH(Format, format);
    Export job(format);

    QVERIFY_THROWS_EXCEPTION(Cancelled, job.run([&] { job.stop.request_stop(); }));
    QVERIFY(job.leftNoTrace());

    job.file.path = job.folder / "absent/{frame}";
    VERIFY_REFUSED(Error, "folder does not exist", openAnimation(job.file, {}));
    QVERIFY(job.leftNoTrace());
  }

  void soDoesAFullDisk_data() { leavesTheOldFile_data(); }

  void soDoesAFullDisk() {
    NEEDS_FULL_DISK();
    QFETCH(Format, format);
    const Export job(format);
    VERIFY_REFUSED(Error, "File too large", const FullDisk full(4096); job.run());
    QVERIFY(job.leftNoTrace());
  }

  void reportsAnEncoderThatDies_data() {
    QTest::addColumn<QString>("words");
    QTest::newRow("at once") << "Unknown encoder";
    QTest::newRow("midway") << "ended unexpectedly";
    QTest::newRow("at the end") << "ended unexpectedly";
    QTest::newRow("quietly") << "Error closing";
    QTest::newRow("without output") << "ended unexpectedly";
  }

  void reportsAnEncoderThatDies() {
    QFETCH(QString, words);
    const ScopedVariable path("PATH", FAULTY_FOLDER);
    const ScopedVariable fault("FAULT", QTest::currentDataTag());
    const Export job(Format::Mp4);
    VERIFY_REFUSED(Error, words, job.run());
    QVERIFY(job.leftNoTrace());
  }

  void saysWhatToInstall() {
    const Export job(Format::Gif);
    const ScopedVariable noFfmpeg("PATH", job.folder.path());
    VERIFY_REFUSED(Error, "Install it, or export numbered PNGs", openAnimation(job.file, {}));
    QVERIFY(job.leftNoTrace());
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(animation_failure_test, sierpinski::test::AnimationFailureTest)
#include "animation_failure_test.moc"
