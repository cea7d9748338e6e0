#pragma once

#include "core/export/task.hpp"
#include "core/plot/chart_data.hpp"

namespace sierpinski {

/// What the window would plot of a scene, or the figures over time if it plots nothing. Throws
/// InputError if the plot suits none of the runs, and Cancelled.
ChartData measurePlot(const Scene& scene, const Task& task);

/// The plot that the window shows beside the scene, for a page or a slide. None if it shows none,
/// if that suits none of the runs, or if it is the profile, which each frame has its own of.
std::optional<ChartData> measurePlotBeside(const Scene& scene, const Task& task);

/// The x of that plot's upright line when the playhead is at `time`, or NaN if it has none.
double markerOf(const Scene& scene, const ChartData& data, double time);

}  // namespace sierpinski
