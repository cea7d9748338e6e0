#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "core/math/time_interval.hpp"
#include "core/simplex/solver.hpp"
#include "core/simplex/tiled_resolvent.hpp"

namespace sierpinski {

/// The amplification factor by which a time interval multiplies each mode, and a rational
/// approximation of it:
///
///     factor(L) ≈ envelope · (direct + the sum of the poles' terms)
///
/// The error of that sum is relative to the field. With the largest factor taken out as the
/// envelope, it is relative to what is left of the field.
struct Amplification {
  std::function<double(double lambda)> factor;
  double envelope = 0;
  double direct = 0;
  std::vector<Pole> poles;
};

/// The amplification of the exact scheme, exp(−c t L).
Amplification exactAmplification(const SimplexProblem& problem, double t);

/// The amplification g(c h L)^count, where g(x) = (1 − (1−θ) x) / (1 + θ x) is one step of the
/// scheme. None where the steps have to be taken: if they are few, or unstable, or all but
/// unstable.
std::optional<Amplification> steppedAmplification(const SimplexProblem& problem, Scheme scheme,
                                                  double h, std::int64_t count);

/// The amplification that gives the mean over a time interval: see TimeInterval::averaged. The
/// interval must be one that can be leapt.
Amplification averagedAmplification(const SimplexProblem& problem, const TimeInterval& span);

}  // namespace sierpinski
