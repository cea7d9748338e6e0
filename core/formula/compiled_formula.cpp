#include "core/formula/compiled_formula.hpp"

#include <algorithm>

#include "core/formula/decimal_commas.hpp"
#include "core/formula/formula.hpp"
#include "core/formula/parser.hpp"
#include "core/io/text.hpp"

namespace sierpinski {

CompiledFormula::CompiledFormula(const std::string& text) {
  std::size_t length = characterCount(text);
  for (auto at = text.find(", "); at != std::string::npos; at = text.find(", ", at + 1)) --length;
  if (length > maxFormulaLength) {
    throw InputError(Message::tr("The formula has %1 characters. The limit is %2.")
                         .arg(length)
                         .arg(maxFormulaLength));
  }
  const std::vector<formula::Token> tokens = formula::withDecimalCommas(formula::tokensOf(text));
  result_ = formula::parse(tokens, expression_);
  const auto names = [&](const char* coordinate) {
    return std::ranges::count(tokens, coordinate, &formula::Token::text) > 0 ? 1.0 : 0.0;
  };
  used_ = {names("x"), names("y"), names("z")};
}

}  // namespace sierpinski
