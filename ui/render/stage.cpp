#include "ui/render/stage.hpp"

#include <algorithm>
#include <array>

#include <vtkCamera.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkShaderProperty.h>
#include <vtkUniforms.h>

#include "ui/render/shaders.hpp"

namespace sierpinski {
namespace {

vtkUniforms& vertexUniforms(Mesh& mesh) {
  return *mesh.actor().GetShaderProperty()->GetVertexCustomUniforms();
}

vtkUniforms& fragmentUniforms(Mesh& mesh) {
  return *mesh.actor().GetShaderProperty()->GetFragmentCustomUniforms();
}

template <class... Numbers>
auto floats(Numbers... numbers) {
  return std::array{static_cast<float>(numbers)...};
}

Mesh::Pattern quadPattern() { return {4, 3, {0, 1, 2, 2, 1, 3}}; }

Colour faded(Colour colour, Theme theme) {
  const Colour back = backgroundOf(theme);
  const auto mix = [](int a, int b) { return static_cast<std::uint8_t>((a + 3 * b) / 4); };
  return {mix(colour.red, back.red), mix(colour.green, back.green), mix(colour.blue, back.blue)};
}

}  // namespace

Stage::Stage(vtkRenderer& renderer)
    : renderer_(renderer),
      specks_(shaders::plain),
      discs_(shaders::disc),
      solids_(shaders::solid),
      edges_(shaders::plain) {
  for (Mesh* mesh : meshes()) renderer.AddActor(&mesh->actor());
  solids_.actor().GetProperty()->BackfaceCullingOn();
}

void Stage::build(const Drawing& drawing, Theme theme, double unit, int samples) {
  const Projection& projection = drawing.projection();
  anchor_ = projection.unproject(projection.pane().fit.centre());
  for (Mesh* mesh : meshes()) mesh->actor().VisibilityOff();
  if (drawing.solid()) {
    buildSolids(drawing, theme);
  } else {
    buildDiscs(drawing, samples);
  }
  if (drawing.showsEdges()) {
    const double width = std::min(3 * unit / projection.scale(), drawing.cellSize() / 12);
    buildEdges(drawing, theme, std::max(width, 1 / (samples * projection.scale())));
  }
}

void Stage::buildDiscs(const Drawing& drawing, int samples) {
  const double diameter = 2 * drawing.discRadius() * drawing.projection().scale();
  const bool quads = diameter * samples > largestPoint;
  const Point right = drawing.discRadius() * drawing.projection().right();
  const Point up = drawing.discRadius() * drawing.projection().up();
  const Detail& detail = drawing.detail();
  const int corners = drawing.simplex().corners();
  const bool onVertices = drawing.showsVertices();

  Mesh& mesh = diameter * samples < 3 ? specks_ : discs_;
  mesh.begin(quads ? quadPattern() : Mesh::Pattern{},
             detail.cells.size() * (onVertices ? corners : 1), anchor_, drawing.cellSize());
  const auto addDisc = [&](Point centre, double temperature) {
    const Colour colour = drawing.scale().colour(temperature);
    if (!quads) return mesh.add(centre, colour);
    for (const Point row : {centre - up, centre + up}) {
      mesh.add(row - right, colour);
      mesh.add(row + right, colour);
    }
  };
  for (std::size_t i = 0; i < detail.cells.size(); ++i) {
    const Cell cell = detail.cells[i];
    if (!onVertices) addDisc(detail.centres[i], drawing.mean(cell));
    for (int corner = 0; onVertices && corner < corners; ++corner) {
      if (drawing.simplex().neighbour(cell, corner).value_or(cell) < cell) continue;
      addDisc(drawing.place(cell, corner), drawing.value(cell, corner));
    }
  }
  mesh.end();

  // On small discs, shading would only darken the picture.
  const double relief = (corners > 3 ? 0.6 : 0.35) * std::clamp((diameter - 2) / 6, 0.0, 1.0);
  mesh.actor().GetProperty()->SetPointSize(
      static_cast<float>(std::clamp<double>(diameter * samples, 1, largestPoint)));
  fragmentUniforms(mesh).SetUniformi("quads", quads ? 1 : 0);
  light(mesh, drawing, relief);
}

void Stage::buildSolids(const Drawing& drawing, Theme theme) {
  const Solid& solid = *drawing.solid();
  Mesh::Pattern pattern{static_cast<int>(solid.vertices.size()), 3, {}};
  for (const Triangle& face : solid.faces) {
    pattern.indices.insert(pattern.indices.end(), face.begin(), face.end());
  }
  const Detail& detail = drawing.detail();
  const bool onVertices = drawing.showsVertices();

  // The walls of the gasket's columns fade downwards, so that their tops read as one surface.
  const bool columns = drawing.projection().graphHeight() > 0 && drawing.simplex().corners() == 3;

  solids_.begin(std::move(pattern), detail.cells.size(), anchor_, drawing.cellSize());
  for (std::size_t i = 0; i < detail.cells.size(); ++i) {
    const Cell cell = detail.cells[i];
    Colour colour = drawing.scale().colour(drawing.mean(cell));
    for (const Solid::Vertex& vertex : solid.vertices) {
      if (onVertices) colour = drawing.scale().colour(drawing.value(cell, vertex.corner));
      const bool foot = columns && !vertex.raised;
      solids_.add(drawing.place(cell, detail.centres[i], vertex),
                  foot ? faded(colour, theme) : colour);
    }
  }
  solids_.end();

  const bool flat = solid.vertices.size() == 3;
  light(solids_, drawing, flat ? 0 : 0.55);
}

void Stage::buildEdges(const Drawing& drawing, Theme theme, double lineWidth) {
  // Behind the discs that they join, but in front of a surface that they lie on.
  const bool onSurface =
      drawing.solid() && (drawing.showsVertices() || drawing.projection().graphHeight() > 0 ||
                          drawing.simplex().corners() == 3);
  const double shift = onSurface ? 0.05 * drawing.cellSize()
                                 : -std::max(drawing.discRadius(), 0.01 * drawing.cellSize());
  const Point offset = shift * drawing.projection().towardViewer();
  const Colour colour = theme == Theme::Dark ? Colour{0xdd, 0xe3, 0xec} : Colour{0x2c, 0x33, 0x3e};

  // As ribbons that face the camera: core OpenGL has no wide lines.
  const Projection& view = drawing.projection();
  const auto lines = drawing.edges();
  edges_.begin(quadPattern(), lines.size(), anchor_, drawing.cellSize());
  for (const auto& [from, to] : lines) {
    const Point across =
        dot(to - from, view.up()) * view.right() - dot(to - from, view.right()) * view.up();
    if (length(across) == 0) continue;
    const Point half = lineWidth / 2 / length(across) * across;
    for (const Point end : {from + offset, to + offset}) {
      edges_.add(end - half, colour);
      edges_.add(end + half, colour);
    }
  }
  edges_.end();
  light(edges_, drawing, 0);
}

void Stage::light(Mesh& mesh, const Drawing& drawing, double relief) {
  const Projection& view = drawing.projection();
  const Point lamp = -0.35 * view.right() + 0.45 * view.up() + 0.82 * view.towardViewer();
  fragmentUniforms(mesh).SetUniform3f("lamp", floats(lamp.x, lamp.y, lamp.z).data());
  fragmentUniforms(mesh).SetUniformf("relief", static_cast<float>(relief));

  // Fog grows from nothing, a little in front of the shape's middle, to its full at the back.
  const Point toward = view.towardViewer();
  const double on = drawing.simplex().corners() > 3 ? 1.4 : 0;
  const Point slope = -on * drawing.cellSize() * toward;
  const double atAnchor =
      on * (0.15 + dot(drawing.simplex().atLevel(0).centre(0) - anchor_, toward));
  vertexUniforms(mesh).SetUniform4f("fog", floats(slope.x, slope.y, slope.z, atAnchor).data());
}

void Stage::aim(const Drawing& drawing, const QRect& tile) {
  const Projection& projection = drawing.projection();
  const double cellPixels = drawing.cellSize() * projection.scale();
  const QPointF middle = QRectF(tile).center();
  const Point target =
      1 / drawing.cellSize() * (projection.unproject({middle.x(), middle.y()}) - anchor_);
  double depth = 2;
  for (Mesh* mesh : meshes()) depth = std::max(depth, 2 + mesh->radius());
  const Point eye = target + 2 * depth * projection.towardViewer();

  vtkCamera& camera = *renderer_.GetActiveCamera();
  camera.ParallelProjectionOn();
  camera.SetParallelScale(tile.height() / 2.0 / cellPixels);
  camera.SetFocalPoint(target.x, target.y, target.z);
  camera.SetPosition(eye.x, eye.y, eye.z);
  camera.SetViewUp(projection.up().x, projection.up().y, projection.up().z);
  camera.SetClippingRange(depth, 3 * depth);
}

}  // namespace sierpinski
