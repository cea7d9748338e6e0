#include "core/picture/figure.hpp"

#include <algorithm>

#include "core/domain/simplex_problem.hpp"

namespace sierpinski {
namespace {

DetailLimits limitsFor(const Look& look, Style style, Budget budget) {
  constexpr std::size_t columnCost = 10;  // They are tall, and so cover many pixels.
  const std::size_t cost = style == Style::Columns ? columnCost
                           : style == Style::Cells ? look.solidCost
                                                   : 1;
  return {budget.smallestCell * look.thickening, budget.primitives / cost};
}

}  // namespace

Figure::Figure(std::shared_ptr<const Frame> frame, const View& view, const ColourScale& scale,
               const Pane& pane, Budget budget)
    : frame_(std::move(frame)),
      look_(lookOf(frame_->domain().shape())),
      style_(styleFor(frame_->domain().shape(), view.style)),
      scale_(scale),
      heights_(style_ == Style::Graph ? scale.axis().withZero() : scale.axis()),
      projection_(frame_->domain(), view.style, view.camera, pane),
      cuts_(cutsOn(view, frame_->domain().shape())),
      finestLevel_(std::min(frame_->domain().level(), budget.finestLevel)),
      detail_(chooseDetail(frame_->domain().atLevel(finestLevel_), projection_,
                           limitsFor(look_, style_, budget), cuts_)),
      drawn_(frame_->domain().atLevel(detail_.level)),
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
  return vertices_ ? frame_->unknowns()[vertexIndex(drawn_, cell, corner)] : means_[cell];
}

double Figure::heightValue(Cell cell, int corner) const {
  if (vertices_ || style_ != Style::Graph) return value(cell, corner);
  const Meeting meeting = meetingAt(drawn_, cell, corner);
  double sum = 0;
  int held = 0;
  for (int i = 0; i < meeting.partCount; ++i) {
    const auto fixed = frame_->problem().condition(meeting.parts[i]).held();
    sum += fixed.value_or(0);
    held += fixed ? 1 : 0;
  }
  if (held > 0) return sum / held;
  for (int i = 0; i < meeting.cellCount; ++i) sum += means_[meeting.cells[i]];
  return sum / meeting.cellCount;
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
  for (int corner = 0; corner < shape().cornerCount(); ++corner) sum = sum + place(cell, corner);
  return 1.0 / shape().cornerCount() * sum;
}

Point Figure::place(Cell cell, int corner) const {
  return cornerOf(drawn_, cell, corner) + rise(heightValue(cell, corner));
}

}  // namespace sierpinski
