#include "core/picture/cell_solid.hpp"

#include <algorithm>
#include <cmath>

namespace sierpinski {
namespace {

Point cross(Point a, Point b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/// The points in the plane through `origin` with this normal, or none if any lies beyond it.
std::vector<int> supportingFace(std::span<const Point> points, Point origin, Point normal) {
  std::vector<int> face;
  for (int i = 0; i < std::ssize(points); ++i) {
    const double height = dot(points[i] - origin, normal);
    if (height > 1e-9) return {};
    if (height > -1e-9) face.push_back(i);
  }
  return face;
}

void addFan(std::span<const Point> points, std::vector<int> face, Point normal,
            std::vector<Triangle>& triangles) {
  const Point hub = points[face[0]];
  std::sort(face.begin() + 1, face.end(),
            [&](int a, int b) { return dot(cross(points[a] - hub, points[b] - hub), normal) > 0; });
  for (std::size_t i = 2; i < face.size(); ++i)
    triangles.push_back({face[0], face[i - 1], face[i]});
}

}  // namespace

Point normalOf(Point a, Point b, Point c) {
  const Point normal = cross(b - a, c - a);
  return 1 / length(normal) * normal;
}

std::vector<Triangle> convexFaces(std::span<const Point> points) {
  std::vector<Triangle> triangles;
  const auto count = static_cast<int>(points.size());
  for (int a = 0; a < count; ++a) {
    for (int b = a + 1; b < count; ++b) {
      for (int c = b + 1; c < count; ++c) {
        for (const double side : {1, -1}) {
          const Point normal = side * cross(points[b] - points[a], points[c] - points[a]);
          const std::vector<int> face = supportingFace(points, points[a], normal);
          // A face with four corners is found four times: take it by its first three.
          if (face.size() >= 3 && Triangle{face[0], face[1], face[2]} == Triangle{a, b, c}) {
            addFan(points, face, normal, triangles);
          }
        }
      }
    }
  }
  return triangles;
}

Solid makeSolid(const Shape& shape, double size, double thickness, bool column) {
  const bool bar = shape.dimension == 1;

  const std::vector<double> one{0};
  const std::vector<double> two{-0.5, 0.5};

  Solid solid;
  std::vector<Point> unscaled;
  for (int corner = 0; corner < shape.cornerCount(); ++corner) {
    const Point spoke = shape.corners[corner] - shape.middle;
    for (const double y : bar ? two : one) {
      for (const double z : bar || column ? two : one) {
        const Point across{0, y, column ? 0 : z};
        solid.vertices.push_back({size * spoke + thickness * across, corner, column && z > 0});
        unscaled.push_back(spoke + Point{0, y, z});
      }
    }
  }
  solid.faces = convexFaces(unscaled);
  return solid;
}

}  // namespace sierpinski
