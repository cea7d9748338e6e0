#include <algorithm>
#include <bit>

#include "core/picture/cell_solid.hpp"
#include "core/picture/proportions.hpp"
#include "core/picture/shading.hpp"
#include "core/picture/styles.hpp"

namespace sierpinski {
namespace {

/// Whether the viewer sees the corners go round anticlockwise.
bool facesViewer(const std::array<Spot, 3>& c) {
  return (c[1].x - c[0].x) * (c[2].y - c[0].y) < (c[2].x - c[0].x) * (c[1].y - c[0].y);
}

int legTowards(const Shape& shape, Point normal) {
  const auto along = [&](Point end) { return dot(end, normal); };
  return static_cast<int>(std::ranges::max_element(shape.legEnds, {}, along) -
                          shape.legEnds.begin());
}

/// What lies across the faces of a cube, with one bit for each leg.
struct Surroundings {
  unsigned cells = 0;
  unsigned holes = 0;  ///< Neither the outside nor a cut.
};

Surroundings surroundingsOf(const Figure& figure, Cell cell, unsigned legs) {
  Surroundings around;
  for (int leg = 0; legs >> leg != 0; ++leg) {
    if ((legs >> leg & 1) == 0) continue;
    const Contact contact = contactOf(figure.domain(), cell, leg);
    if (contact.count == 0 && !contact.onBoundary && !figure.look().openwork)
      around.holes |= 1U << leg;
    if (contact.count > 0 && !figure.isCutAway({figure.domain().level(), contact.sides[0].cell}))
      around.cells |= 1U << leg;
  }
  return around;
}

/// The larger that the hole across a leg is on screen, the more light gets in.
double lightInHole(const Figure& figure, Cell cell, int leg) {
  const Shape& shape = figure.shape();
  double share = figure.cellShare();
  for (; shape.jointOf(cell, leg).contact.onBoundary; cell /= shape.children())
    share *= shape.divisions;
  return std::lerp(0.5, 0.8, std::min(4 * share, 1.0));
}

}  // namespace

Solid solidOf(const Figure& figure, double part) {
  const double thickness = figure.panePixels() / figure.projection().scale() / 16;
  return makeSolid(figure.shape(), part * figure.cellSize(), thickness,
                   figure.style() == Style::Columns);
}

Point normalOf(const Solid& solid, const Triangle& face) {
  const auto corner = [&](int i) {
    const Solid::Vertex& vertex = solid.vertices[face.at(i)];
    return vertex.offset + Point{0, 0, vertex.raised ? 1.0 : 0};
  };
  return normalOf(corner(0), corner(1), corner(2));
}

double lightAcross(const Figure& figure, Cell cell, Point normal) {
  const int leg = legTowards(figure.shape(), normal);
  const Surroundings around = surroundingsOf(figure, cell, 1U << leg);
  return around.cells != 0 ? 0 : around.holes != 0 ? lightInHole(figure, cell, leg) : 1;
}

void addSolids(const Figure& figure, const View& view, double part, Primitives& out) {
  const Shape& shape = figure.shape();
  const Detail& detail = figure.detail();
  const bool columns = figure.style() == Style::Columns;
  const Solid solid = solidOf(figure, part);
  const Shading shading(figure, view.shading);
  const bool flat = shape.dimension == 2 && !columns;
  if (!flat || figure.look().plate) out.seam = seamOf(figure);
  const bool cubes = figure.look().cubes;
  std::vector<unsigned> faceLegs;  // For cubes that touch, the bit of each face's leg.
  unsigned seenLegs = 0;

  // A column's top shows its colour as it is, and so does the whole of the interval's bar.
  std::vector<double> faceLights;
  for (const Triangle& face : solid.faces) {
    const Point normal = normalOf(solid, face);
    const bool lit =
        shading.isOn() || (view.shading && columns && shape.dimension == 2 && normal.z < 0.9);
    faceLights.push_back(lit ? shading.lightOn(normal) : 1);
    faceLegs.push_back(cubes && part == 1 ? 1U << legTowards(shape, normal) : 0);
    if (dot(normal, figure.projection().towardViewer()) > 0) seenLegs |= faceLegs.back();
  }
  // The faces of small cells are lost to the eye, which sees the walls that they make.
  const double ownFaces =
      shading.isOn() && !cubes
          ? std::clamp(proportions.leastOwnFaces + figure.cellShare() * proportions.ownFacesGrowth,
                       0.0, 1.0)
          : 1;
  // The walls of a plane shape's columns fade downwards, so that their tops read as one surface.
  const bool fades = columns && shape.dimension == 2;

  std::vector<Spot> spots(solid.vertices.size());
  std::vector<Colour> colours(solid.vertices.size());
  out.facets.reserve(detail.cells.size() * (solid.faces.size() / 2 + 1));
  for (std::size_t i = 0; i < detail.cells.size(); ++i) {
    const Cell cell = detail.cells[i];
    const Surroundings around = surroundingsOf(figure, cell, seenLegs);
    if (seenLegs != 0 && around.cells == seenLegs) continue;
    const Colour own = figure.colour(cell);
    for (std::size_t v = 0; v < spots.size(); ++v) {
      const Solid::Vertex& vertex = solid.vertices[v];
      const double value = figure.value(cell, vertex.corner);
      spots[v] = figure.spot(detail.centres[i] + vertex.offset +
                             (vertex.raised ? figure.rise(value) : Point{}));
      colours[v] = figure.showsVertices() ? figure.scale().colour(value) : own;
      if (fades && !vertex.raised)
        colours[v] = mixed(colours[v], backgroundOf(view.theme), proportions.columnFading);
    }
    const Shading::Light light = shading.lightOn(cell, detail.centres[i]);
    const Tag tag{flat ? 0 : figure.spot(detail.centres[i]).z, cell};
    for (std::size_t f = 0; f < solid.faces.size(); ++f) {
      const auto [a, b, c] = solid.faces[f];
      const std::array corners{spots[a], spots[b], spots[c]};
      if ((around.cells & faceLegs[f]) != 0 || !facesViewer(corners)) continue;
      double brightness = light.depth * (light.wall + ownFaces * (faceLights[f] - light.wall));
      // A hole's walls are darker than the wall around its mouth, or it would look like a bump.
      if ((around.holes & faceLegs[f]) != 0 && shading.isOn())
        brightness = light.depth * std::min(faceLights[f], light.wall) *
                     lightInHole(figure, cell, std::countr_zero(faceLegs[f]));
      const Colour first = dimmed(colours[a], brightness);
      const auto other = [&, like = colours[a]](int v) {
        return colours[v] == like ? first : dimmed(colours[v], brightness);
      };
      out.facets.push_back({corners, {first, other(b), other(c)}, tag});
    }
  }
}

}  // namespace sierpinski
