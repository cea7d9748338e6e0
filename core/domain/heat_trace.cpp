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

}  // namespace

HeatTrace heatTrace(const Shape& shape, const Corners& boundary, const std::stop_token& stop) {
  const Domain domain = deepestKnown(shape);
  const std::vector<Eigenvalue> values = spectrum({domain, boundary}, mostEigenvalues, stop);
  // From when heat has crossed many cells, until the boundary's part, of order 1, is no longer
  // small.
  const double crossings = shape.isSimplex() ? 300 : 1;
  const double first = std::max(crossings / domain.rate(), 1e-10);
  double last = first * shape.speedUp * shape.speedUp;
  constexpr double manyModes = 300;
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
