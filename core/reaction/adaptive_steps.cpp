#include <algorithm>
#include <cmath>

#include "core/domain/solving.hpp"
#include "core/math/flush_subnormals.hpp"
#include "core/reaction/ark_tableau.hpp"
#include "core/reaction/combination.hpp"
#include "core/reaction/integrator.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {
namespace {

double powerOfTwoBelow(double x) { return std::ldexp(1.0, std::ilogb(x)); }

/// Treats diffusion implicitly and the reaction explicitly, by the method of ark_tableau.hpp. Steps
/// are powers of two, so that a shape which needs a factorisation soon has every factor it uses.
class AdaptiveSteps final : public Integrator {
 public:
  explicit AdaptiveSteps(ReactionSystem system)
      : Integrator(std::move(system)),
        driven_(system_.isDriven()),
        stage_(blankFields()),
        next_(blankFields()) {
    explicit_.fill(stage_);
    implicit_.fill(stage_);
    // The stages that the error estimate sees are at most a third of a step apart.
    if (driven_) longestStep_ = powerOfTwoBelow(system_.horizon / 512);
    for (const Diffusion& diffusion : diffusions_)
      firstStep_ = std::min(firstStep_, 1 / diffusion.fastestRate());
    firstStep_ = std::min(powerOfTwoBelow(firstStep_), longestStep_);
  }

  void resume(Progress progress, FieldSet fields) override {
    Integrator::resume(std::move(progress), std::move(fields));
    if (progress_.nextStep == 0) progress_.nextStep = firstStep_;
    pending_.reset();
  }

  bool stepTowards(double time) override {
    if (progress_.time >= time) return false;
    if (!pending_) pending_ = findStep();
    if (pending_->end > time) return false;
    commit(*pending_);
    pending_.reset();
    return true;
  }

  FieldSet fieldsAt(double time) override {
    FieldSet fields = fields_;
    if (time <= progress_.time) return fields;
    const double h = pending_.value().h;
    const double part = (time - progress_.time) / h;
    ark::Row weights{};
    for (std::size_t j = 0; j < ark::stages; ++j) {
      const auto [first, second, third] = ark::denseWeights[j];
      weights[j] = part * (first + part * (second + part * third));
    }
    for (std::size_t k = 0; k < fields.size(); ++k) addStages(fields[k], k, h, weights, weights);
    return fields;
  }

 private:
  /// A step from progress_, whose stages and result are in the members.
  struct Step {
    double h = 0;
    double end = 0;
    double error = 0;  ///< The estimated error, in parts of what is allowed.
    std::optional<Fault> fault{};
    std::vector<Interval> ranges{};  ///< Each field's range after the step, with the boundary's.
    ark::Row outside{};  ///< The largest magnitude of the outside temperatures at each stage.
    bool wasShortened = false;
  };

  /// The longest step that passes the test of its error.
  Step findStep() {
    const FlushSubnormals flush;
    const double now = progress_.time;
    checkPace();
    const double shortest = std::max(0x1p-44 * now, 0x1p-100);
    const auto nextSwitch = std::ranges::upper_bound(system_.switchTimes, now);
    const double limit = nextSwitch == system_.switchTimes.end() ? HUGE_VAL : *nextSwitch;
    double h = std::max(progress_.nextStep, powerOfTwoBelow(shortest));
    for (bool shortened = false;; shortened = true) {
      const Step wanted = now + h < limit ? Step{h, now + h} : Step{limit - now, limit};
      Step step = attempt(wanted, false);
      if (step.fault && step.fault->undefined) step = attempt(wanted, true);
      step.wasShortened = shortened;
      if (!step.fault && step.error <= 1) return step;
      if (step.h <= shortest) {
        if (step.fault) throw breakdownAt(*step.fault);
        if (const auto cell = singularityIn(step)) throw breakdownAt({*cell, false});
        return step;  // It crosses a jump of a formula, which no shorter step would resolve better.
      }
      // The error goes as h⁴.
      const double factor = step.fault ? 0 : std::pow(step.error, -0.25);
      h = std::max(powerOfTwoBelow(step.h * std::clamp(factor, 0.125, 0.5)),
                   powerOfTwoBelow(shortest));
    }
  }

  /// With `forgiving`, the terms take 0 for a value that is below 0 only by the scheme's error. A
  /// formula such as sqrt(u) is then defined wherever the true solution is not negative.
  Step attempt(Step step, bool forgiving) {
    const FieldSet& now = fields_;
    const Interval span{progress_.time, step.end};
    const double h = step.h;
    for (std::size_t i = 0; i < ark::stages; ++i) {
      const double time = std::lerp(span.low, span.high, ark::times[i]);
      if (const auto cell = diffusions_[0].setTime(time)) {
        step.fault = {*cell, true};
        return step;
      }
      step.outside[i] = magnitudeOf(hull(diffusions_[0].outside(), {0, 0}));
      for (std::size_t k = 0; k < now.size(); ++k) solveStage(i, k, h);
      if (i + 1 == ark::stages) next_ = stage_;
      if (forgiving) forgiveNegatives();
      evaluate(stage_, time, span, explicit_[i]);
    }

    // The last stage has the implicit half's weights already.
    ark::Row rest{};
    ark::Row gaps{};
    for (std::size_t j = 0; j < ark::stages; ++j) {
      rest[j] = ark::weights[j] - ark::explicitWeights.back()[j];
      gaps[j] = ark::weights[j] - ark::embeddedWeights[j];
    }
    for (std::size_t k = 0; k < now.size(); ++k) {
      addStages(next_[k], k, h, rest, {});
      std::ranges::fill(stage_[k], 0);
      addStages(stage_[k], k, h, gaps, gaps);
      const Interval range = rangeOf(next_[k]);
      const double error = magnitudeOf(rangeOf(stage_[k]));
      if (!(magnitudeOf(range) <= 1e100) || std::isnan(error)) {
        step.fault = firstFault();
        return step;
      }
      step.ranges.push_back(hull(range, diffusions_[k].outside()));
      step.error =
          std::max(step.error, error / allowedError(hull(step.ranges[k], rangeOf(now[k]))));
    }
    return step;
  }

  /// Computes stage `i` of field `k`, and h times its rate of diffusion.
  void solveStage(std::size_t i, std::size_t k, double h) {
    Diffusion& diffusion = diffusions_[k];
    Field& value = stage_[k] = fields_[k];
    Field& change = implicit_[i][k];
    addStages(value, k, h, ark::explicitWeights[i], ark::implicitWeights[i]);
    change = value;
    if (i == 0) {
      diffusion.stepExplicitly(change, h);
      diffusion.addInflow(change, h);
      addMultiples(change, {{-1, &value}});
      return;
    }
    diffusion.addInflow(value, ark::gamma * h);
    diffusion.solve(value, ark::gamma * h);
    std::ranges::transform(value, change, change.begin(), [](double after, double before) {
      return (after - before) * (1 / ark::gamma);
    });
  }

  void addStages(Field& sum, std::size_t k, double h, const ark::Row& ofExplicit,
                 const ark::Row& ofImplicit) const {
    std::vector<Multiple> multiples;
    multiples.reserve(2 * ark::stages);
    for (std::size_t j = 0; j < ark::stages; ++j) {
      if (ofExplicit[j] != 0) multiples.push_back({h * ofExplicit[j], &explicit_[j][k]});
      if (ofImplicit[j] != 0) multiples.push_back({ofImplicit[j], &implicit_[j][k]});
    }
    addMultiples(sum, multiples);
  }

  /// The largest error that one step may make in any cell, of a field with this range.
  [[nodiscard]] double allowedError(Interval range) const {
    // The estimate can miss the error at a jump in time by a factor of some tens.
    const double tolerance = driven_ ? 5e-8 : 2e-7;
    return tolerance * std::max({range.high - range.low, 0.01 * magnitudeOf(range), 1e-250});
  }

  void forgiveNegatives() {
    for (std::size_t k = 0; k < stage_.size(); ++k) {
      const double noise = 100 * allowedError(progress_.reached[k]);
      for (double& value : stage_[k]) value = value < 0 && value > -noise ? 0 : value;
    }
  }

  /// A solve spreads a bad value to every cell, so the earliest terms tell best where it began.
  [[nodiscard]] Fault firstFault() const {
    for (const FieldSet& terms : explicit_) {
      if (const auto fault = faultIn(terms)) return *fault;
    }
    return {faultIn(next_).value_or(Fault()).cell, false};
  }

  /// The cell where the solution is about to become singular, if it is. The terms or the boundary
  /// then grow all through even the shortest step, whereas at a jump they change only once.
  [[nodiscard]] std::optional<Cell> singularityIn(const Step& step) const {
    const auto grows = [](const auto& sizeAt) {
      constexpr double noticeably = 1.0001;
      return noticeably * sizeAt(0) < sizeAt(1) && noticeably * sizeAt(1) < sizeAt(ark::stages - 1);
    };
    const auto peakOf = [](const Field& values) {
      const Summary summary = summarise(values);
      return summary.maximum > -summary.minimum ? summary.hottest : summary.coldest;
    };
    for (std::size_t k = 0; k < next_.size(); ++k) {
      if (grows([&](std::size_t i) { return magnitudeOf(rangeOf(explicit_[i][k])); }))
        return peakOf(explicit_.back()[k]);
    }
    if (grows([&](std::size_t i) { return step.outside[i]; })) return peakOf(next_[0]);
    return std::nullopt;
  }

  void commit(const Step& step) {
    fields_.swap(next_);
    for (std::size_t k = 0; k < step.ranges.size(); ++k)
      progress_.reached[k] = hull(progress_.reached[k], step.ranges[k]);
    if (progress_.steps++ % paceSteps_ == 0) {
      progress_.lastPace = progress_.steps > 1 ? progress_.time - progress_.paceFrom : 0;
      progress_.paceFrom = progress_.time;
    }
    progress_.time = step.end;

    // At the limit of the explicit half's stability, each longer step would be tried in vain.
    constexpr int stepsAfterAFailure = 3;
    progress_.wary = step.wasShortened ? stepsAfterAFailure : std::max(progress_.wary - 1, 0);
    // A step that was cut short at a switch says nothing of a longer one.
    double h = step.wasShortened ? powerOfTwoBelow(step.h) : progress_.nextStep;
    if (progress_.wary == 0 && step.h >= h)
      h = powerOfTwoBelow(step.h) * (step.error < 0.002 ? 4 : step.error < 0.05 ? 2 : 1);
    progress_.nextStep = std::min(h, longestStep_);
  }

  /// What a step costs, in the time that one cell of a simplex takes.
  [[nodiscard]] double workOfStep() const {
    constexpr double overhead = 300;
    const Problem& problem = system_.problem;
    return static_cast<double>(system_.fieldCount()) *
           (overhead +
            static_cast<double>(problem.domain.cells()) * (knowsEveryMode(problem) ? 1 : 6));
  }

  /// Gives up if the steps have settled at a length that would take minutes to reach the horizon.
  /// It counts work and not seconds, so that every computer gives up at the same step.
  void checkPace() const {
    if (progress_.steps == 0 || progress_.steps % paceSteps_ != 0) return;
    const double pace = progress_.time - progress_.paceFrom;
    if (pace > 2 * progress_.lastPace || pace < progress_.lastPace / 2) return;
    const double step = pace / static_cast<double>(paceSteps_);
    const double left = (system_.horizon - progress_.time) / step;
    if (left < std::max(2e5, 5e9 / workOfStep())) return;
    throw Breakdown(
        Message::tr("The problem is too stiff to finish: at t = %1 it needs steps of %2, and so %3 "
                    "more of them. Make its rates smaller, or its timeline shorter.")
            .arg(rounded(progress_.time, 3))
            .arg(rounded(step, 2))
            .arg(rounded(left, 1)),
        Breakdown::Cause::TooStiff, progress_.time);
  }

  bool driven_;
  double longestStep_ = 0x1p20;
  double firstStep_ = 0x1p-10;
  // The pace is measured over so many steps, which take about half a second.
  std::int64_t paceSteps_ = std::llround(std::clamp(1.5e7 / workOfStep(), 48.0, 8192.0));
  std::optional<Step> pending_;
  std::array<FieldSet, ark::stages> explicit_;  // The terms f and g at each stage.
  std::array<FieldSet, ark::stages> implicit_;  // h (b − A u) at each stage.
  FieldSet stage_;
  FieldSet next_;
};

}  // namespace

std::unique_ptr<Integrator> makeAdaptiveSteps(ReactionSystem system) {
  return std::make_unique<AdaptiveSteps>(std::move(system));
}

}  // namespace sierpinski
