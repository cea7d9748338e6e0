#pragma once

#include "core/equations/evolution.hpp"
#include "core/scene/scene.hpp"

namespace sierpinski {

/// The times at which a plot samples one run, closely enough for linear and logarithmic axes.
///
/// Evenly spaced samples would alias a fast oscillation into a slow one. So an oscillation is
/// sampled by its own frequency, and where that is too fine to draw, at scattered phases.
class SampleTimes {
 public:
  SampleTimes(const Scene& scene, const Run& run);

  struct Stretch {
    std::vector<double> times;  ///< The sample times, ascending. Empty at the end of the timeline.
    /// Whether the times are at scattered phases, and so give only the band that the values fill.
    bool scattered = false;
  };

  /// The next sample times after `time`, close enough to resolve the frequencies `swing`, or else
  /// scattered. Without a `swing` there is one.
  [[nodiscard]] Stretch after(double time, const std::optional<Evolution::Swing>& swing) const;

 private:
  [[nodiscard]] Stretch throughSwing(double time, Evolution::Swing swing) const;
  [[nodiscard]] double snapped(double time) const;

  double end_;
  double firstChange_;
  double step_;  // The time step, or 0 for the exact scheme.
  int scatteredCount_;
  std::vector<double> touches_;
  std::vector<double> calm_;  // The sample times of a run that does not oscillate.
};

}  // namespace sierpinski
