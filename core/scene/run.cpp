#include "core/scene/run.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "core/domain/materials.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "core/scene/choices.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

bool isLost(const Heater& heater, const Domain& domain) {
  return heater.power != 0 && isRemoved(domain, heater.address);
}

std::vector<double> Experiment::switchTimes() const {
  std::set<double> times;
  for (const Heater& heater : heaters) times.insert({heater.on, heater.off});
  times.erase(0);
  times.erase(HUGE_VAL);
  return {times.begin(), times.end()};
}

Run asSolved(Run run) {
  const MeasuresResistance* measurement = run.measurement();
  if (measurement == nullptr) return run;
  Run solved{problemBetween(measurement->terminals, run.domain()), UniformStart{0}, Scheme::Exact};
  solved.probes = run.probes;
  solved.experiment.purpose = *measurement;
  return solved;
}

StepLimits stepLimits(const Run& run) {
  stepLimits(run.problem);  // Then the true limit is known.
  return safeStepLimits(run);
}

StepLimits safeStepLimits(const Run& run) {
  return run.traits().stepLimits(safeStepLimits(run.problem));
}

double automaticStep(const Run& run) {
  const Scheme scheme = run.scheme;

  constexpr double implicitFloor = 1e-4;  // Implicit Euler never oscillates, at any step.
  double step = 0.9 * safeStepLimits(run).monotone;
  if (scheme == Scheme::CrankNicolson) step *= 2;  // Its explicit half takes h/2.
  if (scheme == Scheme::Implicit) step = std::max(step, implicitFloor);
  return roundDown(std::min(step, run.traits().coarsestStep));
}

double timeStep(const Run& run) {
  const bool outdated =
      run.scheme == Scheme::Explicit && !run.allowUnstable && run.stepLevel != run.domain().level();
  return run.step && !outdated ? *run.step : automaticStep(run);
}

bool solvesAlike(const Run& a, const Run& b) {
  return a.problem == b.problem && a.start == b.start && a.scheme == b.scheme &&
         a.experiment == b.experiment && timeStep(a) == timeStep(b);
}

double growthPerStep(const Run& run) {
  if (run.scheme != Scheme::Explicit) return 1;
  if (!run.evolves() || !run.step || timeStep(run) <= safeStepLimits(run).paper) return 1;
  const double excess = timeStep(run) / stepLimits(run).stable;
  return excess <= 1 + 1e-14 ? 1 : run.traits().growth(excess);
}

bool isUnstable(const Run& run) { return growthPerStep(run) > 1; }

bool isAtRest(const Run& run) {
  return run.start == Start(UniformStart{0}) && run.touches.empty() && !run.experiment.isHeated() &&
         hasHomogeneousBoundary(run.problem);
}

void checkStep(const Run& run) {
  if (run.allowUnstable || !isUnstable(run)) return;
  const double limit = stepLimits(run).stable;
  throw InputError(Message::tr("The explicit step %1 is unstable: the limit at level %2 is %3. Use "
                               "%4 or less, or the %5 scheme, or --allow-unstable.")
                       .arg(formatNumber(timeStep(run)))
                       .arg(run.domain().level())
                       .arg(formatNumber(limit, std::max(4, digitsToTell(timeStep(run), limit, 2))))
                       .arg(formatNumber(roundDown(limit)))
                       .arg(nameOf(run.traits().stableScheme)));
}

void checkExperiment(const Run& run) {
  const Experiment& experiment = run.experiment;
  checkProblem(run.problem);
  if (const int needed = levelForMaterials(run.domain()); needed > run.domain().level()) {
    throw InputError(Message::tr("Level %1 is too coarse for the material in the cell %2. Use "
                                 "level %3 or a deeper one.")
                         .arg(run.domain().level())
                         .arg(toString(run.domain().materials().back().address, run.shape()))
                         .arg(needed));
  }
  for (const Heater& heater : experiment.heaters) {
    if (!isLost(heater, run.domain())) continue;
    throw InputError(Message::tr("The cell %1 is removed, so it cannot have a heater.")
                         .arg(toString(heater.address, run.shape())));
  }
  if (const auto* measurement = run.measurement())
    checkTerminals(measurement->terminals, run.shape());
  const EquationTraits& traits = run.traits();
  if (!traits.offers(run.scheme)) {
    std::vector<std::string> names;
    for (const Scheme each : traits.schemes) names.push_back(nameOf(each));
    throw InputError(
        Message::tr("%1 takes only these schemes: %2.").arg(traits.subject).arg(listed(names)));
  }
  if (run.problem.method == Method::FiniteDifferences) traits.require(Feature::FiniteDifferences);
  if (experiment.isHeated() || !hasHomogeneousBoundary(run.problem))
    traits.require(Feature::Sources);
  if (experiment.walkers == 0) return;
  traits.require(Feature::Walkers);
  const auto refuse = [](const Message& what) {
    throw InputError(
        Message::tr(
            "Walkers cannot stand for %1: they only wander, and are lost at a cold boundary.")
            .arg(what));
  };
  if (experiment.isHeated()) refuse(Message::tr("a source or a heater"));
  if (!run.touches.empty()) refuse(Message::tr("paint"));
  if (!hasHomogeneousBoundary(run.problem))
    refuse(Message::tr("a boundary that is held away from 0"));
}

double parseTemperature(std::string_view text) {
  const double temperature = parseNumber(text);
  if (std::abs(temperature) > largestTemperature) {
    throw InputError(Message::tr("'%1' is too large. Use a temperature from -1e100 to 1e100.")
                         .arg(excerpt(text)));
  }
  return temperature;
}

void setEquation(Run& run, Equation equation) {
  if (std::exchange(run.experiment.equation, equation) == equation) return;
  run.field = 0;
  setStep(run, std::nullopt);
  if (!run.traits().offers(run.scheme)) run.scheme = run.traits().stableScheme;
  if (!run.traits().offers(run.problem.method)) run.problem.method = Method::FiniteVolumes;
}

void setLevel(Run& run, int level) {
  const Domain before = std::exchange(run.problem.domain, run.domain().atLevel(level));
  run.start = sameStartOn(run.problem, run.start, before).value();
  if (auto& source = run.experiment.source) source = sameStartOn(run.problem, *source, before);
}

void reachMaterials(Run& run) {
  setLevel(run, std::max(run.domain().level(), levelForMaterials(run.domain())));
}

void setMethod(Run& run, Method method) {
  if (method == Method::FiniteDifferences) refuseFor(obstacleToFiniteDifferences(run.problem));
  run.problem.method = method;
}

void setTimeUnit(Run& run, TimeUnit unit) { run.problem.domain = run.domain().inUnit(unit); }

void setStep(Run& run, std::optional<double> step) {
  run.step = step;
  run.stepLevel = step ? run.domain().level() : 0;
}

void makeQuick(Run& run) {
  if (!setsUpSlowly(run.problem)) return;
  const double step = timeStep(run);
  setLevel(run, run.shape().quickLevel);
  setStep(run, step);
}

void keepStable(Run& run) {
  if (run.allowUnstable || !run.step) return;
  // An edit may have left a problem that has yet to be made solvable.
  Run solvable = run;
  if (obstacleToFiniteDifferences(run.problem)) solvable.problem.method = Method::FiniteVolumes;
  if (run.domain().level() > deepestLevel(run.problem) || isUnstable(solvable))
    setStep(run, std::nullopt);
}

void setMaterial(Run& run, Material material) {
  run.problem.domain = withMaterial(run.domain(), material);
}

void eraseMaterials(Run& run, const std::function<bool(const Material&)>& goes) {
  std::vector<Material> kept;
  std::ranges::remove_copy_if(run.domain().materials(), std::back_inserter(kept), goes);
  run.problem.domain = run.domain().withMaterials(std::move(kept));
}

void addHeater(Run& run, Heater heater) {
  if (run.experiment.heaters.size() >= maxHeaters)
    throw InputError(Message::tr("A run holds at most %1 heaters.").arg(maxHeaters));
  run.experiment.heaters.push_back(heater);
}

void addTouch(Run& run, const Touch& touch) {
  if (run.touches.size() >= maxTouches) {
    throw InputError(Message::tr("A run holds at most %1 touches.").arg(maxTouches));
  }
  if (touch.kind == Touch::Kind::Spline) requireSplines(run.shape());
  run.touches.add(touch);
}

}  // namespace sierpinski
