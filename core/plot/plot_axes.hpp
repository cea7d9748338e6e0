#pragma once

#include "core/picture/axis.hpp"
#include "core/plot/chart_data.hpp"

namespace sierpinski {

struct PlotTick {
  double place = 0;  ///< From 0 to 1 along its axis.
  std::string label;
};

/// Places a plot's values from 0 to 1, as the colour bar does, and says how.
struct PlotAxis {
  Axis scale{{0, 1}};
  bool logarithmic =
      false;  ///< Whether a logarithm was asked for. Values that are all 0 get a linear scale.
  bool open = false;           ///< Whether its low end stands for all that is below, down to 0.
  std::vector<Message> label;  ///< Its lines: the quantity, and what is unusual about the scale.

  /// NaN for a value that has no place.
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

  /// A point with no x is left out, and one with no y breaks its curve: those are NaN. A `guide`
  /// goes on past the ends.
  [[nodiscard]] PlotPoint place(PlotPoint point, bool guide) const;

  PlotAxis x;
  PlotAxis y;
};

}  // namespace sierpinski
