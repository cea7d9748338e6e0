#include "core/simulation/trajectory.hpp"

#include <algorithm>

#include "core/domain/materials.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/io/cell_table.hpp"
#include "core/io/numbers.hpp"
#include "core/math/huge_pages.hpp"
#include "core/scene/choices.hpp"
#include "core/simulation/painting.hpp"

namespace sierpinski {

Trajectory::Trajectory(Run run, SimulationLimits limits, const ProgressToken& token)
    : run_(std::move(run)),
      growth_(limits.growth),
      totals_(limits.totals),
      horizon_(limits.horizon),
      memory_(run_, limits.checkpointBytes),
      evolution_(makeEvolution(run_, memory_.spareBytes() / 2, token, horizon_)),
      checkpoints_(memory_.spareBytes() / 2) {
  if (const auto* file = std::get_if<FileStart>(&run_.start);
      file != nullptr && file->table && file->table->hasV && !run_.hasV() &&
      std::ranges::count(run_.traits().fields, "v", &FieldKind::name) > 0) {
    throw InputError(
        Message::tr("The table has a column v, but a start gives u alone. Delete that column to "
                    "start with v = 0."));
  }
  const Checkpoint first = resume(0, token);
  start_ = summarise(run_.domain(), unknownsIn(*first.field));
  if (std::max(-start_.minimum, start_.maximum) > largestTemperature) {
    throw InputError(Message::tr("The start has temperatures beyond ±1e100. Scale it down."));
  }
  startHeat_ = run_.problem.method == Method::FiniteVolumes ? start_.heat : heatIn(*first.field);
  if (run_.experiment.walkers > 0)
    walk_.emplace(run_, cellMeansOf(run_.problem, *first.field), limits.drawnWalkers);
  findValueRange();
}

void Trajectory::prepare(const ProgressToken& token) {
  if (run_.touches.empty()) evolution_->prepare(*resume(0, token).field, token);
}

void Trajectory::lookAhead(Seconds patience, const ProgressToken& token,
                           const std::function<void(double)>& underway) {
  if (!run_.hasVaryingTerms()) return;
  while (true) {
    const Moment moment = advance(horizon_, patience, token)->moment();
    if (moment.state != Moment::State::Underway || !underway) return;
    underway(moment.time);
  }
}

bool Trajectory::adopt(const Run& run, double horizon) {
  if (!solvesAlike(run, run_)) return false;
  const std::size_t kept = run.touches.countAlike(run_.touches);
  // What has been seen of the run must not outlive the paint that it came from.
  if (run.hasVaryingTerms() && (horizon != horizon_ || run.touches.size() < run_.touches.size()))
    return false;
  if (std::exchange(run_, run).touches != run.touches) {
    checkpoints_.dropAfter(static_cast<std::int64_t>(kept));
    seen_.takeInAnyTime();
    findValueRange();
  }
  return true;
}

std::shared_ptr<const Frame> Trajectory::advance(double time, Seconds patience,
                                                 const ProgressToken& token) {
  using Clock = Evolution::Clock;
  if (time == steadyTime) checkSteady(run_);
  const Interval values = valueRange_.intervalUntil(std::min(time, latestTime));
  const Evolution::Limits limits{Clock::now() + patience,
                                 growth_ * std::max(-values.low, values.high), token, false,
                                 !totals_};
  // The field keeps pace with the walkers.
  const double wanted = time;
  if (walk_) time = walk_->advance(wanted, limits);
  const std::size_t due = touchesDueBy(time);
  const Checkpoint resumed = resume(due, token);
  auto done = static_cast<std::size_t>(resumed.position);
  double painted = resumed.painted;
  Evolution::State state{
      {.time = done > 0 ? stopOfTouch(done - 1) : 0, .reached = resumed.progress.reached},
      resumed.field};

  while (done < due && state.moment.state == Moment::State::Arrived) {
    const Clock::time_point began = Clock::now();
    const double when = stopOfTouch(done);
    state = evolution_->advance(state, when, {limits.deadline, limits.ceiling, token, true});
    if (state.moment.state != Moment::State::Arrived) break;
    Field u = copiedField(*state.field);
    const std::size_t first = done;
    painted -= heatIn(u);
    for (; done < due && stopOfTouch(done) == when; ++done) {
      token.check();
      const Touch& touch = run_.touches[done];
      const std::size_t size = run_.problem.unknowns();
      applyTouch(touch, run_.problem, std::span(u).subspan(touch.ofV ? size : 0, size));
    }
    painted += heatIn(u);
    state.field = SharedField(std::move(u));
    checkpoints_.add(
        {static_cast<std::int64_t>(done), state.field, painted, {.reached = state.moment.reached}});
    perTouch_ = Seconds(Clock::now() - began) / static_cast<double>(done - first);
    if (done < due && Clock::now() > limits.deadline) state.moment.state = Moment::State::Underway;
  }
  if (state.moment.state == Moment::State::Arrived)
    state = evolution_->advance(state, time, limits);
  state.moment.heatPutIn += painted;
  if (time < wanted && state.moment.state == Moment::State::Arrived)
    state.moment.state = Moment::State::Underway;
  see(state.moment, token);
  return frameOf(std::move(state), time);
}

void Trajectory::see(const Moment& moment, const ProgressToken& token) {
  if (!run_.hasVaryingTerms()) return;
  seen_.add(moment);
  if (!moment.breakdown || moment.breakdown->cause != Breakdown::Cause::BlowUp || seen_.isCutOff())
    return;
  const double calm = evolution_->lastStop(0.9 * moment.time);
  seen_.restartUntil(calm);
  advance(calm, Seconds(HUGE_VAL), token);
}

Problem Trajectory::shownProblem(double time) const {
  if (!run_.hasVaryingTerms()) return run_.problem;
  return run_.shownField().name == "v" ? Problem(run_.domain(), insulated) : run_.problem.at(time);
}

std::shared_ptr<const Frame> Trajectory::frameOf(Evolution::State state, double walked) const {
  const FieldKind& shown = run_.shownField();
  const std::size_t size = run_.problem.unknowns();
  SolvedFields solved{.state = state.field, .blend = shown.blend};
  std::size_t first = 0;  // Where the state has the field that is shown.
  for (const FieldKind& kind : run_.traits().fields) {
    if (&kind == &shown && !kind.derive) first = size * solved.names.size();
    if (!kind.derive) solved.names.push_back(kind.name);
  }
  if (shown.derive) {
    state.field = SharedField(shown.derive(*state.field));
  } else if (size < state.field->size()) {
    const auto values = std::span(*state.field).subspan(first, size);
    state.field = SharedField(Field(values.begin(), values.end()));
  }
  if (run_.traits().fields.size() == 1) solved = {};
  if (walk_ && state.moment.time == walked) {
    const auto crowd = state.moment.walkers = walk_->crowd();
    if (run_.experiment.histogram) {
      // Each walker carries an equal share of the start's heat.
      const double share = startHeat_ * static_cast<double>(crowd->counts.size()) / crowd->started;
      Field means(crowd->counts.size());
      std::ranges::transform(crowd->counts, means.begin(),
                             [&](std::uint32_t count) { return share * count; });
      Field u = unknownsOf(run_.problem, resample(crowd->domain, means, run_.domain().level()));
      constrain(run_.problem, u);
      state.field = SharedField(std::move(u));
    }
  }
  ValueRange values = shown.range(valueRange_);
  // An unstable run keeps the range of its start, so that its growth is seen to leave that.
  if (run_.hasVaryingTerms() && !(isUnstable(run_) && first == 0)) {
    values.interval = seen_.of(first / size);
    if (first > 0 || (values.interval.low < 0 && values.interval.high > 0))
      values.spikeHeat.reset();
  }
  if (shown.blend == Blend::WithV) solved.rangeOfV = seen_.of(1);
  return std::make_shared<const Frame>(shownProblem(state.moment.time), state.moment, state.field,
                                       values, std::move(solved));
}

std::span<const double> Trajectory::unknownsIn(const Field& state) const {
  return std::span(state).first(run_.problem.unknowns());
}

double Trajectory::heatIn(const Field& state) const {
  if (run_.problem.method == Method::FiniteVolumes) return summarise(unknownsIn(state)).heat;
  return summarise(cellMeansOf(run_.problem, state)).heat;
}

std::shared_ptr<const Frame> Trajectory::frameAt(double time, const ProgressToken& token,
                                                 const std::function<void(double)>& underway) {
  while (true) {
    auto frame = advance(time, Seconds(0.5), token);
    const Moment& moment = frame->moment();
    if (moment.state == Moment::State::Arrived) return frame;
    if (moment.breakdown) throw Breakdown(*moment.breakdown);
    if (moment.state == Moment::State::BlownUp) {
      throw Error(Message::tr("The unstable run is about to overflow at step %1 (t = %2). Stop "
                              "before that, or use a step of %3 or less.")
                      .arg(moment.step.value_or(0))
                      .arg(formatNumber(moment.time, 4))
                      .arg(formatNumber(roundDown(stepLimits(run_).stable))));
    }
    if (underway) underway(moment.time);
  }
}

std::optional<Evolution::Swing> Trajectory::swingAt(double time) {
  const Checkpoint origin = resume(touchesDueBy(time), {});
  const auto touches = static_cast<std::size_t>(origin.position);
  return evolution_->swingAt({{touches > 0 ? stopOfTouch(touches - 1) : 0}, origin.field}, time);
}

Seconds Trajectory::estimate(double from, double to) const {
  if (to <= from || to == steadyTime) return {};
  const auto touches = static_cast<double>(touchesDueBy(to) - touchesDueBy(from));
  return evolution_->estimate(from, to) + touches * perTouch_ +
         (walk_ ? walk_->estimate(from, to) : Seconds());
}

Checkpoint Trajectory::resume(std::size_t touches, const ProgressToken& token) {
  if (const Checkpoint* kept = checkpoints_.before(static_cast<std::int64_t>(touches)))
    return *kept;
  Field state = evolution_->begin(startField(run_.start, run_.problem, token));
  if (run_.hasV()) {
    const Field v = within(optionOf(Role::InitialOfV), [&] {
      return startField(run_.experiment.startOfV, {run_.domain(), insulated}, token);
    });
    state.insert(state.end(), v.begin(), v.end());
  }
  Checkpoint start{0, SharedField(std::move(state))};
  checkpoints_.add(start);
  return start;
}

double Trajectory::stopOfTouch(std::size_t touch) const {
  return evolution_->lastStop(run_.touches[touch].time);
}

std::size_t Trajectory::touchesDueBy(double time) const {
  const double last = evolution_->lastStop(time);
  std::size_t due = run_.touches.countUpTo(time);
  // A touch on this very step is due, even if its time was rounded upwards.
  while (due < run_.touches.size() && stopOfTouch(due) <= last &&
         evolution_->isStop(run_.touches[due].time))
    ++due;
  return due;
}

void Trajectory::findValueRange() {
  Interval range{start_.minimum, start_.maximum};
  double steadySize = std::abs(start_.heat);
  for (const double outside : outsideTemperatures(run_.problem)) {
    range = hull(range, {outside, outside});
    steadySize = std::max(steadySize, std::abs(outside));
  }
  for (const Touch& touch : run_.touches.all()) {
    if (touch.ofV) continue;
    // A brush sets temperatures, and the others add to them. Waves have moved on by the next pluck.
    const double beneath = touch.temperature > 0 ? range.high : range.low;
    const double reached =
        touch.temperature +
        (touch.kind != Touch::Kind::Brush && !run_.traits().oscillates ? beneath : 0);
    range = hull(range, {reached, reached});
  }
  constexpr double spikeHeight = 20;
  const bool oneSign = range.low >= 0 || range.high <= 0 || run_.traits().oscillates;
  const bool spike = oneSign && !hasDrivenBoundary(run_.problem) && start_.heat != 0 &&
                     std::max(start_.maximum, -start_.minimum) > spikeHeight * steadySize;
  valueRange_ = evolution_->widened(
      {range, spike ? std::optional(std::abs(start_.heat)) : std::nullopt}, start_);
  valueRange_.norm = start_.norm;
  if (run_.traits().placesParticle && !run_.touches.empty()) {
    Field touched = zeroField(run_.problem.unknowns());
    applyTouch(run_.touches[0], run_.problem, touched);
    valueRange_.norm = std::hypot(start_.norm, summarise(touched).norm);
  }
}

}  // namespace sierpinski
