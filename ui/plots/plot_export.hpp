#pragma once

#include <filesystem>

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "ui/plots/chart_data.hpp"

namespace sierpinski {

/// What the window would plot of a scene, or the figures over time if it plots nothing. Throws
/// InputError if the plot suits none of the runs, and Cancelled.
ChartData measurePlot(const Scene& scene, const Task& task);

/// Writes it as the plot's Save button would. Returns what the user should know. Needs a
/// QApplication. Throws Error.
std::vector<Message> exportPlot(const Scene& scene, const ExportRequest& request, const Task& task);

}  // namespace sierpinski
