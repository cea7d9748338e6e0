#include "core/domain/solving.hpp"

#include <algorithm>

#include "core/domain/simplex_problem.hpp"
#include "core/domain/sparse_problem.hpp"
#include "core/simplex/topology.hpp"
#include "core/sparse/modes.hpp"
#include "core/sparse/sparse_solver.hpp"

namespace sierpinski {
namespace {

/// Throws InputError unless the problem is one that there can be.
bool isOnSimplex(const DomainProblem& problem) {
  const Shape& shape = problem.domain.shape();
  if (shape.isSimplex()) return true;  // Its own solvers check the rest.
  requireMethod(problem.method, shape);
  for (int part = 0; part < shape.legCount(); ++part) {
    if (const double held = problem.boundary[part].value_or(0); !std::isfinite(held)) {
      throw InputError(Message::tr("%1 cannot be held at %2: use a finite number.")
                           .arg(shape.boundaryParts[part])
                           .arg(held));
    }
  }
  return false;
}

}  // namespace

std::size_t DomainProblem::unknowns() const {
  return isOnSimplex(*this) ? simplexProblem(*this).unknowns() : domain.cells();
}

std::unique_ptr<FieldSolver> makeSolver(const DomainProblem& problem) {
  if (isOnSimplex(problem)) return makeSimplexSolver(problem);
  return makeSparseSolver(graphOf(problem), problem.domain.rate(), boundsOf(problem));
}

DomainProblem withColdBoundary(DomainProblem problem) {
  problem.boundary = homogeneous(problem.boundary);
  return problem;
}

DomainProblem onCells(DomainProblem problem) {
  problem.method = Method::FiniteVolumes;
  return problem;
}

std::vector<double> outsideTemperatures(const DomainProblem& problem) {
  std::vector<double> temperatures;
  for (const Condition& part : problem.conditions()) {
    if (const auto outside = part.outside()) temperatures.push_back(*outside);
  }
  return temperatures;
}

bool hasColdBoundary(const DomainProblem& problem) {
  return std::ranges::all_of(outsideTemperatures(problem), [](double u) { return u == 0; });
}

bool hasUniformBoundary(const DomainProblem& problem) {
  const std::vector<Condition> parts = problem.conditions();
  return std::ranges::count(parts, parts.front()) == std::ssize(parts);
}

bool holdsAnything(const DomainProblem& problem) { return !outsideTemperatures(problem).empty(); }

std::size_t bytesToSolve(const DomainProblem& problem) {
  return problem.unknowns() * (isOnSimplex(problem)                   ? 64
                               : problem.domain.shape().isSeparable() ? 400
                                                                      : 2500);
}

bool setsUpSlowly(const Domain& domain) {
  const Shape& shape = domain.shape();
  return !shape.isSimplex() && !shape.isSeparable() && domain.level() > shape.quickLevel;
}

bool knowsStepLimits(const DomainProblem& problem) {
  return isOnSimplex(problem) || knownBounds(problem);
}

StepLimits stepLimits(const DomainProblem& problem) {
  if (!isOnSimplex(problem)) boundsOf(problem);
  return safeStepLimits(problem);
}

StepLimits safeStepLimits(const DomainProblem& problem) {
  if (isOnSimplex(problem)) {
    const StepLimits own = stepLimits(simplexProblem(problem));
    const double timeScale = problem.domain.timeScale();
    return {own.monotone / timeScale, own.paper / timeScale, own.stable / timeScale};
  }
  // A leg adds at most 1 to the diagonal of L, or 2 if it is held, and at most 2 to an eigenvalue.
  const Shape& shape = problem.domain.shape();
  const double rate = problem.domain.rate();
  const int mostHeld = problem.domain.level() == 0 ? shape.legCount()
                       : shape.hasSides()          ? shape.dimension
                                                   : 1;
  const auto bounds = knownBounds(problem);
  return {.monotone = 1 / (rate * (shape.legCount() + mostHeld)),
          .paper = 1 / (rate * shape.legCount()),
          .stable = 2 / (rate * (bounds ? bounds->fastest : 2 * shape.legCount()))};
}

bool knowsEveryMode(const DomainProblem& problem) { return isOnSimplex(problem); }

std::size_t reachableModes(const Domain& domain) {
  return domain.shape().isSimplex() ? domain.cells() : reachableModes(domain.cells());
}

std::vector<Eigenvalue> spectrum(const DomainProblem& problem, std::size_t count,
                                 const std::stop_token& stop) {
  return watchedSpectrum(problem, count, {stop});
}

std::vector<Eigenvalue> watchedSpectrum(const DomainProblem& problem, std::size_t count,
                                        const Watch& watch) {
  const bool onSimplex = isOnSimplex(problem);
  std::vector<Eigenvalue> values =
      onSimplex ? spectrum(simplexProblem(problem), count)
                : lowestEigenvalues(graphOf(problem), boundsOf(problem), count, watch);
  const double factor = onSimplex ? problem.domain.timeScale() : problem.domain.rate();
  for (Eigenvalue& value : values) value.value *= factor;
  return values;
}

Field watchedEigenmode(const DomainProblem& problem, std::size_t number, const Watch& watch) {
  if (isOnSimplex(problem)) return eigenmode(simplexOf(problem.domain), problem.boundary, number);
  if (number < 1 || number > reachableModes(problem.domain)) {
    throw InputError(Message::tr("Mode %1 is out of reach: on this level of '%2', use 1 to %3.")
                         .arg(number)
                         .arg(problem.domain.shape().name)
                         .arg(reachableModes(problem.domain)));
  }
  return sparseEigenmode(problem, number, watch);
}

Field eigenmode(const DomainProblem& problem, std::size_t number, const std::stop_token& stop) {
  return watchedEigenmode(problem, number, {stop});
}

Field solve(const DomainProblem& problem, const Field& start, double t, Scheme scheme, double h) {
  if (isOnSimplex(problem)) {
    requireTime(t);  // So that an error names them as they were given.
    if (scheme != Scheme::Exact) requireStep(h);
    const double timeScale = problem.domain.timeScale();
    return solve(simplexProblem(problem), start, timeScale * t, scheme, timeScale * h);
  }
  if (!std::ranges::all_of(start, [](double u) { return std::isfinite(u); }))
    throw InputError(Message::tr("The start has values that are not finite."));
  return makeSolver(problem)->leap(start, spanOf(scheme, t, h), Reuse::Much, {});
}

}  // namespace sierpinski
