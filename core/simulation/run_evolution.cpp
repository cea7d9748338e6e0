#include "core/simulation/run_evolution.hpp"

#include <utility>

#include "core/simulation/reaction_terms.hpp"

namespace sierpinski {

std::unique_ptr<Evolution> makeEvolution(const Run& run, std::size_t spareBytes,
                                         const ProgressToken& token, double horizon) {
  const Experiment& experiment = run.experiment;
  if (run.hasVaryingTerms()) {
    checkExperiment(run);
    return run.traits().evolve({run.problem, run.scheme, timeStep(run), growthPerStep(run),
                                spareBytes, reactionSystemOf(run, horizon, token)},
                               token);
  }
  if (!experiment.switchTimes().empty()) return makeSwitchedEvolution(run, spareBytes, token);
  auto free = makeFreeEvolution(run, spareBytes, token);
  if (!experiment.isHeated()) return free;
  return makeHeatedEvolution(run, std::move(free), token);
}

std::unique_ptr<Evolution> makeFreeEvolution(const Run& run, std::size_t spareBytes,
                                             const ProgressToken& token) {
  return run.traits().evolve(
      {run.problem, run.scheme, timeStep(run), growthPerStep(run), spareBytes}, token);
}

}  // namespace sierpinski
