#include "core/domain/heat_trace.hpp"

#include <algorithm>

#include "core/domain/materials.hpp"
#include "core/domain/solving.hpp"

namespace sierpinski {
namespace {

/// How many of the lowest eigenvalues the trace sums. For t ≥ 1e-10, the terms exp(−λ t) of any
/// higher ones are negligible on every shape.
constexpr std::size_t mostEigenvalues = std::size_t{1} << 18;

/// In the shape's own unit of time.
Problem deepestKnown(Problem problem) {
  problem = onCells(problem.atLevel(deepestLevel(problem)));
  problem.domain = unscaled(problem.domain);
  while (reachableModes(problem) < remainingCells(problem.domain).size())
    problem = problem.atLevel(problem.domain.level() - 1);
  return problem;
}

double traceAt(const std::vector<Eigenvalue>& values, double t) {
  constexpr double gone = 50;
  double sum = 0;
  for (std::size_t i = 0; i < values.size() && t * values[i].value < gone; ++i)
    sum += values[i].multiplicity * std::exp(-t * values[i].value);
  return sum;
}

std::vector<double> scaledTraces(const Shape& shape, const std::vector<Eigenvalue>& values,
                                 std::vector<double> times) {
  for (double& t : times) t = std::pow(t, shape.decayExponent()) * traceAt(values, t);
  return times;
}

/// From when heat has crossed many cells.
double firstTime(const Domain& domain) {
  const double crossings = domain.shape().isSimplex() ? 300 : 1;
  return std::max(crossings / domain.rate(), 1e-10);
}

/// The trace swings once while time grows by the shape's speed-up.
double afterTwoSwings(const Domain& domain) {
  return firstTime(domain) * domain.shape().speedUp() * domain.shape().speedUp();
}

/// With fewer modes left, the boundary's part, of order 1, is no longer small.
constexpr double manyModes = 300;

Problem tracedProblem(const Problem& problem, const std::stop_token& stop) {
  Problem deepest = deepestKnown(problem);
  if (finestMaterial(problem.domain) > deepest.domain.level()) {
    throw InputError(Message::tr("The trace needs every eigenvalue. With materials they are known "
                                 "down to level %1, and one material is finer.")
                         .arg(deepest.domain.level()));
  }
  if (problem.domain.level() >= deepest.domain.level()) return deepest;
  const Problem own = deepest.atLevel(problem.domain.level());
  const double left = traceAt(spectrum(own, mostEigenvalues, stop), afterTwoSwings(own.domain));
  // Its last swing may be a little off, as it is the one that is being played.
  return left > 2 * manyModes / 3 ? own : deepest;
}

}  // namespace

HeatTrace heatTrace(const Problem& problem, const std::stop_token& stop) {
  const Shape& shape = problem.domain.shape();
  const Problem traced = tracedProblem(problem, stop);
  const Domain& domain = traced.domain;
  const std::vector<Eigenvalue> values = spectrum(traced, mostEigenvalues, stop);
  const double first = firstTime(domain);
  double last = afterTwoSwings(domain);
  const double constant = values.front().value == 0
                              ? values.front().multiplicity
                              : 0;  // One mode for each piece that keeps its heat.
  while (traceAt(values, last) > std::max(manyModes, 2 * constant)) last *= 1.1;

  constexpr int samples = 240;
  HeatTrace trace{domain.level()};
  for (int i = 0; i <= samples; ++i)
    trace.times.push_back(first * std::pow(last / first, 1.0 * i / samples));
  trace.values = scaledTraces(shape, values, trace.times);
  return trace;
}

std::vector<double> heatTraceAt(const Shape& shape, const std::vector<Condition>& boundary,
                                const std::vector<double>& times, const std::stop_token& stop) {
  return scaledTraces(
      shape, spectrum(deepestKnown({Domain(shape, 0), boundary}), mostEigenvalues, stop), times);
}

}  // namespace sierpinski
