#pragma once

#include "core/domain/cells.hpp"
#include "core/formula/formula.hpp"

namespace sierpinski {

/// Means of a formula over cells, under the self-similar measure.
///
/// A random point of a cell is (1 − r) Σ r^k v_k for independent random fixed points v_k, so its
/// covariance is (1 − r) / (1 + r) of theirs. Equal weights at the fixed points, drawn towards
/// their centroid by the root of that, therefore integrate quadratics exactly, and touch no edge of
/// the cell.
class CellQuadrature {
 public:
  CellQuadrature(const Shape& shape, Formula formula);

  [[nodiscard]] const Formula& formula() const { return formula_; }

  /// The means over the cells with these centres and this edge, from their parts `depth` levels
  /// down.
  Field means(std::span<const Point> centres, double edge, int depth);

  /// The means over undivided cells, by a second rule of the same order. Its nodes are the centroid
  /// and very nearly the fixed points, so a jump that crosses a cell comes between two of them.
  Field meansFromTheRim(std::span<const Point> centres, double edge);

 private:
  [[nodiscard]] std::vector<Point> around(std::span<const Point> centres, double reach) const;
  /// The quadrature nodes: each cell's fixed points, at the fraction `part` of their distance from
  /// the centroid.
  [[nodiscard]] std::vector<Point> nodes(std::span<const Point> centres, double edge,
                                         double part) const;

  Formula formula_;
  double ratio_;
  /// The variance of a cell's points over that of its fixed points: (1 − r) / (1 + r).
  double variance_;
  std::vector<Point> spokes_;  ///< The vectors from the middle of the shape to its fixed points.
  Point centroid_;             ///< The mean of the spokes. It is 0 unless the shape is lopsided.
};

/// How many levels down a domain's cells are split to find a formula's means. Coarse cells are
/// split for as long as the whole field takes a few milliseconds.
int quadratureDepth(const Domain& domain);

}  // namespace sierpinski
