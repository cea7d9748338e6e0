#pragma once

#include <filesystem>
#include <optional>

#include "sierpinski/error.hpp"

/// The rules for paths that differ between Windows and other systems.
namespace sierpinski::files {

/// The absolute path of `path`, which starts from `folder` unless it is absolute. Empty if the
/// working folder has gone.
std::filesystem::path located(const std::filesystem::path& path,
                              const std::filesystem::path& folder = {});
/// The relative path from `folder` to `path`. Empty if there is none, as between two drives.
std::filesystem::path wayFrom(const std::filesystem::path& folder,
                              const std::filesystem::path& path);

/// Whether an absolute path stands for a device or a descriptor, which is written as it is.
bool namesDescriptor(const std::filesystem::path& path);
/// Why the system will not take this name, if it would not say so clearly itself.
std::optional<Message> faultOfName(const std::filesystem::path& name);

/// The user's home folder. Empty if it is not known.
std::filesystem::path homeFolder();

}  // namespace sierpinski::files
