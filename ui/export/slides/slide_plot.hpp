#pragma once

#include <QPicture>
#include <stop_token>

#include "core/plot/plot_axes.hpp"

namespace sierpinski {

/// A plot that any thread can paint, on any device. A Chart is a widget, so the GUI thread paints
/// it once, into a recording.
class SlidePlot {
 public:
  /// `size` is in the units of a slide. It waits for the GUI thread. Throws Cancelled.
  SlidePlot(const Scene& scene, ChartData data, QSize size, const std::stop_token& stop);

  /// Paints at the painter's origin, with the upright line of the playhead at `time`.
  void paint(QPainter& painter, double time) const;

 private:
  struct Recording {
    QPicture picture;
    PlotAxes axes;
    QRectF box;  ///< Where the places 0 and 1 of the axes are.
  };

  Scene scene_;
  ChartData data_;
  Recording recording_;
};

}  // namespace sierpinski
