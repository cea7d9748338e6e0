#include "core/simulation/simulation.hpp"

#include <algorithm>

#include "core/io/numbers.hpp"
#include "core/math/huge_pages.hpp"
#include "core/simulation/painting.hpp"

namespace sierpinski {

Simulation::Simulation(Run run, SimulationLimits limits, const Watch& watch)
    : run_(std::move(run)),
      growth_(limits.growth),
      memory_(run_.problem, limits.checkpointBytes),
      evolution_(makeEvolution(run_, memory_.spareBytes() / 2)),
      checkpoints_(memory_.spareBytes() / 2) {
  start_ = summarise(*resume(0, watch).field);
  if (std::max(-start_.minimum, start_.maximum) > largestTemperature) {
    throw InputError(Message::tr("The start has temperatures beyond ±1e100. Scale it down."));
  }
  findReach();
}

void Simulation::prepare(const Watch& watch) {
  if (run_.dabs.empty()) evolution_->prepare(*resume(0, watch).field, watch);
}

bool Simulation::adopt(const Run& run) {
  if (!solvesAlike(run, run_)) return false;
  const DabList before = std::exchange(run_, run).dabs;
  if (before != run_.dabs) {
    checkpoints_.dropAfter(static_cast<std::int64_t>(before.countAlike(run_.dabs)));
    findReach();
  }
  return true;
}

std::shared_ptr<const Frame> Simulation::advance(double time, Seconds patience,
                                                 const Watch& watch) {
  using Clock = Evolution::Clock;
  const Evolution::Limits limits{Clock::now() + patience,
                                 growth_ * std::max(-reach_.range.low, reach_.range.high), watch};
  const std::size_t due = dabsDueBy(time);
  const Checkpoint resumed = resume(due, watch);
  auto done = static_cast<std::size_t>(resumed.position);
  Evolution::State state{{done > 0 ? stopOfDab(done - 1) : 0}, resumed.field};

  while (done < due && state.moment.state == Moment::State::Arrived) {
    const Clock::time_point began = Clock::now();
    const double when = stopOfDab(done);
    state = evolution_->advance(state, when, limits);
    if (state.moment.state != Moment::State::Arrived) break;
    Field u = copiedField(*state.field);
    const std::size_t first = done;
    for (; done < due && stopOfDab(done) == when; ++done) {
      watch.check();
      applyDab(run_.dabs[done], run_.problem, u);
    }
    state.field = std::make_shared<const Field>(std::move(u));
    checkpoints_.add({static_cast<std::int64_t>(done), state.field});
    perDab_ = Seconds(Clock::now() - began) / static_cast<double>(done - first);
    if (done < due && Clock::now() > limits.deadline) state.moment.state = Moment::State::Underway;
  }
  if (state.moment.state == Moment::State::Arrived)
    state = evolution_->advance(state, time, limits);
  return std::make_shared<const Frame>(run_.problem, state.moment, state.field, reach_);
}

std::shared_ptr<const Frame> Simulation::frameAt(double time, const Watch& watch,
                                                 const std::function<void(double)>& underway) {
  while (true) {
    auto frame = advance(time, Seconds(0.5), watch);
    const Moment& moment = frame->moment();
    if (moment.state == Moment::State::Arrived) return frame;
    if (moment.state == Moment::State::BlownUp) {
      throw Error(Message::tr("The unstable run is about to overflow at step %1 (t = %2). Stop "
                              "before that, or use a step of %3 or less.")
                      .arg(moment.step.value_or(0))
                      .arg(formatNumber(moment.time, 4))
                      .arg(formatNumber(roundDown(stepLimits(run_.problem).stable))));
    }
    if (underway) underway(moment.time);
  }
}

Seconds Simulation::estimate(double from, double to) const {
  if (to <= from) return {};
  const auto dabs = static_cast<double>(dabsDueBy(to) - dabsDueBy(from));
  return evolution_->estimate(from, to) + dabs * perDab_;
}

Checkpoint Simulation::resume(std::size_t dabs, const Watch& watch) {
  if (const Checkpoint* kept = checkpoints_.before(static_cast<std::int64_t>(dabs))) return *kept;
  Checkpoint start{0, std::make_shared<const Field>(startField(run_.start, run_.problem, watch))};
  checkpoints_.add(start);
  return start;
}

double Simulation::stopOfDab(std::size_t dab) const {
  return evolution_->lastStop(run_.dabs[dab].time);
}

std::size_t Simulation::dabsDueBy(double time) const {
  const double last = evolution_->lastStop(time);
  std::size_t due = run_.dabs.countUpTo(time);
  while (due < run_.dabs.size() && stopOfDab(due) <= last) ++due;
  return due;
}

void Simulation::findReach() {
  Interval range{start_.minimum, start_.maximum};
  double lasting = std::abs(start_.heat);
  for (int part = 0; part < run_.shape().legCount(); ++part) {
    if (const Corner& held = run_.problem.boundary.at(part)) {
      range = hull(range, {*held, *held});
      lasting = std::max(lasting, std::abs(*held));
    }
  }
  for (const Dab& dab : run_.dabs.all()) {
    // A brush sets temperatures, and a spline adds to them.
    const double beneath = dab.temperature > 0 ? range.high : range.low;
    const double reached = dab.temperature + (dab.kind == Dab::Kind::Spline ? beneath : 0);
    range = hull(range, {reached, reached});
  }
  constexpr double spikeHeight = 20;
  const bool spike =
      start_.heat != 0 && std::max(start_.maximum, -start_.minimum) > spikeHeight * lasting;
  reach_ = {range, spike ? std::optional(std::abs(start_.heat)) : std::nullopt};
}

}  // namespace sierpinski
