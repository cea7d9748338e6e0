#pragma once

#include <QRectF>

#include "ui/render/mesh.hpp"

class vtkRenderer;

namespace sierpinski {

/// Turns primitives into VTK actors, and aims VTK's camera at any part of them.
class Actors {
 public:
  explicit Actors(vtkRenderer& renderer);

  /// Makes the actors for `primitives`. `samples` is the number of rendered pixels across a
  /// picture's pixel.
  void build(const Primitives& primitives, double samples);
  /// The bounding box of the actors. Of a GL point it holds only the middle.
  [[nodiscard]] const QRectF& box() const { return bounds_.box; }
  /// Makes the renderer show the picture's pixels of `tile`.
  void aim(const QRectF& tile);

 private:
  void buildDiscs(const Primitives& primitives, double samples);

  vtkRenderer& renderer_;
  Mesh::Bounds bounds_;
  Mesh facets_;
  Mesh specks_;
  Mesh discs_;
};

}  // namespace sierpinski
