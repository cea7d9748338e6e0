#include "core/domain/shape.hpp"
#include "sierpinski/domain.hpp"

namespace sierpinski {

Condition DomainProblem::condition(int part) const { return boundary.at(part); }

std::vector<Condition> DomainProblem::conditions() const {
  std::vector<Condition> all(domain.shape().legCount());
  for (int part = 0; part < std::ssize(all); ++part) all[part] = condition(part);
  return all;
}

void DomainProblem::setCondition(int part, Condition condition) {
  boundary.at(part) = condition.outside();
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
