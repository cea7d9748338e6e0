#pragma once

#include <vector>

#include "core/equations/moment.hpp"

namespace sierpinski {

/// The range for the colours of a run that has no maximum principle: all that its fields have been
/// seen to reach, at any time, rounded outwards. It only grows, and by round steps, so the colour
/// bar stays still while time goes back and forth.
class SeenRange {
 public:
  void add(const Moment& moment);

  /// Forgets all that was seen, and takes in nothing after `time` from now on. The last moments
  /// before a blow-up would leave no colours for the rest.
  void restartUntil(double time);
  [[nodiscard]] bool isCutOff() const { return until_ < HUGE_VAL; }
  void takeInAnyTime() { until_ = HUGE_VAL; }

  /// The range of field number `field`. Something must have been added.
  [[nodiscard]] Interval of(std::size_t field) const;

 private:
  std::vector<Interval> seen_;
  double until_ = HUGE_VAL;
};

}  // namespace sierpinski
