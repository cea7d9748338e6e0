#pragma once

#include "core/domain/shape.hpp"

namespace sierpinski {

/// How a family of shapes is drawn. Pages get the same numbers.
struct Look {
  /// Whether cells fill their squares or cubes and lie face to face, and so leave no gaps.
  bool solidCells = false;
  bool plate = false;  ///< Such cells in the plane,
  bool cubes = false;  ///< and in space.
  /// Cubes that leave the corners empty. They have no walls to shut out light or to bear a label.
  bool openwork = false;

  double girth = 1;  ///< How many times wider a cell is than its edge, where that is far from 1.
  /// A shape that each level thins out by a third or more would fade away. Its cells must be so
  /// many times wider.
  double thickening = 1;
  /// Cells of a few pixels that touch at corners leave gaps that only dim the colours. They are
  /// drawn as specks, which are discs of this part of their edge.
  double speck = 0.56;
  double seam = 1.0 / 24;     ///< The line that hides the seam between facets, in parts of an edge.
  double cover = 0.6;         ///< How much of its width a cell hides of what lies behind it.
  std::size_t solidCost = 1;  ///< What a solid cell costs a software renderer, in points.

  double darkestFace = 0.58;  ///< The light on a face that turns from the lamp.
  double hollowWeight = 1;    ///< How much a hollow darkens what lies in it.

  double arrowsAcross = 16;  ///< The most cells with arrows that a pane has in a row.
  double arrowRoom = 0.75;   ///< The longest arrow, in parts of its cell's edge.
  double arrowDepth = 2;     ///< How many such edges an arrow may lie under a surface and be seen.

  double azimuth = 0;  ///< Of the opening view of a solid, in degrees, as is the elevation.
  double elevation = 0;
};

Look lookOf(const Shape& shape);

}  // namespace sierpinski
