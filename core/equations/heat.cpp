#include <algorithm>
#include <numbers>
#include <utility>

#include "core/domain/solving.hpp"
#include "core/equations/equation.hpp"
#include "core/equations/march.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/time_interval.hpp"

namespace sierpinski {
namespace {

/// du/dt = c (b − L u). A state holds u alone.
class HeatEvolution : public Evolution {
 public:
  explicit HeatEvolution(const Discretisation& how)
      : scheme_(how.scheme), h_(how.step), solver_(makeSolver(how.problem)) {}

  std::optional<Field> gainOf(const Field& source, double from, double to,
                              const ProgressToken& token) override {
    if ((to - from) * solver_->slowestRate(token) > longestGain) return std::nullopt;
    TimeInterval span = intervalUpTo(scheme_, scheme_ == Scheme::Exact ? to - from : to, h_);
    if (scheme_ != Scheme::Exact)
      span.steps.whole -= std::min(countSteps(from, h_).whole, span.steps.whole);
    Field u = zeroField(source.size());
    // A step of the θ-method adds h (1 + θ h A)⁻¹ f.
    const auto takeSteps = [&](double h, std::int64_t count) {
      Field added = source;
      solver_->step(added, Scheme::Implicit, thetaOf(span.scheme) * h, 1);
      for (; count > 0; --count) {
        token.check();
        solver_->step(u, span.scheme, h, 1);
        for (std::size_t i = 0; i < u.size(); ++i) u[i] += h * added[i];
      }
    };
    const double rest = span.scheme == Scheme::Exact ? 0 : std::exchange(span.steps.rest, 0);
    span.averaged = true;
    if (solver_->leaps(span)) {
      u = solver_->leap(source, span, ExpectedReuse::Little, token);
      for (double& value : u) value *= span.length();
    } else if (span.steps.whole <= mostGainSteps) {
      takeSteps(span.h, span.steps.whole);
    } else {
      return std::nullopt;
    }
    if (rest > 0) takeSteps(rest, 1);
    return u;
  }

 protected:
  Scheme scheme_;
  double h_;
  std::unique_ptr<FieldSolver> solver_;
};

/// Jumps from the origin to any time.
class ExactEvolution final : public HeatEvolution {
 public:
  using HeatEvolution::HeatEvolution;

  void prepare(const Field& origin, const ProgressToken& token) override {
    solver_->prepare(origin, Scheme::Exact, 0, token);
  }

  State advance(const State& origin, double time, const Limits& limits) override {
    const Moment moment{.time = time, .noise = solver_->noise()};
    const double span = time - origin.moment.time;
    if (span == 0) return {moment, origin.field};
    if (time == steadyTime)
      return {moment, SharedField(solver_->steadyStateFrom(*origin.field, limits.token))};
    return {moment, SharedField(solver_->leap(*origin.field, intervalUpTo(Scheme::Exact, span),
                                              reuseOf(origin, limits), limits.token))};
  }
};

/// Leaps from the origin where the solver can, and else marches there.
class SteppedEvolution final : public HeatEvolution {
 public:
  explicit SteppedEvolution(const Discretisation& how)
      : HeatEvolution(how), problem_(how.problem), march_(how.spareBytes, how.growth) {}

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
    return Swing{std::numbers::pi / h_, std::numbers::pi / h_, true};
  }

  [[nodiscard]] Seconds estimate(double from, double to) const override {
    const std::int64_t steps = countSteps(std::max(to - from, 0.0), h_).whole;
    return solver_->leaps({scheme_, h_, {steps}}) ? Seconds()
                                                  : march_.perStep() * static_cast<double>(steps);
  }

 private:
  Problem problem_;
  March march_;
};

}  // namespace

EquationTraits heatEquation() {
  return {.name = "heat",
          .title = Message::tr("Heat equation"),
          .subject = Message::tr("The heat equation"),
          .fields = {{"u", Message::tr("Temperature"), Message::tr("Total heat")}},
          .schemes = {Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson, Scheme::Exact},
          .stableScheme = Scheme::Implicit,
          .features = {Feature::FiniteDifferences, Feature::SteadyState, Feature::Flow,
                       Feature::Walkers, Feature::Sources},
          .plots = {Plot::History, Plot::Decay, Plot::Convergence, Plot::Balance, Plot::Spread},
          .evolve = [](const Discretisation& how,
                       const ProgressToken& /*token*/) -> std::unique_ptr<Evolution> {
            if (how.scheme == Scheme::Exact) return std::make_unique<ExactEvolution>(how);
            return std::make_unique<SteppedEvolution>(how);
          },
          .timeOfChange = [](double rate, double part) { return part / rate; }};
}

}  // namespace sierpinski
