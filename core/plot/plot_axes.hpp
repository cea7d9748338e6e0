#pragma once

#include "core/picture/axis.hpp"
#include "core/plot/chart_data.hpp"

namespace sierpinski {

struct PlotTick {
  double place = 0;  ///< The tick's place along its axis, from 0 to 1.
  std::string label;
};

/// One axis of a plot, with its label. It maps values to places from 0 to 1, as the colour bar
/// does.
struct PlotAxis {
  Axis scale{{0, 1}};
  bool logarithmic =
      false;  ///< Whether a logarithm was asked for. Values that are all 0 get a linear scale.
  bool open = false;  ///< Whether the axis's low end stands for all smaller values, down to 0.
  /// The label's lines: the quantity, and what is unusual about the scale.
  std::vector<Message> label;

  /// The place of `value` along the axis, from 0 to 1, or NaN if it has none.
  [[nodiscard]] double place(double value) const;

  /// The ticks of this axis, whose places are at least `gap` apart.
  [[nodiscard]] std::vector<PlotTick> ticks(double gap) const;
};

/// The axes on which all of a chart's curves can be seen.
///
/// A logarithmic y is symmetric where values are negative, and its low end stands for 0. A
/// logarithmic x leaves 0 out. Their labels say so.
class PlotAxes {
 public:
  PlotAxes() = default;
  PlotAxes(const ChartData& data, LogAxes wanted);

  /// The places of a point along both axes. A NaN in x leaves the point out, and one in y breaks
  /// its curve. The point of a `guide` is not clamped to an open low end.
  [[nodiscard]] PlotPoint place(PlotPoint point, bool guide) const;
  [[nodiscard]] PlotPoint place(const PlotLabel& label) const {
    const PlotPoint from = place(label.from, false);
    const PlotPoint to = place(label.to, false);
    return {(from.x + to.x) / 2, (from.y + to.y) / 2};
  }
  /// The places of a curve's points, or of its lows or its glimpses, without those that are left
  /// out.
  [[nodiscard]] std::vector<PlotPoint> places(const Curve& curve,
                                              const std::vector<PlotPoint>& points) const;

  PlotAxis x;
  PlotAxis y;
};

}  // namespace sierpinski
