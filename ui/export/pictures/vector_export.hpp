#pragma once

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "sierpinski/error.hpp"
#include "ui/export/encoders/pdf_svg.hpp"

namespace sierpinski {

/// The size in bytes beyond which readers are slow and journals refuse a figure.
inline constexpr qsizetype largestVectorFile = 10'000'000;

/// Writes a picture or a contact sheet as PDF or SVG, on a coarser level if need be. Returns what
/// the user should know. It needs no OpenGL.
std::vector<Message> exportVector(const Scene& scene, const ExportRequest& request,
                                  const Task& task);

}  // namespace sierpinski
