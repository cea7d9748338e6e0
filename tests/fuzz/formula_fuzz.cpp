#include "core/formula/formula_field.hpp"
#include "tests/fuzz/fuzz.hpp"

void sierpinski::fuzz::check(const std::string& input) {
  const Domain gasket("gasket", 1);
  const auto values = accepted([&] { return formulaAtVertices(gasket, input); });
  if (!values || input.size() + 2 > maxFormulaLength || input.find('=') != std::string::npos)
    return;
  // Brackets round a whole formula change nothing, unless it has a left-hand side.
  require(formulaAtVertices(gasket, std::string("(").append(input).append(")")) == *values);
}

SIERPINSKI_FUZZ_TARGET()
