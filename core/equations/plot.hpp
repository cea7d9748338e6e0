#pragma once

namespace sierpinski {

/// The plots of a run. An equation lists those that say something of it.
enum class Plot {
  None,
  History,
  Decay,
  Spectrum,
  Convergence,
  Profile,
  Balance,
  Trace,
  Spread,
  Energy,
  Probability
};

}  // namespace sierpinski
