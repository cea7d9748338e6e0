#pragma once

#include <cmath>

#include "core/domain/speed_up.hpp"
#include "core/plot/chart_data.hpp"

namespace sierpinski {

/// Returns `curve` with the point (time, value(sample)) for each sample. A row of glimpses becomes
/// one point of a band.
template <class Value>
Curve throughSamples(Curve curve, const std::vector<Sample>& samples, const Value& value) {
  const bool banded = std::ranges::any_of(samples, &Sample::glimpse);
  constexpr Interval none{HUGE_VAL, -HUGE_VAL};
  Interval band = none;
  for (const Sample& sample : samples) {
    const Interval own{value(sample), value(sample)};
    band = band == none ? own : hull(own, band);
    if (sample.glimpse && &sample != &samples.back()) continue;
    curve.points.emplace_back(sample.time, band.high);
    if (banded) curve.lows.emplace_back(sample.time, band.low);
    band = none;
  }
  return curve;
}

/// Returns `curve` with a band wherever it oscillates within a hundredth of the plot's width, so
/// that an oscillation looks alike whether it was resolved or only glimpsed. `place` maps an x to
/// its place from 0 to 1.
template <class Place>
Curve withEvenBand(const Curve& curve, const Place& place) {
  Curve even = curve;
  even.points.clear();
  even.lows.clear();
  const auto columnOf = [&](std::size_t i) { return std::floor(100 * place(curve.points[i].x)); };
  for (std::size_t first = 0, end = 0; first < curve.points.size(); first = end) {
    Interval band{HUGE_VAL, -HUGE_VAL};
    int turns = 0;
    const auto rise = [&](std::size_t i) { return curve.points[i].y - curve.points[i - 1].y; };
    do {
      band = hull(band, {curve.lows[end].y, curve.points[end].y});
      turns += curve.lows[end] != curve.points[end]               ? 2
               : end > first + 1 && rise(end) * rise(end - 1) < 0 ? 1
                                                                  : 0;
    } while (++end < curve.points.size() && columnOf(end) == columnOf(first));
    for (std::size_t i = first; i < end; ++i) {
      if (turns > 1 && i != first && i + 1 != curve.points.size()) continue;
      const PlotPoint point = curve.points[i];
      even.points.emplace_back(point.x, turns > 1 ? band.high : point.y);
      even.lows.emplace_back(point.x, turns > 1 ? band.low : point.y);
    }
  }
  return even;
}

/// y ∝ x^slope through `anchor`, at the x of each of `points`.
inline Curve powerLaw(const CurveName& name, Curve::Ink ink, const std::vector<PlotPoint>& points,
                      PlotPoint anchor, double slope) {
  Curve curve{name, ink, Curve::Line::Dashed, {}, 0, true};
  const std::size_t stride = points.size() / 400 + 1;
  for (std::size_t i = 0; i < points.size() && anchor.x > 0; i += stride) {
    const double x = points[i].x;
    if (x > 0) curve.points.emplace_back(x, anchor.y * std::pow(x / anchor.x, slope));
  }
  return curve;
}

/// Whether the power laws that follow from a shape's speed-up hold on it.
inline bool obeysTheory(const Shape& shape) { return !obstacleToConvergence(shape); }

/// Whether the plot says anything of this run.
inline bool suits(Plot plot, const Run& run) {
  try {
    checkPlot(plot, run);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

/// Solid for the first run and dashed for the second, as the curves of both have the same colours.
inline Curve::Line lineOf(std::size_t run) {
  return run == 0 ? Curve::Line::Solid : Curve::Line::Dashed;
}

}  // namespace sierpinski
