#include "core/scene/scene.hpp"

#include "core/domain/cells.hpp"
#include "core/domain/materials.hpp"
#include "core/math/time_interval.hpp"
#include "core/scene/ready_equations.hpp"

namespace sierpinski {

void addCut(View& view, const std::string& address) {
  if (std::ranges::any_of(view.cuts,
                          [&](const std::string& cut) { return address.starts_with(cut); }))
    return;
  std::erase_if(view.cuts, [&](const std::string& cut) { return cut.starts_with(address); });
  if (view.cuts.size() == maxCuts)
    throw InputError(Message::tr("At most %1 cells can be hidden.").arg(maxCuts));
  view.cuts.push_back(address);
}

std::vector<Address> cutsOn(const View& view, const Shape& shape) {
  std::vector<Address> cuts;
  for (const std::string& cut : view.cuts) {
    if (const auto address = addressOn(cut, shape)) cuts.push_back(*address);
  }
  return cuts;
}

void suitTimeUnit(Scene& scene) {
  const auto isNamed = [](const Run& run) { return run.unitNamed.value; };
  if (!hasTwoShapes(scene) || std::ranges::any_of(scene.runs, isNamed)) return;
  for (Run& run : scene.runs) setTimeUnit(run, TimeUnit::Material);
}

void endExperiments(Scene& scene) {
  scene.view.flux = false;
  for (Run& run : scene.runs) {
    if (readyEquationOf(run) != nullptr) scene.timeline = {};
    chooseEquation(run, nameOf(Equation::Heat));
    run.experiment = {};
    setDiffusivity(run, {1});
    for (Condition& part : run.problem.boundary) part = part.variesInTime() ? part.cold() : part;
  }
}

void checkSteady(const Run& run) {
  if (!run.evolves()) return;
  run.traits().require(Feature::SteadyState);
  if (run.experiment.walkers > 0)
    throw InputError(Message::tr("Walkers have no steady state: they walk on for ever."));
  if (isUnstable(run)) throw InputError(Message::tr("An unstable run has no steady state."));
}

void checkPlot(Plot plot, const Run& run) {
  const Experiment& experiment = run.experiment;
  const bool ofShape = plot == Plot::None || plot == Plot::Spectrum || plot == Plot::Trace;
  if (!run.evolves() && !ofShape && plot != Plot::Profile)
    throw InputError(Message::tr("Nothing changes with time while a resistance is measured."));
  if (!ofShape && plot != Plot::Profile && !run.traits().plots.contains(plot)) {
    const auto offers = [plot](const EquationTraits& each) { return each.plots.contains(plot); };
    throw InputError(Message::tr("%1 has no such plot. %2 has.")
                         .arg(run.traits().subject)
                         .arg(std::ranges::find_if(equations(), offers)->subject));
  }
  if ((plot == Plot::Decay || plot == Plot::Convergence) &&
      (experiment.isHeated() || experiment.showsHistogram()))
    throw InputError(
        Message::tr("This is measured for heat alone, without a source or a histogram."));
  if (plot == Plot::Convergence && run.domain().timeScale() != run.domain().diffusivity())
    throw InputError(
        Message::tr("In the material's unit of time, each level is slower than the "
                    "last, so they do not converge. Use the shape's own unit."));
  if (plot == Plot::Profile && childrenOnFirstEdge(run.shape()).empty())
    throw InputError(
        Message::tr("A profile runs along the first edge, and this shape has no cell there."));
  if (plot == Plot::Spread && experiment.walkers == 0)
    throw InputError(Message::tr("The spread is that of the walkers, and there are none."));
}

bool hasDifference(const Scene& scene) {
  return scene.runs.size() == 2 && std::ranges::all_of(scene.runs, &Run::evolves) &&
         commonCells(scene.runs[0].domain(), scene.runs[1].domain());
}

void checkScene(const Scene& scene) {
  for (const Run& run : scene.runs) {
    checkExperiment(run);
    if (scene.view.flux && run.evolves()) {
      run.traits().require(Feature::Flow);
      if (!hasFlow(run))
        throw InputError(Message::tr("Arrows show the flow of u, so show that field."));
      if (run.experiment.showsHistogram() || showsDifference(scene))
        throw InputError(
            Message::tr("Arrows show the flow of a solution, not of a histogram or a difference."));
    }
    within("dt", [&] {
      checkStep(run);
      if (run.scheme != Scheme::Exact) countSteps(scene.timeline.end, timeStep(run));
    });
  }
}

}  // namespace sierpinski
