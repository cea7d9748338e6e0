#pragma once

#include "core/scene/run.hpp"

namespace sierpinski {

/// Paints the touch onto `u`, which has a value for each of the problem's unknowns.
void applyTouch(const Touch& touch, const Problem& problem, std::span<double> u);

}  // namespace sierpinski
