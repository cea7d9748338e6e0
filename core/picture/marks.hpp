#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/picture/drawing.hpp"

/// Where the overlay has something to say about a drawing.
namespace sierpinski {

struct BoundaryMark {
  int part = 0;
  Pixel tip;
  /// The vector on screen from the middle of the shape to the part, before any lifting.
  Pixel outwards;
};

/// The corners or sides that are in the pane, and not hidden behind a solid.
std::vector<BoundaryMark> boundaryMarks(const Drawing& drawing);

/// Two places of a corner or the middle of a side: at its height and on the floor, the lower first.
/// None if it is cut away.
std::optional<std::array<Point, 2>> boundaryPlaces(const Drawing& drawing, int part);

/// An upright axis to read heights from. They are true for the point of the floor that it stands
/// on.
struct HeightAxis {
  double x = 0;
  double bottom = 0;
  double top = 0;
  /// Maps a temperature to its y in pixels. The drawing must outlive it.
  std::function<double(double)> heightOf;
};

/// The axis of heights, which stands at the shape's leftmost corner. None for a style without
/// heights.
std::optional<HeightAxis> heightAxis(const Drawing& drawing);

}  // namespace sierpinski
