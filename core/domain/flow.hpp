#pragma once

#include <span>

#include "core/domain/network.hpp"
#include "core/domain/resistance.hpp"

namespace sierpinski {

/// What cell means say of the places where cells touch. It refers to the means.
class Flow {
 public:
  /// The terminals are held at 1 and 0, besides the problem's boundary.
  Flow(const Problem& problem, std::span<const double> cells,
       const std::optional<Terminals>& terminals = {});

  /// Whether heat can enter or leave the shape at the end of a leg. The cell may be of any level.
  [[nodiscard]] bool isOpenAt(Address address, int leg) const;

  /// At the end of one leg of a cell: see Junction. NaN for a removed cell.
  [[nodiscard]] double legTemperature(Cell cell, int leg) const;

  /// The heat that leaves a cell through one of its corners or faces in a unit of time. The cell
  /// may be of a coarser level, down to the whole shape: the flow is then summed over the problem's
  /// cells.
  [[nodiscard]] double outflow(Address address, int leg) const;

  [[nodiscard]] const Problem& problem() const { return network_.problem(); }
  [[nodiscard]] std::span<const double> cells() const { return cells_; }

 private:
  [[nodiscard]] std::optional<double> terminalAt(Address address, int leg) const;
  [[nodiscard]] Junction junctionAt(Cell cell, int leg) const;

  Network network_;
  std::span<const double> cells_;
  std::vector<Point> terminals_;  // Those of a shape without sides.
};

}  // namespace sierpinski
