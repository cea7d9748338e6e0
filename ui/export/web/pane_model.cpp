#include "ui/export/web/pane_model.hpp"

#include <algorithm>

#include "core/picture/regions.hpp"
#include "ui/export/web/json_values.hpp"
#include "ui/export/web/script_constants.hpp"
#include "ui/render/labels.hpp"

namespace sierpinski {
namespace {

struct ModelText {
  Q_DECLARE_TR_FUNCTIONS(WebModel)
};

/// The lace's cell is the top of a column, and has no back to turn.
Solid laceOf(const Drawing& drawing) {
  const Shape& shape = drawing.shape();
  Solid lace;
  for (int corner = 0; corner < shape.cornerCount(); ++corner) {
    lace.vertices.push_back(
        {drawing.cellSize() * (shape.corners[corner] - shape.middle), corner, true});
    if (corner >= 2) lace.faces.push_back({0, corner - 1, corner});
  }
  return lace;
}

QJsonObject solidFor(const Drawing& drawing, const View& view) {
  const Shape& shape = drawing.shape();
  const bool lace = drawing.style() == Style::Graph;
  const bool towers = drawing.style() == Style::Columns && shape.dimension == 2;

  const Solid solid = lace                      ? laceOf(drawing)
                      : drawing.solidPart() > 0 ? solidOf(drawing, drawing.solidPart())
                                                : Solid();
  std::vector<Point> normals;
  for (const Triangle& face : solid.faces) normals.push_back(normalOf(solid, face));
  QJsonArray faces;
  for (std::size_t i = 0; i < normals.size(); ++i) {
    const auto [a, b, c] = solid.faces[i];
    faces.append(QJsonObject{
        {"corners", QJsonArray{a, b, c}},
        {"normal", toJson(normals[i])},
        {"lit", view.shading && (shape.dimension > 2 || (towers && normals[i].z < 0.9))}});
  }
  QJsonArray openings;
  if (drawing.look().cubes && drawing.solidPart() == 1) {
    for (const Cell cell : drawing.detail().cells) {
      for (const Point normal : normals)
        openings.append(rounded(lightAcross(drawing, cell, normal), 100));
    }
  }
  return {{"vertices", listOf(solid.vertices,
                              [&](const Solid::Vertex& vertex) {
                                return QJsonObject{{"offset", toJson(vertex.offset, 1e9)},
                                                   {"corner", vertex.corner},
                                                   {"raised", vertex.raised},
                                                   {"faded", towers && !vertex.raised}};
                              })},
          {"faces", faces},
          {"openings", openings}};
}

/// The radius of the discs that cells become when they are a few pixels wide; 0 if they do not.
double speckOf(const Picture& picture, int pane) {
  const Drawing& drawing = picture.drawings[pane];
  if (drawing.style() == Style::Columns || drawing.discRadius() > 0 || drawing.domain().level() < 3)
    return 0;
  const double side = 0.75 * smallestFigure / drawing.cellSize();
  const Box box{0, 0, side, side};
  const auto frame = std::shared_ptr<const Frame>(std::shared_ptr<void>(), &drawing.frame());
  return Drawing(frame, {}, drawing.scale(), {box, box}, {0, printBudget, drawing.domain().level()})
      .discRadius();
}

QJsonObject strokesFor(const Drawing& drawing, const Strokes& strokes) {
  const std::vector<Cell>& cells = drawing.detail().cells;
  QJsonArray lines;
  for (const auto& line : strokes.lines) {
    QJsonArray ends;
    for (const Strokes::End& end : line) {
      const auto found = std::ranges::lower_bound(cells, end.cell);
      if (found != cells.end() && *found == end.cell)
        ends << static_cast<int>(found - cells.begin()) << end.corner.value_or(-1);
    }
    if (ends.size() == 4) lines.append(ends);
  }
  return {{"lines", lines},
          {"colour", toJson(strokes.colour)},
          {"width", rounded(strokes.width / drawing.panePixels())},
          {"shift", rounded(strokes.shift / drawing.projection().scale())}};
}

QJsonArray hullOf(const Shape& shape) {
  if (shape.dimension <= 2) return {};
  return listOf(convexFaces(shape.corners), [&](const Triangle& face) {
    const Point normal =
        normalOf(shape.corners[face[0]], shape.corners[face[1]], shape.corners[face[2]]);
    return QJsonObject{{"corners", QJsonArray{face[0], face[1], face[2]}},
                       {"normal", toJson(normal)},
                       {"depths", listOf(shape.fixedPoints, [&](Point fixed) {
                          return rounded(dot(shape.corners[face[0]] - fixed, normal));
                        })}};
  });
}

}  // namespace

int colourSlots(const Figure& figure) {
  return figure.showsVertices() ? figure.shape().cornerCount() : 1;
}

int heightSlots(const Figure& figure) {
  return figure.style() == Style::Graph     ? figure.shape().cornerCount()
         : figure.style() == Style::Columns ? colourSlots(figure)
                                            : 0;
}

QJsonObject modelOf(const Picture& picture, int pane) {
  const Drawing& drawing = picture.drawings[pane];
  const Shape& shape = drawing.shape();
  const View& view = picture.shot.scene->view;
  const Framing home = framingOf(shape, drawing.style());
  const QMarginsF room = roomAround(shape, view);
  const bool faint = drawing.scale().palette().faint;
  QJsonArray strokes{strokesFor(drawing, drawing.edges())};
  if (faint && drawing.discRadius() == 0)
    strokes.prepend(strokesFor(drawing, outlineOf(drawing, view)));
  const Detail floor = drawing.style() == Style::Graph ? floorOf(drawing) : Detail{};
  const auto within =
      static_cast<std::int64_t>(drawing.frame().domain().cells() / drawing.domain().cells());
  return {
      {"shape", QJsonObject{{"dimension", shape.dimension},

                            {"children", shape.children()},
                            {"divisions", shape.divisions},
                            {"middle", toJson(shape.middle, 1e9)},
                            {"corners", toJson(shape.corners)},
                            {"hull", hullOf(shape)}}},
      {"look", toJson(drawing.look())},
      {"home", QJsonObject{{"azimuth", home.azimuth},
                           {"elevation", home.elevation},
                           {"focus", toJson(home.focus)},
                           {"width", home.width},
                           {"height", home.height}}},
      {"margins", QJsonArray{room.left(), room.top(), room.right(), room.bottom()}},
      {"level", drawing.domain().level()},
      {"cells", listOf(drawing.detail().cells, [](Cell cell) { return static_cast<int>(cell); })},
      {"centres", toJson(drawing.detail().centres)},
      {"cuts", listOf(drawing.cuts(),
                      [](Address cut) {
                        return QJsonArray{cut.level, static_cast<int>(cut.cell)};
                      })},
      {"regions",
       listOf(regionsOf(drawing),
              [](const Region& region) {
                return QJsonObject{
                    {"lines",
                     listOf(region.lines, [](const Region::Line& line) { return toJson(line); })},
                    {"width", region.width},
                    {"dashed", region.dashed}};
              })},
      {"colourSlots", colourSlots(drawing)},
      {"heightSlots", heightSlots(drawing)},
      {"graphHeight", drawing.projection().graphHeight()},
      {"lace", drawing.style() == Style::Graph},
      {"shaded", view.shading && shape.dimension > 2},
      {"solid", solidFor(drawing, view)},
      {"disc", drawing.discRadius()},
      {"speck", speckOf(picture, pane)},
      {"rimmed", faint},
      {"outline", toJson(outlineColour(view.theme))},
      {"strokes", strokes},
      {"floor", QJsonObject{{"level", floor.level},
                            {"centres", toJson(floor.centres)},
                            {"colour", toJson(floorColour(view.theme))}}},
      {"quantity", Labels::quantity(picture.shot.scene->runs[pane], picture.spread.isDifference)},
      {"meanOf",
       within > 1 ? ModelText::tr("Mean of %1 cells").arg(Labels::count(within)) : QString()}};
}

}  // namespace sierpinski
