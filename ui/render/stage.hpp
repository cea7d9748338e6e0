#pragma once

#include <QRect>

#include "core/picture/drawing.hpp"
#include "ui/render/mesh.hpp"

class vtkRenderer;

namespace sierpinski {

/// Turns a drawing into VTK actors, and aims VTK's camera at any part of it.
class Stage {
 public:
  /// A GL point vanishes once its centre leaves the viewport, so only discs up to this many
  /// rendered pixels across are points, and tiles overlap by as much.
  static constexpr int largestPoint = 8;

  explicit Stage(vtkRenderer& renderer);

  /// `unit` is the layout's; `samples` is the number of rendered pixels across a picture's pixel.
  void build(const Drawing& drawing, Theme theme, double unit, int samples);
  /// Makes the renderer show the picture's pixels of `tile`.
  void aim(const Drawing& drawing, const QRect& tile);

 private:
  void buildDiscs(const Drawing& drawing, int samples);
  void buildSolids(const Drawing& drawing, Theme theme);
  void buildEdges(const Drawing& drawing, Theme theme, double lineWidth);
  /// `relief` is how dark a surface becomes as it turns from the light.
  void light(Mesh& mesh, const Drawing& drawing, double relief);

  std::array<Mesh*, 4> meshes() { return {&specks_, &discs_, &solids_, &edges_}; }

  vtkRenderer& renderer_;
  Point anchor_;
  Mesh specks_;
  Mesh discs_;
  Mesh solids_;
  Mesh edges_;
};

}  // namespace sierpinski
