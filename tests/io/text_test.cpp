#include "core/io/text.hpp"

#include "tests/support/suite.hpp"

namespace sierpinski::test {

class TextTest : public QObject {
  Q_OBJECT

 private slots:
  void excerptsAreShortValidLines() {
    QCOMPARE(excerpt("a\nb\x1B\xFF"), "a b \uFFFD");
    QCOMPARE(excerpt("a\xE7\x83"), "a\uFFFD");
    QCOMPARE(excerpt(QString("热").repeated(500).toStdString()),
             (QString("热").repeated(60) + "…").toStdString());
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(text_test, sierpinski::test::TextTest)
#include "text_test.moc"
