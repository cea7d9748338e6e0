#include "core/domain/flow.hpp"

#include <algorithm>

namespace sierpinski {

double legConductance(const Domain& domain) { return legConductance(domain, domain.level()); }

double legConductance(const Domain& domain, int level) {
  return 2 * coarseRate(domain, level) / static_cast<double>(domain.atLevel(level).cells());
}

Flow::Flow(const DomainProblem& problem, std::span<const double> cells,
           const std::optional<Terminals>& terminals)
    : problem_(problem), cells_(cells) {
  if (!terminals || problem.domain.shape().hasSides()) return;
  for (const Vertex terminal : *terminals)
    terminals_.push_back(cornerOf(problem.domain.atLevel(terminal.address.level),
                                  terminal.address.cell, terminal.corner));
}

Corner Flow::heldAt(Address address, int leg) const {
  const Domain own = problem_.domain.atLevel(address.level);
  for (std::size_t end = 0; end < terminals_.size(); ++end) {
    if (length(cornerOf(own, address.cell, leg) - terminals_[end]) < 1e-12) return end == 0 ? 1 : 0;
  }
  return contactOf(own, address.cell, leg).onBoundary ? problem_.boundary[leg] : insulated;
}

double Flow::legTemperature(Cell cell, int leg) const {
  const Contact contact = contactOf(problem_.domain, cell, leg);
  double sum = cells_[cell];
  for (const Contact::Side& other : contact) sum += cells_[other.cell];
  const double mean = sum / (contact.count + 1);
  if (!contact.onBoundary && terminals_.empty()) return mean;
  return heldAt({problem_.domain.level(), cell}, leg).value_or(mean);
}

double Flow::outflow(Address address, int leg) const {
  const Shape& shape = problem_.domain.shape();
  const auto drop = [&](const auto& self, Address own) -> double {
    if (own.level == problem_.domain.level())
      return cells_[own.cell] - legTemperature(own.cell, leg);
    double sum = 0;
    for (int child = 0; child < shape.children(); ++child) {
      if (shape.jointOf(child, leg).contact.onBoundary)
        sum += self(self, Address{own.level + 1, own.cell * shape.children() + child});
    }
    return sum;
  };
  return legConductance(problem_.domain) * drop(drop, address);
}

}  // namespace sierpinski
