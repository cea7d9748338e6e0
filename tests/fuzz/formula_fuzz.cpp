#include "core/formula/formula_field.hpp"
#include "tests/fuzz/fuzz.hpp"

namespace {

/// With every name allowed, a formula keeps its value and its notation when its parameters are
/// given to it again.
void checkNames(const std::string& input) {
  using namespace sierpinski;
  const Parameters known{{"r", 2}, {"K", -0.5}, {"gamma", 3}, {"a", 0}, {"ab", 7}, {"k_1", 1e50}};
  const auto read = fuzz::accepted([&] { return Formula(input, known, formula::AllVariables); });
  if (!read) return;
  const Formula again = read->with(read->parameters());
  const auto valueOf = [](const Formula& each) { return each.at({0.3, 0.2, 0}, 0.7, 0.4, -1.5); };
  const double value = valueOf(*read);
  fuzz::require(again == *read && again.notation().tex == read->notation().tex);
  fuzz::require(std::isnan(value) ? std::isnan(valueOf(again)) : valueOf(again) == value);
}

}  // namespace

void sierpinski::fuzz::check(const std::string& input) {
  checkNames(input);
  const Domain gasket("gasket", 1);
  const auto values = accepted([&] { return formulaAtVertices(gasket, input); });
  if (!values || input.size() + 2 > maxFormulaLength || input.find('=') != std::string::npos)
    return;
  // Brackets round a whole formula change nothing, unless it has a left-hand side.
  require(formulaAtVertices(gasket, std::string("(").append(input).append(")")) == *values);
}

SIERPINSKI_FUZZ_TARGET()
