#include "core/equations/march.hpp"

#include <algorithm>
#include <utility>

#include "core/math/huge_pages.hpp"
#include "core/math/time_interval.hpp"

namespace sierpinski {

March::March(std::size_t spareBytes, double growth) : growth_(growth), kept_(spareBytes) {
  if (growth <= 1) return;
  const double stepsToDouble = std::log(2) / std::log(growth);
  watchEvery_ = static_cast<std::int64_t>(std::clamp(stepsToDouble, 1.0, 1000.0));
}

Checkpoint March::towards(std::int64_t target, const Route& route,
                          const Evolution::Limits& limits) {
  if (std::exchange(origin_, route.origin) != route.origin) kept_.dropAfter(-1);
  const Checkpoint* kept = kept_.before(target);
  Checkpoint reached = kept != nullptr ? *kept : route.first();
  if (reached.position < target) {
    Field u = copiedField(*reached.field);
    std::int64_t step = reached.position;
    while (step < target && !limits.token.stop.stop_requested() &&
           !hasBlownUp(step, u, limits.ceiling)) {
      step += takeSomeSteps(
          route, u,
          isStable() ? target - step : std::min(target - step, watchEvery_ - step % watchEvery_));
      if (Evolution::Clock::now() > limits.deadline) break;
    }
    reached = {step, SharedField(std::move(u))};
    kept_.add(reached);
  }
  limits.token.check();
  return reached;
}

std::int64_t March::takeSomeSteps(const Route& route, Field& u, std::int64_t most) {
  constexpr Seconds batch(0.01);  // How soon a request to stop is noticed.
  const double fitting = perStep_.count() > 0 ? batch / perStep_ : 1;
  const auto wanted = static_cast<std::int64_t>(std::max(fitting, 1.0));
  const std::int64_t count = std::min(most, wanted);

  const Evolution::Clock::time_point began = Evolution::Clock::now();
  route.step(u, count);
  const Seconds each = Seconds(Evolution::Clock::now() - began) / static_cast<double>(count);
  // A short batch is mostly overhead, and a poor guide unless it is the quickest so far.
  if (each < perStep_ || perStep_.count() == 0) {
    perStep_ = each;
  } else if (count == wanted) {
    perStep_ += 0.25 * (each - perStep_);
  }
  return count;
}

bool March::hasBlownUp(std::int64_t step, const Field& u, double ceiling) const {
  if (watchEvery_ == 0 || step % watchEvery_ != 0) return false;
  const Summary summary = summarise(u);
  return std::max(-summary.minimum, summary.maximum) > std::min(ceiling, 1e300 / growth_);
}

Moment momentOf(double time, double h) {
  const StepCount count = countSteps(time, h);
  if (count.rest == 0) return {.time = time, .step = count.whole};
  return {.time = time, .step = count.whole + 1, .stepPart = count.rest / h};
}

double lastWholeStep(double time, double h) {
  constexpr double outOfReach = 0x1p62;
  return time / h < outOfReach ? static_cast<double>(countSteps(time, h).whole) * h : time;
}

}  // namespace sierpinski
