#include "core/domain/network.hpp"

namespace sierpinski {

double legConductance(const Domain& domain) { return legConductance(domain, domain.level()); }

double legConductance(const Domain& domain, int level) {
  return Junction::legWeight * coarseRate(domain, level) /
         static_cast<double>(domain.atLevel(level).cells());
}

double Junction::temperature(std::span<const double> u) const {
  if (held) return *held;
  double sum = u[cell];
  for (const Contact::Side& other : others) sum += u[other.cell];
  return sum / (others.count + 1);
}

Junction Network::junctionAt(Cell cell, int leg) const {
  const Contact contact = contactOf(problem_.domain, cell, leg);
  return {cell, contact, contact.onBoundary ? problem_.boundary[leg] : insulated};
}

}  // namespace sierpinski
