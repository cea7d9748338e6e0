#pragma once

#include <cmath>

#include "core/equations/evolution.hpp"
#include "core/scene/scene.hpp"
#include "core/simulation/time_axis.hpp"

namespace sierpinski {

/// How long a timeline without paint takes to play at speed 1.
inline constexpr Seconds playingTime{25};

/// How fast time passes on screen: evenly along an axis, but slowly after each touch or switch.
/// Paint is a new start, which a pace that suits the old field would smear out between two frames.
class Pace {
 public:
  /// `scene` must outlive this.
  Pace(const Scene& scene, const TimeAxis& axis) : scene_(scene), axis_(axis) {}

  /// The time that playing from `time` for `playing` reaches; at most the end of the axis.
  [[nodiscard]] double after(double time, Seconds playing) const;
  /// How long the whole axis takes to play.
  [[nodiscard]] Seconds length() const;
  /// `count` times, evenly placed in playing, both ends included.
  [[nodiscard]] std::vector<double> samples(int count) const;

 private:
  /// The times from one touch of any run to the next.
  struct Stretch {
    double painted = 0;
    /// The time in which the stretch's touch changes visibly. Infinite before the first touch.
    double firstChange = HUGE_VAL;
    double end = 0;
  };

  [[nodiscard]] Stretch stretchAt(double time) const;
  [[nodiscard]] Seconds between(const Stretch& stretch, double from, double to) const;

  const Scene& scene_;
  TimeAxis axis_;
};

/// Adds a touch to one run, and moves the end of the timeline if it leaves no time to see the touch
/// spread. Throws InputError past maxTouches.
void addTouch(Scene& scene, std::size_t run, const Touch& touch);

/// At the time `heater.on`, switches off the heaters that are on in the cell of `heater`, or else
/// puts `heater` there. Later switches in that cell are dropped. The timeline grows as in
/// addTouch().
void switchHeater(Scene& scene, std::size_t run, const Heater& heater);

/// The latest time that a heater's switch can have and yet have acted by `now`. A switch acts at
/// the last whole step up to its time, so this is almost a step after `now`, or `now` for the exact
/// scheme.
double switchedUpTo(const Run& run, double now);

}  // namespace sierpinski
