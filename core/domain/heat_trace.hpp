#pragma once

#include <stop_token>

#include "core/domain/shape.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

/// t^α Z(t), where Z(t) sums exp(−t λ) over the spectrum and α is the shape's decay exponent.
struct HeatTrace {
  int level;
  std::vector<double> times;
  std::vector<double> values;
};

/// Over the times at which neither the cells nor the boundary show much, as far as there are any.
/// It is that of the problem's level if that has enough such times, and else of the deepest level
/// whose whole spectrum is at hand.
HeatTrace heatTrace(const Problem& problem, const std::stop_token& stop = {});

/// The same at given times.
std::vector<double> heatTraceAt(const Shape& shape, const std::vector<Condition>& boundary,
                                const std::vector<double>& times, const std::stop_token& stop = {});

}  // namespace sierpinski
