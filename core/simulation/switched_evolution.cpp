#include <algorithm>
#include <set>
#include <utility>

#include "core/equations/checkpoints.hpp"
#include "core/simulation/heating.hpp"
#include "core/simulation/run_evolution.hpp"

namespace sierpinski {
namespace {

/// Goes through the run's phases in turn, each with an evolution of its own, and keeps the states
/// at which they begin.
///
/// A phase lasts from one switch of a heater to the next, so that its sources are constant. A step
/// within which a heater is switched is a phase by itself, and takes the heater's mean power.
class SwitchedEvolution final : public Evolution {
 public:
  SwitchedEvolution(const Run& run, std::size_t spareBytes, const ProgressToken& token)
      : run_(run),
        free_(makeFreeEvolution(run, spareBytes / 2, token)),
        beginnings_(spareBytes / 2) {
    std::set<double> stops{0};
    for (Heater& heater : run_.experiment.heaters) {
      for (double* time : {&heater.on, &heater.off}) {
        if (std::isinf(*time)) continue;
        const double before = lastStop(*time);
        if (isStop(*time)) *time = before;
        stops.insert({before, isStop(*time) ? before : lastStop(before + 1.5 * timeStep(run))});
      }
    }
    stops_.assign(stops.begin(), stops.end());
    powers_.resize(stops_.size());
    addGain(1, token);
    addGain(-1, token);
    if (drifts_) lastDrift_ = Heating(runIn(stops_.size() - 1, steadyTime), token).drift();
  }

  [[nodiscard]] Field begin(Field start) const override { return free_->begin(std::move(start)); }

  [[nodiscard]] ValueRange widened(ValueRange values, const Summary& start) const override {
    values = withSources(values, gain_, lastDrift_, size_, run_);
    values.driftFrom = stops_.back();
    return free_->widened(values, start);
  }

  [[nodiscard]] double lastStop(double time) const override { return free_->lastStop(time); }

  void prepare(const Field& origin, const ProgressToken& token) override {
    evolutionOf(0, steadyTime, token).prepare(origin, token);
  }

  State advance(const State& origin, double time, const Limits& limits) override {
    const std::size_t wanted = phaseAt(time);
    State state = resume(origin, wanted);
    for (std::size_t phase = phaseAt(state.moment.time); phase < wanted; ++phase) {
      state = advanceIn(phase, state, stops_[phase + 1],
                        {limits.deadline, limits.ceiling, limits.token, true});
      if (state.moment.state != Moment::State::Arrived) return state;
      beginnings_.add({static_cast<std::int64_t>(phase + 1), state.field});
      if (phase + 1 < wanted && Clock::now() > limits.deadline) {
        state.moment.state = Moment::State::Underway;
        return state;
      }
    }
    return advanceIn(wanted, state, time, limits);
  }

  std::optional<Swing> swingAt(const State& origin, double time) override {
    const State state = resume(origin, phaseAt(time));
    return evolutionOf(phaseAt(state.moment.time), time, {}).swingAt(state, time);
  }

  [[nodiscard]] Seconds estimate(double from, double to) const override {
    return free_->estimate(from, to);
  }

 private:
  [[nodiscard]] std::size_t phaseAt(double time) const {
    return std::ranges::upper_bound(stops_, lastStop(time)) - stops_.begin() - 1;
  }

  /// The run with each heater at its mean power from the beginning of a phase until `time`, or
  /// until the phase's end if that comes first.
  [[nodiscard]] Run runIn(std::size_t phase, double time) const {
    const double from = stops_[phase];
    const double to =
        std::clamp(time, from, phase + 1 < stops_.size() ? stops_[phase + 1] : HUGE_VAL);
    Run run = run_;
    for (const Heater& heater : std::exchange(run.experiment.heaters, {})) {
      const double timeOn = std::min(heater.off, to) - std::max(heater.on, from);
      if (heater.isOnAt(from) && heater.off >= to) {
        run.experiment.heaters.push_back({heater.address, heater.power});
      } else if (timeOn > 0) {
        run.experiment.heaters.push_back({heater.address, heater.power * timeOn / (to - from)});
      }
    }
    return run;
  }

  /// No temperature rises further than if the heaters were on all the time and there were no
  /// coolers, and with the `sign` −1 the other way round.
  void addGain(double sign, const ProgressToken& token) {
    Run run = run_;
    std::erase_if(run.experiment.heaters,
                  [&](const Heater& heater) { return sign * heater.power <= 0; });
    if (!run.experiment.isHeated()) return;
    const Heating heating(run, token);
    const auto farEnd = [&](Interval range) { return sign > 0 ? range.high : -range.low; };
    Interval times = run.experiment.source ? Interval{0, HUGE_VAL} : Interval{HUGE_VAL, 0};
    for (const Heater& heater : run.experiment.heaters)
      times = hull(times, {heater.on, heater.off});

    const double drifting = std::max(stops_.back() - times.low, 0.0);
    const bool oscillates = run.traits().oscillates;
    double gain = farEnd(heating.gain()) +
                  farEnd(heating.drift()) *
                      std::min(drifting, oscillates ? HUGE_VAL : times.high - times.low) *
                      (oscillates ? drifting / 4 : 1);
    // Nor further than a short burst could take it if no heat flowed at all.
    if (!oscillates && std::isfinite(times.high))
      gain = std::min(gain, farEnd(heating.density()) * (times.high - times.low + timeStep(run)));
    gain_ = hull(gain_, {sign * gain, sign * gain});
    size_ = std::max(size_, std::min(heating.size(), gain));
    drifts_ = drifts_ || !heating.forgetsOrigin();
  }

  /// The latest state at hand on the way from `origin` to a phase.
  State resume(const State& origin, std::size_t phase) {
    if (std::exchange(origin_, origin.field) != origin.field) beginnings_.dropAfter(-1);
    const Checkpoint* kept = beginnings_.before(static_cast<std::int64_t>(phase));
    return kept != nullptr ? State{{stops_[kept->position]}, kept->field} : origin;
  }

  Evolution& evolutionOf(std::size_t phase, double time, const ProgressToken& token) {
    const Run run = runIn(phase, time);
    if (!current_ || currentHeaters_ != run.experiment.heaters) {
      current_.reset();  // To make room.
      current_ = run.experiment.isHeated() ? makeHeatedEvolution(run, free_, token) : free_;
      currentHeaters_ = run.experiment.heaters;
    }
    return *current_;
  }

  /// A phase's evolution counts the heat as if it had been put in at its power since 0.
  State advanceIn(std::size_t phase, const State& origin, double time, const Limits& limits) {
    State state = evolutionOf(phase, time, limits.token).advance(origin, time, limits);
    Moment& moment = state.moment;
    if (moment.time == steadyTime || moment.time == 0) return state;
    const double power = moment.heatPutIn / moment.time;
    if (phase < phaseAt(time)) powers_[phase] = power;
    moment.heatPutIn = power * (moment.time - stops_[phase]);
    for (std::size_t i = 0; i < phase; ++i)
      moment.heatPutIn += powers_[i] * (stops_[i + 1] - stops_[i]);
    return state;
  }

  Run run_;
  std::shared_ptr<Evolution> free_;
  std::vector<double> stops_;   // Where each phase begins.
  std::vector<double> powers_;  // Of the phases that have been passed through.
  Interval gain_{0, 0};
  double size_ = 0;
  bool drifts_ = false;
  Interval lastDrift_{0, 0};

  SharedField origin_;
  Checkpoints beginnings_;  // Of the phases after that origin.
  std::vector<Heater> currentHeaters_;
  std::shared_ptr<Evolution> current_;
};

}  // namespace

std::unique_ptr<Evolution> makeSwitchedEvolution(const Run& run, std::size_t spareBytes,
                                                 const ProgressToken& token) {
  return std::make_unique<SwitchedEvolution>(run, spareBytes, token);
}

}  // namespace sierpinski
