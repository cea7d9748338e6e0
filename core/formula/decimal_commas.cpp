#include "core/formula/decimal_commas.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "core/formula/formula.hpp"
#include "core/formula/vocabulary.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"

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

/// A call of a function whose brackets hold something like "0,5".
struct CallWithComma {
  Token name;
  int arguments = 1;                  ///< If each of its commas separates two.
  std::vector<std::size_t> decimals;  ///< Where each such thing begins. They share no token.
};

/// The first call that would make sense if some of its commas marked decimals.
std::optional<CallWithComma> doubtfulCall(const std::vector<Token>& tokens) {
  std::vector<CallWithComma> open(1);
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::string& text = tokens[i].text;
    if (text == "(" || text == "[") open.push_back({i > 0 ? tokens[i - 1] : Token()});
    CallWithComma& call = open.back();
    if (text == ",") ++call.arguments;
    if (looksDecimal(std::span(tokens).subspan(i)) &&
        (call.decimals.empty() || call.decimals.back() + 2 < i))
      call.decimals.push_back(i);
    if ((text != ")" && text != "]") || open.size() == 1) continue;
    for (int joined = 1; joined <= std::ssize(call.decimals); ++joined) {
      if (makesSense(call.name, call.arguments - joined)) return call;
    }
    open.pop_back();
  }
  return std::nullopt;
}

bool hasSemicolons(const std::vector<Token>& tokens) {
  return std::ranges::count(tokens, ";", &Token::text) > 0;
}

/// withDecimalCommas(), but with no refusal of a doubtful call.
std::vector<Token> joinDecimals(const std::vector<Token>& tokens) {
  const bool semicolons = hasSemicolons(tokens);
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

/// Where a character begins, by its position from 1.
std::size_t byteOf(const std::string& text, int position) {
  std::size_t byte = 0;
  while (std::cmp_less(characterCount(std::string_view(text).substr(0, byte + 1)), position))
    ++byte;
  return byte;
}

}  // namespace

std::vector<Token> withDecimalCommas(const std::vector<Token>& tokens) {
  std::vector<Token> read = joinDecimals(tokens);
  const auto call = hasSemicolons(tokens) ? std::nullopt : doubtfulCall(read);
  if (!call) return read;
  const std::span<const Token> decimal = std::span(read).subspan(call->decimals.front(), 3);
  const Message what =
      makesSense(call->name, call->arguments)
          ? Message::tr(
                "the comma in '%1,%2' may mark decimals or separate two arguments of %3. "
                "Write '%1.%2' or '%1, %2'.")
          : Message::tr(
                "the comma in '%1,%2' separates two arguments, so %3 has too many. For a "
                "decimal, write '%1.%2'.");
  throw faultAt(decimal[1], what.arg(decimal[0].text).arg(decimal[2].text).arg(call->name.text));
}

std::string withDoubtfulCommasSpaced(std::string text) {
  if (characterCount(text) > maxFormulaLength || hasSemicolons(tokensOf(text))) return text;
  for (;;) {
    const std::vector<Token> read = joinDecimals(tokensOf(text));
    const auto call = doubtfulCall(read);
    if (!call) return text;
    for (auto first = call->decimals.rbegin(); first != call->decimals.rend(); ++first)
      text.insert(byteOf(text, read[*first + 2].position), " ");
  }
}

}  // namespace sierpinski::formula
