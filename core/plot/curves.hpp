#pragma once

#include <cmath>

#include "core/domain/speed_up.hpp"
#include "core/plot/chart_data.hpp"

namespace sierpinski {

/// Returns `curve` through the `values` of the `samples`. A stretch of a band or of a ripple
/// becomes one segment of a band that holds the curve, and glimpses stay single points.
Curve throughValues(Curve curve, const std::vector<Sample>& samples, const Field& values);

/// Returns `curve` through the point (time, value(sample)) of each sample: see throughValues().
template <class Value>
Curve throughSamples(Curve curve, const std::vector<Sample>& samples, const Value& value) {
  Field values(samples.size());
  std::ranges::transform(samples, values.begin(), value);
  return throughValues(std::move(curve), samples, values);
}

/// Returns `curve`, which has a band, with a band wherever it oscillates within a hundredth of the
/// plot's width. `place` maps an x to its place from 0 to 1.
Curve withEvenBand(const Curve& curve, const std::function<double(double)>& place);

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
