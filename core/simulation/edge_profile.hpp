#pragma once

#include "core/simulation/frame.hpp"

namespace sierpinski {

struct ProfilePoint {
  double place;  ///< From 0 at the first corner to 1 at the second.
  double value;  ///< NaN in a gap.
};

/// The temperatures along the shape's first edge, where cells meet. Of more than 1,024 cells it has
/// the ends of coarser ones, and any peak or trough between those.
std::vector<ProfilePoint> edgeProfile(const Frame& frame);

}  // namespace sierpinski
