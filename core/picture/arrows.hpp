#pragma once

#include "core/picture/figure.hpp"

namespace sierpinski {

struct Arrow {
  Point tail;
  Point head;
  double flow = 0;  ///< The heat that flows along the arrow in a unit of time.
};

/// The flow of heat, on a level whose cells are large enough to bear an arrow. Where cells touch at
/// corners there is one at each junction; where they share sides, one in each cell.
///
/// Lengths go as the square root of the flow. All arrows shrink as the temperatures even out within
/// the colours' range, so that a faint flow is never taken for a strong one.
struct Arrows {
  int level = 0;
  double longest = 0;         ///< The greatest length that an arrow can have, in the shape's units.
  std::vector<Arrow> arrows;  ///< The arrows, strongest first.
  /// The flow that would be drawn at the length `longest`, before any shrinking.
  double fullFlow = 0;
  double shrinking = 1;

  /// Multiplies each arrow's length by `factor`, about its middle.
  void shrink(double factor);
};

/// The arrows in the figure's pane, including those that the shape hides, on a level with at most
/// `mostCells` cells there.
Arrows arrowsOf(const Figure& figure, std::size_t mostCells = 2000);

}  // namespace sierpinski
