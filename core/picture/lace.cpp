#include <algorithm>

#include "core/picture/styles.hpp"

namespace sierpinski {
namespace {

/// From a cell's centre to its corners.
std::array<Point, 3> spokesOf(const Simplex& simplex, int level) {
  std::array<Point, 3> spokes;
  for (int i = 0; i < simplex.corners(); ++i) {
    spokes.at(i) = std::ldexp(1.0, -level) * (simplex.corner(i) - simplex.atLevel(0).centre(0));
  }
  return spokes;
}

/// The shape once more, dim, and just behind any lace that lies on it.
void addFloor(const Figure& figure, Theme theme, Primitives& out) {
  constexpr double finest = 1.0 / 90;  // Of the pane. A finer floor would be too faint to see.
  const Simplex& simplex = figure.simplex();
  const Detail floor = chooseDetail(simplex, figure.projection(),
                                    {finest * figure.panePixels(), 20'000}, figure.cuts());
  const std::array<Point, 3> spokes = spokesOf(simplex, floor.level);
  const Colour colour = rgb(theme == Theme::Dark ? 0x2c3340 : 0xe2e5eb);
  const Point height = figure.rise(0) - figure.panePixels() / 300 / figure.projection().scale() *
                                            figure.projection().towardViewer();
  for (const Point centre : floor.centres) {
    const auto corner = [&](int i) { return figure.spot(centre + spokes.at(i) + height); };
    if (simplex.corners() == 2) {
      out.addSegment(corner(0), corner(1), figure.panePixels() / 160, colour, {});
    } else {
      out.facets.push_back({{corner(0), corner(1), corner(2)}, {colour, colour, colour}, {}});
    }
  }
}

}  // namespace

void addLace(const Figure& figure, const View& view, Primitives& out) {
  addFloor(figure, view.theme, out);
  const Simplex& simplex = figure.simplex();
  const Detail& detail = figure.detail();
  const Projection& projection = figure.projection();
  const std::array<Point, 3> spokes = spokesOf(simplex, simplex.level());
  const bool tiny = speckRadius(figure) > 0;
  const auto radius =
      static_cast<float>(simplex.corners() == 2 ? figure.panePixels() / 200
                                                : speckRadius(figure) * figure.cellPixels());
  // Cells hide each other as their feet would, and the floor, whose order is 0, is between those on
  // the viewer's side of it and the others.
  const double floorHeight = figure.rise(0).z;
  const double viewersSide = projection.towardViewer().z < 0 ? -1 : 1;
  const double beyondAnyFoot = 8 * figure.panePixels();

  for (std::size_t i = 0; i < detail.cells.size(); ++i) {
    const Cell cell = detail.cells[i];
    std::array<Spot, 3> corners;
    std::array<Colour, 3> colours;
    colours.fill(figure.scale().colour(figure.mean(cell)));
    Interval heights{HUGE_VAL, -HUGE_VAL};
    for (int corner = 0; corner < simplex.corners(); ++corner) {
      const double value = figure.heightValue(cell, corner);
      const Point rise = figure.rise(value);
      corners.at(corner) = figure.spot(detail.centres[i] + spokes.at(corner) + rise);
      heights = hull(heights, {rise.z, rise.z});
      if (figure.showsVertices()) colours.at(corner) = figure.scale().colour(value);
    }
    const double middle = (heights.low + heights.high) / 2;
    const bool inFront = viewersSide * (middle - floorHeight) > -0.003 * projection.graphHeight();
    const Tag tag{static_cast<float>(figure.spot(detail.centres[i]).z +
                                     (inFront ? beyondAnyFoot : -beyondAnyFoot)),
                  cell};

    if (simplex.corners() == 2) {
      out.addSegment(corners[0], corners[1], 2 * radius, figure.scale().colour(figure.mean(cell)),
                     tag);
      out.discs.push_back({corners[1], radius, colours[1], tag});
      continue;
    }
    if (tiny)
      out.discs.push_back(
          {figure.spot(detail.centres[i] + Point{0, 0, middle}), radius, colours[0], tag});
    if (!tiny) {
      out.facets.push_back({corners, colours, tag});
    } else if ((heights.high - heights.low) * projection.up().z * projection.scale() > 2 * radius) {
      // A steep cell is longer than a speck, and the lace must not tear.
      const auto [top, bottom] = std::ranges::minmax(corners, {}, &Spot::y);
      out.addSegment(top, bottom, 1.4 * radius, colours[0], tag);
    }
  }
}

}  // namespace sierpinski
