#pragma once

#include <vector>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// Up to about six multiples of 1, 2 or 5 times a power of ten, within `range`.
std::vector<double> linearTicks(Interval range);
/// Up to about `most` powers of ten within a positive `range`.
std::vector<double> logTicks(Interval range, int most);

}  // namespace sierpinski
