#pragma once

#include <QSize>
#include <filesystem>

#include "core/export/frame_source.hpp"
#include "ui/plots/chart_data.hpp"

namespace sierpinski {

/// What the window would plot of a scene, or the figures over time if it plots nothing. Throws
/// InputError if the plot suits none of the runs, and Cancelled.
ChartData measurePlot(const Scene& scene, const Task& task);

/// Writes it as the plot's Save button would. Needs a QApplication. Throws Error.
void exportPlot(const Scene& scene, const std::filesystem::path& path, const Task& task);

/// The same as SVG, from any thread.
QByteArray plotAsSvg(const Scene& scene, QSize size, const Task& task);

}  // namespace sierpinski
