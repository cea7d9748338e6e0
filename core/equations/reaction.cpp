#include <algorithm>
#include <utility>

#include "core/equations/equation.hpp"
#include "core/equations/march.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/time_interval.hpp"

namespace sierpinski {
namespace {

SharedField joined(const FieldSet& fields) {
  Field state = reservedField(fields.size() * fields.front().size());
  for (const Field& values : fields) state.insert(state.end(), values.begin(), values.end());
  return SharedField(std::move(state));
}

/// A ReactionSystem, which takes every step. A state holds u, and then v if there is one.
class ReactionEvolution final : public Evolution {
 public:
  explicit ReactionEvolution(const Discretisation& how)
      : adaptive_(how.scheme == Scheme::Exact),
        unstable_(how.growth > 1),
        keepsStates_(how.spareBytes > 0),
        driven_(how.reaction.value().isDriven()),
        h_(how.step),
        cells_(how.problem.domain.cells()),
        integrator_(makeIntegrator(*how.reaction, how.scheme, how.step)),
        kept_(how.spareBytes) {}

  [[nodiscard]] double lastStop(double time) const override {
    return adaptive_ ? time : lastWholeStep(time, h_);
  }

  State advance(const State& origin, double time, const Limits& limits) override {
    goBackTo(origin, lastStop(time));
    const Progress& progress = integrator_->progress();
    try {
      const Clock::time_point began = Clock::now();
      for (int steps = 1; integrator_->stepTowards(time); ++steps) {
        constexpr int stepsBetweenStates = 16;
        if (keepsStates_ && progress.steps % stepsBetweenStates == 0) keep();
        limits.token.check();
        if (unstable_ && magnitudeOf(progress.reached.front()) > limits.ceiling)
          return stoppedHere(Moment::State::BlownUp);
        const Clock::time_point now = Clock::now();
        perStep_ = Seconds(now - began) / steps;
        if (now > limits.deadline && progress.time < lastStop(time))
          return stoppedHere(Moment::State::Underway);
      }
      return stateOf(time, integrator_->fieldsAt(time));
    } catch (const Breakdown& breakdown) {
      State state = stoppedHere(Moment::State::BlownUp);
      state.moment.breakdown = breakdown;
      return state;
    }
  }

  /// The adaptive steps of a driven run are a few tenths of a radian of what drives it.
  std::optional<Swing> swingAt(const State& /*origin*/, double /*time*/) override {
    if (!driven_ || !adaptive_) return std::nullopt;
    const double frequency = 0.1 / integrator_->progress().nextStep;
    return Swing{frequency, frequency};
  }

  [[nodiscard]] Seconds estimate(double from, double to) const override {
    const double h = adaptive_ ? integrator_->progress().nextStep : h_;
    return h > 0 ? perStep_ * (to - from) / h : Seconds();
  }

 private:
  /// Puts the integrator at the latest state on the way from `origin` that is not after `time`.
  void goBackTo(const State& origin, double time) {
    const auto fieldsOf = [&](const SharedField& state) {
      FieldSet fields;
      for (auto first = state->begin(); first != state->end(); first += std::ssize(fields.back()))
        fields.emplace_back(first, first + static_cast<std::ptrdiff_t>(cells_));
      return fields;
    };
    const bool isNew = std::exchange(origin_, origin.field) != origin.field;
    if (isNew) kept_.dropAfter(-1);
    const double now = integrator_->progress().time;
    const Checkpoint* kept = kept_.beforeTime(time);
    if (!isNew && now <= time && (kept == nullptr || kept->progress.time <= now)) return;
    if (kept == nullptr)
      return integrator_->restart(origin.moment.time, fieldsOf(origin.field),
                                  origin.moment.reached);
    integrator_->resume(kept->progress, fieldsOf(kept->field));
  }

  void keep() {
    const Progress& progress = integrator_->progress();
    kept_.add({progress.steps, joined(integrator_->fields()), 0, progress});
  }

  [[nodiscard]] State stateOf(double time, const FieldSet& fields) const {
    Moment moment = adaptive_ ? Moment{.time = time, .noise = 1e-6} : momentOf(time, h_);
    moment.reached = integrator_->progress().reached;
    return {std::move(moment), joined(fields)};
  }

  [[nodiscard]] State stoppedHere(Moment::State why) const {
    State state = stateOf(integrator_->progress().time, integrator_->fields());
    state.moment.state = why;
    return state;
  }

  bool adaptive_;
  bool unstable_;
  bool keepsStates_;
  bool driven_;
  double h_;
  std::size_t cells_;
  std::unique_ptr<Integrator> integrator_;
  SharedField origin_;
  Checkpoints kept_;
  Seconds perStep_{0};
};

EquationTraits reactionWith(std::vector<FieldKind> fields, std::size_t solved) {
  constexpr std::size_t fieldsOfAStep = 20;
  return {.name = "heat",
          .title = Message::tr("Your own equation"),
          .subject = Message::tr("An equation with t, u or v in its terms"),
          .fields = std::move(fields),
          .schemes = {Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson, Scheme::Exact},
          .exactName = Message::tr("Adaptive"),
          .features = {Feature::Flow, Feature::Sources},
          .plots = {Plot::History},
          .evolve =
              [](const Discretisation& how, const ProgressToken& /*token*/) {
                return std::make_unique<ReactionEvolution>(how);
              },
          .timeOfChange = [](double rate, double part) { return part / rate; },
          .moreFields = fieldsOfAStep * solved};
}

}  // namespace

const EquationTraits& reactionTraits(bool hasV) {
  static const FieldKind u{"u", Message::tr("Field u")};
  static const FieldKind both{.name = "both",
                              .quantity = u.quantity,
                              .symbol = "u",
                              .title = Message::tr("Both u and v"),
                              .derive =
                                  [](const Field& state) {
                                    return Field(state.begin(),
                                                 state.begin() + std::ssize(state) / 2);
                                  },
                              .blend = Blend::WithV};
  static const EquationTraits one = reactionWith({{"u", Message::tr("u")}}, 1);
  static const EquationTraits two = reactionWith({u, {"v", Message::tr("Field v")}, both}, 2);
  return hasV ? two : one;
}

}  // namespace sierpinski
