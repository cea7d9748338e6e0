#pragma once

#include "core/equations/evolution.hpp"
#include "core/scene/scene.hpp"

namespace sierpinski {

/// How a stretch of samples is to be drawn.
enum class Sampled {
  Curve,     ///< The samples resolve the curve, and the plot has room for it.
  Band,      ///< The samples resolve a curve that swings too finely to be drawn.
  Ripple,    ///< The samples are of even and odd steps of a field that turns over at each.
  Glimpses,  ///< The samples are too few to resolve the curve, and say nothing of what lies
             ///< between.
};

/// The times at which a plot samples one run, closely enough for linear and logarithmic axes.
///
/// Evenly spaced samples would alias a fast oscillation into a slow one. So an oscillation is
/// sampled by its own frequency, and where that would take too long, at scattered phases.
class SampleTimes {
 public:
  SampleTimes(const Scene& scene, const Run& run);

  struct Stretch {
    std::vector<double> times;  ///< The sample times, ascending. Empty at the end of the timeline.
    Sampled kind = Sampled::Curve;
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
  double mostSamples_;  // As many as take a few seconds.
  std::vector<double> touches_;
  std::vector<double> calm_;  // The sample times of a run that does not oscillate.
};

}  // namespace sierpinski
