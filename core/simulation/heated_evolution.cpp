#include <algorithm>
#include <utility>

#include "core/domain/solving.hpp"
#include "core/math/huge_pages.hpp"
#include "core/simulation/heating.hpp"
#include "core/simulation/run_evolution.hpp"

namespace sierpinski {
namespace {

/// Takes the Heating off the field, lets the rest evolve freely, and puts it back.
class HeatedEvolution final : public Evolution {
 public:
  HeatedEvolution(const Run& run, std::shared_ptr<Evolution> free, const ProgressToken& token)
      : run_(run), free_(std::move(free)), heating_(run, token) {}

  [[nodiscard]] Field begin(Field start) const override { return free_->begin(std::move(start)); }

  [[nodiscard]] ValueRange widened(ValueRange values, const Summary& start) const override {
    return free_->widened(
        withSources(values, heating_.gain(), heating_.drift(), heating_.size(), run_), start);
  }

  [[nodiscard]] double lastStop(double time) const override { return free_->lastStop(time); }

  void prepare(const Field& origin, const ProgressToken& token) override {
    free_->prepare(withoutSource(origin, 0), token);
  }

  State advance(const State& origin, double time, const Limits& limits) override {
    State state = advanceFields(origin, time, limits);
    // The free evolution has measured its own velocities, which lack the drift's.
    if (state.moment.energy)
      state.moment.energy->kinetic =
          std::pow(summarise(std::span(*state.field).subspan(run_.problem.unknowns())).norm, 2);
    return state;
  }

  std::optional<Swing> swingAt(const State& origin, double time) override {
    return free_->swingAt(freed(origin), time);
  }

  [[nodiscard]] Seconds estimate(double from, double to) const override {
    return free_->estimate(from, to);
  }

 private:
  State advanceFields(const State& origin, double time, const Limits& limits) {
    if (time == steadyTime) heating_.checkSteady();
    const bool forgotten = time == steadyTime && heating_.forgetsOrigin();
    State state = free_->advance(forgotten ? origin : freed(origin), time, limits);
    Moment& moment = state.moment;
    if (moment.time != steadyTime) moment.heatPutIn = heating_.power() * moment.time;
    if (moment.time == origin.moment.time) return {moment, origin.field};

    // In place where that is possible, as a second field would cost a third of the jump.
    Field u = std::move(state.field).release();
    heating_.shift(u, moment.time, 1);
    state.field = SharedField(std::move(u));

    // Errors are in proportion to w, though the field may still be far smaller.
    moment.noise = std::max(moment.noise, 1e-14);
    const double size = heating_.size();
    const Summary& summary = state.field.summary(run_.problem);
    const double own = std::max(summary.maximum, -summary.minimum);
    constexpr double dwarfed = 1e-4;
    if (own < dwarfed * size && moment.state == Moment::State::Arrived) {
      if (auto direct = withoutCancellation(origin, time, limits.token))
        return {moment, SharedField(std::move(*direct))};
    }
    if (own > 0 && own < size) moment.noise = std::min(moment.noise * size / own, 1e-3);
    return state;
  }

  State freed(const State& origin) {
    if (std::exchange(origin_, origin.field) != origin.field)
      freeOrigin_ = SharedField(withoutSource(*origin_, origin.moment.time));
    return {origin.moment, freeOrigin_};
  }

  /// The origin's own evolution plus what the source brings meanwhile, if the time is short.
  std::optional<Field> withoutCancellation(const State& origin, double time,
                                           const ProgressToken& token) {
    if (!unheated_) {
      Run cold = run_;
      cold.problem = withHomogeneousBoundary(run_.problem);
      source_ = heating_.source(token);
      cold_ = makeFreeEvolution(cold, 0, token);
      unheated_ = makeFreeEvolution(run_, 0, token);
    }
    std::optional<Field> state = cold_->gainOf(source_, origin.moment.time, time, token);
    if (state)
      std::ranges::transform(*state, *unheated_->advance(origin, time, {.token = token}).field,
                             state->begin(), std::plus());
    return state;
  }

  [[nodiscard]] Field withoutSource(const Field& state, double time) const {
    Field free = copiedField(state);
    heating_.shift(free, time, -1);
    return free;
  }

  Run run_;
  std::shared_ptr<Evolution> free_;
  Heating heating_;
  SharedField origin_;
  SharedField freeOrigin_;
  // Made on first use. With their own solvers, they do not undo the set-up of free_.
  Field source_;
  std::unique_ptr<Evolution> cold_;  // With a homogeneous boundary.
  std::unique_ptr<Evolution> unheated_;
};

}  // namespace

std::unique_ptr<Evolution> makeHeatedEvolution(const Run& run, std::shared_ptr<Evolution> free,
                                               const ProgressToken& token) {
  return std::make_unique<HeatedEvolution>(run, std::move(free), token);
}

}  // namespace sierpinski
