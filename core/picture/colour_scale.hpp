#pragma once

#include <optional>

#include "core/picture/axis.hpp"
#include "core/picture/palette.hpp"
#include "core/simulation/frame.hpp"

namespace sierpinski {

/// The temperatures that one colour bar has to show.
struct Spread {
  Interval now;  ///< The temperatures that a range which follows the frame spans.
  Interval run;  ///< The temperatures that the frames' runs can reach.
  /// The least heat of those runs' starts that are spikes. It sets the floor of an automatic
  /// logarithmic scale.
  std::optional<double> spikeHeat;
  bool isDifference = false;
  Interval extremes = now;  ///< The lowest and highest temperatures that are drawn.
  bool oscillates = false;  ///< Whether the values of a frame oscillate.
  Blend blend = Blend::None;
  Interval ofV = emptyInterval;  ///< The values that the runs' v can reach, if that is blended in.
  double noise = 0;              ///< The frames' error, in parts of their largest magnitude.
};

/// One spread for all the frames, so that runs side by side can be compared. Their runs last until
/// `end` at least.
Spread spreadOf(const Frames& frames, double end = 0);

/// `spread` with a whole run's range that also holds that of `others`, so that one colour means one
/// value in the pictures of both.
Spread sharedWith(Spread spread, const Spread& others);

/// Whether all frames of a run have one and the same range.
bool hasSteadyRange(const View& view, bool isDifference);

/// Turns temperatures into colours.
class ColourScale {
 public:
  /// Where the colours' range lies within that of the whole run, in fractions of the latter.
  struct Gauge {
    double start = 0;
    double span = 0;
  };

  /// The shades of temperatures below and above the range. They are numbered after the palette's
  /// 256 colours.
  static constexpr int shadeUnder = 256;
  static constexpr int shadeOver = 257;
  static constexpr int firstBlendShade = 258;  ///< The shade of the first of Palette::blends.

  ColourScale(const View& view, const Spread& spread);

  [[nodiscard]] const Axis& axis() const { return axis_; }
  [[nodiscard]] const Palette& palette() const { return *palette_; }
  /// The gauge of the range. There is none unless the range follows the frame.
  [[nodiscard]] const std::optional<Gauge>& gauge() const { return gauge_; }

  /// Whether a temperature is below the range by more than rounding.
  [[nodiscard]] bool isUnder(double temperature) const { return temperature < limits_.low; }
  [[nodiscard]] bool isOver(double temperature) const { return temperature > limits_.high; }

  [[nodiscard]] Colour colour(double temperature) const { return colourOf(shade(temperature)); }
  [[nodiscard]] Colour colourOf(int shade) const;
  /// The colour at a position along the axis, from 0 to 1.
  [[nodiscard]] Colour colourAt(double position) const {
    return palette_->colours[shadeAt(position)];
  }

  /// The index of a temperature's colour in the palette, or else shadeUnder or shadeOver.
  [[nodiscard]] int shade(double temperature) const;
  /// The shade of a density with a phase, in radians. The palette must be one for phases.
  [[nodiscard]] int shade(double density, double phase) const;
  /// The shade of a value of u with a value of v. The palette must be one for both.
  [[nodiscard]] int shadeOfBoth(double u, double v) const;
  [[nodiscard]] int shadeAt(double position) const;

 private:
  Axis axis_;
  Interval limits_;
  Interval ofV_;
  const Palette* palette_;
  std::optional<Gauge> gauge_;
  double slope_ = 1;  // slope_ and intercept_ map a position on the axis to a place in the palette.
  double intercept_ = 0;
};

}  // namespace sierpinski
