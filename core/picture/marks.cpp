#include "core/picture/marks.hpp"

#include <algorithm>

#include "core/picture/cell_solid.hpp"

namespace sierpinski {
namespace {

/// A corner of a solid is hidden if none of its faces looks at the viewer.
bool isAtTheBack(const Drawing& drawing, int corner) {
  const std::vector<Point>& corners = drawing.shape().corners;
  return std::ranges::none_of(convexFaces(corners), [&](const Triangle& face) {
    const Point normal = normalOf(corners[face[0]], corners[face[1]], corners[face[2]]);
    return std::ranges::count(face, corner) > 0 &&
           dot(normal, drawing.projection().towardViewer()) > -1e-6;
  });
}

/// Where the label of a corner or a side goes: under one in front, and over whatever rises from one
/// at the back. None if it is hidden.
std::optional<Spot> tipOf(const Drawing& drawing, int part, bool atTheRear) {
  const Shape& shape = drawing.shape();
  const auto ends = boundaryPlaces(drawing, part);
  if (!ends) return std::nullopt;
  Point place = atTheRear ? ends->back() : ends->front();
  if (drawing.look().openwork) return drawing.spot(place);
  if (drawing.look().cubes) {
    // The middle of a face is a hole, and cuts are made at its near corner. So its far ninth is
    // named.
    const Point toward = drawing.projection().towardViewer();
    const auto away = [](double out, double near) {
      return std::abs(out) > 0.25 ? 0 : std::copysign(1.0 / 3, -near);
    };
    const Point out = place - shape.middle;
    place = place + Point{away(out.x, toward.x), away(out.y, toward.y), away(out.z, toward.z)};
  }
  const Spot tip = drawing.spot(place);
  constexpr double edgeOn = 0.1;
  const bool hidden = shape.dimension > 2 &&
                      (drawing.look().cubes ? dot(ends->front() - shape.middle,
                                                  drawing.projection().towardViewer()) < edgeOn
                                            : isAtTheBack(drawing, part));
  if (hidden) return std::nullopt;
  return tip;
}

Point liftedSide(const Drawing& drawing, int side) {
  const Shape& shape = drawing.shape();
  const Point middle = shape.legEnds[side];
  if (shape.dimension > 2 && !drawing.look().openwork) return middle;
  // The cell in the middle of a side is the child there, of the child there, and so on.
  const auto gap = [&](Point fixed) {
    const Point out = middle - shape.middle;
    return length(fixed - middle) + 100 * dot(middle - fixed, out);  // It must be on the side.
  };
  const auto child = static_cast<Cell>(std::ranges::min_element(shape.fixedPoints, {}, gap) -
                                       shape.fixedPoints.begin());
  if (shape.dimension > 2) return shape.fixedPoints[child];
  const Cell cell =
      child * static_cast<Cell>((drawing.domain().cells() - 1) / (shape.children() - 1));
  const Condition& condition = drawing.frame().problem().boundary.at(side);
  const bool level = drawing.style() == Style::Graph && !condition.variesInSpace();
  return middle +
         drawing.rise(level ? condition.held().value_or(drawing.mean(cell)) : drawing.mean(cell));
}

}  // namespace

std::optional<std::array<Point, 2>> boundaryPlaces(const Drawing& drawing, int part) {
  const Shape& shape = drawing.shape();
  const bool isSide = drawing.look().solidCells;
  const Cell cell = isSide ? 0 : cornerCell(drawing.domain(), part);
  if (!isSide && drawing.isCutAway({drawing.domain().level(), cell})) return std::nullopt;
  const Point lifted = isSide ? liftedSide(drawing, part) : drawing.place(cell, part);
  const Point onFloor =
      shape.legEnds[part] + (drawing.style() == Style::Graph ? drawing.rise(0) : Point{});
  return lifted.z > onFloor.z ? std::array{onFloor, lifted} : std::array{lifted, onFloor};
}

std::vector<BoundaryMark> boundaryMarks(const Drawing& drawing) {
  const Shape& shape = drawing.shape();
  const Projection& projection = drawing.projection();
  const Pixel middle = projection.project(shape.middle);
  std::vector<BoundaryMark> marks;
  for (int part = 0; part < shape.legCount(); ++part) {
    const Pixel foot = projection.project(shape.legEnds[part]);
    const auto tip = tipOf(drawing, part, foot.y < middle.y - 1);
    if (tip && projection.pane().whole.contains({tip->x, tip->y}))
      marks.push_back({part, {tip->x, tip->y}, {foot.x - middle.x, foot.y - middle.y}});
  }
  return marks;
}

std::optional<HeightAxis> heightAxis(const Drawing& drawing) {
  if (!hasHeights(drawing.style())) return std::nullopt;
  const Projection& projection = drawing.projection();
  const Box& fit = projection.pane().fit;
  const auto pixelOf = [&](Point point) { return projection.project(point); };
  Pixel foot =
      pixelOf(std::ranges::min(drawing.shape().corners, {}, [&](Point p) { return pixelOf(p).x; }));
  if (!projection.pane().whole.contains(foot)) foot = {fit.left, fit.top + 0.8 * fit.height};
  foot.x = std::max(foot.x, fit.left);

  const double pixels = projection.scale() * projection.up().z;
  return HeightAxis{
      foot.x, foot.y, foot.y - projection.graphHeight() * pixels,
      [&drawing, foot, pixels](double u) { return foot.y - drawing.rise(u).z * pixels; }};
}

}  // namespace sierpinski
