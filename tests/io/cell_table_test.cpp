#include "core/io/cell_table.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <sstream>

#include "tests/support/files.hpp"
#include "tests/support/stopping.hpp"
#include "tests/support/suite.hpp"

namespace sierpinski::test {

class CellTableTest : public QObject {
  Q_OBJECT

 private slots:
  void readsWhatPeopleSave_data() {
    QTest::addColumn<QString>("text");
    const auto row = [](const char* name, const char* text) { QTest::newRow(name) << text; };
    row("plain", "address,u\nA,0.5\nB,-1.125\nC,3");
    row("semicolons", "address;u\r\nA;0,5\r\nB;-1,125\r\nC;3\r\n");
    row("tabs", "address\tu\rA\t0,5\rB\t−1,125\rC\t3\r");
    row("spaces", "# address u\n  A   0.5\n  B  -1.125 \n  C   3\n");
    row("quotes", "\"address\",\"u\"\n\"A\",\"0,5\"\nB, \"-1,125\"\nC,3\n");
    row("separator line", "sep=;\naddress;u\nA;0.5\nB;-1.125\nC;3\n");
    row("case and order", "U, Address\n3, c\n5E-1, a\n-1.125, b\n");
    row("title", "Address and u, été\n,,\n\naddress,u,\n\nA,0.5,\n,,\nB,-1.125,\nC,3,\n\n");
    row("notes", "note,address,u,more\n\"a,\"\"b\"\"\nc\",A,0.5\n5\" disc,B,-1.125,x\n,C,3,7\n");
    row("numbered", "#,address,u\n#1,A,0.5\n#2,B,-1.125\n# a remark\n#3,C,3\n");
  }

  void readsWhatPeopleSave() {
    QFETCH(QString, text);
    QVERIFY(parseCellTable(text.replace("\r\n", "\n").replace('\r', '\n').toStdString(),
                           shapeNamed("gasket")) == (CellTable{{"gasket", 1}, {0.5, -1.125, 3}}));
  }

  void namesTheLineOfAFault_data() {
    QTest::addColumn<QString>("text");
    const auto row = [](const char* words, const char* text) { QTest::newRow(words) << text; };
    row("Line 3: The table ends without cell B", "address,u\nC,1\nA,1\n");
    row("Line 5: Cell A was already given on line 2", "address,u\nA,1\n\nB,1\na,2\nC,1\n");
    row("Line 4: ", "address,u,note\nA,1,\"two\nlines\"\nD,1\n");
    row("Line 3: Cell BB is of level 2", "address,u\nA,1\nBB,1\n");
    row("Line 2: The row has no address", "address,u\n,1\n");
    row("Line 2: 'inf' is not", "address,u\nA,inf\n");
    row("Line 2: The row has more fields", "address,u\nA,0,5\n");
    row("Line 3: The row has more fields", "address,u,note\nA,1,\nB,0,5,\n");
    row("Line 4: The row has more fields", "address,u,,\nA,1\nB,1\nC,0,5\n");
    row("Line 2: '1,234' can be read in two ways", "address,u\nA,\"1,234\"\nB,2\nC,3\n");
    row("Line 3: '1.234' can be read in two ways", "address;u\nA;5\nB;1.234\nC;3\n");
    row("Line 2: '1.250' can be read in two ways", "address;x;u\nA;0,5;1.250\nB;0.5;2\nC;1;3\n");
    row("Line 1: Two columns are named 'u'", "address,u,U\nA,1,2\n");
    row("starts with 'cell,value'", "cell,value\nA,1\n");
    row("no rows", "address,u\n");
    row("No header", "");
  }

  void namesTheLineOfAFault() {
    QFETCH(QString, text);
    VERIFY_REFUSED(InputError, QTest::currentDataTag(),
                   parseCellTable(text.toStdString(), shapeNamed("gasket")));
  }

  void anyColumnCanShowTheDecimalMark_data() {
    QTest::addColumn<double>("first");
    const auto row = [](const char* text, double first) { QTest::newRow(text) << first; };
    row("address;x;u/A;0,25;1.250/B;1;2", 1250);
    row("address;x;u/A;1;-1.250/B;1;0,5", -1250);
    row("address;x;u/A;0.25;1.250/B;1;2", 1.25);
    row("address;x;u/A;0,25;1.250/B;1;0.5", 1.25);
    row("address;x;u/A;1;1,250/B;1;2", 1.25);
    row("address\tu/A\t1.250/B\t1.000.000", 1250);
    row("address,x,u/A,0.25,\"1,250\"/B,1,2", 1250);
    row("address,day,u/A,31.12.2026,1.250/B,1,2", 1.25);
  }

  void anyColumnCanShowTheDecimalMark() {
    QFETCH(double, first);
    const QString text = QString(QTest::currentDataTag()).replace('/', '\n');
    QCOMPARE(parseCellTable(text.toStdString(), shapeNamed("interval")).values[0], first);
  }

  void writesCentresInIndexOrder() {
    std::ostringstream out;
    writeCellTable(out, Domain("interval", 1), Field{0.1, -2});
    QCOMPARE(out.str(), "address,x,y,z,u\nA,0.25,0,0,0.1\nB,0.75,0,0,-2\n");
  }

  void aRemovedCellHasNoValue() {
    const Domain whole("interval", 2);
    const Domain cut = whole.withMaterial("BA", 0);
    std::ostringstream out;
    writeCellTable(out, cut, Field{1, 2, 0, 4});
    QVERIFY(out.str().find("\nBA,0.625,0,0,\n") != std::string::npos);
    const CellTable table = parseCellTable(out.str(), whole.shape());
    QCOMPARE(valuesOn(whole.atLevel(1), table), (Field{1.5, 4}));
    QCOMPARE(valuesOn(cut.atLevel(3), table), (Field{1, 1, 2, 2, 0, 0, 4, 4}));
    VERIFY_REFUSED(InputError, "no value for the cell BA.", valuesOn(whole.atLevel(3), table));
    for (const std::string row : {"BA", "BA,NA", "BA,nan", "BA,\"\""})
      QVERIFY(parseCellTable("address,u\nAA,1\nAB,2\nBB,4\n" + row, whole.shape()) == table);
  }

  void roundTripsExactlyInAnyRowOrder() {
    std::mt19937_64 random(2);
    for (int d = minCorners; d <= maxCorners; ++d) {
      CellTable table{{simplexShape(d), d == 7 ? 5 : 3}, {}};
      while (table.values.size() < table.domain.cells()) {
        table.values.push_back(std::ldexp(static_cast<double>(random()) - 0x1p63,
                                          static_cast<int>(random() % 2000) - 1100));
      }
      std::ostringstream out;
      double done = 0;
      writeCellTable(out, table.domain, table.values, [&](double part) { done = part; });
      QCOMPARE(done, 1.0);
      QByteArrayList lines = QByteArray::fromStdString(out.str()).split('\n');
      std::shuffle(lines.begin() + 1, lines.end(), random);
      QVERIFY(parseCellTable(lines.join('\n').toStdString(), simplexShape(d)) == table);
    }
  }

  void canBeCancelled() {
    const Domain domain("gasket", 12);
    std::string text = "address,u\n";
    for (Cell cell = 0; cell < domain.cells(); ++cell)
      text += toString(Address{12, cell}, domain.shape()) + ",0.25\n";
    QVERIFY(stopsMidway(
        [&](const std::stop_token& stop) { (void)parseCellTable(text, domain.shape(), stop); }));
  }

  void aSecondFieldHasAColumnOfItsOwn() {
    const Domain domain = Domain("gasket", 1).withMaterial("B", 0);
    const Field v{4, 5, 6};
    std::ostringstream out;
    writeCellTable(out, domain, Field{1, 2, 3}, {}, {}, std::array{NamedField{"v", v}});
    const QStringList rows = QString::fromStdString(out.str()).split('\n');
    QCOMPARE(rows.at(0), "address,x,y,z,u,v");
    QVERIFY(rows.at(1).endsWith(",1,4") && rows.at(2).endsWith(",0,,") &&
            rows.at(3).endsWith(",3,6"));
    QCOMPARE(parseCellTable(out.str(), domain.shape()).values.back(), 3.0);
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(cell_table_test, sierpinski::test::CellTableTest)
#include "cell_table_test.moc"
