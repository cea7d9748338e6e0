#pragma once

#include <span>
#include <string>
#include <string_view>

namespace sierpinski::formula {

/// A part of a formula as a textbook would print it, in the subset of TeX that lessons use. It has
/// the brackets that its meaning needs, whatever was typed.
struct Notation {
  /// How tightly the part holds together, the loosest first.
  enum class Binding { Logic, Comparison, Sum, Negation, Product, Power, Atom };

  std::string tex;
  Binding binding = Binding::Atom;

  /// The TeX, in brackets if it binds less tightly than `least`.
  [[nodiscard]] std::string within(Binding least) const {
    return binding < least ? "(" + tex + ")" : tex;
  }
};

/// A number to `digits` significant digits, with a power of ten where it is very large or small.
Notation notationOfNumber(double value, int digits = 15);
/// A variable, a constant or a parameter. "omega" becomes ω, and "k_1" has a subscript.
Notation notationOfName(std::string_view name);
/// The function or the operator of that name in the vocabulary, with its arguments.
Notation notationOf(std::string_view function, std::span<const Notation> arguments);

}  // namespace sierpinski::formula
