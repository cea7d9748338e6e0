#include "core/io/formula_parser.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <locale>
#include <numbers>
#include <string_view>
#include <utility>
#include <vector>

#include "core/io/formula.hpp"
#include "core/io/text.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

/// A formula in the ASCII that muParser reads, with the way back to what the user typed.
struct PlainFormula {
  std::string text;
  std::vector<int> positions;  ///< The typed character, from 1, of each byte and of the end.

  [[nodiscard]] InputError fault(std::size_t offset, const Message& what) const {
    return InputError(Message::tr("At position %1 of the formula: %2")
                          .arg(positions[std::min(offset, positions.size() - 1)])
                          .arg(what));
  }
};

Message unexpectedInFormula(std::string_view token) {
  return Message::tr("'%1' is not expected here. Write a formula like 2*exp(-x^2).")
      .arg(excerpt(token));
}

Message commaInFormula() {
  return Message::tr("a comma only separates a function's arguments. Write decimals like 0.5.");
}

PlainFormula plainFormula(std::string_view typed) {
  using Spelling = std::pair<std::string_view, std::string_view>;
  constexpr auto spellings = std::to_array<Spelling>({{"−", "-"},
                                                      {"–", "-"},
                                                      {"×", "*"},
                                                      {"·", "*"},
                                                      {"⋅", "*"},
                                                      {"÷", "/"},
                                                      {"**", "^"},
                                                      {"²", "^2"},
                                                      {"³", "^3"},
                                                      {"π", "pi"},
                                                      {"≤", "<="},
                                                      {"≥", ">="},
                                                      {"≠", "!="},
                                                      {"\t", " "},
                                                      {"\n", " "},
                                                      {"\r", " "},
                                                      {"\u00A0", " "},
                                                      {"\u2009", " "},
                                                      {"\u202F", " "}});
  constexpr std::string_view alphabet = "abcdefghijklmnopqrstuvwxyz0123456789 .,+-*/^()<>=!&|?:";
  const auto startsCharacter = [](unsigned char byte) { return (byte & 0xC0) != 0x80; };

  const std::size_t length = std::ranges::count_if(typed, startsCharacter);
  if (length > maxFormulaLength) {
    throw InputError(Message::tr("The formula has %1 characters. The limit is %2.")
                         .arg(length)
                         .arg(maxFormulaLength));
  }
  PlainFormula plain;
  int position = 1;
  while (!typed.empty()) {
    const auto* known = std::ranges::find_if(
        spellings, [&](const Spelling& spelling) { return typed.starts_with(spelling.first); });
    const bool respelt = known != spellings.end();
    const std::string_view from = respelt ? known->first : typed.substr(0, 1);
    const std::string to = lowerCase(respelt ? known->second : from);
    // muParser wants a function's bracket directly after its name.
    while (to == "(" && plain.text.ends_with(' ')) {
      plain.text.pop_back();
      plain.positions.pop_back();
    }
    plain.text += to;
    plain.positions.resize(plain.text.size(), position);
    if (to.find_first_not_of(alphabet) != std::string::npos) {
      const auto* end = std::find_if(typed.begin() + 1, typed.end(), startsCharacter);
      throw plain.fault(plain.text.size(), unexpectedInFormula({typed.begin(), end}));
    }
    position += static_cast<int>(std::ranges::count_if(from, startsCharacter));
    typed.remove_prefix(from.size());
  }
  plain.positions.push_back(position);
  return plain;
}

/// Refuses what muParser accepts with a meaning that nobody intends: "x=1", "0,5" and "0<x<1".
void refuseMisleadingForms(const PlainFormula& plain) {
  struct Bracket {
    bool isCall = false;
    bool compared = false;
  };
  std::vector<Bracket> open(1);
  const std::string& text = plain.text;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '(')
      open.push_back({.isCall = i > 0 && std::isalnum(text[i - 1], std::locale::classic())});
    if (c == ')' && open.size() > 1) open.pop_back();
    if (c == ',' && !open.back().isCall) throw plain.fault(i, commaInFormula());
    if (std::string_view(",&|?:").find(c) != std::string_view::npos) open.back().compared = false;
    if (std::string_view("<>=!").find(c) == std::string_view::npos) continue;

    if (c == '=' && text[i + 1] != '=') {
      throw plain.fault(i, Message::tr("'=' is not accepted. Write only the right-hand side, or "
                                       "compare with '=='."));
    }
    if (std::exchange(open.back().compared, true)) {
      throw plain.fault(i, Message::tr("comparisons cannot be chained. Write 0<x && x<1."));
    }
    if (text[i + 1] == '=') ++i;
  }
}

InputError explainFault(const mu::ParserError& error, const mu::Parser& parser,
                        const PlainFormula& plain) {
  const std::string& text = plain.text;
  const std::size_t reported = error.GetPos() < 0 ? text.size() : error.GetPos();
  std::string token = error.GetToken();
  switch (error.GetCode()) {
    case mu::ecEMPTY_EXPRESSION:
    case mu::ecUNEXPECTED_EOF:
      return plain.fault(text.size(), Message::tr("a value is missing."));
    case mu::ecMISSING_PARENS:
      return plain.fault(text.size(), Message::tr("a closing bracket is missing."));
    case mu::ecMISSING_ELSE_CLAUSE:
      return plain.fault(text.rfind('?', reported),
                         Message::tr("'?' needs a ':', as in x<0.5 ? 1 : 0."));
    case mu::ecMISPLACED_COLON:
      return plain.fault(text.rfind(':', reported), unexpectedInFormula(":"));
    case mu::ecTOO_MANY_PARAMS:
    case mu::ecTOO_FEW_PARAMS:
      return plain.fault(
          text.rfind(token, reported),
          Message::tr("'%1' has the wrong number of arguments. Write decimals like 0.5.")
              .arg(token));
    case mu::ecUNASSIGNABLE_TOKEN:
      token = token.substr(0, token.find(' '));
      if (parser.GetFunDef().contains(token)) {
        return plain.fault(reported,
                           Message::tr("a function needs brackets, as in %1(x).").arg(token));
      }
      return plain.fault(
          reported,
          Message::tr("'%1' is unknown. Use numbers, x, y, z, pi, e and functions like sin(x).")
              .arg(excerpt(token)));
    default:
      // muParser reports either the start of the token or its end.
      const std::size_t start = std::min(text.rfind(token, reported), reported);
      return plain.fault(
          start, unexpectedInFormula(token.empty() ? text.substr(std::min(start, text.size()), 1)
                                                   : token));
  }
}

}  // namespace

FormulaParser::FormulaParser(const std::string& formula) {
  const PlainFormula plain = plainFormula(formula);
  refuseMisleadingForms(plain);
  try {
    parser_.DefineVar("x", &point_.x);
    parser_.DefineVar("y", &point_.y);
    parser_.DefineVar("z", &point_.z);
    parser_.DefineConst("pi", std::numbers::pi);
    parser_.DefineConst("e", std::numbers::e);
    parser_.DefineFun(
        "floor", +[](double a) { return std::floor(a); });
    parser_.DefineFun(
        "ceil", +[](double a) { return std::ceil(a); });
    parser_.DefineFun(
        "erf", +[](double a) { return std::erf(a); });
    parser_.DefineFun(
        "pow", +[](double a, double b) { return std::pow(a, b); });
    parser_.DefineFun(
        "hypot", +[](double a, double b) { return std::hypot(a, b); });
    parser_.DefineFun(
        "mod", +[](double a, double b) { return a - b * std::floor(a / b); });
    // muParser's optimiser rounds constant operands of && and || towards zero.
    parser_.EnableOptimizer(plain.text.find_first_of("&|") == std::string::npos);
    parser_.SetExpr(plain.text);
    parser_.Eval();  // The first evaluation compiles.
  } catch (const mu::ParserError& error) {
    throw explainFault(error, parser_, plain);
  }
}

}  // namespace sierpinski
