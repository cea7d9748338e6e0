#include "ui/platform/text_file.hpp"

#include <QStringEncoder>

#include "core/scene/scene_file.hpp"
#include "tests/support/files.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/windows.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/platform/pending_file.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Scenes and tables as editors and spreadsheets save them.
class TextFileTest : public QObject {
  Q_OBJECT

  Folder folder_;

  std::filesystem::path saved(const char* name, const QByteArray& bytes) {
    writeFile(folder_ / name, [&](std::ostream& out) { out << bytes.toStdString(); });
    return folder_ / name;
  }

 private slots:
  void encodingsAndLineEndsDoNotMatter() {
    using Encoder = QStringEncoder;
    const Scene scene = loadScene(TEST_DATA "/version-1.heat");
    const QString text =
        "// 热 𝄞\n" + QString::fromStdString(contentsOf(TEST_DATA "/version-1.heat"));
    for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
      for (const auto encoding :
           {Encoder::Utf8, Encoder::Utf16LE, Encoder::Utf16BE, Encoder::Utf32LE}) {
        const auto file =
            saved("s.heat",
                  Encoder(encoding, Encoder::Flag::WriteBom)(QString(text).replace('\n', lineEnd)));
        QCOMPARE(readTextFile(file, 1 << 20).text, text.toStdString());
        QVERIFY(loadScene(file) == scene);
      }
    }
  }

  void noCharacterIsSplitBetweenTwoBlocks() {
    const QByteArray text = "a" + QByteArray("𝄞").repeated(300'000);
    QCOMPARE(readTextFile(saved("long", text), 2 << 20).text, text.toStdString());
  }

  void anOldEncodingIsReadWhereItsLettersDoNotMatterAndElseRefused() {
    const Shape& interval = shapeNamed("interval");
    QCOMPARE(
        loadTable(saved("u.csv", "\xC9t\xE9\naddress;u\nA;0,5\nB;2\n"), interval).table->values,
        (Field{0.5, 2}));
    VERIFY_REFUSED(InputError, "u.csv: Line 2",
                   loadTable(saved("u.csv",
                                   "address;u\nA;\x96"
                                   "5\nB;2\n"),
                             interval));
    VERIFY_REFUSED(
        InputError, "not text in UTF-8",
        loadScene(saved("s.heat", "{\"version\": 4, \"view\": {\"caption\": \"\xC9t\xE9\"}}")));
  }

  void readsUpToTheLimit() {
    const auto file = saved("five", "12345");
    QCOMPARE(readTextFile(file, 5).text, "12345");
    VERIFY_REFUSED(InputError, "five is larger", readTextFile(file, 4));
    VERIFY_REFUSED(InputError, "Cannot read", readTextFile(folder_ / "absent", 5));
    VERIFY_REFUSED(InputError, "Cannot read", readTextFile(folder_ / "", 5));
    std::filesystem::resize_file(file, maxCellTableBytes + 1);
    VERIFY_REFUSED(InputError, "limit of 2048 MiB", loadTable(file, shapeNamed("gasket")));
  }

  void stopsReadingAnEndlessFile() {
    SKIP_ON_WINDOWS("/dev/zero");
    VERIFY_REFUSED(InputError, "limit of 1 MiB", readTextFile("/dev/zero", 1 << 20));
  }

  void aStartFromAFileOutlivesTheFile() {
    saved("u.csv", "address;u\nA;0,5\nC;3\nB;2\n");
    const Scene scene = loadScene(
        saved("s.heat", R"({"version": 1, "problem": {"level": 2, "initial": "file:u.csv"}})"));
    std::filesystem::remove(folder_ / "u.csv");
    const Run run = parseScene(sceneText(scene)).runs[0];
    QCOMPARE(startField(run.start, run.problem), (Field{0.5, 0.5, 0.5, 2, 2, 2, 3, 3, 3}));
  }
};

SIERPINSKI_TEST(text_file_test, TextFileTest)
#include "text_file_test.moc"
