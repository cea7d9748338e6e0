#pragma once

#include <span>
#include <vector>

#include "core/picture/projection.hpp"

namespace sierpinski {

struct DetailLimits {
  double smallestCell = 1;  ///< The shortest edge that a drawn cell may have, in pixels.
  std::size_t mostCells = 0;
};

/// The cells that a picture draws: those in view and not cut away, on the finest level that the
/// limits allow.
struct Detail {
  int level = 0;
  std::vector<Cell> cells;  ///< The cells, in ascending order.
  std::vector<Point> centres;
};

Detail chooseDetail(const Domain& solved, const Projection& projection, DetailLimits limits,
                    std::span<const Address> cuts = {});

}  // namespace sierpinski
