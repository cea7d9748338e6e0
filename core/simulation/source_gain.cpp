#include "core/simulation/source_gain.hpp"

#include <algorithm>

#include "core/domain/solving.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/time_interval.hpp"

namespace sierpinski {
namespace {

/// Each frame takes its steps anew, so their number is limited.
constexpr std::int64_t mostSteps = 2048;

}  // namespace

SourceGain::SourceGain(const Run& run, Field source)
    : cold_(run),
      source_(std::move(source)),
      solver_(makeSolver(withHomogeneousBoundary(run.problem))) {
  cold_.problem = withHomogeneousBoundary(run.problem);
}

std::optional<Field> SourceGain::between(double from, double to, const ProgressToken& token) {
  const bool wave = cold_.traits().oscillates();
  const double t = to - from;
  constexpr double shortest = 0.01;  // In parts of the slowest mode's time.
  if ((wave ? t * t : t) * solver_->slowestRate(token) > shortest) return std::nullopt;
  if (cold_.scheme == Scheme::Exact)
    return wave ? ofExactWave(t, token) : ofHeat(intervalUpTo(Scheme::Exact, t), token);
  TimeInterval span = intervalUpTo(cold_.scheme, to, timeStep(cold_));
  span.steps.whole -= std::min(countSteps(from, span.h).whole, span.steps.whole);
  if (!wave) return ofHeat(span, token);
  return span.steps.whole > mostSteps ? std::nullopt : std::optional(ofLeapfrog(span, token));
}

std::optional<Field> SourceGain::ofHeat(TimeInterval span, const ProgressToken& token) {
  Field u = zeroField(source_.size());
  // A step of the θ-method adds h (1 + θ h A)⁻¹ f.
  const auto takeSteps = [&](double h, std::int64_t count) {
    Field added = source_;
    solver_->step(added, Scheme::Implicit, thetaOf(span.scheme) * h, 1);
    for (; count > 0; --count) {
      token.check();
      solver_->step(u, span.scheme, h, 1);
      for (std::size_t i = 0; i < u.size(); ++i) u[i] += h * added[i];
    }
  };
  const double rest = span.scheme == Scheme::Exact ? 0 : std::exchange(span.steps.rest, 0);
  span.averaged = true;
  if (solver_->leaps(span)) {
    u = solver_->leap(source_, span, ExpectedReuse::Little, token);
    for (double& value : u) value *= span.length();
  } else if (span.steps.whole <= mostSteps) {
    takeSteps(span.h, span.steps.whole);
  } else {
    return std::nullopt;
  }
  if (rest > 0) takeSteps(rest, 1);
  return u;
}

Field SourceGain::ofLeapfrog(const TimeInterval& span, const ProgressToken& token) {
  const std::size_t cells = source_.size();
  Field state(2 * cells);
  const std::span<double> u = std::span(state).first(cells);
  const std::span<double> v = std::span(state).last(cells);
  // v += h/2 (f − A u)
  const auto halfKick = [&](double h) {
    Field moved(u.begin(), u.end());
    Field push(cells);
    solver_->leapfrog(moved, push, 1, 1);
    for (std::size_t i = 0; i < cells; ++i) v[i] += h / 2 * (source_[i] + push[i]);
  };
  for (std::int64_t k = 0; k <= span.steps.whole; ++k) {
    token.check();
    const double h = k < span.steps.whole ? span.h : span.steps.rest;
    halfKick(h);
    for (std::size_t i = 0; i < cells; ++i) u[i] += h * v[i];
    halfKick(h);
  }
  return state;
}

/// With S(t) = sin(ω t) / ω, which takes a velocity to its wave, u = 2 S(t/2)² f and v = S(t) f.
Field SourceGain::ofExactWave(double t, const ProgressToken& token) {
  const auto wave = makeWaveEvolution(cold_, 0, token);
  const auto struck = [&](const Field& velocity, double time) {
    Field state = zeroField(velocity.size());
    state.insert(state.end(), velocity.begin(), velocity.end());
    state = *wave->advance({{}, SharedField(std::move(state))}, time, {.token = token}).field;
    state.resize(velocity.size());
    return state;
  };
  Field state = struck(struck(source_, t / 2), t / 2);
  for (double& value : state) value *= 2;
  std::ranges::copy(struck(source_, t), std::back_inserter(state));
  return state;
}

}  // namespace sierpinski
