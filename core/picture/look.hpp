#pragma once

#include "core/domain/shape.hpp"

namespace sierpinski {

/// How a family of shapes is drawn. Pages get the same numbers.
struct Look {
  /// Whether cells fill their squares or cubes and lie face to face, and so leave no gaps.
  bool solidCells = false;
  bool plate = false;  ///< Whether the cells are solid squares in the plane.
  bool cubes = false;  ///< Whether the cells are solid cubes in space.
  /// Whether the cells are cubes that leave the shape's corners empty. They then form no walls to
  /// shut out light or to bear a label.
  bool openwork = false;

  double girth = 1;  ///< How many times wider a cell is than its edge, where that is far from 1.
  /// The factor on the least width of a drawn cell. Without it, a shape that each level thins out
  /// by a third or more would fade away.
  double thickening = 1;
  /// The radius of a speck, as a fraction of the cell's edge. Cells of a few pixels that touch at
  /// corners leave gaps that only dim the colours, so they are drawn as such discs.
  double speck = 0.56;
  /// The width of the line that hides the seam between facets, as a fraction of an edge.
  double seam = 1.0 / 24;
  double cover = 0.6;  ///< The fraction of its width over which a cell hides what lies behind it.
  std::size_t solidCost = 1;  ///< What a solid cell costs a software renderer, in points.

  double darkestFace = 0.58;  ///< The light on a face that turns from the lamp.
  double hollowWeight = 1;    ///< How much a hollow darkens what lies in it.

  double arrowsAcross = 16;  ///< The most cells with arrows that a pane has in a row.
  double arrowRoom = 0.75;   ///< The longest arrow, in parts of its cell's edge.
  /// How far an arrow may lie under a surface and be seen, in edges of its cell.
  double arrowDepth = 2;

  double azimuth = 0;  ///< The azimuth of a solid's opening view, in degrees, as is the elevation.
  double elevation = 0;
};

Look lookOf(const Shape& shape);

}  // namespace sierpinski
