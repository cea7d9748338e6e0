#include "core/simulation/simulation.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/io/numbers.hpp"
#include "core/simulation/memory.hpp"
#include "core/simulation/touches.hpp"

namespace sierpinski {
namespace {

constexpr std::int64_t noStep = std::numeric_limits<std::int64_t>::max();

const Problem& ifItFits(const Problem& problem) {
  constexpr std::size_t tooSmallToAsk = 100'000;
  if (problem.unknowns() > tooSmallToAsk) checkMemory(problem, availableMemory());
  return problem;
}

std::shared_ptr<const Field> shared(Field field) {
  return std::make_shared<const Field>(std::move(field));
}

}  // namespace

Simulation::Simulation(Run run, SimulationLimits limits, const std::stop_token& stop)
    : run_(std::move(run)),
      limits_(limits),
      h_(timeStep(run_)),
      growth_(growthPerStep(run_)),
      solver_(ifItFits(run_.problem)),
      checkpoints_(limits.checkpointBytes) {
  if (isUnstable(run_)) {
    const double stepsToDouble = std::log(2) / std::log(growth_);
    watchEvery_ = static_cast<std::int64_t>(std::clamp(stepsToDouble, 1.0, 1000.0));
  }
  const Summary start = summarise(*resume(0, stop).field);
  startRange_ = {start.minimum, start.maximum};
  if (std::max(-start.minimum, start.maximum) > largestTemperature) {
    throw InputError(Message::tr("The start has temperatures beyond ±1e100. Scale it down."));
  }
}

bool Simulation::adopt(const Run& run) {
  if (!solvesAlike(run, run_)) return false;
  const auto alike = static_cast<std::size_t>(std::ranges::mismatch(run.touches, run_.touches).in1 -
                                              run.touches.begin());
  run_ = run;
  const std::int64_t firstChange = run_.scheme == Scheme::Exact ? noStep : stepOfTouch(alike);
  checkpoints_.dropIf(
      [&](const Checkpoint& kept) { return kept.touches > alike || kept.position > firstChange; });
  return true;
}

std::shared_ptr<const Frame> Simulation::advance(double time, Seconds patience,
                                                 const std::stop_token& stop) {
  return run_.scheme == Scheme::Exact ? jumpTo(time, stop) : stepTo(time, patience, stop);
}

std::shared_ptr<const Frame> Simulation::frameAt(double time, const std::stop_token& stop,
                                                 const std::function<void(double)>& underway) {
  while (true) {
    auto frame = advance(time, Seconds(0.5), stop);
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

Seconds Simulation::estimate(double from, double to) const { return perStep_ * ((to - from) / h_); }

Checkpoint Simulation::resume(std::int64_t position, const std::stop_token& stop) {
  if (const Checkpoint* kept = checkpoints_.before(position)) return *kept;
  Checkpoint start{0, 0, shared(startField(run_.start, run_.problem, stop))};
  checkpoints_.add(start);
  return start;
}

std::shared_ptr<const Frame> Simulation::jumpTo(double time, const std::stop_token& stop) {
  const std::vector<Touch>& touches = run_.touches;
  const std::int64_t due =
      std::ranges::upper_bound(touches, time, {}, &Touch::time) - touches.begin();
  Checkpoint state = resume(due, stop);
  const auto stateTime = [&] { return state.touches > 0 ? touches[state.touches - 1].time : 0.0; };
  const auto evolved = [&](double until) {
    return until > stateTime() ? solver_.jump(*state.field, until - stateTime(), stop)
                               : *state.field;
  };
  while (state.position < due) {
    std::size_t next = state.touches;
    const double when = touches[next].time;
    Field u = evolved(when);
    for (; next < touches.size() && touches[next].time == when; ++next) {
      if (stop.stop_requested()) throw Cancelled();
      applyTouch(touches[next], run_.problem, u);
    }
    state = {static_cast<std::int64_t>(next), next, shared(std::move(u))};
    checkpoints_.add(state);
  }
  auto field = time > stateTime() ? shared(evolved(time)) : state.field;
  return std::make_shared<const Frame>(run_.problem, Moment{time}, std::move(field), reach());
}

std::shared_ptr<const Frame> Simulation::stepTo(double time, Seconds patience,
                                                const std::stop_token& stop) {
  const StepCount count = countSteps(time, h_);
  const Checkpoint state = march(resume(count.whole, stop), count.whole, patience, stop);
  if (stop.stop_requested()) throw Cancelled();

  Moment moment{time, state.position};
  auto field = state.field;
  const bool early = state.position < count.whole;
  if ((early || count.rest > 0) && hasBlownUp(state.position, *field)) {
    moment = {static_cast<double>(state.position) * h_, state.position, Moment::State::BlownUp};
  } else if (early) {
    moment = {static_cast<double>(state.position) * h_, state.position, Moment::State::Underway};
  } else if (count.rest > 0) {
    // On a copy, so that later times go on from the whole step.
    Field u = *field;
    solver_.step(u, run_.scheme, count.rest);
    field = shared(std::move(u));
    moment.step = state.position + 1;
  }
  return std::make_shared<const Frame>(run_.problem, moment, std::move(field), reach());
}

Checkpoint Simulation::march(Checkpoint from, std::int64_t target, Seconds patience,
                             const std::stop_token& stop) {
  if (from.position == target && stepOfTouch(from.touches) > target) return from;
  const Clock::time_point began = Clock::now();
  Field u = *from.field;
  std::int64_t step = from.position;
  std::size_t touches = from.touches;
  while (true) {
    while (stepOfTouch(touches) <= step && !stop.stop_requested()) {
      applyTouch(run_.touches[touches++], run_.problem, u);
    }
    const bool outOfTime = step > from.position && Clock::now() - began > patience;
    if (step == target || outOfTime || stop.stop_requested() || hasBlownUp(step, u)) break;
    takeSteps(u, step, std::min(target, stepOfTouch(touches)));
  }
  Checkpoint reached{step, touches, shared(std::move(u))};
  checkpoints_.add(reached);
  return reached;
}

void Simulation::takeSteps(Field& u, std::int64_t& step, std::int64_t limit) {
  constexpr Seconds batch(0.01);  // How soon a request to stop is noticed.
  const double fitting = perStep_.count() > 0 ? batch / perStep_ : 1;
  const auto wanted = static_cast<std::int64_t>(std::max(fitting, 1.0));
  std::int64_t count = std::min(limit - step, wanted);
  if (watchEvery_ > 0) count = std::min(count, watchEvery_ - step % watchEvery_);

  const Clock::time_point began = Clock::now();
  solver_.step(u, run_.scheme, h_, count);
  const Seconds each = Seconds(Clock::now() - began) / static_cast<double>(count);
  // A short batch is mostly overhead, and a poor guide unless it is the quickest so far.
  if (each < perStep_ || perStep_.count() == 0) {
    perStep_ = each;
  } else if (count == wanted) {
    perStep_ += 0.25 * (each - perStep_);
  }
  step += count;
}

std::int64_t Simulation::stepOfTouch(std::size_t touch) const {
  constexpr double outOfReach = 0x1p62;
  if (touch >= run_.touches.size() || run_.touches[touch].time / h_ >= outOfReach) return noStep;
  return countSteps(run_.touches[touch].time, h_).whole;
}

bool Simulation::hasBlownUp(std::int64_t step, const Field& u) const {
  if (watchEvery_ == 0 || step % watchEvery_ != 0) return false;
  const Interval bounds = reach();
  const double ceiling =
      std::min(limits_.growth * std::max(-bounds.low, bounds.high), 1e300 / growth_);
  const Summary summary = summarise(u);
  return std::max(-summary.minimum, summary.maximum) > ceiling;
}

Interval Simulation::reach() const {
  Interval bounds = startRange_;
  const auto include = [&](double value) {
    bounds = {std::min(bounds.low, value), std::max(bounds.high, value)};
  };
  for (int corner = 0; corner < run_.simplex().corners(); ++corner) {
    if (const Corner& held = run_.problem.corners.at(corner)) include(*held);
  }
  for (const Touch& touch : run_.touches) {
    // A brush sets temperatures, and a spline adds to them.
    const double beneath = touch.temperature > 0 ? bounds.high : bounds.low;
    include(touch.temperature + (touch.kind == Touch::Kind::Spline ? beneath : 0));
  }
  return bounds;
}

}  // namespace sierpinski
