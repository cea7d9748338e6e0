#include <algorithm>
#include <numbers>

#include "core/domain/solving.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/time_interval.hpp"
#include "core/simulation/march.hpp"

namespace sierpinski {
namespace {

/// Leaps from the origin where the solver can, and else marches there.
class SteppedEvolution final : public Evolution {
 public:
  SteppedEvolution(const Run& run, std::size_t spareBytes)
      : problem_(run.problem),
        scheme_(run.scheme),
        h_(timeStep(run)),
        solver_(makeSolver(run.problem)),
        march_(spareBytes, growthPerStep(run)) {}

  [[nodiscard]] double lastStop(double time) const override { return lastWholeStep(time, h_); }

  void prepare(const Field& origin, const ProgressToken& token) override {
    if (march_.isStable()) solver_->prepare(origin, scheme_, h_, token);
  }

  State advance(const State& origin, double time, const Limits& limits) override {
    if (time == steadyTime) {
      return {{.time = time, .noise = solver_->noise()},
              SharedField(solver_->steadyStateFrom(*origin.field, limits.token))};
    }
    const StepCount count = countSteps(time, h_);
    const std::int64_t first = std::min(countSteps(origin.moment.time, h_).whole, count.whole);
    Moment moment = momentOf(time, h_);
    if (const TimeInterval span{scheme_, h_, {count.whole - first, count.rest}};
        solver_->leaps(span)) {
      moment.noise = solver_->noise();
      return {moment, SharedField(solver_->leap(*origin.field, span, reuseOf(origin, limits),
                                                limits.token))};
    }

    const March::Route route{
        origin.field,
        [&] {
          return Checkpoint{first, origin.field};
        },
        [this](Field& u, std::int64_t steps) { solver_->step(u, scheme_, h_, steps); }};
    Checkpoint reached = march_.towards(count.whole, route, limits);
    const bool there = reached.position == count.whole;
    const bool blownUp = !(there && count.rest == 0) &&
                         march_.hasBlownUp(reached.position, *reached.field, limits.ceiling);
    if (!there || blownUp) {
      moment = {.time = static_cast<double>(reached.position) * h_,
                .step = reached.position,
                .state = blownUp ? Moment::State::BlownUp : Moment::State::Underway};
    } else if (count.rest > 0) {
      Field u = copiedField(*reached.field);
      solver_->step(u, scheme_, count.rest, 1);
      reached.field = SharedField(std::move(u));
    }
    // The origin may have been leapt to.
    if (reached.position >= fewestLeapt && march_.isStable()) moment.noise = solver_->noise();
    return {moment, reached.field};
  }

  /// A long step turns the finest ripple over, for as long as that lasts.
  std::optional<Swing> swingAt(const State& origin, double time) override {
    const double x = 2 * h_ / stepLimits(problem_).stable;
    const double theta = thetaOf(scheme_);
    const double factor = (1 - (1 - theta) * x) / (1 + theta * x);
    constexpr double faint = 1e-3;
    if (factor >= 0 || std::pow(-factor, (time - origin.moment.time) / h_) < faint)
      return std::nullopt;
    return Swing{std::numbers::pi / h_, std::numbers::pi / h_};
  }

  [[nodiscard]] Seconds estimate(double from, double to) const override {
    const std::int64_t steps = countSteps(std::max(to - from, 0.0), h_).whole;
    return solver_->leaps({scheme_, h_, {steps}}) ? Seconds()
                                                  : march_.perStep() * static_cast<double>(steps);
  }

 private:
  Problem problem_;
  Scheme scheme_;
  double h_;
  std::unique_ptr<FieldSolver> solver_;
  March march_;
};

}  // namespace

std::unique_ptr<Evolution> makeSteppedEvolution(const Run& run, std::size_t spareBytes) {
  return std::make_unique<SteppedEvolution>(run, spareBytes);
}

}  // namespace sierpinski
