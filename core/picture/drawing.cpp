#include "core/picture/drawing.hpp"

#include <algorithm>

#include "core/picture/styles.hpp"

namespace sierpinski {
namespace {

/// The least distance between the centres of two siblings, in cell sizes.
double siblingGap(const Shape& shape) {
  double shortest = HUGE_VAL;
  for (int a = 0; a < shape.children(); ++a) {
    for (int b = 0; b < a; ++b)
      shortest = std::min(shortest, length(shape.shifts[a] - shape.shifts[b]));
  }
  return shortest;
}

/// 0 if the cells are not to be discs.
double discRadiusOf(const Figure& figure, bool edges) {
  const int dimension = figure.shape().dimension;
  const bool specks = dimension > 1 && speckRadius(figure) > 0;
  // A row of small discs would be a hairline, so the interval's become a bar.
  // And between squares or cubes that small, they would only dim the colours.
  const bool crowded = figure.look().solidCells && figure.cellPixels() < smallestFigure;
  const bool points = figure.style() == Style::Points && !crowded &&
                      (dimension > 1 || figure.cellShare() >= 1.0 / 60);
  if (!points && !(figure.style() == Style::Cells && specks)) return 0;

  // In space, a disc that reached out of its cell would close the holes beside it.
  const bool tiny = specks || figure.cellShare() < 1.0 / 150;
  double part = dimension > 2 ? (tiny ? 0.42 : 0.31) : (specks ? speckRadius(figure) : 0.47);
  if (edges) part = std::min(part, dimension > 2 ? 0.22 : 0.3);
  // The discs of the first levels would reach far out of the shape.
  const double largest = dimension == 1 || figure.showsVertices() ? 0.04 : 0.15;
  return std::min(part * siblingGap(figure.shape()) * figure.cellSize(), largest);
}

}  // namespace

Drawing::Drawing(std::shared_ptr<const Frame> frame, const View& view, const ColourScale& scale,
                 const Pane& pane, Budget budget)
    : Figure(std::move(frame), view, scale, pane, budget), markings_(*this, view) {
  const bool edges = showsEdges(*this, view);
  const int dimension = shape().dimension;
  discRadius_ = discRadiusOf(*this, edges);
  // Edges lie on a surface, but go behind discs, and between solid cells, which shrink for them.
  const bool onSurface =
      discRadius_ == 0 && (showsVertices() || hasHeights(style()) || dimension == 2);
  if (style() == Style::Graph) {
    addLace(*this, view, primitives_);
  } else if (showsTiles(*this)) {
    addTiles(*this, primitives_);
  } else if (discRadius_ > 0) {
    addDiscs(*this, view, discRadius_ * projection().scale(), primitives_);
  } else {
    // Joints between more cells than this would be thinner than a pixel, and show as uneven
    // stripes.
    constexpr double mostBricks = 40;
    const bool bricks =
        dimension == 1 && cellPixels() * mostBricks > pane.whole.width && !showsVertices();
    solidPart_ = edges && !onSurface ? 0.6 : bricks ? 0.92 : 1;
    addSolids(*this, view, solidPart_, primitives_);
  }
  if (scale.palette().faint) addOutline(*this, view, primitives_);
  if (edges) {
    edges_ =
        edgesOf(*this, view,
                onSurface ? 0.05 * cellPixels()
                          : -std::max(discRadius_ * projection().scale(), 0.01 * cellPixels()));
    addStrokes(*this, edges_, primitives_);
  }
}

}  // namespace sierpinski
