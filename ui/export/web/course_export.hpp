#pragma once

#include <filesystem>

#include "core/export/frame_source.hpp"

namespace sierpinski {

/// The paths of a course's files: the index, and then the pages that go beside it.
std::vector<std::filesystem::path> courseFiles(const std::filesystem::path& index);

/// Writes every lesson as a page, and the index, whose folder is made if need be. No file takes its
/// name before all are whole. A lesson of the user's that fails is left out, and named in the
/// notes.
std::vector<Message> exportCourse(const std::filesystem::path& index, Theme theme,
                                  const Task& task);

}  // namespace sierpinski
