#pragma once

#include "core/export/request.hpp"

namespace sierpinski {

/// Where one run's data go, or one frame of its series.
std::filesystem::path dataPath(const std::filesystem::path& path, std::size_t run,
                               std::optional<std::size_t> frame = {});

/// The name of one of so many numbered PNGs. Throws InputError if `path` has no place for it.
std::filesystem::path framePath(const std::filesystem::path& path, std::size_t frame, int frames);

/// Every file that an export of so many runs will write.
std::vector<std::filesystem::path> filesOf(const ExportRequest& request, std::size_t runs,
                                           const FormatRow& format);

}  // namespace sierpinski
