#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "core/math/span.hpp"
#include "core/simplex/tiled_resolvent.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

/// What a span of time multiplies each mode by, and the same as a rational function of L:
///
///     factor(L) ≈ envelope · (direct + the sum of the poles' terms)
///
/// The error of that sum is relative to the field. With the largest factor taken out as the
/// envelope, it is relative to what is left of the field.
struct Damping {
  std::function<double(double lambda)> factor;
  double envelope = 0;
  double direct = 0;
  std::vector<Pole> poles;
};

/// exp(−c t L).
Damping exactDamping(const Problem& problem, double t);

/// g(c h L)^count, where g(x) = (1 − (1−θ) x) / (1 + θ x) is one step of the scheme. None where the
/// steps have to be taken: if they are few, or unstable, or all but unstable.
std::optional<Damping> steppedDamping(const Problem& problem, Scheme scheme, double h,
                                      std::int64_t count);

/// The factor of an averaged span that can be leapt.
Damping averagedDamping(const Problem& problem, const Span& span);

}  // namespace sierpinski
