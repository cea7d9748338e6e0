#include <algorithm>
#include <cmath>

#include "core/domain/solving.hpp"
#include "core/math/huge_pages.hpp"
#include "core/simulation/checkpoints.hpp"
#include "core/simulation/evolution.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

/// Leaps from the origin where the solver can, and else marches there, from the nearest state that
/// an earlier march has left. Steps give the same bits however they are split.
class SteppedEvolution final : public Evolution {
 public:
  SteppedEvolution(const Run& run, std::size_t spareBytes)
      : scheme_(run.scheme),
        h_(timeStep(run)),
        growth_(growthPerStep(run)),
        solver_(makeSolver(run.problem)),
        marched_(spareBytes) {
    if (isUnstable(run)) {
      const double stepsToDouble = std::log(2) / std::log(growth_);
      watchEvery_ = static_cast<std::int64_t>(std::clamp(stepsToDouble, 1.0, 1000.0));
    }
  }

  [[nodiscard]] double lastStop(double time) const override {
    constexpr double outOfReach = 0x1p62;
    return time / h_ < outOfReach ? timeOf(countSteps(time, h_).whole) : time;
  }

  void prepare(const Field& origin, const Watch& watch) override {
    if (watchEvery_ == 0) solver_->prepare(origin, scheme_, h_, watch);
  }

  State advance(const State& origin, double time, const Limits& limits) override {
    const StepCount count = countSteps(time, h_);
    const std::int64_t first = std::min(countSteps(origin.moment.time, h_).whole, count.whole);
    if (const Span span{scheme_, h_, {count.whole - first, count.rest}}; solver_->leaps(span)) {
      State state = landed(solver_->leap(*origin.field, span, reuseOf(origin), limits.watch), time);
      state.moment.noise = solver_->noise();
      return state;
    }

    if (std::exchange(marchedFrom_, origin.field) != origin.field) marched_.dropAfter(-1);
    const Checkpoint* kept = marched_.before(count.whole);
    const auto [step, field] =
        march(kept != nullptr ? *kept : Checkpoint{first, origin.field}, count.whole, limits);
    limits.watch.check();
    if (step == count.whole && count.rest == 0) return {momentAt(time, step), field};
    const bool blownUp = hasBlownUp(step, *field, limits.ceiling);
    if (step == count.whole && !blownUp) {
      Field u = copiedField(*field);
      solver_->step(u, scheme_, count.rest, 1);
      return landed(std::move(u), time);
    }
    return {
        momentAt(timeOf(step), step, blownUp ? Moment::State::BlownUp : Moment::State::Underway),
        field};
  }

  [[nodiscard]] Seconds estimate(double from, double to) const override {
    const std::int64_t steps = countSteps(std::max(to - from, 0.0), h_).whole;
    return solver_->leaps({scheme_, h_, {steps}}) ? Seconds()
                                                  : perStep_ * static_cast<double>(steps);
  }

 private:
  [[nodiscard]] double timeOf(std::int64_t step) const { return static_cast<double>(step) * h_; }

  [[nodiscard]] Moment momentAt(double time, std::int64_t step,
                                Moment::State state = Moment::State::Arrived) const {
    return {.time = time,
            .step = step,
            .state = state,
            .noise = step >= fewestLeapt && watchEvery_ == 0 ? solver_->noise() : 0};
  }

  /// `u` is at `time`, which a last, shorter step may have reached.
  [[nodiscard]] State landed(Field u, double time) const {
    const StepCount count = countSteps(time, h_);
    Moment moment = momentAt(time, count.whole);
    if (count.rest > 0) {
      moment.step = count.whole + 1;
      moment.stepPart = count.rest / h_;
    }
    return {moment, std::make_shared<const Field>(std::move(u))};
  }

  Checkpoint march(Checkpoint from, std::int64_t target, const Limits& limits) {
    if (from.position == target) return from;
    Field u = copiedField(*from.field);
    std::int64_t step = from.position;
    while (step < target && !limits.watch.stop.stop_requested() &&
           !hasBlownUp(step, u, limits.ceiling)) {
      step += takeSomeSteps(u, watchEvery_ > 0
                                   ? std::min(target - step, watchEvery_ - step % watchEvery_)
                                   : target - step);
      if (Clock::now() > limits.deadline) break;
    }
    Checkpoint reached{step, std::make_shared<const Field>(std::move(u))};
    marched_.add(reached);
    return reached;
  }

  /// Returns how many it took.
  std::int64_t takeSomeSteps(Field& u, std::int64_t most) {
    constexpr Seconds batch(0.01);  // How soon a request to stop is noticed.
    const double fitting = perStep_.count() > 0 ? batch / perStep_ : 1;
    const auto wanted = static_cast<std::int64_t>(std::max(fitting, 1.0));
    const std::int64_t count = std::min(most, wanted);

    const Clock::time_point began = Clock::now();
    solver_->step(u, scheme_, h_, count);
    const Seconds each = Seconds(Clock::now() - began) / static_cast<double>(count);
    // A short batch is mostly overhead, and a poor guide unless it is the quickest so far.
    if (each < perStep_ || perStep_.count() == 0) {
      perStep_ = each;
    } else if (count == wanted) {
      perStep_ += 0.25 * (each - perStep_);
    }
    return count;
  }

  [[nodiscard]] bool hasBlownUp(std::int64_t step, const Field& u, double ceiling) const {
    if (watchEvery_ == 0 || step % watchEvery_ != 0) return false;
    const Summary summary = summarise(u);
    return std::max(-summary.minimum, summary.maximum) > std::min(ceiling, 1e300 / growth_);
  }

  Scheme scheme_;
  double h_;
  double growth_;
  /// An unstable run is looked at on multiples of this many steps, however it is asked for.
  std::int64_t watchEvery_ = 0;
  std::unique_ptr<FieldSolver> solver_;
  std::shared_ptr<const Field> marchedFrom_;
  Checkpoints marched_;
  Seconds perStep_{0};
};

}  // namespace

std::unique_ptr<Evolution> makeSteppedEvolution(const Run& run, std::size_t spareBytes) {
  return std::make_unique<SteppedEvolution>(run, spareBytes);
}

}  // namespace sierpinski
