#include "core/picture/figure.hpp"

#include <algorithm>
#include <functional>

#include "core/domain/materials.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/math/nested_cells.hpp"

namespace sierpinski {
namespace {

std::size_t costOfACell(const Look& look, Style style) {
  constexpr std::size_t columnCost = 10;  // They are tall, and so cover many pixels.
  return style == Style::Columns ? columnCost : style == Style::Cells ? look.solidCost : 1;
}

DetailLimits limitsFor(const Look& look, Style style, Budget budget) {
  return {budget.smallestCell * look.thickening, budget.primitives / costOfACell(look, style)};
}

std::vector<Address> joined(std::vector<Address> first, const std::vector<Address>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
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
      cuts_(joined(cutsOn(view, frame_->domain().shape()), removedCells(frame_->domain()))),
      finestLevel_(std::min(frame_->domain().level(), budget.finestLevel)),
      detail_(chooseDetail(frame_->domain().atLevel(finestLevel_), projection_,
                           limitsFor(look_, style_, budget), cuts_)),
      drawn_(frame_->domain().atLevel(detail_.level)),
      means_(frame_->means(detail_.level)),
      vertices_(frame_->problem().method == Method::FiniteDifferences && !isCoarsened()) {
  if (budget.largeArrows) look_.arrowsAcross /= look_.solidCells ? 2 : 2.5;
  const auto isDrawn = [&](Address cut) { return cut.level <= drawn_.level(); };
  hiddenCount_ = std::ranges::count_if(cutsOn(view, shape()), isDrawn);
  std::erase_if(cuts_, std::not_fn(isDrawn));
  if (frame_->blend() == Blend::None) return;
  const auto meansOf = [&](std::size_t part) {
    Field means = resample(frame_->domain(), frame_->fields().at(part).values, drawn_.level());
    leaveOutRemoved(frame_->domain(), drawn_.level(), means);
    return means;
  };
  blended_ = std::make_shared<const std::array<Field, 2>>(std::array{meansOf(0), meansOf(1)});
}

bool Figure::isCutAway(Address address) const { return liesIn(shape(), cuts_, address); }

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
    const Condition& part = frame_->problem().boundary.at(meeting.parts[i]);
    if (!part.held()) continue;
    const double fixed = part.outsideAt(cornerOf(drawn_, cell, corner));
    // A side's formula need only be finite in the middle of each face.
    sum += std::isfinite(fixed) ? fixed : means_[cell];
    ++held;
  }
  if (held > 0) return sum / held;
  const auto removed = std::span(cuts_).subspan(hiddenCount_);
  int left = 0;
  for (const Cell each : std::span(meeting.cells).first(meeting.cellCount)) {
    if (liesIn(shape(), removed, {drawn_.level(), each})) continue;
    sum += means_[each];
    ++left;
  }
  return left > 0 ? sum / left : 0;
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

std::size_t Figure::cost() const { return detail_.cells.size() * costOfACell(look_, style_); }

}  // namespace sierpinski
