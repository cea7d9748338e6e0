#include "core/picture/figure.hpp"

#include <algorithm>

#include "core/scene/settings.hpp"
#include "core/simplex/vertex_graph.hpp"

namespace sierpinski {
namespace {

DetailLimits limitsFor(const Simplex& simplex, Style style, Budget budget) {
  // What a cell costs a software renderer, in points. Columns are tall, and so cover many pixels.
  const int d = simplex.corners();
  std::size_t cost = 1;
  if (style == Style::Cells && d > 3) cost = d - 2;
  if (style == Style::Columns) cost = 10;
  return {budget.smallestCell, budget.primitives / cost};
}

}  // namespace

Figure::Figure(std::shared_ptr<const Frame> frame, const View& view, const ColourScale& scale,
               const Pane& pane, Budget budget)
    : frame_(std::move(frame)),
      style_(styleFor(frame_->simplex(), view.style)),
      scale_(scale),
      heights_(style_ == Style::Graph ? scale.axis().withZero() : scale.axis()),
      projection_(frame_->simplex(), view.style, view.camera, pane),
      cuts_(cutsOn(view, frame_->simplex().corners())),
      finestLevel_(std::min(frame_->simplex().level(), budget.finestLevel)),
      detail_(chooseDetail(frame_->simplex().atLevel(finestLevel_), projection_,
                           limitsFor(frame_->simplex(), style_, budget), cuts_)),
      drawn_(frame_->simplex().atLevel(detail_.level)),
      means_(frame_->means(detail_.level)),
      vertices_(frame_->problem().method == Method::FiniteDifferences && !isCoarsened()) {
  std::erase_if(cuts_, [&](Address cut) { return cut.level > drawn_.level(); });
}

bool Figure::isCutAway(Address address) const {
  return std::ranges::any_of(cuts_, [&](Address cut) {
    return cut.level <= address.level && cellAt(drawn_.atLevel(cut.level), address) == cut.cell;
  });
}

double Figure::panePixels() const {
  return std::min(projection_.pane().whole.width, projection_.pane().whole.height);
}

double Figure::value(Cell cell, int corner) const {
  return vertices_ ? frame_->unknowns()[vertices::index(drawn_, cell, corner)] : means_[cell];
}

double Figure::heightValue(Cell cell, int corner) const {
  if (vertices_ || style_ != Style::Graph) return value(cell, corner);
  if (const auto other = drawn_.neighbour(cell, corner)) return (means_[cell] + means_[*other]) / 2;
  return frame_->problem().corners.at(corner).value_or(means_[cell]);
}

Point Figure::rise(double temperature) const {
  if (!hasHeights(style_)) return {};
  const double plinth =
      style_ == Style::Columns ? 0.02 : 0;  // The coldest column is seen from the side too.
  return {0, 0,
          projection_.graphHeight() * (plinth + (1 - plinth) * heights_.position(temperature))};
}

Point Figure::place(Cell cell) const {
  if (style_ != Style::Graph) return drawn_.centre(cell) + rise(means_[cell]);
  Point sum;
  for (int corner = 0; corner < drawn_.corners(); ++corner) sum = sum + place(cell, corner);
  return 1.0 / drawn_.corners() * sum;
}

Point Figure::place(Cell cell, int corner) const {
  return drawn_.vertex(cell, corner) + rise(heightValue(cell, corner));
}

}  // namespace sierpinski
