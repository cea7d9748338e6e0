#include "core/simulation/pace.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/io/numbers.hpp"

namespace sierpinski {
namespace {

/// After a touch, its age grows by the factor e in this much playing.
constexpr Seconds perFolding{2};

/// The time in which a touch visibly changes: heat then crosses a good part of it.
double firstChangeOf(const Touch& touch, const Run& run) {
  const Domain& domain = run.domain();
  const double own =
      touch.kind == Touch::Kind::Spline
          ? touch.at.address.level
          : std::min<double>(-run.shape().levelsFor(touch.radius), touch.at.address.level);
  const double level = std::clamp<double>(own, 0, domain.level());
  const double rate = coarseRate(domain, 0) * std::pow(run.shape().speedUp(), level);
  const double crossing = run.traits().timeOfChange(rate, 0.05);
  return run.scheme == Scheme::Exact ? crossing : std::max(crossing, timeStep(run));
}

/// A switch of a heater changes the picture as a touch of its cell would.
Touch touchLike(const Heater& heater, double time) {
  return {Touch::Kind::Brush, time, {heater.address}};
}

/// Moves the end of the timeline if it leaves no time to see the touch spread.
void leaveTimeFor(const Touch& touch, Scene& scene, const Run& run) {
  const double acrossTheShape = run.traits().timeOfChange(run.domain().timeScale(), 0.1);
  double& end = scene.timeline.end;
  const double wanted = std::min(std::max(end, 100 * firstChangeOf(touch, run)), acrossTheShape);
  const double needed = std::max(wanted, 10 * clockStep(scene).value_or(0));
  if (end - touch.time < needed / 2) end = std::min(roundUp(touch.time + needed), latestTime);
}

}  // namespace

Pace::Stretch Pace::stretchAt(double time) const {
  Stretch stretch{.end = axis_.times().high};
  for (const Run& run : scene_.runs) {
    const auto consider = [&](const Touch& touch) {
      if (touch.time > time) {
        stretch.end = std::min(stretch.end, touch.time);
      } else if (touch.time >= stretch.painted) {
        stretch.painted = touch.time;
        stretch.firstChange = firstChangeOf(touch, run);
      }
    };
    const std::size_t past = run.touches.countUpTo(time);
    if (past < run.touches.size()) consider(run.touches[past]);
    if (past > 0) consider(run.touches[past - 1]);
    for (const Heater& heater : run.experiment.heaters) {
      if (heater.on > 0) consider(touchLike(heater, heater.on));
      consider(touchLike(heater, heater.off));
    }
  }
  return stretch;
}

Seconds Pace::between(const Stretch& stretch, double from, double to) const {
  // The touch adds the logarithm of its age, until it is so old that the axis is slow enough.
  const double grown = axis_.slope(stretch.painted) * (perFolding / playingTime);
  const auto foldings = [&](double age) {
    return std::log1p((to - from) / (from - stretch.painted + age));
  };
  return playingTime * (axis_.position(to) - axis_.position(from)) +
         perFolding * std::max(foldings(stretch.firstChange) - foldings(grown), 0.0);
}

double Pace::after(double time, Seconds playing) const {
  while (time < axis_.times().high) {
    const Stretch stretch = stretchAt(time);
    if (const Seconds whole = between(stretch, time, stretch.end); whole <= playing) {
      playing -= whole;
      time = stretch.end;
      continue;
    }
    Interval reached{time, stretch.end};
    for (int halving = 0; halving < 128; ++halving) {
      const double middle = std::midpoint(reached.low, reached.high);
      (between(stretch, time, middle) < playing ? reached.low : reached.high) = middle;
    }
    return playing > Seconds() ? reached.high : time;
  }
  return axis_.times().high;
}

Seconds Pace::length() const {
  Seconds length{0};
  for (double time = axis_.times().low; time < axis_.times().high;) {
    const Stretch stretch = stretchAt(time);
    length += between(stretch, time, stretch.end);
    time = stretch.end;
  }
  return length;
}

std::vector<double> Pace::samples(int count) const {
  std::vector<double> times = axis_.samples(count);
  const Seconds whole = length();
  if (whole <= playingTime * (1 + 1e-9)) return times;
  for (int i = 1; i < count - 1; ++i) times[i] = after(times[i - 1], whole / (count - 1));
  return times;
}

void addTouch(Scene& scene, std::size_t run, const Touch& touch) {
  addTouch(scene.runs.at(run), touch);
  leaveTimeFor(touch, scene, scene.runs[run]);
}

double switchedUpTo(const Run& run, double now) {
  return now + (run.scheme == Scheme::Exact ? 0 : (1 - 1e-6) * timeStep(run));
}

void switchHeater(Scene& scene, std::size_t run, const Heater& heater) {
  std::vector<Heater>& heaters = scene.runs.at(run).experiment.heaters;
  const double now = heater.on;
  const auto isThere = [&](const Heater& each) { return each.address == heater.address; };
  const bool wasOn = std::ranges::any_of(heaters, [&](const Heater& each) {
    return isThere(each) && each.isOnAt(switchedUpTo(scene.runs[run], now));
  });
  std::erase_if(heaters, [&](const Heater& each) { return isThere(each) && each.on >= now; });
  for (Heater& each : heaters) {
    if (isThere(each)) each.off = std::min(each.off, now);
  }
  if (!wasOn) addHeater(scene.runs[run], heater);
  if (now > 0) leaveTimeFor(touchLike(heater, now), scene, scene.runs[run]);
}

}  // namespace sierpinski
