#include "core/picture/detail.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace sierpinski {

Detail chooseDetail(const Domain& solved, const Projection& projection, DetailLimits limits,
                    std::span<const Address> cuts) {
  const Shape& shape = solved.shape();
  const int d = shape.children();
  std::vector<Point> offsets(d);
  for (int child = 0; child < d; ++child) offsets[child] = shape.childOffset(child);

  // Columns rise into view from below the pane, and the interval is drawn with a thickness.
  Box view = projection.pane().whole;
  const double rise = projection.graphHeight() * projection.scale() * projection.up().z;
  view.height += std::max(rise, 0.0);
  const double thickness = shape.dimension == 1 ? 0.05 * view.height : 0;

  Detail detail{0, {0}, {shape.middle}};
  while (detail.level < solved.level()) {
    const double size = solved.atLevel(detail.level).cellSize();
    const double pixels = size * shape.ratio * projection.scale();
    if (detail.level > 0 && pixels < limits.smallestCell) break;

    Detail finer{detail.level + 1};
    std::vector<Cell> hidden;
    for (const Address cut : cuts) {
      if (cut.level == finer.level) hidden.push_back(cut.cell);
    }
    std::ranges::sort(hidden);
    const std::size_t room = std::min(detail.cells.size() * d, limits.mostCells + d);
    finer.cells.reserve(room);
    finer.centres.reserve(room);
    for (std::size_t i = 0; i < detail.cells.size() && finer.cells.size() <= limits.mostCells;
         ++i) {
      for (int child = 0; child < d; ++child) {
        const Point centre = detail.centres[i] + size * offsets[child];
        if (!view.contains(projection.project(centre), pixels + thickness)) continue;
        if (!hidden.empty() && std::ranges::binary_search(hidden, detail.cells[i] * d + child))
          continue;
        finer.cells.push_back(detail.cells[i] * d + child);
        finer.centres.push_back(centre);
      }
    }
    if (finer.cells.size() > limits.mostCells) break;
    detail = std::move(finer);
  }
  return detail;
}

}  // namespace sierpinski
