#pragma once

#include <span>

#include "core/domain/network.hpp"
#include "core/domain/resistance.hpp"

namespace sierpinski {

/// The temperatures and heat flows at the junctions between cells, derived from the cell means. The
/// means are not copied, and must outlive the Flow.
class Flow {
 public:
  /// `cells` are the cell means. Any `terminals` are held at 1 and 0, in addition to the problem's
  /// boundary conditions.
  Flow(const Problem& problem, std::span<const double> cells,
       const std::optional<Terminals>& terminals = {});

  /// Whether heat can enter or leave the shape at the end of a leg. The cell may be of any level.
  [[nodiscard]] bool isOpenAt(Address address, int leg) const;

  /// The temperature at the end of one leg of a cell: see Junction. It is NaN for a removed cell.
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
  std::vector<Point> terminals_;  // The terminals' positions. Empty on a shape with sides.
};

}  // namespace sierpinski
