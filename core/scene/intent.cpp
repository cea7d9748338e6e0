#include "core/scene/intent.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/domain/materials.hpp"
#include "core/domain/solving.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/comparison.hpp"
#include "core/scene/parameters.hpp"

namespace sierpinski {
namespace {

class Intent {
 public:
  Intent(Scene& scene, const Scene& before) : scene_(scene), before_(before) {
    chooseTimeUnit();
    for (std::size_t i = 0; i < scene.runs.size(); ++i) {
      Run& run = scene.runs[i];
      const Run& was = before.runs[std::min(i, before.runs.size() - 1)];
      if (run == was) continue;
      if (scene.runs.size() >= before.runs.size()) noteMisfits(run, was);
      suitLevel(run, was);
      suitHeaters(run, was);
      suitNetwork(run);
      suitResistance(run, was);
      suitWalkers(run, was);
      suitSources(run, was);
      suitVaryingTerms(run, was);
      if (run.traits().oscillates && run.experiment.equation != was.experiment.equation)
        beginOscillating(run, was);
      if (scene.view.flux && before.view.flux &&
          (!hasFlow(run) || run.experiment.showsHistogram()) && run.evolves()) {
        scene.view.flux = false;
        say(Message::tr("The arrows are switched off."));
      }
    }
    if (hasWave(before) && !hasWave(scene)) endWave();
    dropIdleParameters();
  }

  std::vector<Message> notes;

 private:
  static bool hasWave(const Scene& scene) {
    return std::ranges::any_of(scene.runs, [](const Run& run) { return run.traits().oscillates; });
  }

  void say(const Message& note) {
    if (std::ranges::none_of(notes,
                             [&](const Message& said) { return said.text() == note.text(); }))
      notes.push_back(note);
  }

  void chooseTimeUnit() {
    if (hasTwoShapes(scene_) == hasTwoShapes(before_)) return;
    for (Run& run : scene_.runs) {
      setTimeUnit(run, TimeUnit::Own);
      run.unitNamed = {};
    }
    suitTimeUnit(scene_);
    std::ranges::for_each(scene_.runs, keepStable);
    if (hasTwoShapes(scene_))
      say(Message::tr("Both shapes are now cut from one material, so that their speeds compare."));
  }

  void noteMisfits(const Run& run, const Run& was) {
    if (run.shape().name == was.shape().name) return;
    const std::vector<Misfit> misfits = misfitsOn(run.shape(), was);
    // One of each kind is enough to tell of.
    std::set<std::string> kinds;
    for (const Misfit& misfit : misfits) {
      if (kinds.insert(misfit.key).second) say(misfit.what);
    }
    if (!misfits.empty()) say(Message::tr("It is taken away. Undo brings it back."));
  }

  void suitLevel(Run& run, const Run& was) {
    const int needed = levelForMaterials(run.domain());
    if (needed <= run.domain().level() || needed == levelForMaterials(was.domain())) return;
    reachMaterials(run);
    say(Message::tr("The level is now %1, so that it has the finest material.").arg(needed));
  }

  void suitHeaters(Run& run, const Run& was) {
    if (run.experiment.heaters != was.experiment.heaters) return;
    const auto lost = [&](const Heater& heater) { return isLost(heater, run.domain()); };
    if (std::erase_if(run.experiment.heaters, lost) > 0)
      say(Message::tr("The heater in the removed cell is taken away."));
  }

  /// Materials and Robin corners take a simplex from its kernels to the sparse solver.
  void suitNetwork(Run& run) {
    if (run.problem.method == Method::FiniteDifferences &&
        obstacleToFiniteDifferences(run.problem)) {
      run.problem.method = Method::FiniteVolumes;
      say(Message::tr(
          "The method is now finite volumes, as finite differences cannot solve this."));
    }
    for (const Role role : allRoles) {
      const std::optional<Start> field = fieldOf(run, role);
      const auto* mode = field ? std::get_if<ModeStart>(&*field) : nullptr;
      const std::size_t reach = reachableModes(run.problem);
      if (mode == nullptr || mode->number <= reach || reach == 0) continue;
      setField(run, role, ModeStart{reach});
      say(Message::tr("The mode is now number %1, the last within reach.").arg(reach));
    }
    if (const int deepest = deepestLevel(run.problem); run.domain().level() > deepest) {
      setLevel(run, deepest);
      say(Message::tr("The level is now %1, the deepest with materials or a Robin corner.")
              .arg(deepest));
    }
  }

  /// A change that would have no effect during a measurement ends it.
  void suitResistance(Run& run, const Run& was) {
    if (run.evolves() || run.experiment.purpose != was.experiment.purpose) return;
    const PropertySet changed = differences(run, was);
    if (changed.empty() || std::ranges::any_of(changed, &Property::appliesToResistance)) return;
    run.experiment.purpose = Evolves();
    say(Message::tr("The measurement of resistance has ended."));
  }

  void suitWalkers(Run& run, const Run& was) {
    Experiment& experiment = run.experiment;
    if (experiment.walkers == 0) return;
    const bool hindered = experiment.isHeated() || !run.touches.empty();
    if (was.experiment.walkers > 0) {
      if (!hindered && run.traits().offers(Feature::Walkers) && hasHomogeneousBoundary(run.problem))
        return;
      experiment.walkers = 0;
      return say(Message::tr("The walkers are taken away, as they cannot stand for this."));
    }
    if (run.start != was.start) say(Message::tr("The heat now starts where the walkers do."));
    setEquation(run, Equation::Heat);
    if (hindered)
      say(Message::tr("Sources and paint are taken away, as walkers cannot stand for them."));
    clearSources(run);
    run.touches.clear();
    if (!hasHomogeneousBoundary(run.problem))
      say(Message::tr("What was held is now held at 0, where walkers are lost."));
    run.problem = withHomogeneousBoundary(run.problem);
  }

  /// Of an equation that takes no sources and a source, the later choice stands.
  void suitSources(Run& run, const Run& was) {
    if (run.traits().offers(Feature::Sources) ||
        (!run.experiment.isHeated() && hasHomogeneousBoundary(run.problem)))
      return;
    if (run.experiment.equation == was.experiment.equation) return setEquation(run, Equation::Heat);
    say(Message::tr("Sources are taken away, and what was held is now held at 0."));
    clearSources(run);
    run.problem = withHomogeneousBoundary(run.problem);
  }

  void suitVaryingTerms(Run& run, const Run& was) {
    const Formula* f = varyingFormula(run.experiment.source);
    if (f != nullptr && f->uses(formula::only(formula::Expression::Term::V)) && !run.hasV() &&
        !was.hasV()) {
      setField(run, Role::SourceOfV, FormulaStart{{"u-v", {}, formula::AllVariables}});
      say(Message::tr("There is now a second field v, with a source of its own to change."));
    }
    if (!run.hasVaryingTerms()) {
      if (was.hasVaryingTerms() && run.domain().diffusivity() != was.domain().diffusivity() &&
          !run.traits().oscillates)
        scene_.timeline = {};
      return;
    }
    if (run.experiment.equation != was.experiment.equation && run.traits().oscillates) {
      run.problem = withHomogeneousBoundary(run.problem);
      say(Message::tr("What was driven is now held at 0."));
    }
    if (was.hasVaryingTerms() || run.experiment.equation != Equation::Heat) return;
    run.problem.method = Method::FiniteVolumes;
    if (scene_.timeline.now == steadyTime) scene_.timeline.now.reset();
    if (std::exchange(run.scheme, Scheme::Exact) != Scheme::Exact)
      say(Message::tr("The scheme is now the adaptive one, which chooses its own steps."));
    // In log time, all but the first few periods of a drive would pass in a blur.
    const bool driven = hasDrivenBoundary(run.problem) || (f != nullptr && f->uses(formula::Time));
    if (driven && std::exchange(scene_.timeline.spacing, Spacing::Linear) != Spacing::Linear)
      say(Message::tr("Time now plays evenly."));
  }

  /// A slider that moves nothing would mislead, so a parameter goes with the last formula that used
  /// it.
  void dropIdleParameters() {
    for (const Parameter& parameter : before_.runs.front().parameters) {
      const auto uses = [&](const Run& run) { return usesParameter(run, parameter.name); };
      if (std::ranges::any_of(scene_.runs, uses) || std::ranges::none_of(before_.runs, uses))
        continue;
      for (Run& run : scene_.runs)
        std::erase_if(run.parameters,
                      [&](const Parameter& each) { return each.name == parameter.name; });
    }
  }

  /// A wave's steps would be too few to look smooth, so it takes none.
  void beginOscillating(Run& run, const Run& was) {
    const EquationTraits& traits = run.traits();
    run.scheme = Scheme::Exact;
    const bool lifts = run.shape().dimension <= 2 && !traits.placesParticle;
    if (lifts && !hasHeights(scene_.view.style)) scene_.view.style = Style::Graph;
    scene_.timeline.spacing = Spacing::Linear;
    scene_.timeline.end =
        roundUp(traits.usualTime * traits.timeOfChange(run.domain().timeScale(), 1));
    scene_.timeline.now.reset();
    say(lifts ? Message::tr("The run is now a wave, drawn as a graph, in linear time.")
              : traits.greeting.value());
    if (run.start != was.start || run.touches != was.touches ||
        (run.experiment.isHeated() != was.experiment.isHeated() && traits.offers(Feature::Sources)))
      say(Message::tr("Its start, paint and sources are cleared."));
  }

  void endWave() {
    if (scene_.view.style == Style::Graph) scene_.view.style = Style::Cells;
    if (std::ranges::any_of(scene_.runs, &Run::hasVaryingTerms)) return;
    scene_.timeline.spacing = Spacing::Log;
    say(Message::tr("The run is now one of heat, in log time."));
  }

  Scene& scene_;
  const Scene& before_;
};

}  // namespace

std::vector<Message> completeEdit(Scene& scene, const Scene& before) {
  return Intent(scene, before).notes;
}

}  // namespace sierpinski
