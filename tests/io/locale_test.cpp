#include <cstdlib>
#include <sstream>

#include "core/formula/formula_field.hpp"
#include "core/io/cell_table.hpp"
#include "core/io/numbers.hpp"
#include "tests/support/files.hpp"
#include "tests/support/suite.hpp"

namespace sierpinski::test {

class LocaleTest : public QObject {
  Q_OBJECT

 private slots:
  void numbersIgnoreTheLocale_data() {
    QTest::addColumn<QString>("name");
    QTest::newRow("German") << "de_DE";
    QTest::newRow("French") << "fr_FR";
  }

  void numbersIgnoreTheLocale() {
    QFETCH(QString, name);
    const ForeignLocale locale(name);
    QCOMPARE(std::strtod("9.8e-2", nullptr), 9.0);  // The fault that must not reach users.

    QCOMPARE(parseNumber("9.8e-2"), 0.098);
    QCOMPARE(parseNumber("9,8e-2"), 0.098);
    QCOMPARE(formatNumber(1234.5), "1234.5");
    QCOMPARE(formatNumber(0.098, 3), "0.098");
    QCOMPARE(formulaField(Domain("interval", 1), "max(9.8e-2, -1.234)")[0], 0.098);

    const CellTable table{{"interval", 1}, {0.098, 1234.5}};
    std::ostringstream out;
    writeCellTable(out, table.domain, table.values);
    QCOMPARE(out.str(), "address,x,y,z,u\nA,0.25,0,0,0.098\nB,0.75,0,0,1234.5\n");
    QVERIFY(parseCellTable(out.str(), shapeNamed("interval")) == table);
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(locale_test, sierpinski::test::LocaleTest)
#include "locale_test.moc"
