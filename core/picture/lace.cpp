#include <algorithm>

#include "core/picture/proportions.hpp"
#include "core/picture/styles.hpp"

namespace sierpinski {
namespace {

constexpr std::size_t mostFlatCorners = 6;
template <class Value>
using AtCorners = std::array<Value, mostFlatCorners>;

/// From a cell's centre to its corners.
AtCorners<Point> spokesOf(const Domain& domain) {
  const Shape& shape = domain.shape();
  AtCorners<Point> spokes;
  for (int i = 0; i < shape.cornerCount(); ++i)
    spokes.at(i) = domain.cellSize() * (shape.corners[i] - shape.middle);
  return spokes;
}

void addPolygon(const AtCorners<Spot>& corners, const AtCorners<Colour>& colours, int count,
                Tag tag, Primitives& out) {
  for (int i = 2; i < count; ++i)
    out.facets.push_back(
        {{corners[0], corners[i - 1], corners[i]}, {colours[0], colours[i - 1], colours[i]}, tag});
}

/// A step in the order of painting that is larger than the depth of any cell in view.
double beyondAnyFoot(const Figure& figure) { return 8 * figure.panePixels(); }

/// The shape once more, dim, and just behind any lace that lies on it.
void addFloor(const Figure& figure, Theme theme, Primitives& out) {
  const Domain& domain = figure.domain();
  const Detail floor = floorOf(figure);
  const AtCorners<Point> spokes = spokesOf(domain.atLevel(floor.level));
  const int count = figure.shape().cornerCount();
  const Colour colour = floorColour(theme);
  const Point height = figure.rise(0) - figure.panePixels() / proportions.floorGaps /
                                            figure.projection().scale() *
                                            figure.projection().towardViewer();
  // A plate would hide all that hangs under it. So it goes behind everything, and only its rim
  // keeps its depth.
  const bool plate = figure.look().plate;
  const auto farthest = static_cast<float>(-2 * beyondAnyFoot(figure));
  const auto depth = static_cast<float>(plate ? -2 * figure.projection().scale() : 0);
  for (const auto& [from, to] : plate ? figure.shape().edges : std::vector<std::array<int, 2>>()) {
    const auto rim = [&](int corner) {
      return figure.spot(figure.shape().corners[corner] + height);
    };
    out.addSegment(rim(from), rim(to), figure.panePixels() / proportions.floorRims,
                   outlineColour(theme), {});
  }
  for (const Point centre : floor.centres) {
    const auto corner = [&](int i) {
      const Spot spot = figure.spot(centre + spokes.at(i) + height);
      return Spot{spot.x, spot.y, spot.z + depth};
    };
    if (count == 2) {
      out.addSegment(corner(0), corner(1), figure.panePixels() / proportions.floorRods, colour, {});
    } else {
      AtCorners<Spot> corners;
      AtCorners<Colour> colours;
      for (int i = 0; i < count; ++i) corners.at(i) = corner(i);
      colours.fill(colour);
      addPolygon(corners, colours, count, {plate ? farthest : 0}, out);
    }
  }
}

}  // namespace

Detail floorOf(const Figure& figure) {
  constexpr double finest = 1.0 / 90;  // Of the pane. A finer floor would be too faint to see.
  return chooseDetail(figure.domain(), figure.projection(), {finest * figure.panePixels(), 20'000},
                      figure.cuts());
}

void addLace(const Figure& figure, const View& view, Primitives& out) {
  addFloor(figure, view.theme, out);
  const Domain& domain = figure.domain();
  const Detail& detail = figure.detail();
  const Projection& projection = figure.projection();
  const AtCorners<Point> spokes = spokesOf(domain);
  const int count = figure.shape().cornerCount();
  if (figure.look().plate) out.seam = seamOf(figure);
  const bool tiny = speckRadius(figure) > 0;
  const auto radius =
      static_cast<float>(count == 2 ? figure.panePixels() / proportions.graphRods / 2
                                    : speckRadius(figure) * figure.cellPixels());
  // Cells hide each other as their feet would, and the floor, whose order is 0, is between those on
  // the viewer's side of it and the others.
  const double floorHeight = figure.rise(0).z;
  const double viewersSide = projection.towardViewer().z < 0 ? -1 : 1;

  for (std::size_t i = 0; i < detail.cells.size(); ++i) {
    const Cell cell = detail.cells[i];
    AtCorners<Spot> corners;
    AtCorners<Colour> colours;
    colours.fill(figure.colour(cell));
    Interval heights{HUGE_VAL, -HUGE_VAL};
    for (int corner = 0; corner < count; ++corner) {
      const double value = figure.heightValue(cell, corner);
      const Point rise = figure.rise(value);
      corners.at(corner) = figure.spot(detail.centres[i] + spokes.at(corner) + rise);
      heights = hull(heights, {rise.z, rise.z});
      if (figure.showsVertices()) colours.at(corner) = figure.scale().colour(value);
    }
    const double middle = (heights.low + heights.high) / 2;
    const bool inFront = viewersSide * (middle - floorHeight) > -0.003 * projection.graphHeight();
    const Tag tag{static_cast<float>(figure.spot(detail.centres[i]).z +
                                     (inFront ? 1 : -1) * beyondAnyFoot(figure)),
                  cell};

    if (count == 2) {
      out.addSegment(corners[0], corners[1], 2 * radius, figure.colour(cell), tag);
      out.discs.push_back({corners[1], radius, colours[1], tag});
      continue;
    }
    if (tiny)
      out.discs.push_back(
          {figure.spot(detail.centres[i] + Point{0, 0, middle}), radius, colours[0], tag});
    if (!tiny) {
      addPolygon(corners, colours, count, tag, out);
    } else if ((heights.high - heights.low) * projection.up().z * projection.scale() > 2 * radius) {
      // A steep cell is longer than a speck, and the lace must not tear.
      const auto [top, bottom] = std::minmax_element(corners.begin(), corners.begin() + count,
                                                     [](Spot a, Spot b) { return a.y < b.y; });
      out.addSegment(*top, *bottom, 1.4 * radius, colours[0], tag);
    }
  }
}

}  // namespace sierpinski
