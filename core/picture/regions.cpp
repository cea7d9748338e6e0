#include "core/picture/regions.hpp"

#include "core/domain/cells.hpp"

namespace sierpinski {
namespace {

/// Slanting lines across a convex cell in the plane, about so far apart.
std::vector<Region::Line> hatchOf(const std::vector<Region::Line>& edges, double pitch) {
  const auto across = [](Point p) { return (p.x - p.y) / std::sqrt(2); };
  Interval span{HUGE_VAL, -HUGE_VAL};
  for (const auto& [from, to] : edges)
    span = hull(span, {std::min(across(from), across(to)), std::max(across(from), across(to))});
  const int count = std::max(static_cast<int>((span.high - span.low) / pitch), 3);
  std::vector<Region::Line> hatch;
  for (int i = 0; i < count; ++i) {
    const double at = std::lerp(span.low, span.high, (i + 0.5) / count);
    std::vector<Point> ends;
    for (const auto& [from, to] : edges) {
      if ((across(from) < at) != (across(to) < at))
        ends.push_back(from + (at - across(from)) / (across(to) - across(from)) * (to - from));
    }
    if (ends.size() == 2) hatch.push_back({ends[0], ends[1]});
  }
  return hatch;
}

}  // namespace

std::vector<Region::Line> edgesOfCell(const Shape& shape, Address address) {
  const Domain level(shape, address.level);
  std::vector<Region::Line> lines;
  for (const auto& [from, to] : shape.edges)
    lines.push_back({cornerOf(level, address.cell, from), cornerOf(level, address.cell, to)});
  return lines;
}

std::vector<Region> regionsOf(const Figure& figure) {
  const Shape& shape = figure.shape();
  std::vector<Region> regions;
  for (const Address cell : figure.hidden())
    regions.push_back({edgesOfCell(shape, cell), 1.3, true});
  const Domain& solved = figure.frame().domain();
  for (const auto& [address, conductivity, formula] : solved.materials()) {
    if (conductivity == 0 || address.level > solved.level() || figure.isCutAway(address)) continue;
    std::vector<Region::Line> edges = edgesOfCell(shape, address);
    // The interval's cells are bars, so the mark goes round the bar.
    if (shape.dimension == 1) {
      const auto [from, to] = edges.front();
      const Point up{0, 0, 0.035};
      edges = {
          {from - up, to - up}, {to - up, to + up}, {to + up, from + up}, {from + up, from - up}};
    }
    constexpr double pitch = 0.028;
    if (conductivity < 1 && shape.dimension == 2)
      regions.push_back({hatchOf(edges, pitch * length(shape.corners[0] - shape.middle) / 0.6), 1});
    regions.push_back({std::move(edges), conductivity > 1 ? 3.5 : 1.3});
  }
  return regions;
}

}  // namespace sierpinski
