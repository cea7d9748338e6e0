#pragma once

#include "core/equations/checkpoints.hpp"
#include "core/equations/evolution.hpp"

namespace sierpinski {

/// Takes time steps one by one, from the nearest state that an earlier march from the same origin
/// has left. The steps give the same bits however they are split among calls.
class March {
 public:
  /// `growth` is the most by which a step multiplies any mode.
  March(std::size_t spareBytes, double growth);

  struct Route {
    /// The field that identifies the route. A new one drops the states that were kept.
    SharedField origin;
    std::function<Checkpoint()> first;  ///< The state to take the first step from.
    std::function<void(Field&, std::int64_t count)> step;
  };

  /// Goes on until the step `target`, the deadline or a blow-up. Throws Cancelled.
  Checkpoint towards(std::int64_t target, const Route& route, const Evolution::Limits& limits);

  [[nodiscard]] bool isStable() const { return watchEvery_ == 0; }
  [[nodiscard]] bool hasBlownUp(std::int64_t step, const Field& u, double ceiling) const;
  [[nodiscard]] Seconds perStep() const { return perStep_; }

 private:
  /// Takes a batch of at most `most` steps, about 10 ms of work, and returns their number.
  std::int64_t takeSomeSteps(const Route& route, Field& u, std::int64_t most);

  double growth_;
  /// An unstable run is checked for a blow-up at multiples of this many steps, so it stops at the
  /// same step however it is asked for. It is 0 for a stable run.
  std::int64_t watchEvery_ = 0;
  SharedField origin_;
  Checkpoints kept_;
  Seconds perStep_{0};
};

/// The Moment at `time`, with the number of steps of length `h` that reach it. The last step may be
/// a shorter one.
Moment momentOf(double time, double h);

/// The last time up to `time` that whole steps reach.
double lastWholeStep(double time, double h);

}  // namespace sierpinski
