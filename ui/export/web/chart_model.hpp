#pragma once

#include <QJsonObject>

#include "core/plot/plot_axes.hpp"

namespace sierpinski {

/// A scene's plot, placed on the axes that the window would give it.
class ChartModel {
 public:
  ChartModel(const Scene& scene, ChartData data);

  /// A `Chart` of resources/web/data.js.
  [[nodiscard]] QJsonObject json() const;

  /// The place of the upright line when the playhead is at `time`, or null.
  [[nodiscard]] QJsonValue markerAt(double time) const;

 private:
  [[nodiscard]] QJsonObject curveOf(const Curve& curve) const;
  /// The places of points, without those that could not be told from the one before. A gap is NaN.
  [[nodiscard]] std::vector<PlotPoint> placed(const std::vector<PlotPoint>& points,
                                              const Curve& curve) const;

  Scene scene_;
  ChartData data_;
  PlotAxes axes_;
};

}  // namespace sierpinski
