#include "core/domain/shape.hpp"
#include "sierpinski/domain.hpp"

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

Condition DomainProblem::condition(int part) const {
  const Corner& outside = boundary.at(part);
  return outside && conductances.at(part) != 0 ? Condition::robin(conductances.at(part), *outside)
                                               : outside;
}

std::vector<Condition> DomainProblem::conditions() const {
  std::vector<Condition> all(domain.shape().legCount());
  for (int part = 0; part < std::ssize(all); ++part) all[part] = condition(part);
  return all;
}

void DomainProblem::setCondition(int part, Condition condition) {
  boundary.at(part) = condition.outside();
  conductances.at(part) = condition.kind() == Condition::Kind::Robin ? condition.conductance() : 0;
}

void DomainProblem::setConditions(Condition condition) {
  for (int part = 0; part < domain.shape().legCount(); ++part) setCondition(part, condition);
}

DomainProblem DomainProblem::atLevel(int level) const {
  DomainProblem other = *this;
  other.domain = domain.atLevel(level);
  return other;
}

}  // namespace sierpinski
