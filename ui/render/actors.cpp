#include "ui/render/actors.hpp"

#include <algorithm>

#include <vtkCamera.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkShaderProperty.h>
#include <vtkUniforms.h>

#include "ui/render/canvas.hpp"
#include "ui/render/shaders.hpp"

namespace sierpinski {

Actors::Actors(vtkRenderer& renderer)
    : renderer_(renderer), facets_(shaders::facet), specks_(shaders::speck), discs_(shaders::disc) {
  for (Mesh* mesh : {&facets_, &specks_, &discs_}) renderer.AddActor(&mesh->actor());
}

void Actors::build(const Primitives& primitives, double samples) {
  facets_.begin({3, 3, {0, 1, 2}}, primitives.facets.size());
  for (const Facet& facet : primitives.facets) {
    for (std::size_t i = 0; i < 3; ++i) facets_.add(facet.corners[i], facet.colours[i]);
  }
  facets_.end();
  buildDiscs(primitives, samples);
  bounds_ = {};
  for (Mesh* mesh : {&facets_, &specks_, &discs_}) {
    const Mesh::Bounds bounds = mesh->bounds();
    bounds_ = {bounds_.box | bounds.box, std::max(bounds_.depth, bounds.depth)};
  }
}

void Actors::buildDiscs(const Primitives& primitives, double samples) {
  const std::vector<Disc>& discs = primitives.discs;
  const DiscForm form(primitives, samples);
  const bool quads = form.pointSize == 0;
  Mesh& unused = form.square ? discs_ : specks_;
  unused.begin({}, 0);
  unused.end();

  Mesh& mesh = form.square ? specks_ : discs_;
  mesh.begin(quads ? Mesh::Pattern{4, 3, {0, 1, 2, 2, 1, 3}} : Mesh::Pattern{}, discs.size());
  for (const Disc& disc : discs) {
    if (!quads) {
      mesh.add(disc.centre, disc.colour);
      continue;
    }
    for (const float dy : {-disc.radius, disc.radius}) {
      for (const float dx : {-disc.radius, disc.radius})
        mesh.add({disc.centre.x + dx, disc.centre.y + dy, disc.centre.z}, disc.colour);
    }
  }
  mesh.end();
  mesh.actor().GetProperty()->SetPointSize(static_cast<float>(std::max(form.pointSize, 1.0)));
  discs_.actor().GetShaderProperty()->GetFragmentCustomUniforms()->SetUniformi("quads",
                                                                               quads ? 1 : 0);
}

void Actors::aim(const QRectF& tile) {
  const double depth = 16 + 1.01 * bounds_.depth;
  vtkCamera& camera = *renderer_.GetActiveCamera();
  camera.ParallelProjectionOn();
  camera.SetParallelScale(tile.height() / 2);
  camera.SetFocalPoint(tile.center().x(), -tile.center().y(), 0);
  camera.SetPosition(tile.center().x(), -tile.center().y(), 2 * depth);
  camera.SetViewUp(0, 1, 0);
  camera.SetClippingRange(depth, 3 * depth);
}

}  // namespace sierpinski
