#include "core/scene/run.hpp"

#include <algorithm>
#include <cmath>

#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

namespace {

/// `round` makes a whole number of the first two digits of `value`.
double toTwoDigits(double value, double (*round)(double)) {
  const double unit = std::pow(10.0, std::floor(std::log10(value)) - 1);
  // Through text, so that the result is the double nearest to a two-digit decimal.
  return parseNumber(formatNumber(round(value / unit) * unit, 2));
}

}  // namespace

double roundDown(double value) {
  return toTwoDigits(value, [](double digits) { return std::floor(digits * (1 + 1e-13)); });
}

double roundUp(double value) {
  return toTwoDigits(value, [](double digits) { return std::ceil(digits * (1 - 1e-13)); });
}

double automaticStep(const Problem& problem, Scheme scheme) {
  constexpr double coarsest = 1e-3;  // Shallow levels would allow steps too long to be accurate.
  constexpr double implicitFloor = 1e-4;  // Implicit Euler never oscillates, at any step.
  const double monotone = stepLimits(problem).monotone;
  double step = 0.9 * monotone;
  if (scheme == Scheme::CrankNicolson) step *= 2;  // Its explicit half takes h/2.
  if (scheme == Scheme::Implicit) step = std::max(step, implicitFloor);
  return roundDown(std::min(step, coarsest));
}

double timeStep(const Run& run) {
  const bool outdated = run.scheme == Scheme::Explicit && !run.allowUnstable &&
                        run.stepLevel != run.simplex().level();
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
                       .arg(run.simplex().level())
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

std::optional<Address> addressOn(const std::string& letters, int corners) {
  const auto exists = [&](char letter) { return letter < 'A' + corners; };
  if (std::ssize(letters) > Simplex::deepestLevel(corners) || !std::ranges::all_of(letters, exists))
    return std::nullopt;
  return parseAddress(letters, corners);
}

void setShape(Run& run, int corners) {
  const Simplex before = run.simplex();
  if (corners == before.corners()) return;

  constexpr std::size_t alwaysQuick = 4096;
  Simplex after(corners, std::min(before.level(), Simplex::deepestLevel(corners)));
  while (after.cells() > std::max(before.cells(), alwaysQuick)) {
    after = after.atLevel(after.level() - 1);
  }

  Corners& conditions = run.problem.corners;
  const bool alike = std::count(conditions.begin(), conditions.begin() + before.corners(),
                                conditions[0]) == before.corners();
  if (alike) std::fill_n(conditions.begin(), corners, Corner(conditions[0]));
  std::fill(conditions.begin() + corners, conditions.end(), 0.0);

  run.problem.simplex = after;
  run.start = carryStart(run.start, before, after);
  run.dabs.clear();
  std::vector<Address> probes;
  for (const Address probe : run.probes) {
    if (const auto same = addressOn(toString(probe, before.corners()), corners))
      probes.push_back(*same);
  }
  run.probes = std::move(probes);
  if (run.scheme == Scheme::Explicit) setStep(run, std::nullopt);
}

void setLevel(Run& run, int level) {
  const Simplex after = run.simplex().atLevel(level);
  run.start = carryStart(run.start, run.simplex(), after);
  run.problem.simplex = after;
}

void setStep(Run& run, std::optional<double> step) {
  run.step = step;
  run.stepLevel = step ? run.simplex().level() : 0;
}

void keepStable(Run& run) {
  if (!run.allowUnstable && isUnstable(run)) setStep(run, std::nullopt);
}

void addDab(Run& run, const Dab& dab) {
  if (run.dabs.size() >= maxDabs) {
    throw InputError(Message::tr("A run holds at most %1 touches.").arg(maxDabs));
  }
  run.dabs.add(dab);
}

}  // namespace sierpinski
