#include "core/domain/flow.hpp"

#include <algorithm>

namespace sierpinski {

Flow::Flow(const Problem& problem, std::span<const double> cells,
           const std::optional<Terminals>& terminals)
    : network_(problem), cells_(cells) {
  if (!terminals || problem.domain.shape().hasSides()) return;
  for (const Vertex terminal : *terminals)
    terminals_.push_back(cornerOf(problem.domain.atLevel(terminal.address.level),
                                  terminal.address.cell, terminal.corner));
}

std::optional<double> Flow::terminalAt(Address address, int leg) const {
  const Domain own = problem().domain.atLevel(address.level);
  for (std::size_t end = 0; end < terminals_.size(); ++end) {
    if (length(cornerOf(own, address.cell, leg) - terminals_[end]) < 1e-12) return end == 0 ? 1 : 0;
  }
  return std::nullopt;
}

bool Flow::isOpenAt(Address address, int leg) const {
  return terminalAt(address, leg) ||
         (problem().boundary.at(leg).outside() &&
          contactOf(problem().domain.atLevel(address.level), address.cell, leg).onBoundary);
}

Junction Flow::junctionAt(Cell cell, int leg) const {
  Junction junction = network_.junctionAt(cell, leg);
  if (const auto held =
          terminals_.empty() ? std::nullopt : terminalAt({problem().domain.level(), cell}, leg)) {
    junction.outsideWeight = HUGE_VAL;
    junction.outside = *held;
  }
  return junction;
}

double Flow::legTemperature(Cell cell, int leg) const {
  const Junction junction = junctionAt(cell, leg);
  return junction.own.weight > 0 ? junction.temperature(cells_) : NAN;
}

double Flow::outflow(Address address, int leg) const {
  const Shape& shape = problem().domain.shape();
  const auto drop = [&](const auto& self, Address own) -> double {
    if (own.level == problem().domain.level()) {
      const Junction junction = junctionAt(own.cell, leg);
      const double conductivity = junction.own.weight / Junction::plainWeight;
      return conductivity > 0 ? conductivity * (cells_[own.cell] - junction.temperature(cells_))
                              : 0;
    }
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
