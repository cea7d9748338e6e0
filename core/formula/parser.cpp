#include "core/formula/parser.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/formula/vocabulary.hpp"
#include "core/io/text.hpp"

namespace sierpinski::formula {
namespace {

using Words = std::initializer_list<std::string_view>;

struct Bracket {
  std::string_view open;
  std::string_view close;
  std::string_view function;
};
constexpr std::array<Bracket, 6> brackets{{{"(", ")"},
                                           {"[", "]"},
                                           {"{", "}"},
                                           {"|", "|", "abs"},
                                           {"⌊", "⌋", "floor"},
                                           {"⌈", "⌉", "ceil"}}};

bool isAmong(const Token& token, Words words) {
  return std::ranges::find(words, token.text) != words.end();
}

/// Words that stand between two values. Where a value is due, most of them are functions.
bool isInfix(const Token& token) {
  return isAmong(token, {"and", "et", "or", "ou", "if", "else", "mod"});
}

bool isName(const Token& token) {
  return token.kind == Token::Kind::Name || token.kind == Token::Kind::Parameter;
}

bool isFunction(const Token& token) {
  return token.text == "√" ||
         (token.kind == Token::Kind::Name && !functionsNamed(token.text).empty());
}

/// Recursive descent, with a function for each level of precedence, the loosest first.
class Parser {
 public:
  Parser(std::vector<Token> tokens, Variables allowed, Expression& expression)
      : tokens_(std::move(tokens)), allowed_(allowed), expression_(expression) {}

  Value whole() {
    Value value = choice();
    if (next().kind != Token::Kind::End) throw unexpected();
    return value;
  }

 private:
  /// Reads a part within another. All recursion goes through here, which bounds the stack.
  Value nested(Value (Parser::*part)()) {
    if (++depth_ > maxDepth) {
      throw faultAt(next(), Message::tr("brackets, signs, powers and choices are nested more "
                                        "than %1 deep.")
                                .arg(maxDepth));
    }
    Value value = (this->*part)();
    --depth_;
    return value;
  }

  /// c ? a : b, and Python's a if c else b.
  Value choice() {
    Value first = either();
    const Token& mark = next();
    if (take({"?"})) {
      const Value a = nested(&Parser::choice);
      if (!take({":"})) throw faultAt(mark, Message::tr("'?' needs a ':', as in x<0.5 ? 1 : 0."));
      return apply("if", {first, a, nested(&Parser::choice)});
    }
    if (!take({"if"})) return first;
    const Value holds = either();
    if (!take({"else"}))
      throw faultAt(mark, Message::tr("'if' needs an 'else', as in 1 if x<0.5 else 0."));
    return apply("if", {holds, first, nested(&Parser::choice)});
  }

  Value either() {
    Value value = both();
    while (true) {
      if (atOrBars(value)) {
        take({"|"});
        if (!next().spaced) take({"|"});
      } else if (!take({"or", "ou"})) {
        return value;
      }
      value = apply("or", {value, both()});
    }
  }

  Value both() {
    Value value = negation();
    while (take({"&", "and", "et"})) value = apply("and", {value, negation()});
    return value;
  }

  Value negation() {
    // With a bracket, as in NOT(x<1)*2, it is the spreadsheets' function.
    if (ahead().text != "(" && take({"not", "non"}))
      return apply("not", {nested(&Parser::negation)});
    return comparison();
  }

  /// 0 < x < 1 means both comparisons.
  Value comparison() {
    Value left = sum();
    std::optional<Value> all;
    char direction = 0;
    while (isAmong(next(), {"<", "<=", ">", ">=", "==", "!=", "="})) {
      const Token& sign = tokens_[at_++];
      if (sign.text == "=" && open_.empty()) {
        throw faultAt(sign, Message::tr("'=' may define or compare. Write only the right-hand "
                                        "side, or compare with '=='."));
      }
      const char now = sign.text[0];
      if (all && (now != direction || (now != '<' && now != '>'))) {
        throw faultAt(sign, Message::tr("only comparisons in one direction can be chained, as in "
                                        "0<x<1. Join others with 'and'."));
      }
      direction = now;
      const Value right = sum();
      const Value holds = apply(sign.text, {std::exchange(left, right), right});
      all = all ? apply("and", {*all, holds}) : holds;
    }
    return all.value_or(left);
  }

  Value sum() {
    Value value = product();
    while (isAmong(next(), {"+", "-"})) {
      const Token& sign = tokens_[at_++];
      value = apply(sign.text, {value, product()});
    }
    return value;
  }

  Value product() {
    Value value = signedFactor();
    bool divided = false;
    while (true) {
      if (isAmong(next(), {"*", "/", "//", "%", "mod"})) {
        const Token& sign = tokens_[at_++];
        divided = sign.text != "*";
        value = apply(sign.text, {value, signedFactor()});
      } else if (atFactor(value)) {
        if (divided) {
          throw faultAt(next(), Message::tr("a product after a division can be read in two ways. "
                                            "For 1/2x, write (1/2)x or 1/(2x)."));
        }
        value = apply("*", {value, impliedFactor()});
      } else {
        return value;
      }
    }
  }

  /// A factor with no sign before it, as in 2x.
  Value impliedFactor() {
    if (next().kind == Token::Kind::Number) {
      throw faultAt(
          next(),
          Message::tr(
              "a sign is missing before this number. Write * for a product, or ^ for a power."));
    }
    if (next().text == "|" && closedBar_ && (valueAfterBar_ || isAmong(ahead(), {"+", "-"}))) {
      throw faultAt(next(), Message::tr("these bars can be paired in two ways. Write abs(…)."));
    }
    valueAfterBar_ = valueAfterBar_ || (tokens_[at_ - 1].text == "|" && next().text != "|");
    return power();
  }

  Value signedFactor() {
    if (take({"-"})) return apply("-", {nested(&Parser::signedFactor)});
    if (take({"~", "!"})) return apply("not", {nested(&Parser::signedFactor)});
    return take({"+"}) ? nested(&Parser::signedFactor) : power();
  }

  Value power() {
    Value value = atom();
    while (next().kind == Token::Kind::Raised || isAmong(next(), {"°", "!"})) {
      const Token& sign = tokens_[at_++];
      if (sign.text == "!" && next().text == "!") throw unexpected();
      value = sign.kind == Token::Kind::Raised
                  ? apply("^", {value, atom()})
                  : apply(sign.text == "!" ? "factorial" : "°", {value});
    }
    if (!take({"^"})) return value;
    const bool hasSign = isAmong(next(), {"+", "-"});
    const Value exponent = nested(&Parser::signedFactor);
    const bool ended = isAmong(tokens_[at_ - 1], {")", "]", "}"}) || (next().spaced && !hasSign);
    if (!ended && atFactor(exponent) && next().kind != Token::Kind::Number) {
      throw faultAt(
          next(),
          Message::tr(
              "a product after a power can be read in two ways. For e^2x, write e^(2x) or e^2*x."));
    }
    return apply("^", {value, exponent});
  }

  Value atom() {
    const Token& token = next();
    if (token.kind == Token::Kind::End) throw faultAt(token, Message::tr("a value is missing."));
    if (token.text == "noise" && ahead().text != "(") return noise();
    if (isFunction(token)) return call();
    for (const Bracket& bracket : brackets) {
      if (token.text != bracket.open) continue;
      const Value inside = bracketed(bracket, false).front();
      return bracket.function.empty() ? inside : apply(bracket.function, {inside});
    }
    if (token.kind == Token::Kind::Number || token.kind == Token::Kind::Parameter) {
      ++at_;
      return {expression_.constant(token.value), token.kind == Token::Kind::Number
                                                     ? notationOfNumber(token.value)
                                                     : notationOfName(token.text)};
    }
    const std::optional<double> number = constantNamed(token.text);
    const auto variable = variableNamed(token.text);
    if (!number && !variable) throw unexpected();
    if (variable) requireAllowed(only(*variable));
    ++at_;
    if (number && next().text == "(" && ahead().text == ")") at_ += 2;  // PI()
    return {number ? expression_.constant(*number) : *variable, notationOfName(token.text)};
  }

  /// Without brackets, noise is that at the formula's own place.
  Value noise() {
    using enum Expression::Term;
    requireAllowed(Space);
    return {expression_.apply(functionsNamed("noise").front()->operation, {X, Y, Z}),
            notationOfName(tokens_[at_++].text)};
  }

  /// Refuses the next token unless the formula may depend on these variables.
  void requireAllowed(Variables wanted) const {
    if ((wanted & ~allowed_) == 0) return;
    const Message others = allowed_ == Space ? Message::tr("Use x, y, z and parameters.")
                           : allowed_ == SpaceAndTime
                               ? Message::tr("Use x, y, z, t and parameters.")
                           : allowed_ == Time ? Message::tr("Use t and parameters.")
                                              : Message::tr("Use only parameters.");
    throw faultAt(next(),
                  Message::tr("this formula cannot depend on %1. %2").arg(next().text).arg(others));
  }

  std::vector<Value> bracketed(const Bracket& bracket, bool several) {
    ++at_;
    open_.push_back(bracket.open);
    std::vector<Value> values{nested(&Parser::choice)};
    while (several && take({","})) values.push_back(nested(&Parser::choice));
    if (next().kind == Token::Kind::End)
      throw faultAt(next(), Message::tr("a closing '%1' is missing.").arg(bracket.close));
    if (!take({bracket.close})) throw unexpected();
    open_.pop_back();
    closedBar_ = closedBar_ || bracket.close == "|";
    return values;
  }

  /// f(x), f x, and with a power f²(x).
  Value call() {
    const Token& name = tokens_[at_++];
    const std::string_view function = name.text == "√" ? std::string_view("sqrt") : name.text;
    std::optional<Value> exponent;
    if (take({"^"})) {
      if (next().text == "-" || (next().text == "(" && ahead().text == "-")) {
        throw faultAt(name, Message::tr("a function to a negative power may be its inverse or its "
                                        "reciprocal. For sin^-1(x), write asin(x) or 1/sin(x)."));
      }
      exponent = nested(&Parser::atom);
    }
    const bool listed = isAmong(next(), {"(", "["});
    const std::vector<Value> arguments =
        listed ? bracketed(brackets.at(next().text == "(" ? 0 : 1), true)
               : std::vector{bareArgument(name)};
    const std::optional<Value> value = tryApply(function, arguments);
    if (!value) {
      throw faultAt(name, Message::tr("'%1' has the wrong number of arguments: it takes %2.")
                              .arg(name.text)
                              .arg(functionsNamed(function).back()->arguments));
    }
    return exponent ? apply("^", {*value, *exponent}) : *value;
  }

  /// As in sin 2πx and √x. It ends at a sum or at the next function.
  Value bareArgument(const Token& name) {
    const auto unclear = [&] {
      return faultAt(
          name, Message::tr("it is not clear where the argument ends. Use brackets, as in %1(x).")
                    .arg(name.text));
    };
    const bool root = isAmong(name, {"√", "cbrt"});
    if (next().kind != Token::Kind::Number && !atFactor({})) {
      const InputError fault =
          faultAt(name, Message::tr("a function needs brackets, as in %1(x).").arg(name.text));
      if (greekLetterNamed(name.text)) throw UnknownName(fault.message(), name.text);  // gamma
      throw InputError(fault);
    }
    Value value = nested(&Parser::power);
    while (atFactor(value) && !isFunction(next())) {
      if (root || !isName(next())) throw unclear();
      value = apply("*", {value, nested(&Parser::power)});
    }
    const bool goesOn =
        isAmong(next(), {"/", "//", "%"}) || (next().text == "*" && !isFunction(ahead()));
    if (goesOn && !root) throw unclear();
    return value;
  }

  /// Whether a bar after `left` means "or": as "||", or as NumPy's (a < b) | (c < d).
  [[nodiscard]] bool atOrBars(const Value& left) const {
    if (next().text != "|" || inBars()) return false;
    return (ahead().text == "|" && !ahead().spaced) ||
           (left.isCondition && isAmong(ahead(), {"(", "~"}));
  }

  /// Whether another value begins right after `left`.
  [[nodiscard]] bool atFactor(const Value& left) const {
    const Token& token = next();
    if (token.text == "|") return !inBars() && !atOrBars(left);
    return token.kind == Token::Kind::Number || (isName(token) && !isInfix(token)) ||
           isAmong(token, {"(", "[", "{", "⌊", "⌈", "√"});
  }

  [[nodiscard]] bool inBars() const { return !open_.empty() && open_.back() == "|"; }
  [[nodiscard]] const Token& next() const { return tokens_[at_]; }
  [[nodiscard]] const Token& ahead() const {
    return tokens_[std::min(at_ + 1, tokens_.size() - 1)];
  }

  bool take(Words words) {
    const bool found = isAmong(next(), words);
    at_ += found ? 1 : 0;
    return found;
  }

  [[nodiscard]] InputError unexpected() const {
    return faultAt(next(),
                   Message::tr("'%1' is not expected here. Write a formula like 2*exp(-x^2).")
                       .arg(excerpt(next().text)));
  }

  Value apply(std::string_view name, const std::vector<Value>& arguments) {
    return tryApply(name, arguments).value();
  }

  /// None if no function of that name takes so many arguments.
  std::optional<Value> tryApply(std::string_view name, const std::vector<Value>& arguments) {
    using enum Function::Kind;
    for (const Function* function : functionsNamed(name)) {
      const bool fixed = function->kind == Plain || function->kind == Condition;
      if (fixed && function->arguments != std::ssize(arguments)) continue;
      std::vector<Expression::Term> terms;
      std::vector<Notation> notations;
      for (const Value& argument : arguments) {
        terms.push_back(argument.term);
        notations.push_back(argument.notation);
      }
      return Value{termOf(*function, terms, expression_), notationOf(name, notations),
                   function->kind == Condition || function->kind == Logic};
    }
    return std::nullopt;
  }

  std::vector<Token> tokens_;
  Variables allowed_;
  Expression& expression_;
  std::size_t at_ = 0;
  int depth_ = 0;
  std::vector<std::string_view> open_;  // The brackets that are yet to be closed.
  // In |a|b|c| the second bar may close or open. So a bar may open a factor only if none that
  // was taken to close could have.
  bool closedBar_ = false;
  bool valueAfterBar_ = false;
};

}  // namespace

Value parse(std::vector<Token> tokens, Variables allowed, Expression& expression) {
  return Parser(std::move(tokens), allowed, expression).whole();
}

}  // namespace sierpinski::formula
