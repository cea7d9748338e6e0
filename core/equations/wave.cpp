#include <algorithm>
#include <numeric>
#include <utility>

#include "core/domain/solving.hpp"
#include "core/equations/equation.hpp"
#include "core/equations/oscillator.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/time_interval.hpp"

namespace sierpinski {
namespace {

/// The limits are 2 / √λ where those of heat are 2 / λ. A wave overshoots at any step, so its
/// `monotone` is the sufficient bound too.
StepLimits leapfrogLimits(StepLimits heat) {
  return {std::sqrt(2 * heat.paper), std::sqrt(2 * heat.paper), std::sqrt(2 * heat.stable)};
}

/// With ω² = `rate`: u becomes cos(ω t) u + sin(ω t) v / ω, and v becomes cos(ω t) v − ω sin(ω t)
/// u.
Oscillator::Matrix exactWave(double rate, double t) {
  const double omega = std::sqrt(rate);
  const double cosine = std::cos(omega * t);
  const double sine = std::sin(omega * t);
  return {{{cosine, omega > 0 ? sine / omega : t}, {-omega * sine, cosine}}};
}

/// k stable leapfrog steps of length h turn a mode by k θ, where sin(θ/2) = h ω / 2. They act as
/// exactWave() does, with k θ for the phase ω t, and with sin θ / h for the factor ω.
Oscillator::Matrix leapfrogSteps(double rate, double h, std::int64_t count) {
  if (count == 0 || h == 0) return {{{1, 0}, {0, 1}}};
  const double half = std::min(h * std::sqrt(rate) / 2, 1.0);
  // Near the limit θ is almost π, and its sine has its digits only as that of π − θ.
  const bool mirrored = half > 0.7;
  const double theta = 2 * (mirrored ? std::acos(half) : std::asin(half));
  const auto k = static_cast<double>(count);
  const double sign = mirrored && count % 2 != 0 ? -1 : 1;
  const double cosine = sign * std::cos(k * theta);
  const double sine = std::sin(theta);
  const double ratio = (mirrored ? -sign : 1) * (theta > 0 ? std::sin(k * theta) / sine : k);
  return {{{cosine, h * ratio}, {-sine * sine * ratio / h, cosine}}};
}

/// The matrix of `first` and then `second`.
Oscillator::Matrix inTurn(const Oscillator::Matrix& first, const Oscillator::Matrix& second) {
  const auto entry = [&](int i, int j) {
    return second.at(i)[0] * first[0].at(j) + second.at(i)[1] * first[1].at(j);
  };
  return {{{entry(0, 0), entry(0, 1)}, {entry(1, 0), entry(1, 1)}}};
}

/// u'' = c (b − L u). A state holds u and then its velocity v, which is left out while it is 0.
class WaveEvolution final : public Evolution {
 public:
  WaveEvolution(const Discretisation& how, const ProgressToken& token)
      : oscillator_(how, token),
        cells_(oscillator_.cells()),
        exact_(how.scheme == Scheme::Exact),
        held_(holdsAnything(how.problem)),
        top_(std::sqrt(oscillator_.fastestRate())),
        h_(exact_ ? Oscillator::radiansPerStride / top_ : how.step) {}

  /// A wave swings as far to the other side of its rest. It may focus, and then go further.
  [[nodiscard]] ValueRange widened(ValueRange values, const Summary& start) const override {
    const Summary rest = summarise(oscillator_.rest());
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
    const std::size_t fields = limits.fieldsOnly ? 1 : 2;
    State state = exact_ ? oscillator_.advance(origin, time, exactWave, h_, fields, limits)
                  : oscillator_.jumps() ? leap(origin, time, fields, limits.token)
                                        : takeSteps(origin, time, limits);
    if (state.moment.time == origin.moment.time) state.field = origin.field;
    if (!limits.fieldsOnly) state.moment.energy = energyOf(oscillator_.lessRest(*state.field));
    return state;
  }

  std::optional<Field> gainOf(const Field& source, double from, double to,
                              const ProgressToken& token) override {
    const double t = to - from;
    if (t * t * oscillator_.solver().slowestRate(token) > longestGain) return std::nullopt;
    if (exact_) return exactGain(source, t, token);
    const StepCount steps = stepsBetween(from, to);
    if (steps.whole > mostGainSteps) return std::nullopt;
    return leapfrogGain(source, steps, token);
  }

  /// Each mode keeps its energy, so this is the same at every time.
  std::optional<Swing> swingAt(const State& origin, double /*time*/) override {
    if (std::exchange(measured_, origin.field) != origin.field)
      swing_ = swingOf(oscillator_.lessRest(*origin.field));
    return swing_;
  }

  [[nodiscard]] Seconds estimate(double from, double to) const override {
    return oscillator_.estimate((to - from) / h_);
  }

 private:
  [[nodiscard]] std::span<double> firstHalf(Field& state) const {
    return std::span(state).first(cells_);
  }
  [[nodiscard]] std::span<double> secondHalf(Field& state) const {
    return std::span(state).last(cells_);
  }

  /// Steps count from t = 0, and `from` is the time of one.
  [[nodiscard]] StepCount stepsBetween(double from, double to) const {
    StepCount steps = countSteps(to, h_);
    steps.whole -= std::min(countSteps(from, h_).whole, steps.whole);
    return steps;
  }

  /// All the steps of leapfrog at once.
  State leap(const State& origin, double time, std::size_t fields, const ProgressToken& token) {
    Moment moment = momentOf(time, h_);
    if (time == origin.moment.time) return {moment, origin.field};
    moment.noise = Oscillator::noise;
    const StepCount steps = stepsBetween(origin.moment.time, time);
    const auto propagator = [&](double rate) {
      return inTurn(leapfrogSteps(rate, h_, steps.whole), leapfrogSteps(rate, steps.rest, 1));
    };
    return {moment, SharedField(oscillator_.jump(origin.field, propagator, fields, token))};
  }

  /// Marches on u − u∞, with each cell's last move in place of v.
  State takeSteps(const State& origin, double time, const Limits& limits) {
    const StepCount count = countSteps(time, h_);
    const auto first = [&] {
      Field state = oscillator_.lessRest(*origin.field);
      toMoves(state, h_);
      return Checkpoint{count.whole - stepsBetween(origin.moment.time, time).whole,
                        SharedField(std::move(state))};
    };
    const auto step = [&](Field& state, std::int64_t steps) {
      oscillator_.solver().leapfrog(firstHalf(state), secondHalf(state), h_, steps);
    };
    March& march = oscillator_.march();
    const Checkpoint reached = march.towards(count.whole, {origin.field, first, step}, limits);
    Field state = copiedField(*reached.field);
    const bool there = reached.position == count.whole;
    const bool blownUp =
        !(there && count.rest == 0) && march.hasBlownUp(reached.position, state, limits.ceiling);
    const bool arrived = there && !blownUp;
    toVelocities(state, h_);
    if (arrived && count.rest > 0) {
      toMoves(state, count.rest);
      oscillator_.solver().leapfrog(firstHalf(state), secondHalf(state), count.rest, 1);
      toVelocities(state, count.rest);
    }
    oscillator_.addRest(state);
    Moment moment = momentOf(arrived ? time : static_cast<double>(reached.position) * h_, h_);
    if (!arrived) moment.state = blownUp ? Moment::State::BlownUp : Moment::State::Underway;
    return {moment, SharedField(std::move(state))};
  }

  /// The last move was h v, less half a kick.
  void toMoves(Field& state, double h) const {
    std::ranges::transform(secondHalf(state), oscillator_.kick(firstHalf(state), h),
                           secondHalf(state).begin(),
                           [h](double v, double push) { return h * v - push / 2; });
  }

  void toVelocities(Field& state, double h) const {
    std::ranges::transform(secondHalf(state), oscillator_.kick(firstHalf(state), h),
                           secondHalf(state).begin(),
                           [h](double move, double push) { return (move + push / 2) / h; });
  }

  [[nodiscard]] Field leapfrogGain(const Field& source, StepCount steps,
                                   const ProgressToken& token) const {
    Field state(2 * cells_);
    const std::span<double> u = firstHalf(state);
    const std::span<double> v = secondHalf(state);
    // v += h/2 (f − c L u)
    const auto halfKick = [&](double h) {
      const Field push = oscillator_.kick(u, 1);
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
      state =
          *advance({{}, SharedField(std::move(state))}, time, {.token = token, .fieldsOnly = true})
               .field;
      state.resize(velocity.size());
      return state;
    };
    Field state = struck(struck(source, t / 2), t / 2);
    for (double& value : state) value *= 2;
    std::ranges::copy(struck(source, t), std::back_inserter(state));
    return state;
  }

  /// The modes of `state`, which is less u∞, are weighted by their energy.
  std::optional<Swing> swingOf(Field state) {
    Field u = oscillator_.kick(firstHalf(state), 1 / top_);
    Field v(secondHalf(state).begin(), secondHalf(state).end());
    const auto nextMoment = [&] {
      const double sum =
          std::abs(std::inner_product(u.begin(), u.end(), state.begin(), 0.0)) * top_ * top_ +
          std::abs(std::inner_product(v.begin(), v.end(), secondHalf(state).begin(), 0.0));
      u = oscillator_.kick(u, 1 / top_);
      v = oscillator_.kick(v, 1 / top_);
      return sum;
    };
    std::optional<Swing> swing = Oscillator::swingOf(nextMoment, top_);
    if (!swing || exact_) return swing;
    // An unstable run grows its fastest mode out of rounding errors.
    if (!oscillator_.march().isStable()) swing->fastest = top_;
    for (double* omega : {&swing->typical, &swing->fastest})
      *omega = 2 / h_ * std::asin(std::min(*omega * h_ / 2, 1.0));
    return swing;
  }

  /// The energy of `state`, which is less u∞.
  [[nodiscard]] Moment::Energy energyOf(Field state) const {
    const Field push = oscillator_.kick(firstHalf(state), 1);
    return {std::pow(summarise(secondHalf(state)).norm, 2),
            -std::inner_product(push.begin(), push.end(), state.begin(), 0.0) /
                static_cast<double>(cells_)};
  }

  Oscillator oscillator_;
  std::size_t cells_;
  bool exact_;
  bool held_;
  double top_;  // A bound on the angular frequencies.
  double h_;    // The step, or the stride of the exact scheme.
  SharedField measured_;
  std::optional<Swing> swing_;
};

}  // namespace

EquationTraits waveEquation() {
  return {.name = "wave",
          .title = Message::tr("Wave equation"),
          .subject = Message::tr("The wave equation"),
          .derivative = "∂^2u/∂t^2",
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
          .greeting = Message::tr("The run is now a wave, in linear time."),
          .usualTime = 2,
          .stepLimits = leapfrogLimits,
          .growth = [](double excess) { return std::exp(2 * std::acosh(excess)); },
          .coarsestStep = 1e-2,
          .moreFields = 12};
}

}  // namespace sierpinski
