#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "core/domain/cells.hpp"

namespace sierpinski::formula {

/// A formula as a list of operations, each on the results of earlier ones. Each operation takes a
/// whole batch of points, so that choosing it costs next to nothing.
///
/// NaN stands for a value that is undefined.
class Expression {
 public:
  static constexpr std::size_t batch = 64;
  using Values = std::array<double, batch>;
  /// An operation on a batch of points. It takes up to three arguments, and ignores those it does
  /// not need.
  using Operation = void (*)(const Values&, const Values&, const Values&, Values& result);
  /// The result of one operation.
  enum class Term : std::size_t { X, Y, Z };

  Term constant(double value);
  Term apply(Operation operation, Term a, Term b = {}, Term c = {});

  /// The value of `term` at each point.
  std::vector<double> evaluate(Term term, std::span<const Point> points);

 private:
  struct Step {
    Operation operation;
    std::array<Term, 3> arguments;
    Term result;
  };

  Values& at(Term term) { return values_[static_cast<std::size_t>(term)]; }

  std::vector<Values> values_ = std::vector<Values>(3);  // One batch of values for each term.
  std::vector<Step> steps_;
};

}  // namespace sierpinski::formula
