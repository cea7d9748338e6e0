#include <algorithm>
#include <fstream>
#include <sstream>
#include <string>

#include "core/simulation/system_memory.hpp"

namespace sierpinski {
namespace {

constexpr std::size_t kibibyte = 1024;

/// The number after `label` on the first line that starts with it.
std::optional<std::size_t> numberInFile(const std::string& path, const std::string& label = "") {
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    if (!line.starts_with(label)) continue;
    std::size_t number = 0;
    if (std::istringstream(line.substr(label.size())) >> number) return number;
    break;
  }
  return std::nullopt;
}

std::string controlGroup() {
  std::ifstream file("/proc/self/cgroup");
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("0::")) return "/sys/fs/cgroup" + line.substr(3);
  }
  return "/sys/fs/cgroup";
}

}  // namespace

std::optional<std::size_t> availableMemory() {
  const auto system = numberInFile("/proc/meminfo", "MemAvailable:");
  if (!system) return std::nullopt;
  std::size_t available = *system * kibibyte;
  const auto limitTo = [&](std::optional<std::size_t> limit, std::size_t used) {
    if (limit) available = std::min(available, *limit - std::min(*limit, used));
  };
  limitTo(numberInFile("/proc/self/limits", "Max address space"),
          numberInFile("/proc/self/status", "VmSize:").value_or(0) * kibibyte);
  const std::string group = controlGroup();
  limitTo(numberInFile(group + "/memory.max"),
          numberInFile(group + "/memory.stat", "anon ").value_or(0));
  return available;
}

std::size_t takenMemory() {
  return numberInFile("/proc/self/status", "RssAnon:").value_or(0) * kibibyte;
}

}  // namespace sierpinski
