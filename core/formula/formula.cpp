#include "core/formula/formula.hpp"

#include <algorithm>

#include "core/formula/decimal_commas.hpp"
#include "core/formula/evaluator.hpp"
#include "core/formula/parser.hpp"
#include "core/io/text.hpp"

namespace sierpinski {

Formula::Formula(std::string text, const Parameters& parameters, formula::Variables allowed) {
  std::size_t length = characterCount(text);
  for (auto at = text.find(", "); at != std::string::npos; at = text.find(", ", at + 1)) --length;
  if (length > maxFormulaLength) {
    throw InputError(Message::tr("The formula has %1 characters. The limit is %2.")
                         .arg(length)
                         .arg(maxFormulaLength));
  }
  Read read{std::move(text), allowed};
  const std::vector<formula::Token> tokens =
      formula::withDecimalCommas(formula::tokensOf(read.text, parameters));
  for (const formula::Token& token : tokens) {
    if (token.kind == formula::Token::Kind::Parameter &&
        findParameter(read.parameters, token.text) == nullptr)
      read.parameters.push_back({token.text, token.value, {}});
  }
  formula::Value value = formula::parse(tokens, allowed, read.expression);
  read.result = value.term;
  read.notation = std::move(value.notation);
  read_ = std::make_shared<const Read>(std::move(read));
}

Formula Formula::with(const Parameters& parameters) const {
  return {text(), parameters, read_->allowed};
}

Field Formula::atEach(std::span<const Point> points, double time) const {
  Field values(points.size());
  if (!points.empty())
    formula::Evaluator(read_->expression, {read_->result}, points).evaluate(time, {}, {&values, 1});
  return values;
}

double Formula::at(Point point, double time, double u, double v) const {
  return read_->expression.valuesAt(
      {point.x, point.y, point.z, time, u, v})[static_cast<std::size_t>(read_->result)];
}

Point Formula::withoutUnusedCoordinates(Point point) const {
  using enum formula::Expression::Term;
  return {uses(formula::only(X)) ? point.x : 0, uses(formula::only(Y)) ? point.y : 0,
          uses(formula::only(Z)) ? point.z : 0};
}

std::optional<Formula> formulaUnlessNumber(std::string_view text, const Parameters& parameters,
                                           formula::Variables allowed) {
  bool named = false;
  for (std::size_t i = 0; i < text.size() && !named; ++i)
    named = !formula::isDigit(text[i]) && !formula::leadingWord(text.substr(i)).empty();
  // Words that spell no finite number have their own refusal.
  const std::string word = lowerCase(trimmed(text));
  if (!named || word.ends_with("inf") || word.ends_with("infinity") || word == "nan" ||
      word.find_first_not_of("0123456789.,e+-− ") == std::string::npos)
    return std::nullopt;
  Formula typed(std::string(trimmed(text)), parameters, allowed);
  if (typed.parameters().empty() && !typed.uses(formula::AllVariables)) return std::nullopt;
  return typed;
}

}  // namespace sierpinski
