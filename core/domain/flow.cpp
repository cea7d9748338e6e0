#include "core/domain/flow.hpp"

#include <algorithm>

namespace sierpinski {

Flow::Flow(const DomainProblem& problem, std::span<const double> cells,
           const std::optional<Terminals>& terminals)
    : network_(problem), cells_(cells) {
  if (!terminals || problem.domain.shape().hasSides()) return;
  for (const Vertex terminal : *terminals)
    terminals_.push_back(cornerOf(problem.domain.atLevel(terminal.address.level),
                                  terminal.address.cell, terminal.corner));
}

Corner Flow::heldAt(Address address, int leg) const {
  const Domain own = problem().domain.atLevel(address.level);
  for (std::size_t end = 0; end < terminals_.size(); ++end) {
    if (length(cornerOf(own, address.cell, leg) - terminals_[end]) < 1e-12) return end == 0 ? 1 : 0;
  }
  return Network({own, problem().boundary}).junctionAt(address.cell, leg).held;
}

double Flow::legTemperature(Cell cell, int leg) const {
  Junction junction = network_.junctionAt(cell, leg);
  if (!terminals_.empty()) junction.held = heldAt({problem().domain.level(), cell}, leg);
  return junction.temperature(cells_);
}

double Flow::outflow(Address address, int leg) const {
  const Shape& shape = problem().domain.shape();
  const auto drop = [&](const auto& self, Address own) -> double {
    if (own.level == problem().domain.level())
      return cells_[own.cell] - legTemperature(own.cell, leg);
    double sum = 0;
    for (int child = 0; child < shape.children(); ++child) {
      if (shape.jointOf(child, leg).contact.onBoundary)
        sum += self(self, Address{own.level + 1, own.cell * shape.children() + child});
    }
    return sum;
  };
  return legConductance(problem().domain) * drop(drop, address);
}

}  // namespace sierpinski
