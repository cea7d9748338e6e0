#pragma once

#include "core/picture/figure.hpp"

/// The ways to draw a figure, each in a file of its own.
namespace sierpinski {

/// Triangles of a few pixels leave gaps that only dim the colours. Such cells are drawn as specks,
/// which are discs of this part of their edge. It is 0 for larger cells.
inline double speckRadius(const Figure& figure) {
  constexpr double smallestTriangle = 4;
  constexpr double radius = 0.56;
  // A level that stands in for the next, as in motion, has that one's look and brightness. Each
  // level of the gasket covers 3/4 of the last.
  const double next = figure.cellPixels() / 2;
  if (figure.standsIn() && next >= smallestCell) {
    if (figure.simplex().corners() > 3 && next < smallestTriangle) return radius;
    if (next < 2 * smallestCell) return radius * std::sqrt(0.75);
  }
  return figure.cellPixels() < smallestTriangle ? radius : 0;
}

/// Whether the view's edges are drawn. On small cells they would hide all else.
inline bool showsEdges(const Figure& figure, const View& view) {
  return view.edges && figure.cellShare() > 1.0 / 150;
}

/// A disc for each cell, or for each vertex. `radius` is in pixels.
void addDiscs(const Figure& figure, const View& view, double radius, Primitives& out);
/// The cells themselves, or columns on them, with this part of their size.
void addSolids(const Figure& figure, const View& view, double part, Primitives& out);
/// The cells lifted to their values, over the shape on the plane u = 0.
void addLace(const Figure& figure, const View& view, Primitives& out);

/// The edges of the cell graph, or of the vertex graph. `shift` moves them so many pixels nearer.
void addEdges(const Figure& figure, const View& view, double shift, Primitives& out);
/// Thin lines behind the cells, for a colour map that has the background's colour in it.
void addOutline(const Figure& figure, const View& view, Primitives& out);

}  // namespace sierpinski
