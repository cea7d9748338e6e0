#include "core/formula/decimal_commas.hpp"

#include <algorithm>
#include <optional>

#include "core/formula/vocabulary.hpp"
#include "core/io/numbers.hpp"

namespace sierpinski::formula {
namespace {

bool takesSeveral(const Token& name) {
  if (name.kind != Token::Kind::Name) return false;
  return std::ranges::any_of(functionsNamed(name.text),
                             [](const Function* f) { return f->arguments > 1; });
}

/// Whether the three tokens from `whole` on were typed like "0,5".
bool looksDecimal(std::span<const Token> whole) {
  const auto isPlainNumber = [](const Token& token, const char* characters) {
    return token.kind == Token::Kind::Number && !token.text.empty() &&
           token.text.find_first_not_of(characters) == std::string::npos;
  };
  return whole.size() > 2 && isPlainNumber(whole[0], "0123456789") && whole[1].text == "," &&
         isPlainNumber(whole[2], "0123456789e-") && !whole[1].spaced && !whole[2].spaced;
}

/// A maximum or a sum of one value is allowed, but nobody means it.
bool makesSense(const Token& name, int arguments) {
  return name.kind == Token::Kind::Name &&
         std::ranges::any_of(functionsNamed(name.text), [&](const Function* f) {
           const bool fixed =
               f->kind == Function::Kind::Plain || f->kind == Function::Kind::Condition;
           return fixed ? f->arguments == arguments : arguments > 1;
         });
}

}  // namespace

std::optional<Message> doubtfulComma(const std::vector<Token>& tokens) {
  if (std::ranges::count(tokens, ";", &Token::text) > 0) return std::nullopt;
  struct Call {
    Token name;
    int arguments = 1;
    std::span<const Token> decimal;  ///< The first three tokens in it that look like one.
  };
  const std::vector<Token> read = withDecimalCommas(tokens);
  std::vector<Call> open(1);
  for (std::size_t i = 0; i < read.size(); ++i) {
    const std::string& text = read[i].text;
    if (text == "(" || text == "[") open.push_back({i > 0 ? read[i - 1] : Token()});
    Call& call = open.back();
    if (text == ",") ++call.arguments;
    if (call.decimal.empty() && looksDecimal(std::span(read).subspan(i)))
      call.decimal = std::span(read).subspan(i, 3);
    if ((text != ")" && text != "]") || open.size() == 1) continue;
    if (!call.decimal.empty() && makesSense(call.name, call.arguments - 1)) {
      return faultAt(call.decimal[1],
                     Message::tr("the comma in '%1,%2' was taken to separate two arguments of %3. "
                                 "If you meant a decimal, write %1.%2. If not, put a space after "
                                 "the comma.")
                         .arg(call.decimal[0].text)
                         .arg(call.decimal[2].text)
                         .arg(call.name.text))
          .message();
    }
    open.pop_back();
  }
  return std::nullopt;
}

std::vector<Token> withDecimalCommas(const std::vector<Token>& tokens) {
  const bool semicolons = std::ranges::count(tokens, ";", &Token::text) > 0;
  std::vector<Token> result;
  std::vector<bool> listing{
      false};  // For each open bracket, whether it may hold several arguments.
  std::optional<Token> separating;
  bool decimal = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    Token& token = result.emplace_back(tokens[i]);
    if (token.text == "(" || token.text == "[")
      listing.push_back(i > 0 && takesSeveral(tokens[i - 1]));
    if ((token.text == ")" || token.text == "]") && listing.size() > 1) listing.pop_back();
    if (token.text == ";") token.text = ",";
    if (!looksDecimal(std::span(tokens).subspan(i))) continue;
    if (listing.back() && !semicolons) {
      separating = tokens[i + 1];
      continue;
    }
    token.text += "," + tokens[i + 2].text;
    try {
      token.value = semicolons ? parseSpeltNumber(token.text).value : parseNumber(token.text);
    } catch (const InputError& error) {
      throw faultAt(token, error.message());
    }
    decimal = true;
    i += 2;
  }
  if (decimal && separating) {
    throw faultAt(*separating,
                  Message::tr("this comma may mark decimals or separate arguments. Write "
                              "decimals like 0.5, or separate arguments with ';'."));
  }
  return result;
}

}  // namespace sierpinski::formula
