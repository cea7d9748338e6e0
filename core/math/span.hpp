#pragma once

#include "sierpinski/solver.hpp"

namespace sierpinski {

/// A time as whole steps and a last, shorter one. A time within rounding of k·h has no rest.
struct StepCount {
  std::int64_t whole = 0;
  double rest = 0;
};

/// Throws InputError if the count would pass 2^62.
StepCount countSteps(double t, double h);

/// A stretch of time, as one scheme crosses it. For the exact scheme all of it is the rest.
struct Span {
  Scheme scheme = Scheme::Exact;
  double h = 0;
  StepCount steps;
  /// Then it stands for the mean over its whole steps, or over its time, and not for its end. Times
  /// its length, that is what a constant source brings. It must be short beside the slowest decay.
  bool averaged = false;

  [[nodiscard]] double length() const { return h * static_cast<double>(steps.whole) + steps.rest; }

  /// What it multiplies a mode by that decays at this rate.
  [[nodiscard]] double factor(double rate) const;
};

/// From 0 to `t`. Throws InputError for a scheme, time or step that there cannot be.
Span spanOf(Scheme scheme, double t, double h = 0);

/// Fewer steps than this cost no more one by one than all at once.
inline constexpr std::int64_t fewestLeapt = 64;

/// A step multiplies a mode by g(x) = (1 − (1−θ) x) / (1 + θ x), where x is h times its rate.
double thetaOf(Scheme scheme);

/// g(x)^count, for a stable step.
double stepFactor(double theta, double x, std::int64_t count);

/// These throw InputError.
void requireTime(double t);
void requireStep(double h);
void requireScheme(Scheme scheme);

}  // namespace sierpinski
