#pragma once

#include "sierpinski/error.hpp"
#include "ui/export/export_request.hpp"
#include "ui/files/vector_file.hpp"

namespace sierpinski {

/// Beyond this, readers are slow and journals refuse a figure.
inline constexpr qsizetype largestVectorFile = 10'000'000;

/// Writes a picture or a contact sheet as PDF or SVG, on a coarser level if need be. Returns what
/// the user should know.
std::vector<Message> exportVector(const Scene& scene, const ExportRequest& request,
                                  VectorFormat format, const Task& task);

}  // namespace sierpinski
