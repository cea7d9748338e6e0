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

/// Where the symbolic links from `path` lead. Unlike std::filesystem::canonical(), this stops at an
/// open descriptor, and follows a link to a file that does not exist yet.
std::filesystem::path followLinks(std::filesystem::path path);

/// Whether the path is that of a device, a pipe or an open descriptor, such as /dev/stdout.
bool isStream(const std::filesystem::path& path);

}  // namespace sierpinski
