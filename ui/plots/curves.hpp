#pragma once

#include <cmath>

#include "ui/plots/chart_data.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

template <class Value>
std::vector<QPointF> pointsOf(const std::vector<Sample>& samples, const Value& value) {
  std::vector<QPointF> points;
  points.reserve(samples.size());
  for (const Sample& sample : samples) points.emplace_back(sample.time, value(sample));
  return points;
}

/// y ∝ x^slope through `anchor`, at the x of each of `points`.
inline Curve powerLaw(const QString& name, Curve::Ink ink, const std::vector<QPointF>& points,
                      QPointF anchor, double slope) {
  Curve curve{name, ink, Curve::Line::Dashed, {}, 0, true};
  const std::size_t stride = points.size() / 400 + 1;
  for (std::size_t i = 0; i < points.size() && anchor.x() > 0; i += stride) {
    const double x = points[i].x();
    if (x > 0) curve.points.emplace_back(x, anchor.y() * std::pow(x / anchor.x(), slope));
  }
  return curve;
}

/// Whether the plot says anything of this run.
inline bool suits(Plot plot, const Run& run) {
  return obstacleTo([&] { checkPlot(plot, run); }).isEmpty();
}

/// A second run's curves have the colours of the first's.
inline Curve::Line lineOf(std::size_t run) {
  return run == 0 ? Curve::Line::Solid : Curve::Line::Dashed;
}

}  // namespace sierpinski
