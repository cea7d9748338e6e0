#pragma once

#include "core/export/request.hpp"
#include "ui/plots/chart.hpp"

namespace sierpinski {

/// The request for a plot of the default size: 640 by 440 points, at three pixels each.
inline ExportRequest usualPlotRequest(std::filesystem::path path) {
  return {.path = std::move(path), .size = {1920, 1320}, .dpi = 216};
}

/// The chart as a PNG of that size shows it.
QImage imageOf(Chart& chart, QSize size);

/// Writes the chart in the plotFormat() of the request's path, with the same proportions at any
/// size. Returns what the user should know. Throws Error.
std::vector<Message> saveChart(Chart& chart, const ExportRequest& request);

}  // namespace sierpinski
