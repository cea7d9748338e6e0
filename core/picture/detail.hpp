#pragma once

#include <span>
#include <vector>

#include "core/picture/projection.hpp"

namespace sierpinski {

struct DetailLimits {
  double smallestCell = 1;  ///< In pixels along an edge.
  std::size_t mostCells = 0;
};

/// The cells that a picture draws: those in view and not cut away, on the finest level that the
/// limits allow.
struct Detail {
  int level = 0;
  std::vector<Cell> cells;  ///< Ascending.
  std::vector<Point> centres;
};

Detail chooseDetail(const Domain& solved, const Projection& projection, DetailLimits limits,
                    std::span<const Address> cuts = {});

}  // namespace sierpinski
