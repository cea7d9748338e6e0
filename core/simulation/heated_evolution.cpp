#include <algorithm>

#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/formula/formula.hpp"
#include "core/io/numbers.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/nested_cells.hpp"
#include "core/math/parallel.hpp"
#include "core/scene/choices.hpp"
#include "core/simulation/source_gain.hpp"

namespace sierpinski {
namespace {

/// The heat added in a unit of time, for each unknown. A held vertex takes none.
Field sourceOf(const Run& run, const Watch& watch) {
  const DomainProblem cold = withColdBoundary(run.problem);
  Field heaters = zeroField(run.domain().cells());
  for (const Heater& heater : run.experiment.heaters) {
    const auto [cells, part] = overlap(run.shape().children(), heaters, heater.address);
    const double density =
        heater.power * static_cast<double>(run.domain().atLevel(heater.address.level).cells());
    for (double& value : cells) value += part * density;
  }
  Field f = unknownsOf(cold, std::move(heaters));
  holdCorners(cold, f);
  if (run.experiment.source)
    std::ranges::transform(
        f, within("source", [&] { return startField(*run.experiment.source, cold, watch); }),
        f.begin(), std::plus());
  return f;
}

/// Whether the sources' total power may be 0, for all that a formula's quadrature can tell.
bool cancelsWithinQuadrature(const Run& run, const Watch& watch) {
  const auto& source = run.experiment.source;
  const auto* typed = source ? std::get_if<FormulaStart>(&*source) : nullptr;
  if (typed == nullptr) return false;
  double heaters = 0;
  for (const Heater& heater : run.experiment.heaters) heaters += heater.power;
  const auto cancelsOn = [&](const Domain& domain) {
    const Estimate mean = formulaMean(domain, typed->formula, watch.stop);
    return std::abs(mean.value + heaters) <= mean.error;
  };
  // Most imbalances show on a coarse level, in a moment.
  return cancelsOn(run.domain().atLevel(0)) && cancelsOn(run.domain());
}

/// Superposition: with w the steady response to the source, and m what no boundary drains of it,
/// u − w − m t obeys the equation without a source. That holds for every scheme, step by step.
class HeatedEvolution final : public Evolution {
 public:
  HeatedEvolution(const Run& run, std::size_t spareBytes, const Watch& watch)
      : run_(run), free_(makeFreeEvolution(run, spareBytes, watch)), wave_(run.traits().swings()) {
    const DomainProblem cold = withColdBoundary(run.problem);
    const auto solver = makeSolver(sierpinski::onCells(cold));
    const bool onCells = cold.method == Method::FiniteVolumes;  // Then no field need be copied.
    const auto responseTo = [&](const Field& source) {
      if (onCells) return solver->response(source, watch);
      Field w = unknownsOf(cold, solver->response(cellMeansOf(cold, source), watch));
      // A vertex exceeds the mean of its cells by its own source, over 2 d c.
      const double own = 0.5 / (cold.domain.shape().cornerCount() * cold.domain.rate());
      for (std::size_t i = 0; i < w.size(); ++i) w[i] += own * source[i];
      holdCorners(cold, w);
      return w;
    };
    Field f = sourceOf(run, watch);
    const Summary given = summarise(f);
    const Summary ofCells = onCells ? given : summarise(cellMeansOf(cold, f));
    constexpr double rounding = 1e-12;
    double gross = ofCells.norm;  // What cancels within a cell leaves its rounding too.
    for (const Heater& heater : run.experiment.heaters) gross += std::abs(heater.power);
    power_ = std::abs(ofCells.heat) > rounding * gross ? ofCells.heat : 0;
    const bool held = holdsAnything(cold);
    if (!held) {
      if (power_ != 0 && cancelsWithinQuadrature(run, watch)) power_ = 0;
      drift_ = power_;
      undrained_ = ofCells.heat;
      for (double& value : f) value -= undrained_;
    }
    response_ = responseTo(f);
    const Summary w = summarise(response_);
    size_ = std::max(w.maximum, -w.minimum);
    if (!(std::max(size_, std::abs(power_)) <= largestTemperature))
      throw InputError(
          Message::tr("The source would bring temperatures beyond ±1e100. Scale it down."));

    // By comparison with a steady state: no cell gains more than all heaters without the coolers
    // could give it, nor loses more than the coolers alone could take.
    gain_ = held ? Interval{w.minimum, w.maximum}
                 : Interval{w.minimum - w.maximum, w.maximum - w.minimum};
    if (held && given.minimum < 0 && given.maximum > 0) {
      for (double& value : f) value = std::max(value, 0.0);
      Field warm = responseTo(f);
      gain_.high = summarise(warm).maximum;
      std::ranges::transform(response_, warm, warm.begin(), std::minus());
      gain_.low = summarise(warm).minimum;
    }
    if (given.minimum >= 0) gain_.low = 0;
    if (given.maximum <= 0) gain_.high = 0;
  }

  [[nodiscard]] Field begin(Field start) const override { return free_->begin(std::move(start)); }

  [[nodiscard]] ValueRange widened(ValueRange values, const Summary& start) const override {
    const double swing = wave_ ? 2 : 1;
    // A spike keeps its logarithmic scale, with fewer decades beneath what the sources sustain.
    if (values.spikeHeat)
      values.spikeHeat = std::max({*values.spikeHeat, size_ / 10, std::abs(drift_) / 10});
    values.interval = {values.interval.low + swing * gain_.low,
                       values.interval.high + swing * gain_.high};
    values.drift = drift_;
    return free_->widened(values, start);
  }

  [[nodiscard]] double lastStop(double time) const override { return free_->lastStop(time); }

  void prepare(const Field& origin, const Watch& watch) override {
    free_->prepare(withoutSource(origin, 0), watch);
  }

  State advance(const State& origin, double time, const Limits& limits) override {
    if (time == steadyTime && drift_ != 0) {
      throw InputError(Message::tr("There is no steady state: nothing is held, and the sources' "
                                   "total power is %1, not 0.")
                           .arg(formatNumber(drift_, 4)));
    }
    // Where anything is held, every origin leads to the same steady state.
    const bool forgotten = time == steadyTime && holdsAnything(run_.problem);
    State state = free_->advance(forgotten ? origin : freed(origin), time, limits);
    Moment& moment = state.moment;
    if (moment.time != steadyTime) moment.heatPutIn = power_ * moment.time;
    if (moment.energy)
      moment.energy->kinetic += std::pow(drift_ * moment.time, 2);  // The mean moves too.
    if (moment.time == origin.moment.time) return {moment, origin.field};
    // In place, as a second field would cost a third of the jump. That is safe once nothing else
    // holds this one: only the vector is const, and not the values that it has allocated.
    if (state.field.use_count() > 1)
      state.field = std::make_shared<const Field>(copiedField(*state.field));
    shift({const_cast<double*>(state.field->data()), state.field->size()}, moment.time, 1);
    // Errors are in proportion to w, though the field may still be far smaller.
    moment.noise = std::max(moment.noise, 1e-14);
    const Summary summary = summarise(std::span(*state.field).first(response_.size()));
    const double own = std::max(summary.maximum, -summary.minimum);
    constexpr double dwarfed = 1e-4;
    if (own < dwarfed * size_ && moment.state == Moment::State::Arrived) {
      if (auto direct = withoutCancellation(origin, time, limits.watch))
        return {moment, std::make_shared<const Field>(std::move(*direct))};
    }
    if (own > 0 && own < size_) moment.noise = std::min(moment.noise * size_ / own, 1e-3);
    return state;
  }

  std::optional<Swing> swingAt(const State& origin, double time) override {
    return free_->swingAt(freed(origin), time);
  }

  [[nodiscard]] Seconds estimate(double from, double to) const override {
    return free_->estimate(from, to);
  }

 private:
  State freed(const State& origin) {
    if (std::exchange(origin_, origin.field) != origin.field)
      freeOrigin_ = std::make_shared<const Field>(withoutSource(*origin_, origin.moment.time));
    return {origin.moment, freeOrigin_};
  }

  /// The origin's own evolution plus what the source brings meanwhile, if the time is short.
  std::optional<Field> withoutCancellation(const State& origin, double time, const Watch& watch) {
    if (!early_) {
      Field f = sourceOf(run_, watch);
      for (double& value : f) value += drift_ - undrained_;
      early_.emplace(run_, std::move(f));
      unheated_ = makeFreeEvolution(run_, 0, watch);
    }
    std::optional<Field> state = early_->between(origin.moment.time, time, watch);
    if (state)
      std::ranges::transform(*state, *unheated_->advance(origin, time, {.watch = watch}).field,
                             state->begin(), std::plus());
    return state;
  }

  /// Adds `sign` times what the source has brought by `time`. A wave's velocities follow.
  void shift(std::span<double> state, double time, double sign) const {
    const double speed = drift_ == 0 ? 0 : sign * drift_ * time;
    const double rise = wave_ ? speed * time / 2 : speed;
    parallelFor(response_.size(), fieldGrain, [&](std::size_t first, std::size_t end) {
      for (std::size_t i = first; i < end; ++i) state[i] += sign * response_[i] + rise;
    });
    for (double& velocity : state.subspan(response_.size())) velocity += speed;
  }

  [[nodiscard]] Field withoutSource(const Field& state, double time) const {
    Field free = copiedField(state);
    shift(free, time, -1);
    return free;
  }

  Run run_;
  std::unique_ptr<Evolution> free_;
  bool wave_;
  double power_ = 0;
  double undrained_ = 0;  // The mean of the source, if nothing is held.
  double drift_ = 0;      // The same, but 0 if that is only an error.
  Field response_;
  double size_ = 0;
  Interval gain_;
  std::shared_ptr<const Field> origin_;
  std::shared_ptr<const Field> freeOrigin_;
  // Made on first use. With their own solvers, they do not undo the set-up of free_.
  std::optional<SourceGain> early_;
  std::unique_ptr<Evolution> unheated_;
};

}  // namespace

std::unique_ptr<Evolution> makeHeatedEvolution(const Run& run, std::size_t spareBytes,
                                               const Watch& watch) {
  return std::make_unique<HeatedEvolution>(run, spareBytes, watch);
}

}  // namespace sierpinski
