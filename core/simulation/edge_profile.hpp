#pragma once

#include "core/simulation/frame.hpp"

namespace sierpinski {

struct ProfilePoint {
  double place;  ///< The place on the edge, from 0 at its first corner to 1 at its second.
  double value;  ///< The temperature, or NaN in a gap of the edge.
};

/// The temperatures along the shape's first edge, where cells meet. Cells shorter than 1/1,024 are
/// merged into coarser ones, and the profile has the ends of those and any peak or trough between.
std::vector<ProfilePoint> edgeProfile(const Frame& frame);

}  // namespace sierpinski
