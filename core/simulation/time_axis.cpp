#include "core/simulation/time_axis.hpp"

#include <algorithm>
#include <cmath>

namespace sierpinski {

TimeAxis::TimeAxis(Interval times, Spacing spacing, double origin)
    : times_(times), spacing_(spacing), origin_(origin) {}

TimeAxis::TimeAxis(const Scene& scene)
    : TimeAxis({0, scene.timeline.end}, scene.timeline.spacing, firstChange(scene)) {}

double TimeAxis::time(double position) const {
  if (position <= 0) return times_.low;
  if (position >= 1) return times_.high;
  const double span = times_.high - times_.low;
  if (spacing_ == Spacing::Linear) return times_.low + position * span;
  const double unit = times_.low + origin_;
  return times_.low + std::min(span, unit * std::expm1(position * std::log1p(span / unit)));
}

double TimeAxis::position(double time) const {
  if (time <= times_.low) return 0;
  if (time >= times_.high) return 1;
  const double span = times_.high - times_.low;
  if (spacing_ == Spacing::Linear) return (time - times_.low) / span;
  const double unit = times_.low + origin_;
  return std::log1p((time - times_.low) / unit) / std::log1p(span / unit);
}

double TimeAxis::slope(double time) const {
  const double span = times_.high - times_.low;
  if (spacing_ == Spacing::Linear) return span;
  return (time + origin_) * std::log1p(span / (times_.low + origin_));
}

std::vector<double> TimeAxis::samples(int count) const {
  std::vector<double> times(count);
  for (int i = 0; i < count; ++i) times[i] = time(count > 1 ? i / (count - 1.0) : 1);
  return times;
}

double firstChange(const Scene& scene) {
  double shortest = latestTime;
  for (const Run& run : scene.runs) {
    // A spline barely changes until heat has crossed a good part of it.
    int level = run.domain().level();
    if (const auto* spline = std::get_if<SplineStart>(&run.start)) {
      level = std::min(level, spline->vertex.address.level + 2);
    }
    const double rate = coarseRate(run.domain(), level);
    const double crossing = run.experiment.isWave() ? 1 / std::sqrt(rate) : 0.1 / rate;
    shortest = std::min(shortest,
                        run.scheme == Scheme::Exact ? crossing : std::max(crossing, timeStep(run)));
  }
  return shortest;
}

double snapToStep(const Scene& scene, double time) {
  const double end = scene.timeline.end;
  const double h = longestStep(scene);
  return std::clamp(h > 0 && time < end ? std::round(time / h) * h : time, 0.0, end);
}

}  // namespace sierpinski
