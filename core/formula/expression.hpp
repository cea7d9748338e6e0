#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace sierpinski::formula {

/// A set of the variables x, y, z, t, u and v, as one bit for each, in that order.
enum Variables : unsigned {
  NoVariables = 0,
  Space = 1 | 2 | 4,
  Time = 8,
  State = 16 | 32,
  SpaceAndTime = Space | Time,
  AllVariables = Space | Time | State,
};

/// One or more formulas as a list of operations, each on the results of earlier ones. An operation
/// on constants is done at once, and one that is asked for twice is listed once.
///
/// NaN stands for a value that is undefined.
class Expression {
 public:
  /// An operation on `count` values of each argument, so that choosing it costs next to nothing. It
  /// takes up to three arguments, and ignores those it does not need. `result` overlaps none.
  using Operation = void (*)(const double* a, const double* b, const double* c, double* result,
                             std::size_t count);
  /// A variable, a constant, or the result of an operation, by its place among the nodes.
  enum class Term : std::size_t { X, Y, Z, T, U, V };
  static constexpr std::size_t variableCount = 6;

  struct Node {
    Operation operation = nullptr;  ///< Null for a variable and for a constant.
    std::array<Term, 3> arguments{};
    double value = 0;                  ///< The value, if the node is a constant.
    unsigned variables = NoVariables;  ///< The Variables that the node depends on.
  };

  Expression();

  Term constant(double value);
  Term apply(Operation operation, std::array<Term, 3> arguments);
  /// Adds all nodes of `other`, and returns the term that stands here for its `term`.
  Term merge(const Expression& other, Term term);

  [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }
  const Node& operator[](Term term) const { return nodes_[static_cast<std::size_t>(term)]; }

  /// The value of every node, for one value of each variable.
  [[nodiscard]] std::vector<double> valuesAt(std::array<double, variableCount> variables) const;

 private:
  Term add(const Node& node);

  std::vector<Node> nodes_;
};

/// The set that has only this variable.
constexpr Variables only(Expression::Term variable) {
  return static_cast<Variables>(1U << static_cast<std::size_t>(variable));
}

}  // namespace sierpinski::formula
