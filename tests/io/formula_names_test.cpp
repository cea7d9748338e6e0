#include <cmath>

#include "core/formula/evaluator.hpp"
#include "core/formula/formula_field.hpp"
#include "core/math/random_bits.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/threads.hpp"
#include "tests/support/files.hpp"
#include "tests/support/near.hpp"
#include "tests/support/suite.hpp"

namespace sierpinski::test {

class FormulaNamesTest : public QObject {
  Q_OBJECT

  static Formula read(const std::string& text) {
    const Parameters known{{"r", 7},    {"K", 11}, {"k", 13}, {"γ", 17},
                           {"rho", 19}, {"a", 23}, {"b", 29}, {"k_1", 31}};
    return {text, known, formula::AllVariables};
  }

  /// The name that is offered as a parameter, or nothing if the refusal offers none.
  static std::string offeredFor(const std::string& text) {
    try {
      std::ignore = read(text);
    } catch (const UnknownName& unknown) {
      return unknown.name();
    } catch (const InputError&) {
      return {};
    }
    return "(accepted)";
  }

 private slots:
  void readsTimeFieldsAndParameters() {
    const double x = 0.5;
    const double t = 2;
    const double u = 3;
    const double v = 5;
    const std::vector<std::pair<std::string, double>> formulas{
        {"sin(20t)", std::sin(40)},
        {"r*u*(1-u)", -42},
        {"ru(1-u)", -42},
        {"r u (1 − u/K)", 21 * (1 - 3.0 / 11)},
        {"K-k", -2},
        {"uv²", 75},
        {"u-u^3", -24},
        {"γ(0.1-u+u²v)", 17 * (0.1 - u + u * u * v)},
        {"2γu", 102},
        {"gamma-ρt", 17 - 19 * t},
        {"gamma*u", 51},
        {"k_1 v", 155},
        {"sin kx", std::sin(13 * x)},
        {"xcos(10t)", x * std::cos(10 * t)},
        {"e⁻ᵗ", std::exp(-t)},
        {"f(u,v) = U+V+T", u + v + t},
        {"abs(a-b)", 6}};
    for (const auto& [text, value] : formulas) QCOMPARE(read(text).at({x}, t, u, v), value);
  }

  void knowsWhatItUses() {
    const Formula driven = read("k*sin(t)+K");
    QVERIFY(driven.uses(formula::Time) && !driven.uses(formula::Space) &&
            !driven.uses(formula::State));
    QCOMPARE(driven.parameters().size(), 2U);
    const Formula other = driven.with({{"k", 0}, {"K", 4}, {"unused", 1}});
    QCOMPARE(other.at({}, 1), 4.0);
    QVERIFY(other != driven && other == driven.with({{"K", 4}, {"k", 0}}));
    VERIFY_REFUSED(InputError, "cannot depend on u. Use t and parameters",
                   Formula("t*u", {}, formula::Time));
  }

  void halfAGreekLetterIsRefused() {
    for (const char* text : {"x\xCF", "\xCFx"}) QCOMPARE(offeredFor(text), "");
  }

  void offersAnUnknownNameAsAParameter() {
    const std::vector<std::pair<std::string, std::string>> offers{
        {"F*(1-u)", "F"},     {"F(1-u)", "F"},    {"sin(wt)", "w"},
        {"sin(ωt)", "ω"},     {"beta*u", "beta"}, {"tau", "tau"},
        {"mu*u", "mu"},       {"c2*u", "c2"},     {"R*u", "R"},
        {"speed*2", "speed"}, {"sine(x)", ""},    {"np.foo(x)", ""},
        {"rnd()", ""},        {"1+", ""}};
    for (const auto& [text, name] : offers) QCOMPARE(offeredFor(text), name);
    VERIFY_REFUSED(UnknownName, "needs brackets", Formula("gamma*x"));
  }

  void readsAParameterAndItsRange() {
    QCOMPARE(toString(parseParameter("r=50")), "r=50 in 0:100");
    QCOMPARE(toString(parseParameter(" ω = −0,5 IN -1 : 2 ")), "ω=-0.5 in -1:2");
    QCOMPARE(toString(parseParameter("r=5", {{"r", 1, {-3, 9}}})), "r=5 in -3:9");
    QCOMPARE(toString(parseParameter("r=10", {{"r", 1, {-3, 9}}})), "r=10 in -3:20");
    for (const auto& [text, words] : {std::pair{"r", "as in r=50"},
                                      {"u=1", "already has a meaning"},
                                      {"sin=1", "already has a meaning"},
                                      {"2r=1", "begin with a letter"},
                                      {"<b>=1", "no name"},
                                      {"abcdefghijklmnopq=1", "up to 16"},
                                      {"r=5 in 9:1", "not a range"},
                                      {"r=5 in 0:1", "outside the range"},
                                      {"r=1e101", "too large"}}) {
      const char* typed = text;
      VERIFY_REFUSED(InputError, words, parseParameter(typed));
    }
  }

  void printsAsATextbookWould() {
    const std::vector<std::pair<std::string, std::string>> printed{
        {"r*u*(1-u)", R"(r \, u \, (1 - u))"},
        {"((u))-(v-1)", "u - (v - 1)"},
        {"-u*v^2+gamma", R"(-u \, v^{2} + γ)"},
        {"u+(-v)", "u + (-v)"},
        {"(u+1)/(2k_1)*3", R"(\frac{u + 1}{2 \, k_{1}} \cdot 3)"},
        {"(-u)^2*1e-9", R"((-u)^{2} \cdot 10^{-9})"},
        {"sqrt(|u|+1)", "√(|u| + 1)"},
        {"if(t<=1, sin(t), 0)", R"(\text{if}(t≤1, \text{sin}(t), 0))"}};
    for (const auto& [text, tex] : printed) QCOMPARE(read(text).notation().tex, tex);
  }

  void noiseIsCentredAndTheSameOnEveryLevel() {
    const Field fine = formulaField(Domain("gasket", 9), "noise");
    const Summary summary = summarise(fine);
    QVERIFY(summary.minimum >= -1 && summary.maximum <= 1 && std::abs(summary.heat) < 0.05);
    VERIFY_NEAR(summary.norm, 1 / std::sqrt(3), 0.05);
    QVERIFY(relativeGap(formulaField(Domain("gasket", 5), "noise"),
                        resample(Domain("gasket", 9), fine, 5)) < 1e-12);
  }

  void blocksGiveWhatSingleValuesDo() {
    constexpr std::size_t count = 70'001;
    std::vector<Point> places(count);
    std::vector<Field> state(2, Field(count));
    for (std::size_t i = 0; i < count; ++i) {
      places[i] = {uniformAt(1, i), uniformAt(2, i), uniformAt(3, i)};
      state[0][i] = uniformAt(4, i);
      state[1][i] = uniformAt(5, i);
    }
    const std::vector<Formula> formulas{
        read("-u*v^2+k*(1-u)"),
        read("u*v^2-sin(9x)*cos(t)"),
        read("u*v^2-sin(9x)*cos(t)"),
        read("v"),
        read("y"),
        read("3t"),
        read("2"),
        read("u*sin(x)+v*sin(2x)+u*sin(3x)+v*sin(4y)+u*sin(5y)+v*sin(6z)+t*sin(7z)+u*sin(8z)")};
    formula::Expression all;
    std::vector<formula::Expression::Term> results;
    results.reserve(formulas.size());
    for (const Formula& each : formulas) results.push_back(each.addTo(all));
    const formula::Evaluator evaluator(all, results, places);
    for (const int threads : {1, 2}) {
      const ThreadLimit limit(threads);
      std::vector<Field> values(formulas.size(), Field(count));
      evaluator.evaluate(0.7, state, values);
      for (std::size_t k = 0; k < formulas.size(); ++k) {
        for (std::size_t i = 0; i < count; i += 125)
          QVERIFY(values[k][i] == formulas[k].at(places[i], 0.7, state[0][i], state[1][i]));
      }
    }
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(formula_names_test, sierpinski::test::FormulaNamesTest)
#include "formula_names_test.moc"
