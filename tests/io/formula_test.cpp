#include <QThread>
#include <cmath>
#include <numbers>

#include "core/domain/simplex_problem.hpp"
#include "core/formula/decimal_commas.hpp"
#include "core/formula/formula_field.hpp"
#include "sierpinski/field.hpp"
#include "tests/support/files.hpp"
#include "tests/support/stopping.hpp"
#include "tests/support/suite.hpp"

namespace sierpinski::test {

class FormulaTest : public QObject {
  Q_OBJECT

  static void checkFormula(const std::string& text) { std::ignore = Formula(text); }

  /// The value at corner B, where x = 1.
  static double valueOf(const std::string& formula) {
    return formulaAtVertices(Domain("gasket", 0), formula)[1];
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
        {"9.8e-2", 0.098},  {"np.rint(2.5)", 2},
        {"rint(3.5)", 4},   {"rint(-2.5)", -2},
        {"round(2.5)", 3}};
    for (const auto& formula : formulas) QCOMPARE(valueOf(formula.first), formula.second);
  }

  void readsWhatStudentsType_data() {
    QTest::addColumn<double>("expected");
    const double x = 0.5;  // At corner C.
    const double y = std::sqrt(0.75);
    const double pi = std::numbers::pi;
    const std::vector<std::pair<const char*, double>> formulas{
        // A textbook.
        {"2²³", 8388608},
        {"x⁴", 0.0625},
        {"x⁻¹", 2},
        {"x²y", 0.25 * y},
        {"x²^3", 1.0 / 64},
        {"e⁻ˣ²", std::exp(-0.25)},
        {"2x", 1},
        {"2 x y", y},
        {"xy", x * y},
        {"2pix", pi},
        {"½x", 0.25},
        {"sin(πx)", 1},
        {"x(1-x)", 0.25},
        {"(1+x)(1-x)", 0.75},
        {"3[x+{1}]", 4.5},
        {"x^2 y", 0.25 * y},
        {"xe^x", x * std::exp(x)},
        {"e^(2x)y", std::exp(1) * y},
        {"2e", 2 * std::exp(1)},
        {"2e-x", 2 * std::exp(1) - x},
        {"2e−3x", 0.001},
        {"|x-0.75|", 0.25},
        {"2|x-1|", 1},
        {"||x|-1|", 0.5},
        {"|x||y|", x * y},
        {"|x|-2|y|", x - 2 * y},
        {"sin x", std::sin(x)},
        {"sin 2πx + 1", 1},
        {"sinx cosy", std::sin(x) * std::cos(y)},
        {"sin²x+cos^2(x)", 1},
        {"ln|x-1|", std::log(x)},
        {"√x", std::sqrt(x)},
        {"2√(x/2)", 1},
        {"√3/2", y},
        {"⌊3x⌋+⌈x⌉", 2},
        {"log₂(x)", -1},
        {"0<x≤0.5", 1},
        {"0.6<x<1", 0},
        {"u(x,y) = 2x", 1},
        {"Heaviside(x-0.5)", 0.5},
        {"Heaviside(x-0.4)", 1},
        {"arctan(2x)", pi / 4},
        {"ch(0)", 1},
        {"7 mod 4", 3},
        // A calculator.
        {"sin(30°)", 0.5},
        {"4!", 24},
        {"3!=6", 1},
        {"x/2*3", 0.75},
        {"2x/4", 0.25},
        {"0,5x", 0.25},
        {"exp(-0,5*2)", std::exp(-1)},
        {"asinh(-1e7)", -16.811242831518264},
        {"max(0,5)", 5},
        // A spreadsheet.
        {"=IF(x<0.5,1,0)", 0},
        {"IF(x=0.5,2,3)", 2},
        {"SI(x<0,6;1,5;0)", 1.5},
        {"x<>1", 1},
        {"IF(AND(x>0,y>0,NOT(z>0)),PI(),0)", pi},
        {"POWER(x,3)", 0.125},
        {"LOG(8, 2)", 3},
        {"AVERAGE(1, 2, 6)", 3},
        {"ROUND(y,2)", 0.87},
        // Python and NumPy.
        {"np.exp(x)", std::exp(x)},
        {"math.pi*numpy.e", pi * std::exp(1)},
        {"x<0.6 and y<0.2", 0},
        {"x<0.6 or y<0.2", 1},
        {"not x<0.2", 1},
        {"1 if x>0.6 else 2", 2},
        {"(x<0.6)&(y>0.2)", 1},
        {"(x>0.6)|(y>0.2)", 1},
        {"~(x>0.6)", 1},
        {"np.where(x>0,1,-1)", 1},
        {"np.maximum(x,y)", y},
        {"np.clip(3x,0,1)", 1},
        {"np.heaviside(0, 1)", 1},
        {"-7%4", 1},
        {"7//2", 3},
        {"x>1||y<1", 1},
        // An undefined part that does not matter.
        {"x>0 ? 1 : sqrt(-1)", 1},
        {"x>1 and ln(-x)>0", 0},
        {"ln(-x)>0 or x<1", 1},
        {"exp(-1/z)", 0}};
    for (const auto& formula : formulas) QTest::newRow(formula.first) << formula.second;
  }

  void readsWhatStudentsType() {
    QFETCH(double, expected);
    // The condition leaves out the other corners, where some of these are undefined.
    const std::string typed = QTest::currentDataTag();
    const bool hasLeftSide = typed.starts_with('=') || typed.starts_with("u(");
    const std::string formula = hasLeftSide ? typed : "y>0 ? (" + typed + ") : 0";
    checkFormula(typed);
    QVERIFY(std::abs(formulaAtVertices(Domain("gasket", 0), formula)[2] - expected) < 1e-14);
  }

  void anUndefinedPartIsAnErrorWhereverItMatters() {
    for (const QString form :
         {"max(0,U)",     "max(U,0)",    "min(0,U)",    "min(1,U,2)",   "U<1",   "U>=1",
          "U==U",         "U!=1",        "sign(U)",     "heaviside(U)", "U?1:1", "if(U,1,0)",
          "U&&1",         "0||U",        "not U",       "U^0",          "1^U",   "pow(U,0)",
          "hypot(1/0,U)", "clip(0,U,1)", "clip(U,0,1)", "0*U"}) {
      VERIFY_REFUSED(InputError, "no finite value",
                     valueOf(QString(form).replace("U", "sqrt(-1)").toStdString()));
    }
  }

  void saysWhyItRefuses_data() {
    QTest::addColumn<QString>("words");
    const std::vector<std::pair<const char*, const char*>> faults{
        {"1/2x", "(1/2)x or 1/(2x)"},
        {"1/2 x", "two ways"},
        {"x/y(1+x)", "two ways"},
        {"1/2sin(x)", "two ways"},
        {"e^2x", "e^(2x) or"},
        {"e^-40(x-1)^2", "two ways"},
        {"sin x/2", "where the argument ends"},
        {"sin 2*x", "where the argument ends"},
        {"√2x", "where the argument ends"},
        {"sin^-1(x)", "asin(x) or 1/sin(x)"},
        {"sin⁻¹(x)", "asin(x) or 1/sin(x)"},
        {"|x|y|z|", "paired in two ways"},
        {"|2|x-1|-1|", "paired in two ways"},
        {"x2", "^ for a power"},
        {"y=x^2", "define or compare"},
        {"0<x>1", "one direction"},
        {"1,234", "1234 or 1.2340"},
        {"0,5+max(0,5)", "may mark decimals"},
        {"sqr(x)", "name is 'sqrt'"},
        {"sine(x)", "name is 'sin'"},
        {"ex(x)", "name is 'exp'"},
        {"Heavyside(x)", "name is 'heaviside'"},
        {"np.epx(x)", "name is 'exp'"},
        {"rnd()", "random:1"},
        {"x*t", "depend on t"},
        {"atan2(x)", "it takes 2"}};
    for (const auto& fault : faults) QTest::newRow(fault.first) << fault.second;
  }

  void saysWhyItRefuses() {
    QFETCH(QString, words);
    VERIFY_REFUSED(InputError, words, checkFormula(QTest::currentDataTag()));
  }

  void showsWhereTheFaultIs_data() {
    QTest::addColumn<int>("position");
    const std::vector<std::pair<const char*, int>> faults{
        {"", 1},     {"x,5", 2},         {"x=1", 2},     {"1+foo", 3},   {"π×π×t", 5},
        {"x 2", 3},  {"1+sin", 3},       {"1+*2", 3},    {"(1+2", 5},    {"1+2)", 4},
        {"1+", 3},   {"1+sin(0, 5)", 3}, {"x + é", 5},   {"x<1 ? 2", 5}, {"x : 2", 3},
        {"(x))", 4}, {"\"a\"", 1},       {"x²+1/2x", 7}, {"u = 1+", 7},  {"|x", 3},
        {"(x]", 3},  {"1+1e999", 3}};
    for (const auto& fault : faults) QTest::newRow(fault.first) << fault.second;
  }

  void showsWhereTheFaultIs() {
    QFETCH(int, position);
    VERIFY_REFUSED(InputError, QString("position %1 ").arg(position),
                   checkFormula(QTest::currentDataTag()));
  }

  void refusesADoubtfulCommaWithBothSpellings() {
    for (const auto& [text, separated] : {std::pair{"heaviside(x-0,5)", 1.0},
                                          {"max(0,x-0,5)", 5},
                                          {"log(25+0,5)", 2},
                                          {"2×(1+min(3,(x),0,5,0,7))", 2},
                                          {"round[x*0,5]", 0}}) {
      const char* typed = text;  // Clang 14 lets no lambda capture a structured binding.
      VERIFY_REFUSED(InputError, "Write '0.5' or '0, 5'", checkFormula(typed));
      QCOMPARE(valueOf(formula::withDoubtfulCommasSpaced(text)), separated);
    }
    for (const char* text : {"if(x<0,5,1,0)", "if(x<0,5,1,5,0)"})
      VERIFY_REFUSED(InputError, "the comma in '0,5' separates", checkFormula(text));
    for (const std::string text :
         {"max(0,1-x)", "max(x,0, 5)", "max(x;0,5)", "if(x<1,1,0)", "0,5x", "sin(0,5)",
          "heaviside(x-0.5,1)", "clip(x,0,1)", "max(pow(2,3),x)"}) {
      checkFormula(text);
      QCOMPARE(formula::withDoubtfulCommasSpaced(text), text);
    }
  }

  void theLongestFormulaCanStillGetItsSpaces() {
    const std::string longest = std::string(maxFormulaLength - 8, ' ') + "log(8,2)";
    QCOMPARE(valueOf(formula::withDoubtfulCommasSpaced(longest)), 3.0);
  }

  void refusesAFormulaPastTheLimit() {
    const std::string longest = std::string(maxFormulaLength - 1, ' ').append("x");
    QCOMPARE(valueOf(longest), 1.0);
    VERIFY_REFUSED(InputError, "limit is 2000", checkFormula(longest + ' '));
  }

  void nestingIsLimitedToWhatASmallStackBears_data() {
    QTest::addColumn<QString>("before");
    QTest::addColumn<QString>("after");
    for (const auto& [before, after] : {std::pair{"(", ")"},
                                        {"abs(", ")"},
                                        {"max(0,", ")"},
                                        {"-", ""},
                                        {"1^", ""},
                                        {"not ", ""},
                                        {"0?0:", ""},
                                        {"x if 1 else ", ""},
                                        {"abs ", ""}})
      QTest::newRow(before) << before << after;
  }

  void nestingIsLimitedToWhatASmallStackBears() {
    QFETCH(QString, before);
    QFETCH(QString, after);
    const auto nested = [&](int depth) {
      return (before.repeated(depth) + "x" + after.repeated(depth)).toStdString();
    };
    double value = 0;
    QString refusal;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
      value = valueOf(nested(100));
      refusal = messageOf<InputError>([&] { checkFormula(nested(101)); });
    }));
#ifndef __SANITIZE_ADDRESS__  // Its stack frames are several times as large.
    thread->setStackSize(512 << 10);
#endif
    thread->start();
    thread->wait();
    QCOMPARE(value, 1.0);
    QVERIFY2(refusal.contains("more than 100 deep"), qPrintable(refusal));
  }

  void namesWhereItIsNotFinite() {
    VERIFY_REFUSED(InputError, "cell BA", formulaField(Domain("interval", 2), "sqrt(0.5-x)"));
    VERIFY_REFUSED(InputError, "vertex AA.A", formulaAtVertices(Domain("gasket", 2), "1/x"));
    QVERIFY(formulaField(Domain("gasket", 2), "1/x")[0] > 4);
  }

  void quadraticsAreExactWithoutSubdivision() {
    // The gasket's x has the mean 1/2 and the variance 1/18; a filled triangle's has 1/24.
    const Domain gasket("gasket", 10);
    const double variance = formulaField(gasket, "(2^10*x - 0.5)^2")[0];
    QCOMPARE(variance, 1.0 / 18);
  }

  void levelsAgree() {
    for (const int d : {2, 3, 4, 6}) {
      const std::string formula = "exp(-9*x^2)*cos(5*y+z)";
      const Domain fine(simplexShape(d), simplexShape(d).deepestLevel * 2 / 3);
      const Field expected = resample(fine, formulaField(fine, formula), 1);
      const Field coarse = formulaField(fine.atLevel(1), formula);
      for (int i = 0; i < d; ++i) QVERIFY(std::abs(coarse[i] - expected[i]) < 1e-5);
    }
  }

  void constantsStayExact() { QVERIFY(formulaField(Domain("gasket", 2), "0.1") == Field(9, 0.1)); }

  void verticesGetTheirOwnValues() {
    const Domain domain("tetrahedron", 2);
    const Field u = formulaAtVertices(domain, "x + 10*y + 100*z");
    for (Cell cell = 0; cell < domain.cells(); ++cell) {
      QCOMPARE(u[vertexIndex(domain, cell, 2)], dot(cornerOf(domain, cell, 2), {1, 10, 100}));
    }
  }

  void canBeCancelled() {
    QVERIFY(stopsMidway([](const std::stop_token& stop) {
      (void)formulaField(Domain("gasket", 12), "sin(x)", stop);
    }));
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(formula_test, sierpinski::test::FormulaTest)
#include "formula_test.moc"
