#pragma once

#include <vector>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// Maps times to positions from 0 to 1, for the timeline, playback and animations.
///
/// The logarithmic axis is log(t + origin), so that it can begin at t = 0.
class TimeAxis {
 public:
  TimeAxis(Interval times, Spacing spacing, double origin);
  /// The scene's own timeline.
  explicit TimeAxis(const Scene& scene);

  [[nodiscard]] double time(double position) const;
  [[nodiscard]] double position(double time) const;
  /// A time at which most runs show something: past their start, and before they have settled.
  [[nodiscard]] double tellingTime() const { return time(0.55); }
  /// The derivative of time by position, at `time`.
  [[nodiscard]] double slope(double time) const;
  /// `count` evenly placed times, both ends included.
  [[nodiscard]] std::vector<double> samples(int count) const;

  [[nodiscard]] Interval times() const { return times_; }
  [[nodiscard]] Spacing spacing() const { return spacing_; }
  [[nodiscard]] double origin() const { return origin_; }

 private:
  Interval times_;
  Spacing spacing_;
  double origin_;
};

/// The shortest time in which the values of any of the scene's runs change much. Plots and series
/// of data begin there.
double firstChange(const Scene& scene);

/// The shortest time in which the picture of any of the scene's runs changes visibly. The timeline
/// and films begin there.
double firstSeenChange(const Scene& scene);

/// The multiple of longestStep() nearest to `time`, or the end of the timeline.
double snapToStep(const Scene& scene, double time);

}  // namespace sierpinski
