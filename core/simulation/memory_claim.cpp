#include "core/simulation/memory_claim.hpp"

#include <algorithm>
#include <fstream>
#include <mutex>
#include <sstream>
#include <string>

#include "core/domain/solving.hpp"

namespace sierpinski {
namespace {

constexpr std::size_t kibibyte = 1024;

/// The sum of all living claims. Memory is the process's, so this has to be too.
struct Claims {
  std::mutex mutex;
  std::size_t bytes = 0;
};

Claims& claims() {
  static Claims all;
  return all;
}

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

MemoryClaim::MemoryClaim(const Run& run, std::size_t wantedBytes) : spareBytes_(wantedBytes) {
  constexpr std::size_t tooSmallToAsk = 6'400'000;
  const DomainProblem& problem = run.problem;
  const std::size_t moreFields = run.traits().moreFields + (run.experiment.isHeated() ? 9 : 0);
  const std::size_t needed =
      bytesToSolve(problem) + moreFields * sizeof(double) * problem.unknowns();
  if (needed <= tooSmallToAsk) return;

  const std::scoped_lock lock(claims().mutex);
  if (const auto available = availableMemory()) {
    // What the other claims have taken already is missing from the available memory as it is.
    const std::size_t taken = numberInFile("/proc/self/status", "RssAnon:").value_or(0) * kibibyte;
    const std::size_t owed = claims().bytes - std::min(claims().bytes, taken);
    const std::size_t free = *available - std::min(*available, owed);
    if (needed > free) {
      throw Error(
          Message::tr("Level %1 needs about %2 MiB of memory, and %3 MiB are free. Choose a "
                      "lower level.")
              .arg(problem.domain.level())
              .arg(needed >> 20)
              .arg(free >> 20));
    }
    spareBytes_ = std::min(wantedBytes, (free - needed) / 4);
  }
  bytes_ = needed;
  claims().bytes += bytes_;
}

MemoryClaim::~MemoryClaim() {
  const std::scoped_lock lock(claims().mutex);
  claims().bytes -= bytes_;
}

Message outOfMemory() { return Message::tr("There is not enough memory. Choose a lower level."); }

}  // namespace sierpinski
