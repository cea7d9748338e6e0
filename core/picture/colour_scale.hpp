#pragma once

#include <optional>

#include "core/picture/axis.hpp"
#include "core/picture/palette.hpp"
#include "core/simulation/frame.hpp"

namespace sierpinski {

/// The temperatures that one colour bar has to show.
struct Spread {
  Interval now;                     ///< What a range that follows the frame spans.
  Interval run;                     ///< What their runs can reach.
  std::optional<double> spikeHeat;  ///< The least of any frame's.
  bool isDifference = false;
  Interval extremes = now;  ///< Of all that is drawn.
};

/// One spread serves all the frames, so that runs side by side can be compared.
/// Their runs last until `end` at least.
Spread spreadOf(const Frames& frames, double end = 0);

/// Whether all frames of a run have one and the same range.
bool hasSteadyRange(const View& view, bool isDifference);

/// Turns temperatures into colours.
class ColourScale {
 public:
  /// Where the range lies within that of the whole run, in parts of that.
  struct Gauge {
    double start = 0;
    double span = 0;
  };

  /// The shades of what is off the range. They follow those of the palette's colours.
  static constexpr int shadeUnder = 256;
  static constexpr int shadeOver = 257;

  ColourScale(const View& view, const Spread& spread);

  [[nodiscard]] const Axis& axis() const { return axis_; }
  [[nodiscard]] const Palette& palette() const { return *palette_; }
  /// None unless the range follows the frame.
  [[nodiscard]] const std::optional<Gauge>& gauge() const { return gauge_; }

  /// Whether a temperature is off that end of the range, by more than rounding.
  [[nodiscard]] bool isUnder(double temperature) const { return temperature < limits_.low; }
  [[nodiscard]] bool isOver(double temperature) const { return temperature > limits_.high; }

  [[nodiscard]] Colour colour(double temperature) const;
  /// `position` is along the axis.
  [[nodiscard]] Colour colourAt(double position) const {
    return palette_->colours[shadeAt(position)];
  }

  /// The number of a colour in the palette, or one of those two.
  [[nodiscard]] int shade(double temperature) const;
  [[nodiscard]] int shadeAt(double position) const;

 private:
  Axis axis_;
  Interval limits_;
  const Palette* palette_;
  std::optional<Gauge> gauge_;
  double slope_ = 1;  // From a position to a place in the palette.
  double intercept_ = 0;
};

}  // namespace sierpinski
