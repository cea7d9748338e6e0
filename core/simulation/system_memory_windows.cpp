#include <algorithm>

#include <windows.h>
// This needs the one before.
#include <psapi.h>

#include "core/simulation/system_memory.hpp"

namespace sierpinski {

std::optional<std::size_t> availableMemory() {
  MEMORYSTATUSEX status{.dwLength = sizeof status};
  if (GlobalMemoryStatusEx(&status) == 0) return std::nullopt;
  // The page file would grant more than is there, and the computer would all but stop.
  return std::min(status.ullAvailPhys, status.ullAvailPageFile);
}

std::size_t takenMemory() {
  PROCESS_MEMORY_COUNTERS counters{};
  K32GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
  return counters.PagefileUsage;
}

}  // namespace sierpinski
