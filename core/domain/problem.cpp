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

Condition Condition::cold() const {
  Condition same;
  if (outside_) same.outside_ = 0;
  same.robin_ = robin_;
  return same.withFormulas({formulas().conductance});
}

Condition Condition::varying(OutsideFunction outside) const {
  Condition changed = *this;
  changed.outside_ = outside.inSpace ? 0 : outside.at({}, time_);
  changed.details_ =
      std::make_shared<const Details>(Details{std::move(outside), {formulas().conductance}});
  return changed;
}

Condition Condition::at(double t) const {
  if (!variesInTime()) return *this;
  Condition later = *this;
  later.time_ = t;
  if (!variesInSpace()) later.outside_ = details_->function.at({}, t);
  return later;
}

double Condition::outsideAt(Point place) const {
  return variesInSpace() ? details_->function.at(place, time_) : outside_.value_or(0);
}

Condition Condition::withFormulas(ConditionFormulas formulas) const {
  if (formulas == this->formulas()) return *this;
  Details details = details_ ? *details_ : Details();
  details.formulas = std::move(formulas);
  Condition changed = *this;
  changed.details_ = std::make_shared<const Details>(std::move(details));
  return changed;
}

ConditionFormulas Condition::formulas() const {
  return details_ ? details_->formulas : ConditionFormulas();
}

bool operator==(const Condition& a, const Condition& b) {
  if (a.kind() != b.kind() || a.robin_ != b.robin_ || a.time_ != b.time_) return false;
  if (a.details_ == b.details_ && (a.variesInTime() || a.variesInSpace())) return true;
  const ConditionFormulas formulas = a.formulas();
  if (formulas != b.formulas()) return false;
  // Functions cannot be compared, unless formulas say what they are.
  const bool varies =
      a.variesInTime() || a.variesInSpace() || b.variesInTime() || b.variesInSpace();
  return varies ? !formulas.outside.empty() : a.outside_ == b.outside_;
}

Problem::Problem(Domain on, const Condition& everywhere, Method by)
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

void Problem::setBoundary(const Condition& everywhere) { std::ranges::fill(boundary, everywhere); }

Problem Problem::atLevel(int level) const { return {domain.atLevel(level), boundary, method}; }

Problem Problem::at(double t) const {
  Problem later = *this;
  for (Condition& part : later.boundary) part = part.at(t);
  return later;
}

}  // namespace sierpinski
