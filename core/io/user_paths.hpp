#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace sierpinski {

/// A path as a user types it, where "~" is the home folder. No shell does that after "file:" or
/// "--out=", or in a window.
std::filesystem::path typedPath(std::string_view text);

/// How a file that is saved in `folder`, and may be published, refers to `file`: by a relative
/// path, or from "~" if that would spell out the home folder. With no folder, it is the
/// file's name alone.
std::string referenceTo(const std::filesystem::path& file, const std::filesystem::path& folder);

}  // namespace sierpinski
