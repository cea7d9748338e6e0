#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/domain/cells.hpp"

namespace sierpinski {

/// Indices of vertices, anticlockwise as seen from outside.
using Triangle = std::array<int, 3>;

/// The shape that is drawn for every cell.
struct Solid {
  struct Vertex {
    Point offset;         ///< The offset from the cell's centre.
    int corner = 0;       ///< The corner of the cell whose value this vertex shows.
    bool raised = false;  ///< True for the top of a column, which rises with the temperature.
    bool operator==(const Vertex&) const = default;
  };

  std::vector<Vertex> vertices;
  std::vector<Triangle> faces;
  bool operator==(const Solid&) const = default;
};

/// A cell with edges of length `size`, or the column on it. The interval's cells are bars of the
/// given `thickness`.
Solid makeSolid(const Shape& shape, double size, double thickness, bool column);

/// The unit normal on the side from which a, b and c go round anticlockwise.
Point normalOf(Point a, Point b, Point c);

/// The surface of the convex hull of a few points. A flat set gets both its sides.
std::vector<Triangle> convexFaces(std::span<const Point> points);

}  // namespace sierpinski
