#pragma once

#include "core/picture/figure.hpp"

namespace sierpinski {

struct Arrow {
  Point tail;
  Point head;
  double flow = 0;  ///< The heat that it carries in a unit of time.
};

/// The flow of heat, on a level whose cells are large enough to bear an arrow. Where cells touch at
/// corners there is one at each junction; where they share sides, one in each cell.
///
/// Lengths go as the square root of the flow. All arrows shrink as the temperatures even out within
/// the colours' range, so that a faint flow is never taken for a strong one.
struct Arrows {
  int level = 0;
  double longest = 0;         ///< That an arrow can be, in the shape's units.
  std::vector<Arrow> arrows;  ///< The strongest first.
  double fullFlow = 0;        ///< That which would be drawn at that length, before any shrinking.
  double shrinking = 1;

  /// Makes each shorter by this factor, about its middle.
  void shrink(double factor);
};

/// Those in the pane, also where the shape hides them, on a level with at most so many cells there.
Arrows arrowsOf(const Figure& figure, std::size_t mostCells = 2000);

}  // namespace sierpinski
