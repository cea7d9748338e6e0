#pragma once

#include "core/simulation/frame.hpp"
#include "core/simulation/memory_claim.hpp"

namespace sierpinski {

/// The frames of a run that measures a resistance. They show the same potential at every time.
class Potential {
 public:
  /// Solves for the potential of a `run` that does not evolve. Throws Error if memory is short, or
  /// Cancelled.
  Potential(const Run& run, const ProgressToken& token);

  /// Whether `run` measures the same resistance.
  [[nodiscard]] bool serves(const Run& run) const { return solvesAlike(asSolved(run), run_); }
  [[nodiscard]] std::shared_ptr<const Frame> frameAt(double time) const;

 private:
  Run run_;
  MemoryClaim memory_;
  Measurement measurement_;
  SharedField potential_;
};

}  // namespace sierpinski
