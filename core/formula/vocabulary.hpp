#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/formula/expression.hpp"
#include "core/formula/parameter.hpp"

/// The names and operators of formulas, and what they compute. An undefined argument gives an
/// undefined result, unless the result is the same whatever that argument is.
namespace sierpinski::formula {

struct Function {
  enum class Kind {
    Plain,
    Folded,     ///< Takes any number of arguments, and combines them two at a time.
    Mean,       ///< Like Folded, but divides by the number of arguments.
    Condition,  ///< Like Plain, but gives 0 or 1.
    Logic,      ///< Like Folded, but gives 0 or 1.
  };

  std::string_view names;  ///< The function's names, separated by spaces, the usual one first.
  int arguments;
  Expression::Operation operation;
  Kind kind = Kind::Plain;
};

/// The functions that have this name or sign. They differ in their number of arguments.
std::vector<const Function*> functionsNamed(std::string_view name);

/// Adds a call of `function` to `expression`, and returns its result.
Expression::Term termOf(const Function& function, std::span<const Expression::Term> arguments,
                        Expression& expression);

std::optional<double> constantNamed(std::string_view name);
std::optional<Expression::Term> variableNamed(std::string_view name);

/// The known name that the fewest typing mistakes turn into `word`, and their number.
struct NearestName {
  std::string name;
  std::size_t mistakes = 0;
};
NearestName nearestName(std::string_view word, const Parameters& parameters);

}  // namespace sierpinski::formula
