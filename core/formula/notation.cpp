#include "core/formula/notation.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "core/formula/names.hpp"
#include "core/formula/vocabulary.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"

namespace sierpinski::formula {
namespace {

using Binding = Notation::Binding;

std::string upright(std::string_view word) { return "\\text{" + std::string(word) + "}"; }

Notation productOf(const Notation& a, const Notation& b) {
  const std::string right = b.within(Binding::Product);
  const bool needsDot = isDigit(right[0]) || right.starts_with("\\frac");
  return {a.within(Binding::Negation) + (needsDot ? " \\cdot " : " \\, ") + right,
          a.binding == Binding::Negation ? Binding::Negation : Binding::Product};
}

std::optional<Notation> binaryOf(std::string_view name, const Notation& a, const Notation& b) {
  if (name == "+" || name == "-") {
    return Notation{
        a.within(Binding::Sum) + " " + std::string(name) + " " +
            b.within(name == "+" && !b.tex.starts_with('-') ? Binding::Sum : Binding::Product),
        Binding::Sum};
  }
  if (name == "*") return productOf(a, b);
  if (name == "/") return Notation{"\\frac{" + a.tex + "}{" + b.tex + "}", Binding::Product};
  if (name == "//") return Notation{"⌊\\frac{" + a.tex + "}{" + b.tex + "}⌋"};
  if (name == "pow") return Notation{a.within(Binding::Atom) + "^{" + b.tex + "}", Binding::Power};
  if (name == "and" || name == "or") {
    return Notation{a.within(Binding::Comparison) + upright(name == "or" ? " ∨ " : " ∧ ") +
                        b.within(Binding::Comparison),
                    Binding::Logic};
  }
  constexpr auto relations = std::to_array<std::pair<std::string_view, const char*>>(
      {{"<", "<"}, {"<=", "≤"}, {">", ">"}, {">=", "≥"}, {"==", "="}, {"!=", "≠"}});
  for (const auto& [typed, sign] : relations) {
    if (name == typed)
      return Notation{a.within(Binding::Sum) + sign + b.within(Binding::Sum), Binding::Comparison};
  }
  return std::nullopt;
}

std::optional<Notation> unaryOf(std::string_view name, const Notation& a) {
  if (name == "-") return Notation{"-" + a.within(Binding::Product), Binding::Negation};
  if (name == "abs") return Notation{"|" + a.tex + "|"};
  if (name == "sqrt") return Notation{"√" + a.within(Binding::Atom), Binding::Power};
  if (name == "floor") return Notation{"⌊" + a.tex + "⌋"};
  if (name == "ceil") return Notation{"⌈" + a.tex + "⌉"};
  if (name == "factorial") return Notation{a.within(Binding::Atom) + "!", Binding::Power};
  return std::nullopt;
}

Notation callOf(std::string_view name, std::span<const Notation> arguments) {
  std::string list;
  for (const Notation& argument : arguments) list += (list.empty() ? "" : ", ") + argument.tex;
  return {upright(name) + "(" + list + ")"};
}

}  // namespace

Notation notationOfNumber(double value, int digits) {
  const std::string text = formatNumber(value, digits);
  const Binding binding = value < 0 ? Binding::Negation : Binding::Atom;
  const std::size_t e = text.find('e');
  if (e == std::string::npos) return {text, binding};
  const std::string power = "10^{" + text.substr(e + 1) + "}";
  if (text.starts_with("1e")) return {power, Binding::Power};
  return {text.substr(0, e) + " \\cdot " + power, std::min(binding, Binding::Product)};
}

Notation notationOfName(std::string_view name) {
  const std::size_t end = std::min(name.find_first_of("_0123456789"), name.size());
  const std::string_view stem = name.substr(0, end);
  std::string index(name.substr(end));
  std::erase(index, '_');
  std::string tex(stem == "pi" ? "π" : greekLetterNamed(stem).value_or(stem));
  if (characterCount(tex) > 1) tex = upright(tex);
  return {index.empty() ? tex : tex + "_{" + index + "}"};
}

Notation notationOf(std::string_view function, std::span<const Notation> arguments) {
  const std::string_view names = functionsNamed(function).front()->names;
  const std::string_view usual = names.substr(0, names.find(' '));
  const std::optional<Notation> special = arguments.size() == 1 ? unaryOf(usual, arguments[0])
                                          : arguments.size() == 2
                                              ? binaryOf(usual, arguments[0], arguments[1])
                                              : std::nullopt;
  // "log" with a base is not the natural logarithm, whose name comes first.
  Notation whole = special.value_or(callOf(function == "log" ? function : usual, arguments));
  // No line has room for more, and a chain of comparisons repeats its middle at each depth.
  constexpr std::size_t longest = 500;
  if (whole.tex.size() > longest) whole.tex = "…";
  return whole;
}

}  // namespace sierpinski::formula
