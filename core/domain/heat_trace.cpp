#include "core/domain/heat_trace.hpp"

#include <algorithm>

#include "core/domain/solving.hpp"

namespace sierpinski {
namespace {

/// Above t = 1e-10, no shape's trace has a part in any more.
constexpr std::size_t mostEigenvalues = std::size_t{1} << 18;

Domain deepestKnown(const Shape& shape) {
  Domain domain(shape, shape.deepestLevel);
  while (reachableModes(domain) < domain.cells()) domain = domain.atLevel(domain.level() - 1);
  return domain;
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

Domain tracedDomain(const DomainProblem& problem, const std::stop_token& stop) {
  const Domain deepest = deepestKnown(problem.domain.shape());
  if (problem.domain.level() >= deepest.level()) return deepest;
  const Domain own = deepest.atLevel(problem.domain.level());
  const double left =
      traceAt(spectrum({own, problem.boundary}, mostEigenvalues, stop), afterTwoSwings(own));
  // Its last swing may be a little off, as it is the one that is being played.
  return left > 2 * manyModes / 3 ? own : deepest;
}

}  // namespace

HeatTrace heatTrace(const DomainProblem& problem, const std::stop_token& stop) {
  const Shape& shape = problem.domain.shape();
  const Domain domain = tracedDomain(problem, stop);
  const std::vector<Eigenvalue> values =
      spectrum({domain, problem.boundary}, mostEigenvalues, stop);
  const double first = firstTime(domain);
  double last = afterTwoSwings(domain);
  while (traceAt(values, last) > manyModes) last *= 1.1;

  constexpr int samples = 240;
  HeatTrace trace{domain.level()};
  for (int i = 0; i <= samples; ++i)
    trace.times.push_back(first * std::pow(last / first, 1.0 * i / samples));
  trace.values = scaledTraces(shape, values, trace.times);
  return trace;
}

std::vector<double> heatTraceAt(const Shape& shape, const Corners& boundary,
                                const std::vector<double>& times, const std::stop_token& stop) {
  return scaledTraces(shape, spectrum({deepestKnown(shape), boundary}, mostEigenvalues, stop),
                      times);
}

}  // namespace sierpinski
