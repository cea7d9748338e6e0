#pragma once

#include <span>

#include "core/domain/cells.hpp"

namespace sierpinski {

/// The heat that flows through a leg of the conductivity 1 in a unit of time, for a difference of 1
/// along it.
double legConductance(const Domain& domain);
/// The conductance of a leg of conductivity 1, for a cell on a coarser `level` of the domain.
double legConductance(const Domain& domain, int level);

/// The end of one leg of a cell J. It stores no heat, so its temperature is the mean
///
///     v = (Σ w_K u_K + g V) / (Σ w_K + g)
///
/// of the cells K that meet there, J among them, and of the outside V, each with the weight of what
/// joins it. The leg's term of L u − b is w_J (u_J − v), and so
///
///     Σ linkWeight(K) · (u_J − u_K) + holdWeight() · (u_J − V)
struct Junction {
  /// L joins two cells that touch with the weight 1, and that is two legs in series.
  static constexpr double plainWeight = 2;

  struct Leg {
    Cell cell = 0;
    double weight = 0;  ///< The weight w of the leg. It is 0 for a removed cell.
  };

  Leg own;
  std::array<Leg, 2> otherLegs{};  ///< The legs of the other cells. Read them through others().
  std::size_t otherCount = 0;
  /// The weight g of the outside. It is infinite where the junction is held (Dirichlet).
  double outsideWeight = 0;
  double outside = 0;

  [[nodiscard]] std::span<const Leg> others() const { return {otherLegs.data(), otherCount}; }
  [[nodiscard]] double totalWeight() const {
    return own.weight + otherLegs[0].weight + otherLegs[1].weight + outsideWeight;
  }
  [[nodiscard]] double linkWeight(const Leg& other) const {
    return own.weight * other.weight / totalWeight();
  }
  [[nodiscard]] double holdWeight() const;
  /// The junction's temperature v for the cell means `u`. It is NaN if all its weights are 0.
  [[nodiscard]] double temperature(std::span<const double> u) const;
};

/// A problem as an electrical network, in which each cell is a star with one leg to each of its
/// corners or faces. The operator, the flow and the walkers all follow from its junctions.
class Network {
 public:
  explicit Network(const Problem& problem) : Network(problem, problem.domain.rate()) {}
  /// Uses `rate` in place of the domain's own, for a level that stands for a finer one.
  Network(const Problem& problem, double rate);

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] Junction junctionAt(Cell cell, int leg) const;

  /// Calls `visit(junction)` for each leg of each cell, in the order of both.
  void forEachJunction(const auto& visit) const {
    for (Cell cell = 0; cell < problem_.domain.cells(); ++cell) {
      for (int leg = 0; leg < problem_.domain.shape().legCount(); ++leg)
        visit(junctionAt(cell, leg));
    }
  }

 private:
  [[nodiscard]] Junction::Leg legOf(Cell cell) const {
    return {cell, Junction::plainWeight * (conductivities_.empty() ? 1 : conductivities_[cell])};
  }

  Problem problem_;
  Field conductivities_;
  // The weight g of one junction on each part of the boundary.
  std::array<double, maxCorners> outsideWeights_{};
};

}  // namespace sierpinski
