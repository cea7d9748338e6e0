#include "core/picture/marks.hpp"

#include <algorithm>

#include "core/picture/cell_solid.hpp"

namespace sierpinski {
namespace {

/// A corner of a solid is hidden if none of its faces looks at the viewer.
bool isAtTheBack(const Drawing& drawing, int corner) {
  const std::vector<Point> corners = outline(drawing.simplex(), Style::Cells);
  return std::ranges::none_of(convexFaces(corners), [&](const Triangle& face) {
    const Point normal = normalOf(corners[face[0]], corners[face[1]], corners[face[2]]);
    return std::ranges::count(face, corner) > 0 &&
           dot(normal, drawing.projection().towardViewer()) > -1e-6;
  });
}

/// In a graph, it is hidden if nearer cells rise above it.
bool isBehindTheGraph(const Drawing& drawing, Spot tip) {
  const double reach = drawing.panePixels() / 25;
  const auto hides = [&](Tag tag, Spot at) {
    return tag.cell != Tag::noCell && std::abs(at.x - tip.x) < reach && at.y < tip.y - reach / 4 &&
           at.z > tip.z + std::max(reach, drawing.cellPixels());
  };
  const Primitives& all = drawing.primitives();
  return std::ranges::any_of(all.discs, [&](const Disc& d) { return hides(d.tag, d.centre); }) ||
         std::ranges::any_of(all.facets,
                             [&](const Facet& f) { return hides(f.tag, f.corners[0]); });
}

}  // namespace

std::vector<CornerMark> cornerMarks(const Drawing& drawing) {
  const Simplex& simplex = drawing.simplex();
  const Projection& projection = drawing.projection();
  const Pixel middle = projection.project(simplex.atLevel(0).centre(0));
  std::vector<CornerMark> marks;
  for (int corner = 0; corner < simplex.corners(); ++corner) {
    const Pixel foot = projection.project(simplex.corner(corner));
    // A label goes under a corner in front, and over whatever rises from one at the back.
    const Point lifted = drawing.place(simplex.cornerCell(corner), corner);
    const Point onFloor =
        simplex.corner(corner) + (drawing.style() == Style::Graph ? drawing.rise(0) : Point{});
    const Spot tip =
        drawing.spot((foot.y < middle.y - 1) == (lifted.z > onFloor.z) ? lifted : onFloor);
    if (!projection.pane().whole.contains({tip.x, tip.y})) continue;
    const bool atTheBack = simplex.corners() > 3
                               ? isAtTheBack(drawing, corner)
                               : hasHeights(drawing.style()) && foot.y < middle.y - 1 &&
                                     isBehindTheGraph(drawing, tip);
    const bool hidden =
        atTheBack || drawing.isCutAway({simplex.level(), simplex.cornerCell(corner)});
    if (!hidden) marks.push_back({corner, {tip.x, tip.y}, {foot.x - middle.x, foot.y - middle.y}});
  }
  return marks;
}

std::optional<Pixel> vertexMark(const Drawing& drawing, Vertex vertex) {
  const Simplex own = drawing.simplex().atLevel(vertex.address.level);
  const Pixel pixel = drawing.projection().project(own.vertex(vertex.address.cell, vertex.corner) +
                                                   drawing.rise(0));
  if (drawing.isCutAway(vertex.address) || !drawing.projection().pane().whole.contains(pixel))
    return std::nullopt;
  return pixel;
}

std::optional<HeightAxis> heightAxis(const Drawing& drawing) {
  if (!hasHeights(drawing.style())) return std::nullopt;
  const Projection& projection = drawing.projection();
  const Box& fit = projection.pane().fit;
  const auto pixelOf = [&](Point point) { return projection.project(point); };
  Pixel foot = pixelOf(std::ranges::min(outline(drawing.simplex(), Style::Cells), {},
                                        [&](Point p) { return pixelOf(p).x; }));
  if (!projection.pane().whole.contains(foot)) foot = {fit.left, fit.top + 0.8 * fit.height};
  foot.x = std::max(foot.x, fit.left);

  const double pixels = projection.scale() * projection.up().z;
  return HeightAxis{
      foot.x, foot.y, foot.y - projection.graphHeight() * pixels,
      [&drawing, foot, pixels](double u) { return foot.y - drawing.rise(u).z * pixels; }};
}

}  // namespace sierpinski
