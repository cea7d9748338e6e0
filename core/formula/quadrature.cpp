#include "core/formula/quadrature.hpp"

#include <cmath>

namespace sierpinski {

CellQuadrature::CellQuadrature(const Shape& shape, Formula formula)
    : formula_(std::move(formula)), ratio_(shape.ratio), variance_((1 - ratio_) / (1 + ratio_)) {
  for (const Point fixed : shape.fixedPoints) spokes_.push_back(fixed - shape.middle);
  for (const Point spoke : spokes_) centroid_ = centroid_ + 1.0 / shape.children() * spoke;
  if (length(centroid_) < 1e-12) centroid_ = {};
}

Field CellQuadrature::means(std::span<const Point> centres, double edge, int depth) {
  const std::size_t count = spokes_.size();
  const std::vector<Point> points = depth == 0 ? nodes(centres, edge, std::sqrt(variance_))
                                               : around(centres, edge * (1 - ratio_));
  const Field parts =
      depth == 0 ? formula_.atEach(points) : means(points, edge * ratio_, depth - 1);

  Field result(centres.size());
  for (std::size_t cell = 0; cell < result.size(); ++cell) {
    // Summing differences keeps a constant exact.
    const double first = parts[cell * count];
    double excess = 0;
    for (std::size_t i = 1; i < count; ++i) excess += parts[cell * count + i] - first;
    result[cell] = first + excess / static_cast<double>(count);
  }
  return result;
}

Field CellQuadrature::meansFromTheRim(std::span<const Point> centres, double edge) {
  constexpr double nearly = 1 - 1e-9;
  const Field rim = formula_.atEach(nodes(centres, edge, nearly));
  const double weight = variance_ / (nearly * nearly * static_cast<double>(spokes_.size()));
  std::vector<Point> centroids(centres.begin(), centres.end());
  for (Point& centre : centroids) centre = centre + edge * centroid_;
  const Field middle = formula_.atEach(centroids);
  Field result = middle;
  for (std::size_t i = 0; i < rim.size(); ++i)
    result[i / spokes_.size()] += weight * (rim[i] - middle[i / spokes_.size()]);
  return result;
}

std::vector<Point> CellQuadrature::around(std::span<const Point> centres, double reach) const {
  std::vector<Point> points;
  points.reserve(centres.size() * spokes_.size());
  for (const Point centre : centres) {
    for (const Point spoke : spokes_) points.push_back(centre + reach * spoke);
  }
  return points;
}

std::vector<Point> CellQuadrature::nodes(std::span<const Point> centres, double edge,
                                         double part) const {
  std::vector<Point> points = around(centres, edge * part);
  for (Point& point : points) point = point + edge * (1 - part) * centroid_;
  return points;
}

int quadratureDepth(const Domain& domain) {
  constexpr std::size_t affordableNodes = std::size_t{1} << 16;
  const std::size_t d = domain.shape().children();
  int depth = 0;
  for (std::size_t nodes = domain.cells() * d * d; nodes <= affordableNodes; nodes *= d) ++depth;
  return depth;
}

}  // namespace sierpinski
