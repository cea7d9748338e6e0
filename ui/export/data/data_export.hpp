#pragma once

#include <ostream>

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// Writes .csv, .vtp, .vtu or .pvd. The second of two runs goes to NAME-second, and a series'
/// frames to NAME-0000.vtu and so on. Returns what the user should know. Needs no display.
std::vector<Message> exportData(const Scene& scene, const ExportRequest& request, const Task& task);

/// Writes the first run's CSV to a stream. Returns what the user should know.
std::vector<Message> printCells(std::ostream& out, Scene scene, const Task& task);

}  // namespace sierpinski
