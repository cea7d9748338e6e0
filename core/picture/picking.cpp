#include "core/picture/picking.hpp"

#include <algorithm>
#include <cmath>

namespace sierpinski {
namespace {

/// The nearness of a triangle at `pixel`, if it covers it.
std::optional<double> hitTriangle(const Projection& projection, std::array<Point, 3> corners,
                                  Pixel pixel) {
  std::array<double, 3> weights{};
  for (int i = 0; i < 3; ++i) {
    const Pixel a = projection.project(corners.at((i + 1) % 3));
    const Pixel b = projection.project(corners.at((i + 2) % 3));
    weights.at(i) = (b.x - pixel.x) * (a.y - pixel.y) - (a.x - pixel.x) * (b.y - pixel.y);
  }
  const double area = weights[0] + weights[1] + weights[2];
  if (area <= 0 || std::ranges::min(weights) < 0) return std::nullopt;
  double nearness = 0;
  for (int i = 0; i < 3; ++i) nearness += weights.at(i) / area * projection.nearness(corners.at(i));
  return nearness;
}

/// The nearness of what is drawn for a cell at `pixel`, or −∞ if it does not cover it.
double hitCell(const Drawing& drawing, Cell cell, Point centre, Pixel pixel) {
  const Projection& projection = drawing.projection();
  double nearest = -HUGE_VAL;
  if (const auto& solid = drawing.solid()) {
    for (const Triangle& face : solid->faces) {
      const auto corner = [&](int i) {
        return drawing.place(cell, centre, solid->vertices[face[i]]);
      };
      const auto hit = hitTriangle(projection, {corner(0), corner(1), corner(2)}, pixel);
      nearest = std::max(nearest, hit.value_or(nearest));
    }
    return nearest;
  }
  const auto tryDisc = [&](Point point) {
    if (distance(projection.project(point), pixel) <= drawing.discRadius() * projection.scale()) {
      nearest = std::max(nearest, projection.nearness(point));
    }
  };
  if (!drawing.showsVertices()) tryDisc(centre);
  for (int corner = 0; drawing.showsVertices() && corner < drawing.simplex().corners(); ++corner) {
    tryDisc(drawing.place(cell, corner));
  }
  return nearest;
}

int closestCorner(const Drawing& drawing, Cell cell, Pixel pixel) {
  const auto gap = [&](int corner) {
    return distance(drawing.projection().project(drawing.place(cell, corner)), pixel);
  };
  int closest = 0;
  for (int corner = 1; corner < drawing.simplex().corners(); ++corner) {
    if (gap(corner) < gap(closest)) closest = corner;
  }
  return closest;
}

}  // namespace

std::optional<Vertex> pick(const Drawing& drawing, Pixel pixel, double slack) {
  const Projection& projection = drawing.projection();
  if (!projection.pane().whole.contains(pixel)) return std::nullopt;
  const Detail& detail = drawing.detail();
  const double cellPixels = drawing.cellSize() * projection.scale();
  const double barPixels = drawing.simplex().corners() == 2 ? projection.pane().whole.height : 0;

  struct Candidate {
    Cell cell = 0;
    double nearness = -HUGE_VAL;
    double gap = HUGE_VAL;
  };
  Candidate hit;
  Candidate closest;
  for (std::size_t i = 0; i < detail.cells.size(); ++i) {
    // Columns rise straight up the screen, so the distance across it rules out most cells.
    const Pixel foot = projection.project(detail.centres[i]);
    if (std::abs(foot.x - pixel.x) > 1.2 * cellPixels + slack + barPixels) continue;
    const Cell cell = detail.cells[i];
    const Pixel top = projection.project(detail.centres[i] + drawing.rise(drawing.mean(cell)));
    const Candidate candidate{cell, hitCell(drawing, cell, detail.centres[i], pixel),
                              distance(top, pixel)};
    if (candidate.gap < closest.gap) closest = candidate;
    if (std::isinf(candidate.nearness)) continue;
    const bool level = std::abs(candidate.nearness - hit.nearness) < 1e-6 * drawing.cellSize();
    if (level ? candidate.gap < hit.gap : candidate.nearness > hit.nearness) hit = candidate;
  }
  if (std::isinf(hit.nearness) && closest.gap > 0.6 * cellPixels + slack) return std::nullopt;
  const Cell cell = std::isinf(hit.nearness) ? closest.cell : hit.cell;
  return Vertex{{detail.level, cell}, closestCorner(drawing, cell, pixel)};
}

}  // namespace sierpinski
