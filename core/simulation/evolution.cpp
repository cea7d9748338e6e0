#include "core/simulation/evolution.hpp"

#include <utility>

namespace sierpinski {

std::unique_ptr<Evolution> makeEvolution(const Run& run, std::size_t spareBytes,
                                         const Watch& watch) {
  const Experiment& experiment = run.experiment;
  if (experiment.terminals) return makeStillPotential(*experiment.terminals, run.domain(), watch);
  if (!experiment.switchTimes().empty()) return makeSwitchedEvolution(run, spareBytes, watch);
  auto free = makeFreeEvolution(run, spareBytes, watch);
  if (!experiment.isHeated()) return free;
  return makeHeatedEvolution(run, std::move(free), watch);
}

std::unique_ptr<Evolution> makeFreeEvolution(const Run& run, std::size_t spareBytes,
                                             const Watch& watch) {
  if (run.experiment.isWave()) return makeWaveEvolution(run, spareBytes, watch);
  return run.scheme == Scheme::Exact ? makeExactEvolution(run)
                                     : makeSteppedEvolution(run, spareBytes);
}

}  // namespace sierpinski
