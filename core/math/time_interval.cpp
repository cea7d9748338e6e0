#include "core/math/time_interval.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "sierpinski/error.hpp"

namespace sierpinski {

void requireTime(double t) {
  if (t >= 0 && std::isfinite(t)) return;
  throw InputError(Message::tr("The time cannot be %1: use 0 or more, such as 0.1.").arg(t));
}

void requireStep(double h) {
  if (h > 0 && std::isfinite(h)) return;
  throw InputError(Message::tr("The step cannot be %1: use more than 0, such as 1e-5.").arg(h));
}

void requireScheme(Scheme scheme) {
  if (scheme >= Scheme::Explicit && scheme <= Scheme::Exact) return;
  throw InputError(Message::tr("There is no scheme number %1.").arg(static_cast<int>(scheme)));
}

StepCount countSteps(double t, double h) {
  requireTime(t);
  requireStep(h);
  constexpr double mostSteps = 0x1p62;
  const double steps = t / h;
  if (steps > mostSteps) {
    throw InputError(Message::tr("Reaching t = %1 in steps of %2 takes too many of them: use a "
                                 "step of at least %3, or the exact scheme.")
                         .arg(t)
                         .arg(h)
                         .arg(t / mostSteps));
  }
  const double nearest = std::round(steps);
  if (std::abs(steps - nearest) <= 8 * std::numeric_limits<double>::epsilon() * steps) {
    return {static_cast<std::int64_t>(nearest), 0};
  }
  const double whole = std::floor(steps);
  return {static_cast<std::int64_t>(whole), std::fma(-whole, h, t)};
}

TimeInterval intervalUpTo(Scheme scheme, double t, double h) {
  requireTime(t);
  requireScheme(scheme);
  return scheme == Scheme::Exact ? TimeInterval{scheme, 0, {0, t}}
                                 : TimeInterval{scheme, h, countSteps(t, h)};
}

double thetaOf(Scheme scheme) {
  if (scheme == Scheme::CrankNicolson) return 0.5;
  return scheme == Scheme::Implicit ? 1 : 0;
}

double stepFactor(double theta, double x, std::int64_t count) {
  if (count == 0) return 1;
  // From 1 − |g|, so that no digit is lost where |g| is close to 1.
  const bool flips = 1 - (1 - theta) * x < 0;
  const double shortfall = (flips ? 2 + (2 * theta - 1) * x : x) / (1 + theta * x);
  const double size = std::exp(static_cast<double>(count) * std::log1p(-std::min(shortfall, 1.0)));
  return flips && count % 2 != 0 ? -size : size;
}

double TimeInterval::factor(double rate) const {
  const double theta = thetaOf(scheme);
  if (averaged) {
    // (1 − the factor at the end) / (rate t), without the cancellation.
    const double x = h * rate;
    if (rate * length() == 0) return 1;
    if ((1 - theta) * x >= 1) return (1 - stepFactor(theta, x, steps.whole)) / (rate * length());
    const double exponent =
        scheme == Scheme::Exact
            ? -rate * length()
            : static_cast<double>(steps.whole) * std::log1p(-std::min(x / (1 + theta * x), 1.0));
    return -std::expm1(exponent) / (rate * length());
  }
  if (scheme == Scheme::Exact) return std::exp(-steps.rest * rate);
  return stepFactor(theta, h * rate, steps.whole) * stepFactor(theta, steps.rest * rate, 1);
}

}  // namespace sierpinski
