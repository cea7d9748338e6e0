#include "core/simulation/memory_claim.hpp"

#include <algorithm>
#include <mutex>

#include "core/domain/solving.hpp"
#include "core/simulation/system_memory.hpp"

namespace sierpinski {
namespace {

/// The sum of all living claims. Memory is the process's, so this has to be too.
struct Claims {
  std::mutex mutex;
  std::size_t bytes = 0;
};

Claims& claims() {
  static Claims all;
  return all;
}

}  // namespace

MemoryClaim::MemoryClaim(const Run& run, std::size_t wantedBytes) : spareBytes_(wantedBytes) {
  constexpr std::size_t tooSmallToAsk = 6'400'000;
  const Problem& problem = run.problem;
  const std::size_t moreFields = run.traits().moreFields + (run.experiment.isHeated() ? 9 : 0);
  // Each field of a reaction has a solver, which keeps several factors where it needs any.
  const std::size_t solvers =
      (run.hasV() ? 2 : 1) * (run.hasVaryingTerms() && !hasTransform(problem) ? 2 : 1);
  const std::size_t needed =
      solvers * bytesToSolve(problem) + moreFields * sizeof(double) * problem.unknowns();
  if (needed <= tooSmallToAsk) return;

  const std::scoped_lock lock(claims().mutex);
  if (const auto available = availableMemory()) {
    // What the other claims have taken already is missing from the available memory as it is.

    const std::size_t owed = claims().bytes - std::min(claims().bytes, takenMemory());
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
