#include "core/simulation/evolution.hpp"

namespace sierpinski {
namespace {

class ExactEvolution final : public Evolution {
 public:
  explicit ExactEvolution(const Problem& problem) : solver_(problem) {}

  [[nodiscard]] double lastStop(double time) const override { return time; }

  State advance(const State& origin, double time, const Limits& limits) override {
    const Moment moment{.time = time, .noisy = true};
    const double span = time - origin.moment.time;
    if (span == 0) return {moment, origin.field};
    return {moment, std::make_shared<const Field>(solver_.jump(*origin.field, span, limits.stop))};
  }

  [[nodiscard]] Seconds estimate(double /*from*/, double /*to*/) const override { return {}; }

 private:
  Solver solver_;
};

}  // namespace

std::unique_ptr<Evolution> makeExactEvolution(const Run& run) {
  return std::make_unique<ExactEvolution>(run.problem);
}

}  // namespace sierpinski
