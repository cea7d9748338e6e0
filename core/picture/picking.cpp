#include "core/picture/picking.hpp"

#include <algorithm>
#include <cmath>

namespace sierpinski {
namespace {

/// The depth of a facet at `pixel`, or −∞ if it does not cover it.
double depthAt(const Facet& facet, Pixel pixel) {
  std::array<double, 3> weights{};
  for (int i = 0; i < 3; ++i) {
    const Spot a = facet.corners[(i + 1) % 3];
    const Spot b = facet.corners[(i + 2) % 3];
    weights[i] = (b.x - pixel.x) * (a.y - pixel.y) - (a.x - pixel.x) * (b.y - pixel.y);
  }
  const double area = weights[0] + weights[1] + weights[2];
  double depth = 0;
  for (int i = 0; i < 3; ++i) {
    if (!(weights[i] / area >= 0) || area == 0) return -HUGE_VAL;
    depth += weights[i] / area * facet.corners[i].z;
  }
  return depth;
}

int closestCorner(const Drawing& drawing, Cell cell, Pixel pixel) {
  const auto gap = [&](int corner) {
    return distance(drawing.projection().project(drawing.place(cell, corner)), pixel);
  };
  int closest = 0;
  for (int corner = 1; corner < drawing.shape().cornerCount(); ++corner) {
    if (gap(corner) < gap(closest)) closest = corner;
  }
  return closest;
}

/// `slack` is around a cell's middle.
std::optional<Cell> cellSeenAt(const Drawing& drawing, Pixel pixel, double slack) {
  struct Candidate {
    Cell cell = 0;
    double squaredGap = HUGE_VAL;
    double depth = -HUGE_VAL;
  };
  Candidate covering;
  Candidate closest;
  const double sameDepth = 1e-3 * drawing.cellPixels();
  const auto squaredGapTo = [&](double x, double y) {
    return (x - pixel.x) * (x - pixel.x) + (y - pixel.y) * (y - pixel.y);
  };
  const auto consider = [&](Tag tag, double squaredGap, double depth) {
    if (tag.cell == Tag::noCell) return;
    if (squaredGap < closest.squaredGap) closest = {tag.cell, squaredGap};
    if (std::isinf(depth)) return;
    const bool level = std::abs(depth - covering.depth) < sameDepth;
    if (level ? squaredGap < covering.squaredGap : depth > covering.depth)
      covering = {tag.cell, squaredGap, depth};
  };
  for (const Disc& disc : drawing.primitives().discs) {
    const double squaredGap = squaredGapTo(disc.centre.x, disc.centre.y);
    consider(disc.tag, squaredGap,
             squaredGap <= disc.radius * disc.radius ? disc.centre.z : -HUGE_VAL);
  }
  for (const Facet& facet : drawing.primitives().facets) {
    const auto& [a, b, c] = facet.corners;
    const bool across =
        std::min({a.x, b.x, c.x}) <= pixel.x && pixel.x <= std::max({a.x, b.x, c.x});
    consider(facet.tag, squaredGapTo((a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3),
             across ? depthAt(facet, pixel) : -HUGE_VAL);
  }
  if (!std::isinf(covering.squaredGap)) return covering.cell;
  if (std::sqrt(closest.squaredGap) < slack) return closest.cell;
  return std::nullopt;
}

}  // namespace

std::optional<Vertex> pick(const Drawing& drawing, Pixel pixel, double slack) {
  if (!drawing.projection().pane().whole.contains(pixel)) return std::nullopt;
  const std::optional<Cell> cell = cellSeenAt(drawing, pixel, 0.6 * drawing.cellPixels() + slack);
  if (!cell) return std::nullopt;
  return Vertex{{drawing.domain().level(), *cell}, closestCorner(drawing, *cell, pixel)};
}

}  // namespace sierpinski
