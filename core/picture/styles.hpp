#pragma once

#include "core/picture/cell_solid.hpp"
#include "core/picture/figure.hpp"

/// The ways to draw a figure, each in a file of its own.
namespace sierpinski {

/// The width in pixels below which a cell's shape cannot be made out.
inline constexpr double smallestFigure = 4;

/// The radius of the specks that cells are drawn as, in parts of their edge; 0 if they are not.
inline double speckRadius(const Figure& figure) {
  const Shape& shape = figure.shape();
  const double radius = figure.look().speck;
  // A level that stands in for the next, as in motion, has that one's look and brightness.
  const double next = figure.cellPixels() * shape.ratio / figure.look().thickening;
  if (figure.standsIn() && next >= smallestCell) {
    if (shape.dimension > 2 && next < smallestFigure) return radius;
    const double covered = shape.children() * shape.ratio * shape.ratio;
    if (next < 2 * smallestCell) return radius * std::sqrt(covered);
  }
  return figure.cellPixels() * figure.look().girth < smallestFigure ? radius : 0;
}

/// The width in pixels of the line that hides the seams where the cells' facets share edges.
inline double seamOf(const Figure& figure) {
  return std::min(0.6, figure.cellPixels() * figure.look().seam);
}

constexpr Colour outlineColour(Theme theme) {
  return rgb(theme == Theme::Dark ? 0x68748a : 0x9aa2ae);
}

/// Whether the view's edges are drawn. On small cells they would hide all else.
inline bool showsEdges(const Figure& figure, const View& view) {
  return view.edges && figure.cellShare() > 1.0 / 150;
}

/// A disc for each cell, or for each vertex. `radius` is in pixels.
void addDiscs(const Figure& figure, const View& view, double radius, Primitives& out);
/// Whether the cells are small squares that stand upright on screen.
bool showsTiles(const Figure& figure);

/// Adds the squares of showsTiles(), each as one primitive, which is drawn twice as fast as two
/// triangles.
void addTiles(const Figure& figure, Primitives& out);

/// The solid that is drawn for a cell, or for the column on it, at the fraction `part` of its size.
Solid solidOf(const Figure& figure, double part);

/// The unit normal of one of a solid's faces.
Point normalOf(const Solid& solid, const Triangle& face);

/// The light on the face of a cube with this normal: 0 if another cube hides it, 1 if it is in the
/// open, and else the light in the hole that it lines.
double lightAcross(const Figure& figure, Cell cell, Point normal);

/// Adds the cells as solids, or the columns on them, at the fraction `part` of their size.
void addSolids(const Figure& figure, const View& view, double part, Primitives& out);
/// The cells of the dim copy of the shape under a graph.
Detail floorOf(const Figure& figure);

constexpr Colour floorColour(Theme theme) {
  return rgb(theme == Theme::Dark ? 0x2c3340 : 0xe2e5eb);
}

/// Adds the graph: the cells lifted to their values, over the shape on the plane u = 0.
void addLace(const Figure& figure, const View& view, Primitives& out);

/// Straight lines between places of the drawn cells.
struct Strokes {
  struct End {
    Cell cell = 0;
    /// The corner at which the line ends, or none for the cell's middle.
    std::optional<int> corner;
  };
  std::vector<std::array<End, 2>> lines;
  Colour colour;
  double width = 0;  ///< The lines' width, in pixels.
  /// How many pixels nearer to the viewer the lines are drawn than their ends lie.
  double shift = 0;
};

/// The edges of the cell graph, or of the vertex graph.
Strokes edgesOf(const Figure& figure, const View& view, double shift);

/// Thin lines behind the cells, for a colour map that has the background's colour in it.
Strokes outlineOf(const Figure& figure, const View& view);

void addStrokes(const Figure& figure, const Strokes& strokes, Primitives& out);

/// Adds the lines of outlineOf(), or a rim around each disc if the discs are large enough.
void addOutline(const Figure& figure, const View& view, Primitives& out);

}  // namespace sierpinski
