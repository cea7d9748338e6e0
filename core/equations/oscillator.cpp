#include "core/equations/oscillator.hpp"

#include <algorithm>
#include <numeric>

#include "core/domain/solving.hpp"
#include "core/math/chebyshev.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/time_interval.hpp"

namespace sierpinski {

Oscillator::Oscillator(const Discretisation& how, const ProgressToken& token)
    : cells_(how.problem.domain.cells()),
      jumps_(hasTransform(how.problem) && how.growth <= 1),
      fastestRate_(2 / stepLimits(how.problem).stable),
      solver_(makeSolver(withHomogeneousBoundary(how.problem))),
      march_(how.spareBytes, how.growth) {
  if (!hasHomogeneousBoundary(how.problem))
    rest_ = makeSolver(how.problem)->steadyStateFrom(zeroField(cells_), token);
}

Field Oscillator::lessRest(const Field& state) const {
  Field both = zeroField(2 * cells_);
  std::ranges::copy(state, both.begin());
  for (std::size_t i = 0; i < rest_.size(); ++i) both[i] -= rest_[i];
  return both;
}

void Oscillator::addRest(Field& state) const {
  for (std::size_t i = 0; i < rest_.size(); ++i) state[i] += rest_[i];
}

Field Oscillator::kick(std::span<const double> u, double h) const {
  Field moved(u.begin(), u.end());
  Field moves(cells_);
  solver_->leapfrog(moved, moves, h, 1);
  return moves;
}

void Oscillator::analyse(const Field& origin, const ProgressToken& token) {
  Field displaced = copiedField(rest_);
  for (std::size_t i = 0; i < displaced.size(); ++i) displaced[i] = origin[i] - displaced[i];
  const std::array<std::span<const double>, 2> both{
      std::span(rest_.empty() ? origin : displaced).first(cells_),
      std::span(origin).subspan(cells_)};
  std::vector<std::span<const double>> fields;
  expanded_.clear();
  for (const std::size_t i : {0, 1}) {
    if (std::ranges::all_of(both.at(i), [](double value) { return value == 0; })) continue;
    expanded_.push_back(i);
    fields.push_back(both.at(i));
  }
  expansion_ = solver_->expand(fields, token);
}

Field Oscillator::jump(const SharedField& origin, const Propagator& propagator, std::size_t fields,
                       const ProgressToken& token) {
  if (analysed_ != origin) {
    analysed_ = {};
    expansion_.reset();  // To make room.
    analyse(*origin, token);
    analysed_ = origin;
  }
  Field state = reservedField(fields * cells_);
  for (std::size_t row = 0; row < fields; ++row) {
    std::vector<OperatorFunction> functions;
    for (const std::size_t column : expanded_)
      functions.emplace_back(
          [&propagator, row, column](double rate) { return propagator(rate)[row][column]; });
    const auto makeSum = [&] {
      if (row == 0) state.assign(rest_.begin(), rest_.end());
      state.resize((row + 1) * cells_);
      return std::span(state).last(cells_);
    };
    expansion_->addTo(functions, makeSum, token);
  }
  return state;
}

Evolution::State Oscillator::advance(const Evolution::State& origin, double time,
                                     const Motion& motion, double stride, std::size_t fields,
                                     const Evolution::Limits& limits) {
  const double from = origin.moment.time;
  const auto over = [&motion](double t) {
    return [&motion, t](double rate) { return motion(rate, t); };
  };
  Moment moment{.time = time, .noise = noise};
  if (time == from) return {moment, origin.field};
  if (jumps_)
    return {moment, SharedField(jump(origin.field, over(time - from), fields, limits.token))};

  const StepCount count = countSteps(time - from, stride);
  const March::Route route{origin.field,
                           [&] {
                             return Checkpoint{0, SharedField(lessRest(*origin.field))};
                           },
                           [&](Field& state, std::int64_t strides) {
                             for (; strides > 0; --strides)
                               cross(state, over(stride), limits.token);
                           }};
  const Checkpoint reached = march_.towards(count.whole, route, limits);
  Field state = copiedField(*reached.field);
  if (reached.position < count.whole) {
    moment.time = from + static_cast<double>(reached.position) * stride;
    moment.state = Moment::State::Underway;
  } else if (count.rest > 0) {
    cross(state, over(count.rest), limits.token);
  }
  addRest(state);
  return {moment, SharedField(std::move(state))};
}

void Oscillator::cross(Field& state, const Propagator& propagator,
                       const ProgressToken& token) const {
  // Leapfrog from rest, with this step, runs through the Chebyshev polynomials of 1 − 2 A /
  // fastestRate.
  const double h = 2 / std::sqrt(fastestRate_);
  Field result = zeroField(state.size());
  for (const std::size_t column : {0, 1}) {
    std::array<Field, 2> weights;
    for (const std::size_t row : {0, 1}) {
      const auto f = [&](double rate) { return propagator(rate)[row][column]; };
      Field& own = weights.at(row) = chebyshevWeights(f, fastestRate_, 128);
      // A smooth field sees only the sum of the weights, whose error would pile up over the
      // strides.
      own.at(0) += f(0) - std::accumulate(own.rbegin(), own.rend(), 0.0);
    }
    const std::size_t terms = std::max(weights[0].size(), weights[1].size());
    for (Field& own : weights) own.resize(terms);
    const std::span<double> u = std::span(state).subspan(column * cells_, cells_);
    Field moves = kick(u, h);
    for (double& move : moves) move /= -2;
    for (std::size_t k = 0; k < terms; ++k) {
      token.check();
      if (k > 0) solver_->leapfrog(u, moves, h, 1);
      const double first = weights[0][k];
      const double second = weights[1][k];
      for (std::size_t i = 0; i < cells_; ++i) {
        result[i] += first * u[i];
        result[cells_ + i] += second * u[i];
      }
    }
  }
  state = std::move(result);
}

/// The modes above any frequency Ω hold at most M_k / Ω^2k of the weight.
std::optional<Evolution::Swing> Oscillator::swingOf(const std::function<double()>& nextMoment,
                                                    double top) {
  constexpr int moments = 8;
  constexpr double faint = 1e-4;
  const double whole = nextMoment();
  if (!(whole > 0)) return std::nullopt;
  Evolution::Swing swing{0, top};
  for (int k = 1; k <= moments; ++k) {
    const double share = nextMoment() / whole;
    if (k == 1) swing.typical = top * std::sqrt(share);
    swing.fastest = std::min(swing.fastest, top * std::pow(share / faint, 0.5 / k));
  }
  return swing;
}

}  // namespace sierpinski
