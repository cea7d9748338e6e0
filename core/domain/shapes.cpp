#include <algorithm>

#include "core/domain/shape.hpp"
#include "core/math/nested_cells.hpp"

namespace sierpinski {
namespace {

/// The fixed points of a grid of thirds, x fastest, without those that are in the middle on more
/// than `mostMiddles` axes.
std::vector<Point> grid(int dimension, int mostMiddles) {
  std::vector<Point> points;
  for (int i = 0; i < static_cast<int>(power(3, dimension)); ++i) {
    const std::array place{i % 3, i / 3 % 3, i / 9};
    if (std::ranges::count(place, 1) <= mostMiddles)
      points.push_back({place[0] / 2.0, place[1] / 2.0, place[2] / 2.0});
  }
  return points;
}

std::vector<Point> cornersOfSimplex(int count) {
  std::vector<Point> corners(count);
  for (int i = 0; i < count; ++i) corners[i] = Simplex(count, 0).corner(i);
  return corners;
}

ShapeRow simplex(std::string name, Message title, int d) {
  constexpr std::size_t quickCells = 4096;
  return {std::move(name),
          std::move(title),
          d - 1,
          cornersOfSimplex(d),
          2,
          cornersOfSimplex(d),
          Contacts::AtCorners,
          d + 2.0,
          Simplex::deepestLevel(d),
          levelWithin(d, quickCells),
          ""};
}

std::vector<ShapeRow> table() {
  const std::vector<Point> triangle = cornersOfSimplex(3);
  const std::vector<Point> square{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}};
  const std::vector<Point> cube{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0},
                                {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}};
  const std::vector<Point> saltire{square[0], square[1], square[2], square[3], {0.5, 0.5, 0}};
  std::vector<Point> sixTriangles = triangle;
  for (int i = 0; i < 3; ++i) sixTriangles.push_back(0.5 * (triangle[i] + triangle[(i + 1) % 3]));

  // The speed-ups of the carpet and the sponge are estimates: see docs/mathematics.md.
  std::vector<ShapeRow> rows{simplex("interval", Message::tr("Interval"), 2),
                             simplex("gasket", Message::tr("Gasket"), 3),
                             simplex("tetrahedron", Message::tr("Tetrahedron"), 4),
                             {"square", Message::tr("Square"), 2, square, 3, grid(2, 2),
                              Contacts::AtFaces, 9, 6, 4, "BHH"},
                             {"carpet", Message::tr("Carpet"), 2, square, 3, grid(2, 1),
                              Contacts::AtFaces, 8 * 1.2515, 6, 4, "BGG"},
                             {"sponge", Message::tr("Sponge"), 3, cube, 3, grid(3, 1),
                              Contacts::AtFaces, 10.8, 4, 3, "NB"},
                             {"vicsek", Message::tr("Vicsek set"), 2, square, 3, saltire,
                              Contacts::AtCorners, 15, 8, 5, "EEE"},
                             {"gasket-3", Message::tr("Gasket in thirds"), 2, triangle, 3,
                              sixTriangles, Contacts::AtCorners, 90.0 / 7, 7, 5, "DCC"}};
  for (int d = 5; d <= maxCorners; ++d) {
    rows.push_back(
        simplex("simplex:" + std::to_string(d), Message::tr("Simplex with %1 corners").arg(d), d));
  }
  return rows;
}

}  // namespace

const std::vector<Shape>& allShapes() {
  static const std::vector<Shape> shapes = [] {
    const std::vector<ShapeRow> rows = table();
    return std::vector<Shape>(rows.begin(), rows.end());
  }();
  return shapes;
}

const Shape& shapeNamed(std::string_view name) {
  std::string names;
  for (const Shape& shape : allShapes()) {
    if (name == shape.name ||
        (shape.isSimplex() && name == "simplex:" + std::to_string(shape.children())))
      return shape;
    if (!shape.name.starts_with("simplex:")) names += shape.name + ", ";
  }
  throw InputError(Message::tr("'%1' is unknown. Use one of: %2.")
                       .arg(name)
                       .arg(names + "simplex:2 … simplex:8"));
}

const Shape& simplexShape(int corners) {
  Simplex::deepestLevel(corners);  // It refuses other numbers.
  return shapeNamed("simplex:" + std::to_string(corners));
}

}  // namespace sierpinski
