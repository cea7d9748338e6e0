#include "core/domain/network.hpp"

#include "core/domain/materials.hpp"

namespace sierpinski {

double legConductance(const Domain& domain) { return legConductance(domain, domain.level()); }

double legConductance(const Domain& domain, int level) {
  return Junction::plainWeight * coarseRate(domain, level) /
         static_cast<double>(domain.atLevel(level).cells());
}

double Junction::holdWeight() const {
  if (std::isinf(outsideWeight)) return own.weight;
  return outsideWeight == 0 ? 0 : own.weight * outsideWeight / totalWeight();
}

double Junction::temperature(std::span<const double> u) const {
  if (std::isinf(outsideWeight)) return outside;
  double sum = own.weight * u[own.cell];
  for (const Leg& other : others()) sum += other.weight * u[other.cell];
  return (sum + outsideWeight * outside) / totalWeight();
}

Network::Network(const Problem& problem, double rate)
    : problem_(problem), conductivities_(conductivities(problem.domain)) {
  const Domain& domain = problem.domain;
  for (int part = 0; part < domain.shape().legCount(); ++part) {
    const double junctions = std::pow(domain.shape().childrenOn(part), domain.level());
    outsideWeights_.at(part) = domain.diffusivity() * problem.boundary.at(part).conductance() *
                               static_cast<double>(domain.cells()) / (junctions * rate);
  }
}

Junction Network::junctionAt(Cell cell, int leg) const {
  const Contact contact = contactOf(problem_.domain, cell, leg);
  Junction junction{legOf(cell)};
  for (const Contact::Side& side : contact) {
    if (const Junction::Leg other = legOf(side.cell); other.weight > 0)
      junction.otherLegs[junction.otherCount++] = other;
  }
  if (contact.onBoundary) {
    junction.outsideWeight = outsideWeights_[leg];
    const Condition& condition = problem_.boundary[leg];
    junction.outside = condition.variesInSpace()
                           ? condition.outsideAt(legEnd(problem_.domain, cell, leg))
                           : condition.outside().value_or(0);
  }
  return junction;
}

}  // namespace sierpinski
