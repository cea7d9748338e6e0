#pragma once

#include <span>

#include "core/domain/cells.hpp"

namespace sierpinski {

/// The heat that flows through a leg in a unit of time, for a difference of 1 along it.
double legConductance(const Domain& domain);
/// The same for a coarser cell of the domain.
double legConductance(const Domain& domain, int level);

/// The end of one leg of a cell J. It stores no heat, so its temperature v is the held one, or else
/// the mean of the cells that meet there. The leg's term of L u − b is
///
///     legWeight · (u_J − v) = linkWeight() · Σ (u_J − u_K)    over the other cells K
///
/// and at a held junction it is legWeight · (u_J − held).
struct Junction {
  /// L joins two cells that touch with the weight 1, and that is two legs in series.
  static constexpr double legWeight = 2;

  Cell cell;
  Contact others;
  Corner held;

  [[nodiscard]] double linkWeight() const { return legWeight / (others.count + 1); }
  [[nodiscard]] double temperature(std::span<const double> u) const;
};

/// A problem as an electrical network, in which each cell is a star with one leg to each of its
/// corners or faces. The operator, the flow and the walkers all follow from its junctions.
class Network {
 public:
  explicit Network(const DomainProblem& problem) : problem_(problem) {}

  [[nodiscard]] const DomainProblem& problem() const { return problem_; }
  [[nodiscard]] Junction junctionAt(Cell cell, int leg) const;

  /// Calls `visit(junction)` for each leg of each cell, in the order of both.
  void forEachJunction(const auto& visit) const {
    for (Cell cell = 0; cell < problem_.domain.cells(); ++cell) {
      for (int leg = 0; leg < problem_.domain.shape().legCount(); ++leg)
        visit(junctionAt(cell, leg));
    }
  }

 private:
  DomainProblem problem_;
};

}  // namespace sierpinski
