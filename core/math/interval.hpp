#pragma once

#include <algorithm>
#include <cmath>

namespace sierpinski {

struct Interval {
  double low = 0;
  double high = 1;
  bool operator==(const Interval&) const = default;
};

/// The interval without any number, whose hull with another is that other.
inline constexpr Interval emptyInterval{HUGE_VAL, -HUGE_VAL};

/// The largest magnitude of a number in the interval.
inline double magnitudeOf(Interval a) { return std::max(-a.low, a.high); }

inline Interval hull(Interval a, Interval b) {
  return {std::min(a.low, b.low), std::max(a.high, b.high)};
}

}  // namespace sierpinski
