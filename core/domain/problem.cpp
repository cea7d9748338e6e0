#include <algorithm>

#include "core/domain/shape.hpp"
#include "core/domain/solving.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

Condition Condition::robin(double conductance, double outside) {
  if (conductance == 0) return insulated;
  // With less, the slowest rate of a deep level would be lost in rounding errors.
  constexpr double least = 0.001;
  constexpr double most = 1e6;
  if (!(conductance >= least && conductance <= most)) {
    throw InputError(
        Message::tr(
            "The conductance H cannot be %1. Use a number from 0.001 to 1e6, or 0 to insulate.")
            .arg(conductance));
  }
  Condition condition(outside);
  condition.robin_ = conductance;
  return condition;
}

Problem::Problem(Domain on, Condition everywhere, Method by)
    : domain(std::move(on)), boundary(domain.shape().legCount(), everywhere), method(by) {}

Problem::Problem(Domain on, std::vector<Condition> conditions, Method by)
    : domain(std::move(on)), boundary(std::move(conditions)), method(by) {
  checkBoundary(*this);
}

void checkBoundary(const Problem& problem) {
  const Shape& shape = problem.domain.shape();
  if (std::ssize(problem.boundary) == shape.legCount()) return;
  throw InputError(Message::tr("The boundary of '%1' has %2 parts, and %3 conditions are given.")
                       .arg(shape.name)
                       .arg(shape.legCount())
                       .arg(problem.boundary.size()));
}

void Problem::setBoundary(Condition everywhere) { std::ranges::fill(boundary, everywhere); }

Problem Problem::atLevel(int level) const { return {domain.atLevel(level), boundary, method}; }

}  // namespace sierpinski
