#include "core/simulation/memory.hpp"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <string>

namespace sierpinski {
namespace {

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
  constexpr std::size_t kibibyte = 1024;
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

void checkMemory(const Problem& problem, std::optional<std::size_t> available) {
  constexpr std::size_t bytesPerUnknown = 64;
  const std::size_t needed = problem.unknowns() * bytesPerUnknown;
  if (!available || needed <= *available) return;
  throw Error(Message::tr("Level %1 needs about %2 MiB of memory, and %3 MiB are free. Choose a "
                          "lower level.")
                  .arg(problem.simplex.level())
                  .arg(needed >> 20)
                  .arg(*available >> 20));
}

Message outOfMemory() { return Message::tr("There is not enough memory. Choose a lower level."); }

}  // namespace sierpinski
