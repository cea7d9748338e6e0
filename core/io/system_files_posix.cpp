#include <cstdlib>

#include "core/io/system_files.hpp"

namespace sierpinski::files {

std::filesystem::path located(const std::filesystem::path& path,
                              const std::filesystem::path& folder) {
  std::error_code unknown;
  return absolute(folder / path, unknown);
}

std::filesystem::path wayFrom(const std::filesystem::path& folder,
                              const std::filesystem::path& path) {
  std::error_code unknown;
  return folder.empty() || path.empty() ? std::filesystem::path() : relative(path, folder, unknown);
}

bool namesDescriptor(const std::filesystem::path& path) {
  return path.native().starts_with("/dev/fd/") || path.native().starts_with("/proc/");
}

std::optional<Message> faultOfName(const std::filesystem::path& /*name*/) { return std::nullopt; }

std::filesystem::path homeFolder() {
  const char* home = std::getenv("HOME");
  return home != nullptr ? home : "";
}

}  // namespace sierpinski::files
