#include "core/scene/tools.hpp"

#include <algorithm>

#include "core/domain/simplex_problem.hpp"
#include "core/scene/ready_equations.hpp"

namespace sierpinski {

void setUpFor(Tool tool, Scene& scene, std::size_t run) {
  if (tool == Tool::Look || tool == Tool::Hide) return;
  Run& own = scene.runs.at(run);
  if (tool == Tool::Spline) requireSplines(own.shape());
  if (showsDifference(scene)) scene.view.difference = false;
  if (tool == Tool::Probe || tool == Tool::Resistance || tool == Tool::Material) return;

  own.experiment.purpose = Evolves();
  if (tool == Tool::Pluck && !own.traits().oscillates) {
    chooseEquation(own, nameOf(Equation::Wave));
    own.start = UniformStart{0};
    own.touches.clear();
    clearSources(own);
  }
}

void takeUp(Tool tool, Scene& scene, std::size_t run) {
  // Beside a wave, a run of heat is there to stay.
  if (tool == Tool::Pluck && std::ranges::any_of(scene.runs, [](const Run& each) {
        return each.traits().oscillates && each.evolves();
      }))
    return;
  setUpFor(tool, scene, run);
  if (!placesHeaters(tool) || !scene.runs.front().traits().oscillates ||
      !scene.runs.back().traits().oscillates)
    return;
  setEquation(scene.runs[run], Equation::Heat);
  scene.runs[run].touches.clear();
}

void clearWhatToolAdded(Tool tool, Run& run) {
  if (isBrush(tool) || tool == Tool::Spline || tool == Tool::Pluck) run.touches.clear();
  if (tool == Tool::Material) run.problem.domain = run.domain().withMaterials({});
  if (tool == Tool::Probe) run.probes.clear();
  if (placesHeaters(tool)) run.experiment.heaters.clear();
  if (tool == Tool::Resistance) run.experiment.purpose = Evolves();
  if (tool == Tool::Walkers) run.experiment.walkers = 0;
}

void releaseWalkers(Run& run, Address address) {
  constexpr int usualCrowd = 500;
  run.start = CellStart{address};
  if (run.experiment.walkers == 0) run.experiment.walkers = usualCrowd;
}

void placeParticle(Run& run, Touch pluck) {
  pluck.time = 0;
  run.start = UniformStart{0};
  run.touches = {pluck};
}

void toggleMaterial(Run& run, const Material& material) {
  const bool restores = std::ranges::count(run.domain().materials(), material) > 0;
  // All of the cell is meant, so finer materials in it give way.
  const Domain own = run.domain().atLevel(material.address.level);
  eraseMaterials(run, [&](const Material& each) {
    return restores ? each == material
                    : each.address.level >= own.level() &&
                          cellAt(own, each.address) == material.address.cell;
  });
  if (!restores) setMaterial(run, material);
}

void toggleProbe(Run& run, Address address) {
  if (std::erase(run.probes, address) > 0) return;
  if (run.probes.size() == maxProbes) {
    throw InputError(
        Message::tr("A run holds at most %1 probes. Click one to remove it.").arg(maxProbes));
  }
  run.probes.push_back(address);
}

}  // namespace sierpinski
