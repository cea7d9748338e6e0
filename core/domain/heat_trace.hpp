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

/// The heat trace over the times at which neither the cell size nor the boundary affects it much,
/// as far as there are any. It uses the problem's level if that has enough such times, and else the
/// deepest level whose whole spectrum is known.
HeatTrace heatTrace(const Problem& problem, const std::stop_token& stop = {});

/// The scaled heat trace t^α Z(t) at the given times, on the deepest level whose whole spectrum is
/// known.
std::vector<double> heatTraceAt(const Shape& shape, const std::vector<Condition>& boundary,
                                const std::vector<double>& times, const std::stop_token& stop = {});

}  // namespace sierpinski
