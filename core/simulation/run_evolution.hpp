#pragma once

#include "core/equations/evolution.hpp"
#include "core/scene/run.hpp"

namespace sierpinski {

/// The evolution of the run's equation and scheme, with its source and heaters. It may keep
/// `spareBytes` of states to go on from. `horizon` is the end of the timeline.
std::unique_ptr<Evolution> makeEvolution(const Run& run, std::size_t spareBytes,
                                         const ProgressToken& token = {}, double horizon = 1);

/// The evolution of the run's equation and scheme, without its source and heaters.
std::unique_ptr<Evolution> makeFreeEvolution(const Run& run, std::size_t spareBytes,
                                             const ProgressToken& token);
/// Adds the run's source and all its heaters, on from t = 0, to the source-free evolution `free`.
std::unique_ptr<Evolution> makeHeatedEvolution(const Run& run, std::shared_ptr<Evolution> free,
                                               const ProgressToken& token);
/// The evolution of a run whose heaters are switched on and off, in phases of constant power.
std::unique_ptr<Evolution> makeSwitchedEvolution(const Run& run, std::size_t spareBytes,
                                                 const ProgressToken& token);

}  // namespace sierpinski
