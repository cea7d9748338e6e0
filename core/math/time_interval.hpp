#pragma once

#include "sierpinski/solver.hpp"

namespace sierpinski {

/// A time as whole steps and a last, shorter one. A time within rounding of k·h has no rest.
struct StepCount {
  std::int64_t whole = 0;
  double rest = 0;
};

/// Divides the time `t` into steps of length `h`. Throws InputError if the count would pass 2^62.
StepCount countSteps(double t, double h);

/// A time interval, divided into the steps of one scheme. The exact scheme takes no whole steps, so
/// `steps.rest` is its whole length.
struct TimeInterval {
  Scheme scheme = Scheme::Exact;
  double h = 0;
  StepCount steps;
  /// Whether the result is the mean over the interval's whole steps, or over its time, and not the
  /// value at its end. That mean times length() is what a constant source adds. The interval must
  /// then be short beside the slowest decay.
  bool averaged = false;

  [[nodiscard]] double length() const { return h * static_cast<double>(steps.whole) + steps.rest; }

  /// The amplification factor over this interval of a mode that decays at `rate`.
  [[nodiscard]] double factor(double rate) const;
};

/// The time interval from 0 to `t`. Throws InputError for an invalid scheme, time or step.
TimeInterval intervalUpTo(Scheme scheme, double t, double h = 0);

/// Fewer steps than this cost no more one by one than all at once.
inline constexpr std::int64_t fewestLeapt = 64;

/// The θ of a scheme, whose step multiplies a mode by g(x) = (1 − (1−θ) x) / (1 + θ x), where x is
/// h times the mode's rate.
double thetaOf(Scheme scheme);

/// The amplification factor g(x)^count of `count` stable steps. See thetaOf() for g and x.
double stepFactor(double theta, double x, std::int64_t count);

/// Throws InputError for an invalid time, as the next two do for a step and a scheme.
void requireTime(double t);
void requireStep(double h);
void requireScheme(Scheme scheme);

}  // namespace sierpinski
