#pragma once

#include "core/export/task.hpp"
#include "core/plot/chart_data.hpp"

namespace sierpinski {

/// What the window would plot of a scene, or the figures over time if it plots nothing. Throws
/// InputError if the plot suits none of the runs, and Cancelled.
ChartData measurePlot(const Scene& scene, const Task& task);

}  // namespace sierpinski
