#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/picture/colour_scale.hpp"
#include "core/picture/detail.hpp"
#include "core/picture/look.hpp"
#include "core/picture/primitives.hpp"

namespace sierpinski {

/// The least width of a drawn cell, in pixels. A level with narrower cells is not drawn.
inline constexpr double smallestCell = 1.2;

/// How much a picture may cost, and how coarse it may be.
struct Budget {
  double smallestCell = 1;     ///< The shortest edge that a drawn cell may have, in pixels.
  std::size_t primitives = 0;  ///< The most points, or their worth in triangles.
  int finestLevel = std::numeric_limits<int>::max();
  bool largeArrows = false;  ///< Whether arrows are to be fewer, and about twice as long.
};

/// One frame in one pane: which cells are drawn, where they are, and what values they show.
class Figure {
 public:
  Figure(std::shared_ptr<const Frame> frame, const View& view, const ColourScale& scale,
         const Pane& pane, Budget budget);

  [[nodiscard]] const Frame& frame() const { return *frame_; }
  [[nodiscard]] Style style() const { return style_; }
  [[nodiscard]] const ColourScale& scale() const { return scale_; }
  /// The axis of heights. The graph has its own, which always reaches 0, and the columns use that
  /// of the colours.
  [[nodiscard]] const Axis& heights() const { return heights_; }
  [[nodiscard]] const Projection& projection() const { return projection_; }
  [[nodiscard]] const Detail& detail() const { return detail_; }
  /// How many of the budget's primitives it takes.
  [[nodiscard]] std::size_t cost() const;
  /// The level that is drawn.
  [[nodiscard]] const Domain& domain() const { return drawn_; }
  [[nodiscard]] const Shape& shape() const { return drawn_.shape(); }
  [[nodiscard]] const Look& look() const { return look_; }
  [[nodiscard]] bool isCoarsened() const { return drawn_ != frame_->domain(); }
  /// True if more room or time would have given a finer level.
  [[nodiscard]] bool standsIn() const { return drawn_.level() < finestLevel_; }
  /// True when values sit on vertices: finite differences, drawn on their own level.
  [[nodiscard]] bool showsVertices() const { return vertices_; }
  /// The cells of this level or a coarser one that are not drawn: those that are hidden, and then
  /// those that are removed.
  [[nodiscard]] const std::vector<Address>& cuts() const { return cuts_; }
  [[nodiscard]] std::span<const Address> hidden() const {
    return std::span(cuts_).first(hiddenCount_);
  }
  [[nodiscard]] bool isCutAway(Address address) const;

  /// The length of a drawn cell's edge, in the shape's units. cellPixels() gives it in pixels, and
  /// cellShare() as a fraction of the pane, which is the same at every resolution.
  [[nodiscard]] double cellSize() const { return drawn_.cellSize(); }
  [[nodiscard]] double cellPixels() const { return cellSize() * projection_.scale(); }
  [[nodiscard]] double cellShare() const { return cellPixels() / panePixels(); }
  [[nodiscard]] double panePixels() const;

  [[nodiscard]] double mean(Cell cell) const { return means_[cell]; }
  /// The phase of a cell's mean of ψ, from −π to π, if the frame shows phases.
  [[nodiscard]] std::optional<double> phase(Cell cell) const {
    if (frame_->blend() != Blend::Phase) return std::nullopt;
    return std::atan2((*blended_)[1][cell], (*blended_)[0][cell]);
  }
  /// A cell's mean of v, if the frame shows that beside u.
  [[nodiscard]] std::optional<double> meanOfV(Cell cell) const {
    return frame_->blend() == Blend::WithV ? std::optional((*blended_)[1][cell]) : std::nullopt;
  }
  /// A cell's shade on the scale: that of its mean, and of whatever is blended with that.
  [[nodiscard]] int shade(Cell cell) const {
    if (!blended_) return scale_.shade(means_[cell]);
    const std::optional<double> angle = phase(cell);
    return angle ? scale_.shade(means_[cell], *angle)
                 : scale_.shadeOfBoth(means_[cell], (*blended_)[1][cell]);
  }
  [[nodiscard]] Colour colour(Cell cell) const { return scale_.colourOf(shade(cell)); }
  /// What a cell shows at one of its corners: its mean, unless showsVertices().
  [[nodiscard]] double value(Cell cell, int corner) const;
  /// The value that gives a cell's corner its height. It is value(), except that in the graph cells
  /// agree where they meet, and with a held boundary.
  [[nodiscard]] double heightValue(Cell cell, int corner) const;

  /// The offset by which a temperature is lifted. It is 0 in the styles without heights.
  [[nodiscard]] Point rise(double temperature) const;
  /// Where a cell, or one of its corners, is seen.
  [[nodiscard]] Point place(Cell cell) const;
  [[nodiscard]] Point place(Cell cell, int corner) const;
  [[nodiscard]] Spot spot(Point point) const {
    const Pixel pixel = projection_.project(point);
    return {static_cast<float>(pixel.x), static_cast<float>(pixel.y),
            static_cast<float>(projection_.nearness(point) * projection_.scale())};
  }

 private:
  std::shared_ptr<const Frame> frame_;
  Look look_;
  Style style_;
  ColourScale scale_;
  Axis heights_;
  Projection projection_;
  std::vector<Address> cuts_;
  std::size_t hiddenCount_ = 0;
  int finestLevel_;
  Detail detail_;
  Domain drawn_;
  std::span<const double> means_;
  bool vertices_;
  std::shared_ptr<const std::array<Field, 2>>
      blended_;  // The means of u and v, if the frame blends.
};

}  // namespace sierpinski
