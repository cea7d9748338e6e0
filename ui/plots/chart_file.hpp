#pragma once

#include "core/export/request.hpp"
#include "ui/plots/chart.hpp"

namespace sierpinski {

/// What a plot is written at unless a size is asked for: 640 by 440 points, at three pixels each.
inline ExportRequest usualPlotRequest(std::filesystem::path path) {
  return {.path = std::move(path), .size = {1920, 1320}, .dpi = 216};
}

/// Writes it in the plotFormat() of the request's path, with the same proportions at any size.
/// Returns what the user should know. Throws Error.
std::vector<Message> saveChart(Chart& chart, const ExportRequest& request);

}  // namespace sierpinski
