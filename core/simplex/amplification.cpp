#include "core/simplex/amplification.hpp"

#include <algorithm>
#include <numbers>

#include "core/simplex/decimation.hpp"

namespace sierpinski {
namespace {

/// Calls `visit(ζ, slope)` such that f(−y) ≈ Σ Re[−2i f(ζ) slope / (ζ + y)] for y ≥ 0, if f is like
/// the exponential: the midpoint rule on the Talbot contour of Trefethen, Weideman and Schmelzer.
/// The lower half of the contour mirrors the upper.
void forEachTalbotNode(const auto& visit) {
  constexpr double nodes = 24;
  for (int odd = 1; odd < nodes; odd += 2) {
    const double theta = odd * std::numbers::pi / nodes;
    const double cot = 1 / std::tan(0.6407 * theta);
    visit(nodes * Complex(0.5017 * theta * cot - 0.6122, 0.2645 * theta),
          Complex(0.5017 * (cot - 0.6407 * theta * (1 + cot * cot)), 0.2645));
  }
}

/// For |z| < 1. MinGW's std::atanh() subtracts two logarithms, and so loses the digits of a small
/// z.
Complex smallAtanh(Complex z) {
  return {std::log1p(4 * z.real() / std::norm(1.0 - z)) / 4,
          std::atan2(2 * z.imag(), 1 - std::norm(z)) / 2};
}

/// k steps of the θ-method, as a function of x = c h λ.
struct ThetaPower {
  double theta;
  double ratio;  ///< c h
  std::int64_t count;

  [[nodiscard]] double k() const { return static_cast<double>(count); }
  [[nodiscard]] double numerator(double x) const { return 1 - (1 - theta) * x; }
  [[nodiscard]] double denominator(double x) const { return 1 + theta * x; }

  [[nodiscard]] double operator()(double x) const { return stepFactor(theta, x, count); }

  /// Adds the modes whose g has the sign of that at `x`, an end of the spectrum.
  ///
  /// For them ρ = g / g(x) lies in [0, 1], and ρ^k = f(−y) with y = 2k (1 − ρ) / (1 + ρ) and
  /// f(ζ) = exp(2k atanh(ζ / 2k)). The other modes have |y| > 2k, outside the contour, and so add
  /// nothing. As y is a ratio of linear functions of L, each 1 / (ζ + y) is a constant and a pole.
  void addEnd(double x, Amplification& amplification) const {
    const double share = (*this)(x) / amplification.envelope;
    const double bend = 2 * theta - 1 - 2 * theta * (1 - theta) * x;
    forEachTalbotNode([&](Complex zeta, Complex slope) {
      const Complex f = std::exp(2 * k() * smallAtanh(zeta / (2 * k())));
      const Complex lead = zeta * bend + 2 * k();
      const Complex rest = zeta * (2 + (2 * theta - 1) * x) - 2 * k() * x;
      const Complex weight = share * Complex(0, -2) * f * slope / lead;
      amplification.direct += (weight * bend).real();
      amplification.poles.push_back(
          {rest / lead / ratio, weight * (4 * k() * numerator(x)) * (denominator(x) / rest)});
    });
  }
};

}  // namespace

Amplification exactAmplification(const SimplexProblem& problem, double t) {
  const double tau = problem.simplex.rate() * t;
  const double slowest = slowestEigenvalue(problem);
  Amplification amplification{[tau](double lambda) { return std::exp(-tau * lambda); }};
  amplification.envelope = amplification.factor(slowest);
  forEachTalbotNode([&](Complex zeta, Complex slope) {
    const Complex scaled = zeta - tau * slowest;
    amplification.poles.push_back({scaled / tau, Complex(0, -2) * std::exp(zeta) * slope / scaled});
  });
  return amplification;
}

std::optional<Amplification> steppedAmplification(const SimplexProblem& problem, Scheme scheme,
                                                  double h, std::int64_t count) {
  if (count < fewestLeapt) return std::nullopt;
  constexpr double widestRatio = 1e50;  // Keeps the products of addEnd() in range.
  const ThetaPower power{
      thetaOf(scheme), std::clamp(problem.simplex.rate() * h, 1 / widestRatio, widestRatio), count};
  const double low = power.ratio * slowestEigenvalue(problem);
  const double high = power.ratio * fastestEigenvalue(problem);
  const double smooth = power.numerator(low) > 0 ? power(low) : 0;
  const double ripple = power.numerator(high) < 0 ? std::abs(power(high)) : 0;

  // The poles of an explicit ripple lie within 1/k of the top of the spectrum, so their rounding
  // errors grow k times.
  constexpr double longestRipple = 1000;
  if (scheme == Scheme::Explicit && (high > 2 || power.k() * ripple > longestRipple)) {
    return std::nullopt;
  }

  Amplification amplification{[power](double lambda) { return power(power.ratio * lambda); },
                              std::max(smooth, ripple)};
  constexpr double negligible = 1e-15;
  if (smooth > negligible * amplification.envelope) power.addEnd(low, amplification);
  if (ripple > negligible * amplification.envelope) power.addEnd(high, amplification);
  return amplification;
}

Amplification averagedAmplification(const SimplexProblem& problem, const TimeInterval& span) {
  Amplification amplification =
      span.scheme == Scheme::Exact
          ? exactAmplification(problem, span.length())
          : steppedAmplification(problem, span.scheme, span.h, span.steps.whole).value();
  // The factor is (g(0) − g(λ)) / (c t λ). That turns each term w z / (z + λ) of g into
  // w / (c t (z + λ)), and takes the constant away.
  const double rate = problem.simplex.rate();
  for (Pole& pole : amplification.poles) pole.weight /= rate * span.length() * pole.z;
  amplification.direct = 0;
  amplification.factor = [span, rate](double lambda) { return span.factor(rate * lambda); };
  return amplification;
}

}  // namespace sierpinski
