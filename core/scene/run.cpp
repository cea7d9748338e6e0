#include "core/scene/run.hpp"

#include <algorithm>
#include <cmath>

#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

double automaticStep(const DomainProblem& problem, Scheme scheme) {
  constexpr double coarsest = 1e-3;  // Shallow levels would allow steps too long to be accurate.
  constexpr double implicitFloor = 1e-4;  // Implicit Euler never oscillates, at any step.
  const double monotone = stepLimits(problem).monotone;
  double step = 0.9 * monotone;
  if (scheme == Scheme::CrankNicolson) step *= 2;  // Its explicit half takes h/2.
  if (scheme == Scheme::Implicit) step = std::max(step, implicitFloor);
  return roundDown(std::min(step, coarsest));
}

double timeStep(const Run& run) {
  const bool outdated =
      run.scheme == Scheme::Explicit && !run.allowUnstable && run.stepLevel != run.domain().level();
  return run.step && !outdated ? *run.step : automaticStep(run.problem, run.scheme);
}

bool solvesAlike(const Run& a, const Run& b) {
  return a.problem == b.problem && a.start == b.start && a.scheme == b.scheme &&
         timeStep(a) == timeStep(b);
}

double growthPerStep(const Run& run) {
  if (run.scheme != Scheme::Explicit) return 1;
  return std::max(1.0, 2 * timeStep(run) / stepLimits(run.problem).stable - 1);
}

bool isUnstable(const Run& run) { return growthPerStep(run) > 1 + 1e-14; }

void checkStep(const Run& run) {
  if (run.allowUnstable || !isUnstable(run)) return;
  const double limit = stepLimits(run.problem).stable;
  throw InputError(Message::tr("The explicit step %1 is unstable: the limit at level %2 is %3. Use "
                               "%4 or less, or the implicit scheme, or --allow-unstable.")
                       .arg(formatNumber(timeStep(run)))
                       .arg(run.domain().level())
                       .arg(formatNumber(limit, 4))
                       .arg(formatNumber(roundDown(limit))));
}

double parseTemperature(std::string_view text) {
  const double temperature = parseNumber(text);
  if (std::abs(temperature) > largestTemperature) {
    throw InputError(Message::tr("'%1' is too large. Use a temperature from -1e100 to 1e100.")
                         .arg(excerpt(text)));
  }
  return temperature;
}

void setShape(Run& run, const Shape& shape) {
  const Domain before = run.domain();
  if (shape == before.shape()) return;

  Domain after(shape, std::min(before.level(), shape.deepestLevel));
  while (after.level() > shape.quickLevel && after.cells() > before.cells())
    after = after.atLevel(after.level() - 1);
  // A level in thirds goes further than one in halves, and a sponge's further than a carpet's.
  if (!before.shape().isSimplex() && before.level() >= before.shape().quickLevel)
    after = after.atLevel(std::max(after.level(), shape.quickLevel));

  Corners& conditions = run.problem.boundary;
  const int parts = before.shape().legCount();
  if (std::count(conditions.begin(), conditions.begin() + parts, conditions[0]) == parts)
    std::fill_n(conditions.begin(), shape.legCount(), Corner(conditions[0]));
  std::fill(conditions.begin() + shape.legCount(), conditions.end(), 0.0);

  run.problem.domain = after;
  if (!shape.isSimplex()) run.problem.method = Method::FiniteVolumes;
  run.start = carryStart(run.start, before, after);
  run.dabs.clear();
  std::vector<Address> probes;
  for (const Address probe : run.probes) {
    if (const auto same = addressOn(toString(probe, before.shape()), shape))
      probes.push_back(*same);
  }
  run.probes = std::move(probes);
  if (run.scheme == Scheme::Explicit) setStep(run, std::nullopt);
}

void setLevel(Run& run, int level) {
  const Domain after = run.domain().atLevel(level);
  run.start = carryStart(run.start, run.domain(), after);
  run.problem.domain = after;
}

void setStep(Run& run, std::optional<double> step) {
  run.step = step;
  run.stepLevel = step ? run.domain().level() : 0;
}

void makeQuick(Run& run) {
  if (!setsUpSlowly(run.domain())) return;
  const double step = timeStep(run);
  setLevel(run, run.shape().quickLevel);
  setStep(run, step);
}

void keepStable(Run& run) {
  if (!run.allowUnstable && isUnstable(run)) setStep(run, std::nullopt);
}

void addDab(Run& run, const Dab& dab) {
  if (run.dabs.size() >= maxDabs) {
    throw InputError(Message::tr("A run holds at most %1 touches.").arg(maxDabs));
  }
  if (dab.kind == Dab::Kind::Spline) requireSplines(run.shape());
  run.dabs.add(dab);
}

}  // namespace sierpinski
