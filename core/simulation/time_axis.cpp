#include "core/simulation/time_axis.hpp"

#include <algorithm>
#include <cmath>

namespace sierpinski {

namespace {

/// The time in which heat or a wave crosses a good part of a cell of this level.
double crossingTime(const Run& run, int level) {
  const double rate = coarseRate(run.domain(), std::min(level, run.domain().level()));
  return run.traits().timeOfChange(rate, 0.1);
}

/// The level of the smallest features whose change catches the eye, in a picture of the whole
/// shape.
int seenLevel(const Run& run) {
  const Shape& shape = run.shape();
  const auto levelOf = [&](double parts) {
    return static_cast<int>(std::lround(shape.levelsFor(parts)));
  };
  if (const auto* spline = std::get_if<SplineStart>(&run.start))
    return std::min(spline->vertex.address.level + 1, levelOf(32));
  if (const auto* cell = std::get_if<CellStart>(&run.start))
    return std::min(cell->address.level + 1, levelOf(32));
  if (const auto* mode = std::get_if<ModeStart>(&run.start))
    return 1 + static_cast<int>(std::log(static_cast<double>(mode->number)) /
                                std::log(shape.children()));
  if (std::holds_alternative<RandomStart>(run.start) ||
      std::holds_alternative<FileStart>(run.start))
    return levelOf(64);
  // What is smooth changes first at the boundary. A front along a side is seen sooner than one at a
  // corner.
  // On a coarse level, the front must be a few cells wide.
  return std::min(levelOf(shape.childrenOn(0) > 1 ? 12 : 6), std::max(run.domain().level() - 2, 0));
}

}  // namespace

TimeAxis::TimeAxis(Interval times, Spacing spacing, double origin)
    : times_(times), spacing_(spacing), origin_(origin) {}

TimeAxis::TimeAxis(const Scene& scene)
    : TimeAxis({0, scene.timeline.end}, scene.timeline.spacing, firstSeenChange(scene)) {}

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
    const double crossing = crossingTime(run, level);
    shortest = std::min(shortest,
                        run.scheme == Scheme::Exact ? crossing : std::max(crossing, timeStep(run)));
  }
  return shortest;
}

double firstSeenChange(const Scene& scene) {
  double shortest = latestTime;
  for (const Run& run : scene.runs)
    shortest = std::min(shortest, crossingTime(run, seenLevel(run)));
  // Nothing changes before the first step.
  return std::max(shortest, 4 * longestStep(scene));
}

double snapToStep(const Scene& scene, double time) {
  const double end = scene.timeline.end;
  const double h = longestStep(scene);
  return std::clamp(h > 0 && time < end ? std::round(time / h) * h : time, 0.0, end);
}

}  // namespace sierpinski
