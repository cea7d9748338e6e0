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

bool suitsKernels(const Problem& problem) {
  return problem.domain.shape().isSimplex() && isPlain(problem);
}

/// Where Robin parts are the only way out, their H must outweigh the operator's rounding errors.
void checkLeak(const Problem& problem) {
  const Domain& domain = problem.domain;
  // A speed-up that has yet to be measured is that of levels which agree, and so is moderate.
  if (!hasRobinPart(problem) || domain.shape().givenSpeedUp == 0) return;
  double leak = 0;
  for (const Condition& condition : problem.boundary) leak += condition.conductance();
  if (leak * domain.diffusivity() < 1e-15 * domain.rate() * greatestConductivity(domain)) {
    throw InputError(
        Message::tr("The conductance H is too small to be solved accurately on this level. Raise "
                    "it, or lower the level, the conductivities or the speed-up."));
  }
}

/// Checks the problem, and returns whether it is a plain simplex, which the kernels solve.
bool isOnSimplex(const Problem& problem) {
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

int deepestLevel(const Problem& problem) {
  const Shape& shape = problem.domain.shape();
  return problem.domain.materials().empty() && !hasRobinPart(problem) ? shape.deepestLevel
                                                                      : deepestSparseLevel(shape);
}

std::optional<Message> obstacleToFiniteDifferences(const Problem& problem) {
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

void checkProblem(const Problem& problem) {
  const Domain& domain = problem.domain;
  const Shape& shape = domain.shape();
  checkBoundary(problem);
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
  if (!shape.hasSides() && std::ranges::any_of(problem.boundary, &Condition::variesInSpace))
    throw InputError(
        Message::tr("A corner is one point, so its temperature cannot use x, y or z."));
  if (suitsKernels(problem)) return;  // They check the rest.
  if (remainingCells(domain).size() == 0)
    throw InputError(Message::tr("Every cell is removed. Leave at least one."));
  for (int part = 0; part < shape.legCount(); ++part) {
    if (const double held = problem.boundary[part].outside().value_or(0); !std::isfinite(held)) {
      throw InputError(Message::tr("%1 cannot be held at %2: use a finite number.")
                           .arg(shape.boundaryParts[part])
                           .arg(held));
    }
  }
  checkLeak(problem);
}

std::size_t Problem::unknowns() const {
  return isOnSimplex(*this) ? simplexProblem(*this).unknowns() : domain.cells();
}

std::unique_ptr<FieldSolver> makeSolver(const Problem& problem) {
  if (!std::isfinite(summarise(outsideTemperatures(problem)).norm) &&
      problem.domain.shape().hasSides())
    throw InputError(Message::tr("The temperature of a side is not finite all along it."));
  if (isOnSimplex(problem)) return makeSimplexSolver(problem);
  return makePiecewiseSolver(graphPiecesOf(problem), problem.domain.cells(), problem.domain.rate());
}

Problem withHomogeneousBoundary(Problem problem) {
  for (Condition& part : problem.boundary) part = part.cold();
  return problem;
}

Problem onCells(Problem problem) {
  problem.method = Method::FiniteVolumes;
  return problem;
}

std::vector<double> outsideTemperatures(const Problem& problem) {
  std::vector<double> temperatures;
  for (int part = 0; part < std::ssize(problem.boundary); ++part) {
    const Condition& condition = problem.boundary[part];
    if (!condition.variesInSpace()) {
      if (const auto outside = condition.outside()) temperatures.push_back(*outside);
      continue;
    }
    for (const Cell cell : cellsOnPart(problem.domain, part))
      temperatures.push_back(condition.outsideAt(legEnd(problem.domain, cell, part)));
  }
  return temperatures;
}

bool hasHomogeneousBoundary(const Problem& problem) {
  return std::ranges::all_of(problem.boundary, [](const Condition& part) {
    return part.outside().value_or(0) == 0 && !part.variesInTime() && !part.variesInSpace();
  });
}

bool hasDrivenBoundary(const Problem& problem) {
  return std::ranges::any_of(problem.boundary, &Condition::variesInTime);
}

bool hasUniformBoundary(const Problem& problem) {
  return std::ranges::count(problem.boundary, problem.boundary.front()) ==
         std::ssize(problem.boundary);
}

bool hasRobinPart(const Problem& problem) {
  return std::ranges::count(problem.boundary, Condition::Kind::Robin, &Condition::kind) > 0;
}

bool isPlain(const Problem& problem) {
  return !finestMaterial(problem.domain) && !hasRobinPart(problem);
}

bool holdsAnything(const Problem& problem) {
  return std::ranges::any_of(problem.boundary,
                             [](const Condition& part) { return part.outside().has_value(); });
}

std::size_t bytesToSolve(const Problem& problem) {
  return problem.unknowns() * (isOnSimplex(problem) ? 64 : isSeparable(problem) ? 400 : 2500);
}

bool setsUpSlowly(const Problem& problem) {
  return !suitsKernels(problem) && !isSeparable(problem) &&
         problem.domain.level() > problem.domain.shape().quickLevel;
}

bool knowsStepLimits(const Problem& problem) {
  return suitsKernels(problem) || knownBounds(problem);
}

StepLimits stepLimits(const Problem& problem) {
  if (!isOnSimplex(problem)) boundsOf(problem);
  return safeStepLimits(problem);
}

StepLimits safeStepLimits(const Problem& problem) {
  if (suitsKernels(problem)) {
    const StepLimits own = simplexStepLimits(simplexProblem(problem));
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

bool hasTransform(const Problem& problem) { return suitsKernels(problem) || isSeparable(problem); }

bool knowsEveryMode(const Problem& problem) { return suitsKernels(problem); }

std::size_t reachableModes(const Problem& problem) {
  return hasTransform(problem) ? problem.domain.cells()
                               : reachableModes(remainingCells(problem.domain).size());
}

std::vector<Eigenvalue> spectrum(const Problem& problem, std::size_t count,
                                 const std::stop_token& stop) {
  return spectrumWithProgress(problem, count, {stop});
}

std::vector<Eigenvalue> spectrumWithProgress(const Problem& problem, std::size_t count,
                                             const ProgressToken& token) {
  const bool onSimplex = isOnSimplex(problem);
  std::vector<Eigenvalue> values = onSimplex
                                       ? simplexSpectrum(simplexProblem(problem), count)
                                       : lowestEigenvalues(graphPiecesOf(problem), count, token);
  const double factor = onSimplex ? problem.domain.timeScale() : problem.domain.rate();
  for (Eigenvalue& value : values) value.value *= factor;
  return values;
}

Field eigenmodeWithProgress(const Problem& problem, std::size_t number,
                            const ProgressToken& token) {
  if (isOnSimplex(problem))
    return simplexEigenmode(simplexOf(problem.domain), simplexProblem(problem).corners, number);
  if (number < 1 || number > reachableModes(problem)) {
    throw InputError(Message::tr("Mode %1 is out of reach: on this level of '%2', use 1 to %3.")
                         .arg(number)
                         .arg(problem.domain.shape().name)
                         .arg(reachableModes(problem)));
  }
  return sparseEigenmode(problem, number, token);
}

Field eigenmode(const Problem& problem, std::size_t number, const std::stop_token& stop) {
  return eigenmodeWithProgress(problem, number, {stop});
}

}  // namespace sierpinski
