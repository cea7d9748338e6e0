#include "core/formula/names.hpp"

#include <algorithm>
#include <array>

#include "core/formula/vocabulary.hpp"
#include "core/io/text.hpp"

namespace sierpinski::formula {
namespace {

constexpr auto commonNames =
    std::to_array<std::string_view>({"x", "y", "z", "t", "u", "v", "e", "pi", "sin", "cos", "tan",
                                     "sinh", "cosh", "tanh", "exp", "ln", "log", "sqrt", "abs"});
constexpr auto grammarWords = std::to_array<std::string_view>(
    {"and", "et", "or", "ou", "not", "non", "if", "else", "mod", "noise", "insulated", "robin"});

/// The bytes of the letter, digit or underscore that `text` begins with, or 0 for anything else.
std::size_t wordCharacterIn(std::string_view text) {
  if (text.empty()) return 0;
  const char c = text.front();
  if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_') return 1;
  // UTF-8 sorts as the characters do. π is a number.
  const std::string_view two = text.substr(0, 2);
  if (two.size() < 2 || (static_cast<unsigned char>(two[1]) & 0xC0U) != 0x80U) return 0;
  const bool greek = (two >= "Α" && two <= "Ω") || (two >= "α" && two <= "ω" && two != "π");
  return two == "µ" || two == "ϵ" || two == "ϕ" || greek ? 2 : 0;
}

bool isReserved(std::string_view name) {
  return std::ranges::count(commonNames, name) > 0 ||
         std::ranges::count(grammarWords, lowerCase(name)) > 0;
}

bool isWellFormed(std::string_view name) {
  return !name.empty() && leadingWord(name) == name && !isDigit(name.front()) &&
         name.front() != '_' && characterCount(name) <= longestParameterName;
}

}  // namespace

std::string_view leadingWord(std::string_view text) {
  std::size_t length = 0;
  while (const std::size_t more = wordCharacterIn(text.substr(length))) length += more;
  return text.substr(0, length);
}

std::vector<std::string_view> namesIn(std::string_view word, const Parameters& parameters) {
  // With the parameters a and b, "beta" would otherwise be b · e · t · a.
  if (greekLetterNamed(lowerCase(word))) return {};
  std::vector<std::string_view> names;
  while (!word.empty()) {
    std::string_view name = word.substr(0, 2 * longestParameterName);
    while (!name.empty() && findParameter(parameters, name) == nullptr &&
           std::ranges::count(commonNames, lowerCase(name)) == 0)
      name.remove_suffix(1);
    if (name.empty()) return {};
    names.push_back(name);
    word.remove_prefix(name.size());
  }
  return names;
}

std::optional<std::string_view> greekLetterNamed(std::string_view name) {
  constexpr auto letters = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"alpha", "α"},  {"beta", "β"}, {"gamma", "γ"}, {"delta", "δ"}, {"epsilon", "ε"},
       {"eps", "ε"},    {"zeta", "ζ"}, {"eta", "η"},   {"theta", "θ"}, {"kappa", "κ"},
       {"lambda", "λ"}, {"mu", "μ"},   {"nu", "ν"},    {"xi", "ξ"},    {"rho", "ρ"},
       {"sigma", "σ"},  {"tau", "τ"},  {"phi", "φ"},   {"chi", "χ"},   {"psi", "ψ"},
       {"omega", "ω"}});
  for (const auto& [spelt, letter] : letters) {
    if (spelt == name) return letter;
  }
  return std::nullopt;
}

void checkParameterName(std::string_view name) {
  if (!isWellFormed(name)) {
    throw InputError(Message::tr("'%1' is no name for a parameter. Use up to %2 Latin or Greek "
                                 "letters, digits and underscores, and begin with a letter.")
                         .arg(excerpt(name))
                         .arg(longestParameterName));
  }
  if (isReserved(name)) {
    throw InputError(
        Message::tr("'%1' already has a meaning in formulas. Give the parameter another name.")
            .arg(name));
  }
}

std::optional<std::string> parameterMeantBy(std::string_view word) {
  if (characterCount(word) == 2 && !greekLetterNamed(word) &&
      variableNamed(word.substr(word.size() - 1)))
    word.remove_suffix(1);
  if (!isWellFormed(word) || isReserved(word)) return std::nullopt;
  return std::string(word);
}

}  // namespace sierpinski::formula

std::string sierpinski::shownName(std::string_view name) {
  return std::string(formula::greekLetterNamed(name).value_or(name));
}
