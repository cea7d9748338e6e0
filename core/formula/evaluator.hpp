#pragma once

#include <span>
#include <vector>

#include "core/formula/expression.hpp"
#include "sierpinski/simplex.hpp"

namespace sierpinski::formula {

/// Evaluates an expression at fixed places, again and again, for other times and states.
///
/// It works on blocks of places that stay in the cache. A part of the expression that depends on
/// the place alone is computed once, when the evaluator is made. A part that depends on the time
/// alone is computed once for all places.
class Evaluator {
 public:
  using Term = Expression::Term;

  /// `places` may be empty if no result depends on them.
  Evaluator(Expression expression, std::vector<Term> results, std::span<const Point> places);

  /// Writes each result's value at every place to one of `outputs`. `state` has u, and then v, as
  /// far as the results use them. The bits do not depend on the number of threads.
  void evaluate(double time, std::span<const Field> state, std::span<Field> outputs) const;

 private:
  /// The terms that the results are computed from, up to those that are kept in fields.
  [[nodiscard]] std::vector<bool> neededFor(std::span<const Term> results) const;
  void evaluate(std::span<const Term> results, double time, std::span<const Field> state,
                std::span<Field> outputs) const;

  Expression expression_;
  std::vector<Term> results_;
  /// For each term, its value at every place, or nothing if it is computed with each block.
  std::vector<Field> kept_;
};

}  // namespace sierpinski::formula
