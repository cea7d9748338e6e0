#pragma once

#include <QCoreApplication>
#include <QLineF>
#include <optional>

#include "core/plot/plot_axes.hpp"

namespace sierpinski {

/// What a drag across a plot has measured.
struct Slope {
  Q_DECLARE_TR_FUNCTIONS(Slope)

 public:
  QLineF line;  ///< The measured line, in places from 0 to 1 along the axes.
  /// The slope of log y against log x, or if x is linear, of ln y against x.
  double value = 0;
  QString text;

  /// The slope of a drag between two places. A drag that begins near a curve follows that curve.
  /// None unless y is logarithmic, and has one sign at both ends.
  static std::optional<Slope> along(QLineF drag, const ChartData& data, const PlotAxes& axes);
};

}  // namespace sierpinski
