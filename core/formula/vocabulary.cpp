#include "core/formula/vocabulary.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <map>
#include <numbers>
#include <type_traits>

#include "core/io/text.hpp"
#include "core/math/random_bits.hpp"

namespace sierpinski::formula {
namespace {

constexpr double undefined = std::numeric_limits<double>::quiet_NaN();
constexpr double degree = std::numbers::pi / 180;

/// The row for a lambda of one, two or three doubles.
template <class Scalar>
Function function(std::string_view names, Scalar /*scalar*/, Function::Kind kind = {}) {
  constexpr int arguments = std::is_invocable_v<Scalar, double>           ? 1
                            : std::is_invocable_v<Scalar, double, double> ? 2
                                                                          : 3;
  const auto onBlock = [](const double* a, const double* b, const double* c,
                          double* __restrict result, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      if constexpr (arguments == 1) result[i] = Scalar{}(a[i]);
      if constexpr (arguments == 2) result[i] = Scalar{}(a[i], b[i]);
      if constexpr (arguments == 3) result[i] = Scalar{}(a[i], b[i], c[i]);
    }
  };
  return {names, arguments, onBlock, kind};
}

/// `value`, if both a and b are defined. Comparisons, pow() and hypot() would lose a NaN.
double given(double a, double b, double value) {
  return std::isunordered(a, b) ? undefined : value;
}

double truth(double a, double b, bool holds) { return given(a, b, holds ? 1 : 0); }
bool isTrue(double a) { return a < 0 || a > 0; }
double stepAt(double a, double atZero) { return a == 0 ? atZero : truth(a, a, a > 0); }
double power(double a, double b) { return b == 2 ? a * a : given(a, b, std::pow(a, b)); }

/// A number from −1 to 1 that is constant on each small cube of a lattice, and independent between
/// cubes. The cubes have the same size on every level, so the levels converge.
double noiseAt(double x, double y, double z) {
  constexpr double cubes = 61;  // A prime, so that no shape's cells line up with them.
  std::uint64_t bits = 1;
  for (const double coordinate : {x, y, z})
    bits = bitsAt(bits, std::bit_cast<std::uint64_t>(std::floor(cubes * coordinate + 0.5) + 0.0));
  return 2 * uniformAt(bits, 0) - 1;
}

const std::vector<Function>& functions() {
  using D = double;
  using Kind = Function::Kind;
  static const std::vector<Function> table{
      function("sin", [](D a) { return std::sin(a); }),
      function("cos", [](D a) { return std::cos(a); }),
      function("tan tg", [](D a) { return std::tan(a); }),
      function("exp", [](D a) { return std::exp(a); }),
      function("ln log", [](D a) { return std::log(a); }),
      function("sqrt racine", [](D a) { return std::sqrt(a); }),
      function("abs absolute fabs", [](D a) { return std::abs(a); }),
      function(
          "min minimum", [](D a, D b) { return given(a, b, std::min(a, b)); }, Kind::Folded),
      function(
          "max maximum", [](D a, D b) { return given(a, b, std::max(a, b)); }, Kind::Folded),
      function(
          "sum somme", [](D a, D b) { return a + b; }, Kind::Folded),
      function(
          "avg average mean moyenne", [](D a, D b) { return a + b; }, Kind::Mean),
      function("log", [](D a, D base) { return std::log(a) / std::log(base); }),
      function("log2", [](D a) { return std::log2(a); }),
      function("log10", [](D a) { return std::log10(a); }),
      function("log1p", [](D a) { return std::log1p(a); }),
      function("expm1", [](D a) { return std::expm1(a); }),
      function("exp2", [](D a) { return std::exp2(a); }),
      function("cbrt", [](D a) { return std::cbrt(a); }),
      function("square", [](D a) { return a * a; }),
      function("cot cotan", [](D a) { return 1 / std::tan(a); }),
      function("sec", [](D a) { return 1 / std::cos(a); }),
      function("csc cosec", [](D a) { return 1 / std::sin(a); }),
      function("asin arcsin", [](D a) { return std::asin(a); }),
      function("acos arccos", [](D a) { return std::acos(a); }),
      function("atan arctan arctg", [](D a) { return std::atan(a); }),
      function("atan2 arctan2", [](D y, D x) { return std::atan2(y, x); }),
      function("sinh sh", [](D a) { return std::sinh(a); }),
      function("cosh ch", [](D a) { return std::cosh(a); }),
      function("tanh th", [](D a) { return std::tanh(a); }),
      function("coth", [](D a) { return 1 / std::tanh(a); }),
      function("sech", [](D a) { return 1 / std::cosh(a); }),
      function("asinh arcsinh arsinh argsh", [](D a) { return std::asinh(a); }),
      function("acosh arccosh arcosh argch", [](D a) { return std::acosh(a); }),
      function("atanh arctanh artanh argth", [](D a) { return std::atanh(a); }),
      function("radians deg2rad °", [](D a) { return a * degree; }),
      function("degrees rad2deg", [](D a) { return a / degree; }),
      function("erf", [](D a) { return std::erf(a); }),
      function("erfc", [](D a) { return std::erfc(a); }),
      function("gamma", [](D a) { return std::tgamma(a); }),
      function("factorial fact", [](D a) { return std::tgamma(a + 1); }),
      function("sign sgn signe", [](D a) { return 2 * stepAt(a, 0.5) - 1; }),
      function("heaviside", [](D a) { return stepAt(a, 0.5); }),
      function("heaviside", [](D a, D atZero) { return stepAt(a, atZero); }),
      function("floor", [](D a) { return std::floor(a); }),
      function("ceil ceiling", [](D a) { return std::ceil(a); }),
      function("trunc", [](D a) { return std::trunc(a); }),
      function("rint", [](D a) { return std::nearbyint(a); }),
      function("round", [](D a) { return std::round(a); }),
      function("round",
               [](D a, D digits) { return std::round(a * power(10, digits)) / power(10, digits); }),
      function("pow power puissance ^", [](D a, D b) { return power(a, b); }),
      function("hypot", [](D a, D b) { return given(a, b, std::hypot(a, b)); }),
      function("noise", [](D x, D y, D z) { return noiseAt(x, y, z); }),
      function("mod %", [](D a, D b) { return a - b * std::floor(a / b); }),
      function(
          "clip clamp",
          [](D a, D low, D high) { return given(low, high, std::min(std::max(a, low), high)); }),
      function("if where si",
               [](D holds, D a, D b) { return given(holds, holds, holds != 0 ? a : b); }),
      function(
          "and et logical_and", [](D a, D b) { return a == 0 || b == 0 ? 0 : given(a, b, 1); },
          Kind::Logic),
      function(
          "or ou logical_or", [](D a, D b) { return isTrue(a) || isTrue(b) ? 1 : given(a, b, 0); },
          Kind::Logic),
      function(
          "not non logical_not", [](D a) { return truth(a, a, a == 0); }, Kind::Condition),
      function("-", [](D a) { return -a; }),
      function("-", [](D a, D b) { return a - b; }),
      function("+", [](D a, D b) { return a + b; }),
      function("*", [](D a, D b) { return a * b; }),
      function("/", [](D a, D b) { return a / b; }),
      function("//", [](D a, D b) { return std::floor(a / b); }),
      function(
          "<", [](D a, D b) { return truth(a, b, a < b); }, Kind::Condition),
      function(
          "<=", [](D a, D b) { return truth(a, b, a <= b); }, Kind::Condition),
      function(
          ">", [](D a, D b) { return truth(a, b, a > b); }, Kind::Condition),
      function(
          ">=", [](D a, D b) { return truth(a, b, a >= b); }, Kind::Condition),
      function(
          "== =", [](D a, D b) { return truth(a, b, a == b); }, Kind::Condition),
      function(
          "!=", [](D a, D b) { return truth(a, b, a != b); }, Kind::Condition)};
  return table;
}

constexpr std::array<std::string_view, Expression::variableCount> variables{"x", "y", "z",
                                                                            "t", "u", "v"};
constexpr std::array<std::pair<std::string_view, double>, 4> constants{
    {{"pi", std::numbers::pi}, {"e", std::numbers::e}, {"true", 1}, {"false", 0}}};

/// Letters added, dropped or changed, and neighbours swapped.
std::size_t mistakesBetween(std::string_view a, std::string_view b) {
  std::vector cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      std::size_t& here = cost[i][j] = std::max(i, j);
      if (i == 0 || j == 0) continue;
      here = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                       cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        here = std::min(here, cost[i - 2][j - 2] + 1);
    }
  }
  return cost.back().back();
}

}  // namespace

std::vector<const Function*> functionsNamed(std::string_view name) {
  static const auto byName = [] {
    std::map<std::string_view, std::vector<const Function*>> index;
    for (const Function& row : functions()) {
      for (const std::string_view each : splitList(row.names, ' ')) index[each].push_back(&row);
    }
    return index;
  }();
  const auto found = byName.find(name);
  return found != byName.end() ? found->second : std::vector<const Function*>();
}

Expression::Term termOf(const Function& function, std::span<const Expression::Term> arguments,
                        Expression& expression) {
  using enum Function::Kind;
  using Term = Expression::Term;
  const auto apply = [&](std::string_view sign, Term a, Term b) {
    return expression.apply(functionsNamed(sign).back()->operation, {a, b, b});
  };
  const Term first = arguments.front();
  const Term last = arguments.back();
  if (&function == functionsNamed("^").front() && expression[last].variables == NoVariables) {
    // Products take a fortieth of the time of pow(), and reactions are full of such powers.
    const double exponent = expression[last].value;
    if (exponent == 2) return apply("*", first, first);
    if (exponent == 3) return apply("*", apply("*", first, first), first);
  }
  if (function.kind == Plain || function.kind == Condition)
    return expression.apply(function.operation, {first, arguments[arguments.size() / 2], last});
  // Starting a condition on itself makes 0 or 1 of a lone argument too.
  Term result = first;
  for (const Term next : arguments.subspan(function.kind == Logic ? 0 : 1))
    result = expression.apply(function.operation, {result, next, next});
  if (function.kind != Mean) return result;
  return apply("/", result, expression.constant(static_cast<double>(arguments.size())));
}

std::optional<double> constantNamed(std::string_view name) {
  for (const auto& [known, value] : constants) {
    if (known == name) return value;
  }
  return std::nullopt;
}

std::optional<Expression::Term> variableNamed(std::string_view name) {
  for (std::size_t i = 0; i < variables.size(); ++i) {
    if (variables[i] == name) return Expression::Term{i};
  }
  return std::nullopt;
}

NearestName nearestName(std::string_view word, const Parameters& parameters) {
  constexpr std::size_t longestCompared = 24;
  word = word.substr(0, longestCompared);
  std::vector<std::string_view> names;
  for (const Parameter& parameter : parameters) names.emplace_back(parameter.name);
  names.insert(names.end(), variables.begin(), variables.end());
  for (const auto& constant : constants) names.push_back(constant.first);
  for (const Function& row : functions()) {
    for (const std::string_view name : splitList(row.names, ' ')) {
      if (name[0] >= 'a' && name[0] <= 'z') names.push_back(name);
    }
  }
  // Of names that are equally near, the one that begins most like the word.
  const auto distance = [&](std::string_view name) {
    return std::pair(mistakesBetween(word, lowerCase(name)),
                     word.end() - std::ranges::mismatch(word, name).in1);
  };
  const std::string_view nearest = std::ranges::min(names, {}, distance);
  return {std::string(nearest), mistakesBetween(word, nearest)};
}

}  // namespace sierpinski::formula
