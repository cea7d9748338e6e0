#include <algorithm>
#include <numeric>
#include <utility>

#include "core/domain/solving.hpp"
#include "core/equations/equation.hpp"
#include "core/equations/march.hpp"
#include "core/math/chebyshev.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/time_interval.hpp"

namespace sierpinski {
namespace {

/// The limits are 2 / √λ where those of heat are 2 / λ. A wave overshoots at any step, so its
/// `monotone` is the sufficient bound too.
StepLimits leapfrogLimits(StepLimits heat) {
  return {std::sqrt(2 * heat.paper), std::sqrt(2 * heat.paper), std::sqrt(2 * heat.stable)};
}

/// u'' = c (b − L u). A state holds u and then its velocity v.
///
/// Both schemes march, on u − u∞. Leapfrog keeps each cell's last move in place of v. The exact
/// scheme crosses a stride at a time, by Chebyshev series in L.
class WaveEvolution final : public Evolution {
 public:
  WaveEvolution(const Discretisation& how, const ProgressToken& token)
      : cells_(how.problem.domain.cells()),
        exact_(how.scheme == Scheme::Exact),
        held_(holdsAnything(how.problem)),
        limit_(leapfrogLimits(stepLimits(how.problem)).stable),
        h_(exact_ ? radiansPerStride * limit_ / 2 : how.step),
        solver_(makeSolver(withHomogeneousBoundary(how.problem))),
        rest_(makeSolver(how.problem)->steadyStateFrom(zeroField(cells_), token)),
        march_(how.spareBytes, how.growth) {}

  [[nodiscard]] Field begin(Field start) const override {
    start.resize(2 * cells_);
    return start;
  }

  /// A wave swings as far to the other side of its rest. It may focus, and then go further.
  [[nodiscard]] ValueRange widened(ValueRange values, const Summary& start) const override {
    const Summary rest = summarise(rest_);
    const Interval middle =
        held_ ? Interval{rest.minimum, rest.maximum} : Interval{start.heat, start.heat};
    const double swing =
        std::max(values.interval.high - middle.low, middle.high - values.interval.low);
    values.interval = {middle.low - swing, middle.high + swing};
    values.oscillates = true;
    // A spike spreads out, but keeps about its norm.
    if (values.spikeHeat) values.spikeHeat = 100 * start.norm;
    return values;
  }

  [[nodiscard]] double lastStop(double time) const override {
    return exact_ ? time : lastWholeStep(time, h_);
  }

  State advance(const State& origin, double time, const Limits& limits) override {
    // Strides count from the origin, and steps from 0.
    const double zero = exact_ ? origin.moment.time : 0;
    const StepCount count = countSteps(time - zero, h_);
    const auto first = [&] {
      Field state = *origin.field;
      for (std::size_t i = 0; i < cells_; ++i) state[i] -= rest_[i];
      if (!exact_) toMoves(state, h_);
      const std::int64_t step =
          std::min(countSteps(origin.moment.time - zero, h_).whole, count.whole);
      return Checkpoint{step, SharedField(std::move(state))};
    };
    const auto step = [&](Field& state, std::int64_t steps) {
      if (!exact_) return solver_->leapfrog(firstHalf(state), secondHalf(state), h_, steps);
      for (std::int64_t k = 0; k < steps; ++k) crossExactly(state, h_, limits.token);
    };
    const Checkpoint reached = march_.towards(count.whole, {origin.field, first, step}, limits);

    Field state = *reached.field;
    const bool there = reached.position == count.whole;
    const bool blownUp =
        !(there && count.rest == 0) && march_.hasBlownUp(reached.position, state, limits.ceiling);
    const double rest = there && !blownUp ? count.rest : 0;
    const double now = there && !blownUp ? time : zero + static_cast<double>(reached.position) * h_;
    if (exact_) {
      crossExactly(state, rest, limits.token);
    } else {
      toVelocities(state, h_);
      leapfrogOnce(state, rest);
    }
    Moment moment = exact_ ? Moment{.time = now, .noise = 1e-11} : momentOf(now, h_);
    moment.state = blownUp ? Moment::State::BlownUp
                   : there ? Moment::State::Arrived
                           : Moment::State::Underway;
    moment.energy = energyOf(state);
    if (now == origin.moment.time) return {moment, origin.field};
    for (std::size_t i = 0; i < cells_; ++i) state[i] += rest_[i];
    return {moment, SharedField(std::move(state))};
  }

  std::optional<Field> gainOf(const Field& source, double from, double to,
                              const ProgressToken& token) override {
    const double t = to - from;
    if (t * t * solver_->slowestRate(token) > longestGain) return std::nullopt;
    if (exact_) return exactGain(source, t, token);
    StepCount steps = countSteps(to, h_);
    steps.whole -= std::min(countSteps(from, h_).whole, steps.whole);
    if (steps.whole > mostGainSteps) return std::nullopt;
    return leapfrogGain(source, steps, token);
  }

  /// Each mode keeps its energy, so this is the same at every time.
  std::optional<Swing> swingAt(const State& origin, double /*time*/) override {
    if (std::exchange(measured_, origin.field) != origin.field) swing_ = swingOf(*origin.field);
    return swing_;
  }

  [[nodiscard]] Seconds estimate(double from, double to) const override {
    return march_.perStep() * ((to - from) / h_);
  }

 private:
  /// Of the fastest mode. A longer stride wastes fewer terms, but a frame within it costs more.
  static constexpr double radiansPerStride = 96;

  [[nodiscard]] std::span<double> firstHalf(Field& state) const {
    return std::span(state).first(cells_);
  }
  [[nodiscard]] std::span<double> secondHalf(Field& state) const {
    return std::span(state).last(cells_);
  }

  /// −h² c L u
  [[nodiscard]] Field kick(std::span<const double> u, double h) const {
    Field moved(u.begin(), u.end());
    Field moves(cells_);
    solver_->leapfrog(moved, moves, h, 1);
    return moves;
  }

  /// The last move was h v, less half a kick.
  void toMoves(Field& state, double h) const {
    std::ranges::transform(secondHalf(state), kick(firstHalf(state), h), secondHalf(state).begin(),
                           [h](double v, double push) { return h * v - push / 2; });
  }

  void toVelocities(Field& state, double h) const {
    std::ranges::transform(secondHalf(state), kick(firstHalf(state), h), secondHalf(state).begin(),
                           [h](double move, double push) { return (move + push / 2) / h; });
  }

  void leapfrogOnce(Field& state, double h) const {
    if (h == 0) return;
    toMoves(state, h);
    solver_->leapfrog(firstHalf(state), secondHalf(state), h, 1);
    toVelocities(state, h);
  }

  /// With ω = √(c L): u becomes cos(ω t) u + sin(ω t) v / ω, and v becomes cos(ω t) v − ω sin(ω t)
  /// u.
  void crossExactly(Field& state, double t, const ProgressToken& token) const {
    if (t == 0) return;
    const double top = 2 / limit_;
    const auto weightsOf = [&](const auto& f) {
      return chebyshevWeights([&](double square) { return f(std::sqrt(square)); }, top * top, 128);
    };
    const Field cosine = weightsOf([&](double omega) { return std::cos(omega * t); });
    const Field over =
        weightsOf([&](double omega) { return omega > 0 ? std::sin(omega * t) / (omega * t) : 1; });
    const Field times = weightsOf([&](double omega) { return omega / top * std::sin(omega * t); });
    Field result = zeroField(state.size());
    addSeries(firstHalf(state),
              {{{cosine, 1, firstHalf(result)}, {times, -top, secondHalf(result)}}}, token);
    addSeries(secondHalf(state), {{{over, t, firstHalf(result)}, {cosine, 1, secondHalf(result)}}},
              token);
    state = std::move(result);
  }

  struct Sum {
    const Field& weights;
    double factor;
    std::span<double> total;
  };

  /// Leapfrog from rest, at its limit, runs through the Chebyshev polynomials of `u`.
  void addSeries(std::span<double> u, const std::array<Sum, 2>& sums,
                 const ProgressToken& token) const {
    Field moves = kick(u, limit_);
    for (double& move : moves) move /= -2;
    for (std::size_t k = 0; k < std::max(sums[0].weights.size(), sums[1].weights.size()); ++k) {
      token.check();
      if (k > 0) solver_->leapfrog(u, moves, limit_, 1);
      for (const Sum& sum : sums) {
        const double weight = k < sum.weights.size() ? sum.factor * sum.weights[k] : 0;
        for (std::size_t i = 0; i < cells_; ++i) sum.total[i] += weight * u[i];
      }
    }
  }

  [[nodiscard]] Field leapfrogGain(const Field& source, StepCount steps,
                                   const ProgressToken& token) const {
    Field state(2 * cells_);
    const std::span<double> u = firstHalf(state);
    const std::span<double> v = secondHalf(state);
    // v += h/2 (f − c L u)
    const auto halfKick = [&](double h) {
      const Field push = kick(u, 1);
      for (std::size_t i = 0; i < cells_; ++i) v[i] += h / 2 * (source[i] + push[i]);
    };
    for (std::int64_t k = 0; k <= steps.whole; ++k) {
      token.check();
      const double h = k < steps.whole ? h_ : steps.rest;
      halfKick(h);
      for (std::size_t i = 0; i < cells_; ++i) u[i] += h * v[i];
      halfKick(h);
    }
    return state;
  }

  /// With S(t) = sin(ω t) / ω, which takes a velocity to its wave, u = 2 S(t/2)² f and v = S(t) f.
  Field exactGain(const Field& source, double t, const ProgressToken& token) {
    const auto struck = [&](const Field& velocity, double time) {
      Field state = zeroField(velocity.size());
      state.insert(state.end(), velocity.begin(), velocity.end());
      state = *advance({{}, SharedField(std::move(state))}, time, {.token = token}).field;
      state.resize(velocity.size());
      return state;
    };
    Field state = struck(struck(source, t / 2), t / 2);
    for (double& value : state) value *= 2;
    std::ranges::copy(struck(source, t), std::back_inserter(state));
    return state;
  }

  /// With M_k the sum over the modes of their energy times ω^2k, the modes above any Ω hold at most
  /// M_k / Ω^2k. Frequencies are in parts of the highest, 2 / limit.
  [[nodiscard]] std::optional<Swing> swingOf(Field state) const {
    constexpr int moments = 8;
    constexpr double faint = 1e-4;
    const double top = 2 / limit_;
    for (std::size_t i = 0; i < cells_; ++i) state[i] -= rest_[i];
    Field u = kick(firstHalf(state), 1 / top);
    Field v(secondHalf(state).begin(), secondHalf(state).end());
    const auto nextMoment = [&] {
      const double sum =
          std::abs(std::inner_product(u.begin(), u.end(), state.begin(), 0.0)) * top * top +
          std::abs(std::inner_product(v.begin(), v.end(), secondHalf(state).begin(), 0.0));
      u = kick(u, 1 / top);
      v = kick(v, 1 / top);
      return sum;
    };
    const double energy = nextMoment();
    if (!(energy > 0)) return std::nullopt;
    Swing swing{0, 1};
    for (int k = 1; k <= moments; ++k) {
      const double share = nextMoment() / energy;
      if (k == 1) swing.typical = std::sqrt(share);
      // An unstable run grows its fastest mode out of rounding errors.
      if (march_.isStable())
        swing.fastest = std::min(swing.fastest, std::pow(share / faint, 0.5 / k));
    }
    for (double* omega : {&swing.typical, &swing.fastest}) {
      *omega *= top;
      if (!exact_) *omega = 2 / h_ * std::asin(std::min(*omega * h_ / 2, 1.0));
    }
    return swing;
  }

  [[nodiscard]] Moment::Energy energyOf(Field& state) const {
    const Field push = kick(firstHalf(state), 1);
    return {std::pow(summarise(secondHalf(state)).norm, 2),
            -std::inner_product(push.begin(), push.end(), state.begin(), 0.0) /
                static_cast<double>(cells_)};
  }

  std::size_t cells_;
  bool exact_;
  bool held_;
  double limit_;
  double h_;
  std::unique_ptr<FieldSolver> solver_;
  Field rest_;  // u∞
  March march_;
  SharedField measured_;
  std::optional<Swing> swing_;
};

}  // namespace

EquationTraits waveEquation() {
  return {.name = "wave",
          .title = Message::tr("Wave equation"),
          .subject = Message::tr("The wave equation"),
          .fields = {{"u", Message::tr("Displacement")}},
          .schemes = {Scheme::Explicit, Scheme::Exact},
          .explicitName = Message::tr("Leapfrog"),
          .features = {Feature::Sources},
          .plots = {Plot::History, Plot::Energy},
          .evolve =
              [](const Discretisation& how, const ProgressToken& token) {
                return std::make_unique<WaveEvolution>(how, token);
              },
          .oscillates = true,
          .order = 2,
          .timeOfChange = [](double rate, double /*part*/) { return 1 / std::sqrt(rate); },
          .stepLimits = leapfrogLimits,
          .growth = [](double excess) { return std::exp(2 * std::acosh(excess)); },
          .coarsestStep = 1e-2,
          .moreFields = 12};
}

}  // namespace sierpinski
