#pragma once

#include <filesystem>

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "core/plot/chart_data.hpp"
#include "core/plot/measure_plot.hpp"

namespace sierpinski {

/// Writes the scene's plot as its Save button would. Returns what the user should know. Needs a
/// QApplication. Throws Error.
std::vector<Message> exportPlot(const Scene& scene, const ExportRequest& request, const Task& task);

}  // namespace sierpinski
