#pragma once

#include <vector>

#include "core/formula/expression.hpp"
#include "core/formula/notation.hpp"
#include "core/formula/tokens.hpp"

namespace sierpinski::formula {

/// How deep the parts of a formula may lie within each other. The parser then takes about 300 KiB
/// of stack, and the least that a desktop system gives a thread is 512.
inline constexpr int maxDepth = 100;

/// A formula, or a part of one, that has been read.
struct Value {
  Expression::Term term{};
  Notation notation;
  bool isCondition = false;
};

/// Adds the formula's operations to `expression`, and returns its result. It takes what has one
/// meaning in a textbook, a calculator, a spreadsheet or NumPy. For anything else, and for a
/// variable that is not `allowed`, it throws InputError, with the position and the reason.
Value parse(std::vector<Token> tokens, Variables allowed, Expression& expression);

}  // namespace sierpinski::formula
