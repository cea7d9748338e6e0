#include "core/simulation/evolution.hpp"

#include <utility>

namespace sierpinski {

std::unique_ptr<Evolution> makeEvolution(const Run& run, std::size_t spareBytes,
                                         const Watch& watch) {
  const Experiment& experiment = run.experiment;
  if (experiment.terminals) return makeStillPotential(*experiment.terminals, run.domain(), watch);
  auto free = experiment.isWave()           ? makeWaveEvolution(run, spareBytes, watch)
              : run.scheme == Scheme::Exact ? makeExactEvolution(run)
                                            : makeSteppedEvolution(run, spareBytes);
  return experiment.isHeated() ? makeHeatedEvolution(run, std::move(free), watch) : std::move(free);
}

}  // namespace sierpinski
