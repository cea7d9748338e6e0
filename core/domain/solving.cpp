#include "core/domain/solving.hpp"

#include <algorithm>

#include "core/domain/materials.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/domain/sparse_problem.hpp"
#include "core/math/nested_cells.hpp"
#include "core/simplex/topology.hpp"
#include "core/sparse/modes.hpp"
#include "core/sparse/piecewise_solver.hpp"

namespace sierpinski {
namespace {

bool suitsKernels(const DomainProblem& problem) {
  return problem.domain.shape().isSimplex() && isPlain(problem);
}

/// Where Robin parts are the only way out, their H must outweigh the operator's rounding errors.
void checkLeak(const DomainProblem& problem) {
  const Domain& domain = problem.domain;
  // A speed-up that has yet to be measured is that of levels which agree, and so is moderate.
  if (!hasRobinPart(problem) || domain.shape().givenSpeedUp == 0) return;
  double leak = 0;
  for (const Condition& condition : problem.conditions()) leak += condition.conductance();
  if (leak < 1e-15 * domain.rate() * greatestConductivity(domain)) {
    throw InputError(
        Message::tr("The conductance H is too small to be solved accurately on this level. Raise "
                    "it, or lower the level, the conductivities or the speed-up."));
  }
}

/// The same, once the problem has passed its checks.
bool isOnSimplex(const DomainProblem& problem) {
  checkProblem(problem);
  return suitsKernels(problem);
}

/// The eigenvalues of the interval soon span more decades than a factorisation can tell apart.
int deepestSparseLevel(const Shape& shape) {
  constexpr std::size_t mostCells = 600'000;
  constexpr int deepestInterval = 14;
  return std::min({shape.deepestLevel, levelWithin(shape.children(), mostCells), deepestInterval});
}

}  // namespace

int deepestLevel(const DomainProblem& problem) {
  const Shape& shape = problem.domain.shape();
  return problem.domain.materials().empty() && !hasRobinPart(problem) ? shape.deepestLevel
                                                                      : deepestSparseLevel(shape);
}

std::optional<Message> obstacleToFiniteDifferences(const DomainProblem& problem) {
  const Shape& shape = problem.domain.shape();
  if (!shape.offers(Method::FiniteDifferences))
    return Message::tr("Finite differences exist only on simplices, and '%1' is not one.")
        .arg(shape.name);
  if (!problem.domain.materials().empty())
    return Message::tr("Finite differences cannot have materials. Use finite volumes.");
  if (hasRobinPart(problem))
    return Message::tr("Finite differences cannot have a Robin corner. Use finite volumes.");
  return std::nullopt;
}

void checkProblem(const DomainProblem& problem) {
  const Domain& domain = problem.domain;
  const Shape& shape = domain.shape();
  if (problem.method != Method::FiniteVolumes) {
    if (const auto obstacle = obstacleToFiniteDifferences(problem)) throw InputError(*obstacle);
  }
  if (domain.level() > deepestLevel(problem)) {
    throw InputError(Message::tr("Level %1 is too deep: with materials or a Robin corner, the "
                                 "deepest level of '%2' is %3.")
                         .arg(domain.level())
                         .arg(shape.name)
                         .arg(deepestLevel(problem)));
  }
  if (suitsKernels(problem)) return;  // They check the rest.
  if (remainingCells(domain).size() == 0)
    throw InputError(Message::tr("Every cell is removed. Leave at least one."));
  for (int part = 0; part < shape.legCount(); ++part) {
    if (const double held = problem.boundary[part].value_or(0); !std::isfinite(held)) {
      throw InputError(Message::tr("%1 cannot be held at %2: use a finite number.")
                           .arg(shape.boundaryParts[part])
                           .arg(held));
    }
  }
  checkLeak(problem);
}

std::size_t DomainProblem::unknowns() const {
  return isOnSimplex(*this) ? simplexProblem(*this).unknowns() : domain.cells();
}

std::unique_ptr<FieldSolver> makeSolver(const DomainProblem& problem) {
  if (isOnSimplex(problem)) return makeSimplexSolver(problem);
  return makePiecewiseSolver(graphPiecesOf(problem), problem.domain.cells(), problem.domain.rate());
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

bool hasRobinPart(const DomainProblem& problem) {
  for (int part = 0; part < problem.domain.shape().legCount(); ++part) {
    if (problem.condition(part).kind() == Condition::Kind::Robin) return true;
  }
  return false;
}

bool isPlain(const DomainProblem& problem) {
  return !finestMaterial(problem.domain) && !hasRobinPart(problem);
}

bool holdsAnything(const DomainProblem& problem) { return !outsideTemperatures(problem).empty(); }

std::size_t bytesToSolve(const DomainProblem& problem) {
  return problem.unknowns() * (isOnSimplex(problem) ? 64 : isSeparable(problem) ? 400 : 2500);
}

bool setsUpSlowly(const DomainProblem& problem) {
  return !suitsKernels(problem) && !isSeparable(problem) &&
         problem.domain.level() > problem.domain.shape().quickLevel;
}

bool knowsStepLimits(const DomainProblem& problem) {
  return suitsKernels(problem) || knownBounds(problem);
}

StepLimits stepLimits(const DomainProblem& problem) {
  if (!isOnSimplex(problem)) boundsOf(problem);
  return safeStepLimits(problem);
}

StepLimits safeStepLimits(const DomainProblem& problem) {
  if (suitsKernels(problem)) {
    const StepLimits own = stepLimits(simplexProblem(problem));
    const double timeScale = problem.domain.timeScale();
    return {own.monotone / timeScale, own.paper / timeScale, own.stable / timeScale};
  }
  // A leg adds at most 1 to the diagonal of L, or 2 if it is held, and at most 2 to an eigenvalue.
  // No conductivity raises either by more than its own factor.
  const Shape& shape = problem.domain.shape();
  const double rate = problem.domain.rate();
  const int mostHeld = problem.domain.level() == 0 ? shape.legCount()
                       : shape.hasSides()          ? shape.dimension
                                                   : 1;
  const double heaviest = greatestConductivity(problem.domain);
  const auto bounds = knownBounds(problem);
  return {.monotone = 1 / (rate * heaviest * (shape.legCount() + mostHeld)),
          .paper = 1 / (rate * heaviest * shape.legCount()),
          .stable = 2 / (rate * (bounds ? bounds->fastest : 2 * heaviest * shape.legCount()))};
}

bool knowsEveryMode(const DomainProblem& problem) { return suitsKernels(problem); }

std::size_t reachableModes(const DomainProblem& problem) {
  return suitsKernels(problem) ? problem.domain.cells()
                               : reachableModes(remainingCells(problem.domain).size());
}

std::vector<Eigenvalue> spectrum(const DomainProblem& problem, std::size_t count,
                                 const std::stop_token& stop) {
  return watchedSpectrum(problem, count, {stop});
}

std::vector<Eigenvalue> watchedSpectrum(const DomainProblem& problem, std::size_t count,
                                        const Watch& watch) {
  const bool onSimplex = isOnSimplex(problem);
  std::vector<Eigenvalue> values = onSimplex
                                       ? spectrum(simplexProblem(problem), count)
                                       : lowestEigenvalues(graphPiecesOf(problem), count, watch);
  const double factor = onSimplex ? problem.domain.timeScale() : problem.domain.rate();
  for (Eigenvalue& value : values) value.value *= factor;
  return values;
}

Field watchedEigenmode(const DomainProblem& problem, std::size_t number, const Watch& watch) {
  if (isOnSimplex(problem)) return eigenmode(simplexOf(problem.domain), problem.boundary, number);
  if (number < 1 || number > reachableModes(problem)) {
    throw InputError(Message::tr("Mode %1 is out of reach: on this level of '%2', use 1 to %3.")
                         .arg(number)
                         .arg(problem.domain.shape().name)
                         .arg(reachableModes(problem)));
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
