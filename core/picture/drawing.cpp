#include "core/picture/drawing.hpp"

#include <algorithm>

#include "core/math/vertex_graph.hpp"

namespace sierpinski {
namespace {

DetailLimits limitsFor(const Simplex& simplex, Style style, Budget budget) {
  // What a cell costs a software renderer, in points. Columns are tall, and so cover many pixels.
  const int d = simplex.corners();
  std::size_t cost = 1;
  if (style == Style::Cells && d > 3) cost = 2 * d - 4;
  if (style == Style::Graph) cost = 10;
  return {budget.smallestCell, budget.primitives / cost};
}

/// The least distance between the centres of two siblings, in cell sizes.
double shortestEdge(const Simplex& simplex) {
  double shortest = HUGE_VAL;
  for (int a = 0; a < simplex.corners(); ++a) {
    for (int b = 0; b < a; ++b) {
      shortest = std::min(shortest, length(simplex.corner(a) - simplex.corner(b)));
    }
  }
  return shortest;
}

}  // namespace

Drawing::Drawing(std::shared_ptr<const Frame> frame, const View& view, const ColourScale& scale,
                 const Pane& pane, Budget budget)
    : frame_(std::move(frame)),
      scale_(scale),
      projection_(frame_->simplex(), view.style, view.camera, pane),
      detail_(chooseDetail(
          frame_->simplex(), projection_,
          limitsFor(frame_->simplex(), styleFor(frame_->simplex(), view.style), budget))),
      drawn_(frame_->simplex().atLevel(detail_.level)),
      means_(frame_->means(detail_.level)) {
  const Style style = styleFor(drawn_, view.style);
  // Sizes are judged against the pane, so that a picture looks the same at every resolution.
  const double paneSize = std::min(pane.whole.width, pane.whole.height) / projection_.scale();
  const double relativeSize = cellSize() / paneSize;
  const bool interval = drawn_.corners() == 2;
  edges_ = view.edges && relativeSize > 1.0 / 150;

  // A row of small discs would be a hairline, so the interval's become a bar. On the gasket it is
  // the other way round: tiny triangles leave gaps that only dim the colours.
  const bool tiny = relativeSize < 1.0 / 150;
  const bool specks = drawn_.corners() == 3 && cellSize() * projection_.scale() < 4;
  const bool discs = style == Style::Points ? !(interval && relativeSize < 1.0 / 60)
                                            : style == Style::Cells && specks;
  if (discs) {
    // The more crowded the shape, the smaller its discs, or it would look like a lump.
    double part = std::min(0.47, 1.7 / drawn_.corners());
    if (tiny || specks) part = 0.56;
    if (edges_) part = std::min(part, 0.3);
    // The discs of the first levels would reach far out of the shape.
    const double largest = interval || showsVertices() ? 0.04 : 0.15;
    discRadius_ = std::min(part * shortestEdge(drawn_) * cellSize(), largest);
    return;
  }
  double part = 1;
  if (interval && relativeSize > 1.0 / 60 && !showsVertices()) part = 0.92;
  // Edges lie on flat cells, but would be hidden inside solid ones.
  if (edges_ && style != Style::Graph && drawn_.corners() != 3 && !showsVertices()) part = 0.6;
  solid_ = makeSolid(drawn_, part * cellSize(), paneSize / 16, style == Style::Graph);
}

bool Drawing::showsVertices() const {
  return frame_->problem().method == Method::FiniteDifferences && !isCoarsened();
}

double Drawing::value(Cell cell, int corner) const {
  return showsVertices() ? frame_->unknowns()[vertices::index(drawn_, cell, corner)] : means_[cell];
}

Point Drawing::rise(double temperature) const {
  constexpr double plinth = 0.02;  // The coldest column can still be seen from the side.
  if (projection_.graphHeight() == 0) return {};
  return {0, 0, projection_.graphHeight() * std::lerp(plinth, 1.0, scale_.position(temperature))};
}

Point Drawing::place(Cell cell) const { return drawn_.centre(cell) + rise(means_[cell]); }

Point Drawing::place(Cell cell, int corner) const {
  return drawn_.vertex(cell, corner) + rise(value(cell, corner));
}

Point Drawing::place(Cell cell, Point centre, const Solid::Vertex& vertex) const {
  return centre + vertex.offset + (vertex.raised ? rise(value(cell, vertex.corner)) : Point{});
}

std::vector<std::pair<Point, Point>> Drawing::edges() const {
  std::vector<std::pair<Point, Point>> lines;
  for (const Cell cell : detail_.cells) {
    for (int corner = 0; corner < drawn_.corners(); ++corner) {
      if (showsVertices()) {
        for (int other = 0; other < corner; ++other) {
          lines.emplace_back(place(cell, corner), place(cell, other));
        }
      } else if (const auto other = drawn_.neighbour(cell, corner);
                 other && (*other > cell || !std::ranges::binary_search(detail_.cells, *other))) {
        lines.emplace_back(place(cell), place(*other));
      }
    }
  }
  return lines;
}

}  // namespace sierpinski
