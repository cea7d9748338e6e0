#include "core/simulation/seen_range.hpp"

#include <cmath>

namespace sierpinski {

void SeenRange::add(const Moment& moment) {
  if (moment.time > until_) return;
  seen_.resize(moment.reached.size(), emptyInterval);
  for (std::size_t k = 0; k < seen_.size(); ++k) seen_[k] = hull(seen_[k], moment.reached[k]);
}

void SeenRange::restartUntil(double time) {
  seen_.clear();
  until_ = time;
}

Interval SeenRange::of(std::size_t field) const {
  const Interval seen = seen_.at(field);
  const double span = seen.high - seen.low;
  if (span <= 1e-9 * magnitudeOf(seen)) return seen;
  // The unit is 1, 2 or 5 times a power of ten, and from a tenth to a quarter of the span.
  const double power = std::pow(10, std::floor(std::log10(span / 4)));
  const double unit = power * (span >= 20 * power ? 5 : span >= 8 * power ? 2 : 1);
  // A value that passes a round end by no more than the scheme's error does not move that end.
  const double slack = 5e-7 * magnitudeOf(seen);
  return {unit * std::floor((seen.low + std::min(slack, span / 100)) / unit) + 0.0,
          unit * std::ceil((seen.high - std::min(slack, span / 100)) / unit) + 0.0};
}

}  // namespace sierpinski
