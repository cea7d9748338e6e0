#pragma once

#include <filesystem>

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "core/plot/chart_data.hpp"
#include "core/plot/measure_plot.hpp"
#include "ui/plots/chart.hpp"

namespace sierpinski {

/// The chart that shows the result of measurePlot(scene) in a file. It is a widget, so it belongs
/// to the GUI thread.
std::unique_ptr<Chart> chartOf(const Scene& scene, ChartData data);

/// Writes the scene's plot as its Save button would. Returns what the user should know. Needs a
/// QApplication. Throws Error.
std::vector<Message> exportPlot(const Scene& scene, const ExportRequest& request, const Task& task);

}  // namespace sierpinski
