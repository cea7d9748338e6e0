#pragma once

#include <functional>
#include <vector>

#include "core/scene/scene.hpp"

namespace sierpinski {

double powerOfTenBelow(double value);

/// Up to about six multiples of 1, 2 or 5 times a power of ten, within `range`.
std::vector<double> linearTicks(Interval range);
/// Up to about `most` powers of ten within a positive `range`.
std::vector<double> logTicks(Interval range, int most);
/// Every n-th of the ascending `ticks`, for the least n that leaves their places at least `gap`
/// apart. A tick at 0 is always kept.
std::vector<double> thinned(const std::vector<double>& ticks,
                            const std::function<double(double)>& place, double gap);

}  // namespace sierpinski
