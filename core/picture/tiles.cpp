#include "core/picture/styles.hpp"

namespace sierpinski {

bool showsTiles(const Figure& figure) {
  const Projection& view = figure.projection();
  constexpr double askew = 1e-6;
  return figure.look().plate && !hasHeights(figure.style()) &&
         figure.cellPixels() < smallestFigure && std::abs(view.up().z) < askew &&
         std::abs(view.right().x * view.right().y) < askew;
}

void addTiles(const Figure& figure, Primitives& out) {
  constexpr double overlap = 0.01;  // In pixels. Rounding must leave none between two tiles.
  const auto radius = static_cast<float>(figure.cellPixels() / 2 + overlap);
  const Detail& detail = figure.detail();
  out.squareDiscs = true;
  out.seam = seamOf(figure);
  out.discs.reserve(detail.cells.size());
  for (std::size_t i = 0; i < detail.cells.size(); ++i) {
    const Cell cell = detail.cells[i];
    out.discs.push_back({figure.spot(detail.centres[i]), radius, figure.colour(cell), {0, cell}});
  }
}

}  // namespace sierpinski
