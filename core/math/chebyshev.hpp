#pragma once

#include <functional>
#include <vector>

namespace sierpinski {

/// The weights of f on [0, top] as a sum of the Chebyshev polynomials of 1 − 2 x / top, to fourteen
/// digits of its largest value. Empty if more than `mostTerms` would be needed.
std::vector<double> chebyshevWeights(const std::function<double(double)>& f, double top,
                                     int mostTerms);

}  // namespace sierpinski
