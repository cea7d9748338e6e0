#pragma once

#include "core/scene/run.hpp"

namespace sierpinski {

/// The linear stability of a reaction's uniform steady state: which modes of a small disturbance
/// grow.
struct Instability {
  double u = 0;  ///< The steady state.
  double v = 0;
  /// A mode grows if its eigenvalue, as spectrum() gives it, lies in one of these. They ascend, and
  /// their ends may be infinite.
  std::vector<Interval> bands;

  bool operator==(const Instability&) const = default;
};

/// Of the uniform steady state that the boundary imposes or, if that is insulated, of the one that
/// Newton's method finds from the mean of the start. There is none if the run does not react, if
/// its terms depend on the place or the time, or if u and v do not have the same modes.
std::optional<Instability> instabilityOf(const Run& run);

}  // namespace sierpinski
