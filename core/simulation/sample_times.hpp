#pragma once

#include "core/simulation/evolution.hpp"

namespace sierpinski {

/// The times at which a plot samples one run, closely enough for linear and logarithmic axes.
///
/// Samples at even steps would show a fast swing as a slow one that is not there. So a swing is
/// sampled by its own frequency, and where that is too fine to draw, at scattered phases.
class SampleTimes {
 public:
  SampleTimes(const Scene& scene, const Run& run);

  struct Stretch {
    std::vector<double> times;  ///< Ascending. None at the end of the timeline.
    bool scattered = false;     ///< Then they tell only of the band that the values fill.
  };

  /// Those that follow `time`, at which the run swings so.
  [[nodiscard]] Stretch after(double time, const std::optional<Evolution::Swing>& swing) const;

 private:
  [[nodiscard]] Stretch throughSwing(double time, Evolution::Swing swing) const;
  [[nodiscard]] double snapped(double time) const;

  double end_;
  double firstChange_;
  double step_;  // 0 for the exact scheme.
  int scatteredCount_;
  std::vector<double> touches_;
  std::vector<double> calm_;  // Those for a run that does not swing.
};

}  // namespace sierpinski
