#include "core/scene/run.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>
#include <utility>

#include "core/domain/materials.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "core/scene/choices.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

std::optional<Problem> diffusingV(const Run& run) {
  return run.hasV() ? problemOfV(run.problem, run.experiment.diffusivityOfV.value) : std::nullopt;
}

/// About the fastest rate of the reaction: the largest slope of f or g between values of u and v
/// from 0 to 1, in the middle of the shape at t = 0. A fixed step must be short beside its inverse.
double reactionRate(const Run& run) {
  double fastest = 0;
  for (const auto* source : {&run.experiment.source, &run.experiment.sourceOfV}) {
    const Formula* term = varyingFormula(*source);
    if (term == nullptr || !term->uses(formula::State)) continue;
    const auto at = [&](double u, double v) { return term->at(run.shape().middle, 0, u, v); };
    for (const double u : {0.0, 0.75}) {
      for (const double v : {0.0, 0.75}) {
        const double here = at(u, v);
        const double slope =
            4 * (std::abs(at(u + 0.25, v) - here) + std::abs(at(u, v + 0.25) - here));
        if (std::isfinite(slope)) fastest = std::max(fastest, slope);
      }
    }
  }
  return fastest;
}

/// Throws InputError for a part of v in a run that has no v.
void checkSecondField(const Run& run) {
  const Experiment& experiment = run.experiment;
  const Formula* f = varyingFormula(experiment.source);
  if (!run.hasV() &&
      ((f != nullptr && f->uses(formula::only(formula::Expression::Term::V))) ||
       experiment.startOfV != Start(UniformStart{0}) || experiment.diffusivityOfV != Number{1})) {
    throw InputError(
        Message::tr("There is no field v until it has a source. Give it one, if only uniform:0, "
                    "with --source-v."));
  }
}

}  // namespace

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

std::string optionOf(Role role) {
  return std::array{"initial", "source", "initial-v", "source-v"}.at(
      static_cast<std::size_t>(role));
}

std::optional<Start> fieldOf(const Run& run, Role role) {
  const Experiment& experiment = run.experiment;
  if (isSource(role)) return role == Role::Source ? experiment.source : experiment.sourceOfV;
  if (role == Role::Initial) return run.start;
  return run.hasV() ? std::optional(experiment.startOfV) : std::nullopt;
}

std::optional<Message> lostMode(const Run& was, const Run& run, Role role) {
  const std::optional<Start> field = fieldOf(was, role);
  const auto* mode = field ? std::get_if<ModeStart>(&*field) : nullptr;
  if (mode == nullptr || fieldOf(run, role) == field) return std::nullopt;
  return Message::tr("Mode %1 is out of reach on this level.").arg(mode->number);
}

void setField(Run& run, Role role, const std::optional<Start>& field) {
  Experiment& experiment = run.experiment;
  if (role == Role::Initial && field) run.start = *field;
  if (role == Role::InitialOfV && field) experiment.startOfV = *field;
  if (role == Role::Source) experiment.source = field;
  if (role != Role::SourceOfV || !std::exchange(experiment.sourceOfV, field) || field) return;
  experiment.startOfV = UniformStart{0};
  experiment.diffusivityOfV = {1};
  run.field = 0;
  std::vector<Touch> touches = run.touches.all();
  std::erase_if(touches, [](const Touch& touch) { return touch.ofV; });
  run.touches = TouchList(std::move(touches));
}

Start parseField(std::string_view text, const Run& run, Role role,
                 const std::filesystem::path& folder) {
  return parseStart(text, run.domain(), folder, run.parameters,
                    isSource(role) ? formula::AllVariables : formula::Space);
}

void clearSources(Run& run) {
  for (const Role role : {Role::Source, Role::SourceOfV}) setField(run, role, std::nullopt);
  run.experiment.heaters.clear();
}

void setDiffusivity(Run& run, const Number& diffusivity) {
  run.problem.domain = run.domain().withDiffusivity(diffusivity.value);
  run.diffusivityFormula = diffusivity.formula;
}

void setDiffusivityOfV(Run& run, const Number& diffusivity) {
  std::ignore = problemOfV(run.problem, diffusivity.value);
  run.experiment.diffusivityOfV = diffusivity;
}

Run asSolved(Run run) {
  const MeasuresResistance* measurement = run.measurement();
  if (measurement == nullptr) return run;
  Run solved{problemBetween(measurement->terminals, run.domain()), UniformStart{0}, Scheme::Exact};
  solved.probes = run.probes;
  solved.parameters = run.parameters;
  solved.experiment.purpose = *measurement;
  return solved;
}

StepLimits stepLimits(const Run& run) {
  // Then the true limits are known.
  stepLimits(run.problem);
  if (const auto ofV = diffusingV(run)) stepLimits(*ofV);
  return safeStepLimits(run);
}

StepLimits safeStepLimits(const Run& run) {
  const StepLimits ofU = run.traits().stepLimits(safeStepLimits(run.problem));
  const std::optional<Problem> second = diffusingV(run);
  if (!second) return ofU;
  const StepLimits ofV = safeStepLimits(*second);
  return {std::min(ofU.monotone, ofV.monotone), std::min(ofU.paper, ofV.paper),
          std::min(ofU.stable, ofV.stable)};
}

double automaticStep(const Run& run) {
  const Scheme scheme = run.scheme;
  // A diffusivity changes the time that everything takes.
  const double slowness = std::pow(run.domain().diffusivity(), -1.0 / run.traits().order);
  constexpr double implicitFloor = 1e-4;  // Implicit Euler never oscillates, at any step.
  double step = 0.9 * safeStepLimits(run).monotone;
  if (scheme == Scheme::CrankNicolson) step *= 2;  // Its explicit half takes h/2.
  if (scheme == Scheme::Implicit) step = std::max(step, slowness * implicitFloor);
  step = std::min(step, slowness * run.traits().coarsestStep);
  return roundDown(std::clamp(std::min(step, 0.2 / reactionRate(run)), shortestStep, latestTime));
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
  checkSecondField(run);
  const EquationTraits& traits = run.traits();
  if (run.hasVaryingTerms() && experiment.equation != Equation::Heat) {
    throw InputError(
        Message::tr(
            "%1 takes no formula in t, u or v, and no second field. The heat equation does.")
            .arg(traits.subject));
  }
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
  for (const Role role : allRoles) {
    if (const auto field = fieldOf(run, role))
      setField(run, role, sameStartOn(run.problem, *field, before));
  }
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

void setMaterial(Run& run, const Material& material) {
  run.problem.domain = withMaterial(run.domain(), material);
}

void eraseMaterials(Run& run, const std::function<bool(const Material&)>& goes) {
  std::vector<Material> kept;
  std::ranges::remove_copy_if(run.domain().materials(), std::back_inserter(kept), goes);
  run.problem.domain = run.domain().withMaterials(std::move(kept));
}

void addHeater(Run& run, const Heater& heater) {
  if (run.experiment.heaters.size() >= maxHeaters)
    throw InputError(Message::tr("A run holds at most %1 heaters.").arg(maxHeaters));
  run.experiment.heaters.push_back(heater);
}

void addTouch(Run& run, const Touch& touch) {
  if (run.touches.size() >= maxTouches) {
    throw InputError(Message::tr("A run holds at most %1 touches.").arg(maxTouches));
  }
  if (touch.kind == Touch::Kind::Spline) requireSplines(run.shape());
  if (touch.ofV && !run.hasV()) throw InputError(Message::tr("There is no field v to paint."));
  run.touches.add(touch);
}

}  // namespace sierpinski
