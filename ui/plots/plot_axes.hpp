#pragma once

#include "core/picture/axis.hpp"
#include "ui/plots/chart_data.hpp"
#include "ui/render/pins.hpp"

namespace sierpinski {

/// Places a plot's values from 0 to 1, as the colour bar does, and says how.
struct PlotAxis {
  Axis scale{{0, 1}};
  bool logarithmic = false;  ///< As it was asked for. Values that are all 0 get a linear scale.
  bool open = false;         ///< Whether its low end stands for all that is below, down to 0.
  QString label;

  /// NaN for a value that has no place.
  [[nodiscard]] double place(double value) const;

  /// By their places, which are at least `gap` apart.
  [[nodiscard]] std::vector<Tick> ticks(double gap) const;
};

/// The axes on which all of a chart's curves can be seen.
///
/// A logarithmic y is symmetric where values are negative, and its low end stands for 0. A
/// logarithmic x leaves 0 out. Their labels say so.
class PlotAxes {
  Q_DECLARE_TR_FUNCTIONS(PlotAxes)

 public:
  PlotAxes() = default;
  PlotAxes(const ChartData& data, LogAxes wanted);

  /// A point with no x is left out, and one with no y breaks its curve: those are NaN. A `guide`
  /// goes on past the ends.
  [[nodiscard]] QPointF place(QPointF point, bool guide) const;

  PlotAxis x;
  PlotAxis y;
};

}  // namespace sierpinski
