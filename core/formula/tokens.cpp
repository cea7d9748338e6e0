#include "core/formula/tokens.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "core/formula/vocabulary.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"

namespace sierpinski::formula {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

/// Longer spellings come before those that begin them.
constexpr auto signs = std::to_array<Spelling>(
    {{"**", "^"},  {"//", "//"}, {"<=", "<="}, {">=", ">="}, {"==", "=="}, {"!=", "!="},
     {"<>", "!="}, {"&&", "&"},  {"−", "-"},   {"–", "-"},   {"×", "*"},   {"·", "*"},
     {"⋅", "*"},   {"∗", "*"},   {"÷", "/"},   {"⁄", "/"},   {"≤", "<="},  {"⩽", "<="},
     {"≥", ">="},  {"⩾", ">="},  {"≠", "!="},  {"∧", "&"},   {"¬", "~"},   {"°", "°"},
     {"⌊", "⌊"},   {"⌋", "⌋"},   {"⌈", "⌈"},   {"⌉", "⌉"},   {"√", "√"}});
constexpr std::string_view plainSigns = "+-*/^%()[]{}<>=!~&|?:,;";
constexpr auto symbols =
    std::to_array<Spelling>({{"π", "pi"}, {"ℯ", "e"}, {"∨", "or"}, {"∛", "cbrt"}});
constexpr auto fractions = std::to_array<std::pair<std::string_view, double>>(
    {{"½", 0.5}, {"⅓", 1.0 / 3}, {"⅔", 2.0 / 3}, {"¼", 0.25}, {"¾", 0.75}});
constexpr auto raised = std::to_array<Spelling>({{"⁰", "0"},
                                                 {"¹", "1"},
                                                 {"²", "2"},
                                                 {"³", "3"},
                                                 {"⁴", "4"},
                                                 {"⁵", "5"},
                                                 {"⁶", "6"},
                                                 {"⁷", "7"},
                                                 {"⁸", "8"},
                                                 {"⁹", "9"},
                                                 {"⁻", "-"},
                                                 {"⁺", "+"},
                                                 {"⁽", "("},
                                                 {"⁾", ")"},
                                                 {"ˣ", "x"},
                                                 {"ʸ", "y"},
                                                 {"ᶻ", "z"},
                                                 {"ᵗ", "t"}});
constexpr auto spaces =
    std::to_array<std::string_view>({" ", "\t", "\n", "\r", "\u00A0", "\u2009", "\u202F"});
constexpr auto modules = std::to_array<std::string_view>({"np.", "numpy.", "math."});
constexpr auto leftHandSides = std::to_array<std::string_view>({"u", "u0", "v", "v0", "f", "g"});
constexpr auto logarithms = std::to_array<Spelling>(
    {{"log_10", "log10"}, {"log₁₀", "log10"}, {"log_2", "log2"}, {"log₂", "log2"}});

bool startsCharacter(char byte) { return (byte & 0xC0) != 0x80; }

bool isName(std::string_view word) {
  return variableNamed(word) || constantNamed(word) || !functionsNamed(word).empty() ||
         word == "else";
}

/// Why the unknown `word`, in lower case, cannot be read, if it is a known mistake.
std::optional<Message> knownMistake(std::string_view word) {
  if (word == "rnd" || word.starts_with("rand") || word == "alea") {
    return Message::tr(
        "a formula gives the same values every time. Write noise, as in 1+0.01noise, or use "
        "random:1.");
  }
  if (word == "sinc")
    return Message::tr("'sinc' has two definitions. Write sin(x)/x or sin(pi*x)/(pi*x).");
  return std::nullopt;
}

class Lexer {
 public:
  /// `text` is `typed` in lower case.
  Lexer(std::string_view text, std::string_view typed, int position, const Parameters& parameters)
      : rest_(text), typed_(typed), parameters_(parameters), position_(position) {}

  std::vector<Token> read() {
    while (!rest_.empty()) {
      if (std::ranges::any_of(spaces, [&](std::string_view space) { return take(space); })) {
        spaced_ = true;
      } else {
        readToken();
      }
    }
    tokens_.push_back(here());
    return std::move(tokens_);
  }

 private:
  [[nodiscard]] Token here() const { return {.position = position_, .spaced = spaced_}; }

  [[nodiscard]] std::string_view restAsTyped() const {
    return typed_.substr(typed_.size() - rest_.size());
  }

  bool take(std::string_view text) {
    if (!rest_.starts_with(text)) return false;
    position_ += static_cast<int>(characterCount(text));
    rest_.remove_prefix(text.size());
    return true;
  }

  template <class Meaning, std::size_t count>
  std::optional<Meaning> takeAny(
      const std::array<std::pair<std::string_view, Meaning>, count>& table) {
    for (const auto& [spelling, meaning] : table) {
      if (take(spelling)) return meaning;
    }
    return std::nullopt;
  }

  void add(const Token& token, Token::Kind kind, std::string_view text, double value = 0) {
    tokens_.push_back({kind, std::string(text), token.position, token.spaced, value});
    spaced_ = false;
  }

  void readToken() {
    const Token start = here();
    const char first = rest_.front();
    if (isDigit(first) || (first == '.' && rest_.size() > 1 && isDigit(rest_[1])))
      return readNumber();
    if (const std::string_view word = leadingWord(restAsTyped());
        findParameter(parameters_, word) != nullptr)
      return addName(word);
    if (const auto name = takeAny(logarithms)) return add(start, Token::Kind::Name, *name);
    if (first != '_' && !leadingWord(rest_).empty()) return readWord();
    if (const auto name = takeAny(symbols)) return add(start, Token::Kind::Name, *name);
    if (const auto value = takeAny(fractions)) return add(start, Token::Kind::Number, "", *value);
    if (const auto sign = takeAny(signs)) return add(start, Token::Kind::Sign, *sign);

    std::string exponent;
    while (const auto part = takeAny(raised)) exponent += *part;
    if (!exponent.empty()) return addRaised(start, exponent);

    const std::size_t length =
        std::find_if(rest_.begin() + 1, rest_.end(), startsCharacter) - rest_.begin();
    const std::string_view character = rest_.substr(0, length);
    if (length > 1 || plainSigns.find(first) == std::string_view::npos) {
      throw faultAt(start,
                    Message::tr("'%1' is not expected here. Write a formula like 2*exp(-x^2).")
                        .arg(excerpt(character)));
    }
    take(character);
    add(start, Token::Kind::Sign, character);
  }

  void addRaised(const Token& start, const std::string& exponent) {
    // In e⁻ˣ² the 2 is raised once more, which no character can show.
    std::vector<Token> inner = Lexer(exponent, exponent, start.position, parameters_).read();
    inner.back().kind = Token::Kind::Sign;
    inner.back().text = ")";
    add(start, Token::Kind::Raised, "^");
    add(start, Token::Kind::Sign, "(");
    for (const Token& token : inner) {
      if (token.kind == Token::Kind::Number && tokens_.back().kind == Token::Kind::Name)
        add(token, Token::Kind::Sign, "^");
      add(token, token.kind, token.text, token.value);
    }
  }

  void readNumber() {
    const auto afterDigits = [&](std::size_t at) {
      while (at < rest_.size() && isDigit(rest_[at])) ++at;
      return at;
    };
    const auto isAt = [&](std::size_t at, std::string_view characters) {
      return at < rest_.size() && characters.find(rest_[at]) != std::string_view::npos;
    };
    std::size_t end = afterDigits(0);
    if (isAt(end, ".")) end = afterDigits(end + 1);
    std::string plain(rest_.substr(0, end));
    // Without digits after it, the e is Euler's number.
    for (const auto& [mark, meaning] : std::to_array<Spelling>(
             {{"e", "e"}, {"e+", "e"}, {"e-", "e-"}, {"e−", "e-"}, {"e–", "e-"}})) {
      const std::size_t digits = end + mark.size();
      if (!rest_.substr(end).starts_with(mark) || afterDigits(digits) == digits) continue;
      end = afterDigits(digits);
      plain.append(meaning).append(rest_.substr(digits, end - digits));
      break;
    }
    const Token start = here();
    take(rest_.substr(0, end));
    try {
      add(start, Token::Kind::Number, plain, parseSpeltNumber(plain).value);
    } catch (const InputError& error) {
      throw faultAt(start, error.message());
    }
  }

  /// Takes a name of the vocabulary or of a parameter, as it was typed.
  void addName(std::string_view typed) {
    const Token start = here();
    const std::string_view name = rest_.substr(0, typed.size());
    take(name);
    if (const Parameter* parameter = findParameter(parameters_, typed))
      return add(start, Token::Kind::Parameter, parameter->name, parameter->value);
    add(start, Token::Kind::Name, name);
  }

  void readWord() {
    const Token start = here();
    const bool qualified =
        std::ranges::any_of(modules, [&](std::string_view module) { return take(module); });
    const std::string_view whole = leadingWord(rest_);
    // Digits belong to names such as log10, and otherwise begin a number, as in sin2x.
    const std::string_view letters = whole.substr(0, whole.find_first_of("_0123456789"));
    const bool numbered =
        isName(whole) || letters == "log" || whole.substr(letters.size(), 1) == "_";
    const std::string_view word = numbered ? whole : letters;
    if (isName(word)) {
      take(word);
      return add(start, Token::Kind::Name, word);
    }

    // "sine(x)" is more likely a slip than sin(e) times x.
    const std::vector<std::string_view> names =
        namesIn(restAsTyped().substr(0, word.size()), parameters_);
    const bool called = trimmed(rest_.substr(word.size())).starts_with('(');
    const NearestName nearest = nearestName(word, parameters_);
    const bool nearFunction =
        called && nearest.mistakes == 1 && !functionsNamed(nearest.name).empty();
    const auto isParameter = [&](std::string_view name) {
      return findParameter(parameters_, name) != nullptr;
    };
    if (qualified || names.empty() ||
        (nearFunction && functionsNamed(lowerCase(names.back())).empty() &&
         std::ranges::none_of(names, isParameter)))
      refuseWord(start, word, nearest, qualified || (nearFunction && word.size() > 2));
    for (const std::string_view name : names) addName(name);
  }

  [[noreturn]] void refuseWord(const Token& start, std::string_view word,
                               const NearestName& nearest, bool meansFunction) const {
    if (const auto mistake = knownMistake(word)) throw faultAt(start, *mistake);
    const std::string_view typed = leadingWord(restAsTyped());
    const InputError fault =
        // Any letter is as near to one known letter as to another.
        faultAt(start, characterCount(typed) == 1 && lowerCase(nearest.name) != lowerCase(typed)
                           ? Message::tr("'%1' is unknown.").arg(typed)
                           : Message::tr("'%1' is unknown. The nearest known name is '%2'.")
                                 .arg(excerpt(typed))
                                 .arg(nearest.name));
    const std::optional<std::string> meant = parameterMeantBy(typed);
    if (meansFunction || !meant || findParameter(parameters_, *meant) != nullptr)
      throw InputError(fault);
    throw UnknownName(fault.message(), *meant);
  }

  std::string_view rest_;
  std::string_view typed_;
  const Parameters& parameters_;
  int position_;
  bool spaced_ = false;
  std::vector<Token> tokens_;
};

}  // namespace

InputError faultAt(const Token& token, const Message& what) {
  return InputError(Message::tr("At position %1 of the formula: %2").arg(token.position).arg(what));
}

std::vector<Token> tokensOf(std::string_view typed, const Parameters& parameters) {
  const std::string text = lowerCase(typed);
  // A spreadsheet's "=", or a left-hand side such as "u(x, y) =", says nothing.
  std::size_t skipped = 0;
  if (const std::size_t equals = text.find('=');
      equals != std::string::npos && text[equals + 1] != '=') {
    std::string left = text.substr(0, equals);
    std::erase(left, ' ');
    const std::string name = left.substr(0, left.find('('));
    const bool plainArguments =
        left.find_first_not_of("(xyztuv0,;)", name.size()) == std::string::npos;
    if (left.empty() || (plainArguments && std::ranges::count(leftHandSides, name) > 0))
      skipped = equals + 1;
  }
  return Lexer(std::string_view(text).substr(skipped), typed.substr(skipped),
               static_cast<int>(skipped) + 1, parameters)
      .read();
}

}  // namespace sierpinski::formula
