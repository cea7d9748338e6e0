#include "core/io/formula.hpp"

#include <cmath>
#include <numbers>

#include "core/math/vertex_graph.hpp"
#include "sierpinski/field.hpp"
#include "tests/support/files.hpp"
#include "tests/support/suite.hpp"

namespace sierpinski::test {

class FormulaTest : public QObject {
  Q_OBJECT

  /// The value at corner B, where x = 1.
  static double valueOf(const std::string& formula) {
    return formulaAtVertices(Simplex(3, 0), formula)[1];
  }

 private slots:
  void followsTheRulesOfMathematics() {
    const std::vector<std::pair<std::string, double>> formulas{
        {"-3^2", -9},       {"exp(-x^2)", std::exp(-1)},
        {"4^-1", 0.25},     {"2^-x*3", 1.5},
        {"2^3^2", 512},     {"pi", std::numbers::pi},
        {"log(e)", 1},      {"x>=1 && y<1 ? 5 : 6", 5},
        {"x==1", 1},        {"0.5 && 1", 1},
        {"max(2, 3*x)", 3}, {"mod(-x, 3)", 2},
        {"−2×3·X²", -6},    {"2**3", 8},
        {"COS (π)", -1},    {"1 - -x", 2},
        {"9.8e-2", 0.098}};
    for (const auto& formula : formulas) QCOMPARE(valueOf(formula.first), formula.second);
  }

  void showsWhereTheFaultIs_data() {
    QTest::addColumn<int>("position");
    const std::vector<std::pair<const char*, int>> faults{
        {"", 1},      {"0,5", 2},     {"2*(0,5)", 5}, {"x=1", 2},     {"0<x<1", 4},
        {"1+foo", 3}, {"π×π×t", 5},   {"2x", 2},      {"x 2", 3},     {"1+sin x", 3},
        {"1+*2", 3},  {"(1+2", 5},    {"1+2)", 4},    {"1+", 3},      {"1+sin(0,5)", 3},
        {"x + é", 5}, {"x<1 ? 2", 5}, {"x : 2", 3},   {"2sin(x)", 2}, {"x(2)", 2},
        {"(x))", 4},  {"x x", 3},     {"\"a\"", 1}};
    for (const auto& fault : faults) QTest::newRow(fault.first) << fault.second;
  }

  void showsWhereTheFaultIs() {
    QFETCH(int, position);
    VERIFY_REFUSED(InputError, QString("position %1 ").arg(position),
                   checkFormula(QTest::currentDataTag()));
  }

  void refusesAFormulaPastTheLimit() {
    const std::string longest = std::string(maxFormulaLength - 1, ' ').append("x");
    QCOMPARE(valueOf(longest), 1.0);
    VERIFY_REFUSED(InputError, "limit is 2000", checkFormula(longest + ' '));
  }

  void namesWhereItIsNotFinite() {
    VERIFY_REFUSED(InputError, "cell BA", formulaField(Simplex(2, 2), "sqrt(0.5-x)"));
    VERIFY_REFUSED(InputError, "vertex AA.A", formulaAtVertices(Simplex(3, 2), "1/x"));
    QVERIFY(formulaField(Simplex(3, 2), "1/x")[0] > 4);
  }

  void quadraticsAreExactWithoutSubdivision() {
    // The gasket's x has the mean 1/2 and the variance 1/18; a filled triangle's has 1/24.
    const Simplex gasket(3, 10);
    const double variance = formulaField(gasket, "(2^10*x - 0.5)^2")[0];
    QCOMPARE(variance, 1.0 / 18);
  }

  void levelsAgree() {
    for (const int d : {2, 3, 4, 6}) {
      const std::string formula = "exp(-9*x^2)*cos(5*y+z)";
      const Simplex fine(d, Simplex::deepestLevel(d) * 2 / 3);
      const Field expected = resample(fine, formulaField(fine, formula), 1);
      const Field coarse = formulaField(fine.atLevel(1), formula);
      for (int i = 0; i < d; ++i) QVERIFY(std::abs(coarse[i] - expected[i]) < 1e-5);
    }
  }

  void constantsStayExact() { QVERIFY(formulaField(Simplex(3, 2), "0.1") == Field(9, 0.1)); }

  void verticesGetTheirOwnValues() {
    const Simplex simplex(4, 2);
    const Field u = formulaAtVertices(simplex, "x + 10*y + 100*z");
    for (Cell cell = 0; cell < simplex.cells(); ++cell) {
      QCOMPARE(u[vertices::index(simplex, cell, 2)], dot(simplex.vertex(cell, 2), {1, 10, 100}));
    }
  }

  void canBeCancelled() {
    const std::stop_source stop;
    stop.request_stop();
    QVERIFY_THROWS_EXCEPTION(Cancelled, formulaField(Simplex(3, 4), "x", stop.get_token()));
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(formula_test, sierpinski::test::FormulaTest)
#include "formula_test.moc"
