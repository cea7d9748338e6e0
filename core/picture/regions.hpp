#pragma once

#include <array>
#include <vector>

#include "core/picture/figure.hpp"

namespace sierpinski {

/// Lines that mark a cell of any level as unlike the rest. On a graph they lie on its floor.
struct Region {
  using Line = std::array<Point, 2>;

  std::vector<Line> lines;
  double width = 0;  ///< The lines' width, in pixels of a picture 720 high.
  bool dashed = false;
};

/// The marks of a figure's hidden cells and materials. A hidden cell is dashed, since it is still
/// there. A poor conductor is hatched, as an insulated side is, and a good one has a heavy frame. A
/// removed cell gets no region.
std::vector<Region> regionsOf(const Figure& figure);

/// The edges of a cell of any level.
std::vector<Region::Line> edgesOfCell(const Shape& shape, Address address);

}  // namespace sierpinski
