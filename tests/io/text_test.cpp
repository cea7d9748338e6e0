#include "core/io/text.hpp"

#include <QStringEncoder>

#include "core/io/pending_file.hpp"
#include "tests/support/files.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/windows.hpp"

namespace sierpinski::test {

class TextTest : public QObject {
  Q_OBJECT

 private slots:
  void decodesEveryUnicodeForm() {
    using Encoder = QStringEncoder;
    for (const auto encoding :
         {Encoder::Utf8, Encoder::Utf16LE, Encoder::Utf16BE, Encoder::Utf32LE, Encoder::Utf32BE}) {
      for (const auto flag : {Encoder::Flag::Default, Encoder::Flag::WriteBom}) {
        const QByteArray bytes = Encoder(encoding, flag).encode(u"热 é 𝄞\r\none\rtwo\n");
        QCOMPARE(decodeText(bytes.toStdString()), "热 é 𝄞\none\ntwo\n");
      }
    }
  }

  void fallsBackToWindows1252() { QCOMPARE(decodeText("\xE9t\xE9 \x80 \x96"), "été € –"); }

  void replacesBrokenCharacters() {
    QCOMPARE(decodeText("\uFEFFé\xFF"), "é\uFFFD");
    QCOMPARE(decodeText(std::string("\xFF\xFE\x00\xD8x\x00y", 7)), "\uFFFDx\uFFFD");
  }

  void excerptsAreShortValidLines() {
    QCOMPARE(excerpt("a\nb\x1B\xFF"), "a b \uFFFD");
    QCOMPARE(excerpt(QString("热").repeated(500).toStdString()),
             (QString("热").repeated(60) + "…").toStdString());
  }

  void readsUpToTheLimit() {
    const Folder folder;
    writeFile(folder / "five", [](std::ostream& out) { out << "12345"; });
    QCOMPARE(readFile(folder / "five", 5), "12345");
    VERIFY_REFUSED(InputError, "five is larger", readFile(folder / "five", 4));

    VERIFY_REFUSED(InputError, "absent: No such file", readFile(folder / "absent", 5));
    VERIFY_REFUSED(InputError, "directory", readFile(folder / "", 5));
  }

  void stopsReadingAnEndlessFile() {
    SKIP_ON_WINDOWS("/dev/zero");
    VERIFY_REFUSED(InputError, "limit of 1 MiB", readFile("/dev/zero", 1 << 20));
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(text_test, sierpinski::test::TextTest)
#include "text_test.moc"
