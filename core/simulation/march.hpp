#pragma once

#include "core/simulation/checkpoints.hpp"
#include "core/simulation/evolution.hpp"

namespace sierpinski {

/// Takes real steps, from the nearest state that an earlier march from the same origin has left.
/// They give the same bits however they are split.
class March {
 public:
  /// `growth` is the most by which a step multiplies any mode.
  March(std::size_t spareBytes, double growth);

  struct Route {
    SharedField origin;                 ///< It tells one route from another.
    std::function<Checkpoint()> first;  ///< The state to take the first step from.
    std::function<void(Field&, std::int64_t count)> step;
  };

  /// Goes on until the step `target`, the deadline or a blow-up. Throws Cancelled.
  Checkpoint towards(std::int64_t target, const Route& route, const Evolution::Limits& limits);

  [[nodiscard]] bool isStable() const { return watchEvery_ == 0; }
  [[nodiscard]] bool hasBlownUp(std::int64_t step, const Field& u, double ceiling) const;
  [[nodiscard]] Seconds perStep() const { return perStep_; }

 private:
  /// Returns how many it took.
  std::int64_t takeSomeSteps(const Route& route, Field& u, std::int64_t most);

  double growth_;
  /// An unstable run is looked at on multiples of this many steps, however it is asked for.
  std::int64_t watchEvery_ = 0;
  SharedField origin_;
  Checkpoints kept_;
  Seconds perStep_{0};
};

/// At `time`, which so many steps of length `h` reach, the last of them perhaps a shorter one.
Moment momentOf(double time, double h);

/// The last time up to `time` that whole steps reach.
double lastWholeStep(double time, double h);

}  // namespace sierpinski
