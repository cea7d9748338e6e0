#pragma once

#include <array>
#include <limits>
#include <vector>

#include "core/picture/colour.hpp"

namespace sierpinski {

/// A position in pixels of the picture: x to the right, y down, and z towards the viewer.
struct Spot {
  float x = 0;
  float y = 0;
  float z = 0;
};

/// What painters need besides a primitive's shape and colour, and what the mouse needs.
struct Tag {
  static constexpr Cell noCell = std::numeric_limits<Cell>::max();

  /// The key for a painter without a depth buffer, which draws in ascending order, and equal keys
  /// in any.
  float order = 0;
  /// The primitive's cell on the drawn level, or noCell for edges, outlines and the graph's floor.
  Cell cell = noCell;
};

struct Disc {
  Spot centre;
  float radius = 0;
  Colour colour;
  Tag tag;
};

/// A triangle, whose colour runs from corner to corner.
struct Facet {
  std::array<Spot, 3> corners;
  std::array<Colour, 3> colours;
  Tag tag;
};

/// All that a painter draws. Light and shade are in the colours already, so every painter gives the
/// same picture, and none knows of cells or styles.
struct Primitives {
  std::vector<Disc> discs;
  std::vector<Facet> facets;
  /// Whether the discs are upright squares, of a few pixels, with their radius as half their side.
  bool squareDiscs = false;
  /// How wide a line, in pixels, hides the seam between two facets that are smoothed one by one.
  double seam = 0;

  /// Adds a straight line, as two facets.
  void addSegment(Spot from, Spot to, double width, Colour colour, Tag tag);
};

}  // namespace sierpinski
