#include <algorithm>
#include <numbers>

#include "core/domain/pattern.hpp"
#include "core/domain/shape.hpp"
#include "core/math/letters.hpp"
#include "core/math/nested_cells.hpp"

namespace sierpinski {
namespace {

/// What the table says of a shape beyond its geometry.
struct Facts {
  std::string name;
  Message title;
  double speedUp;
  int deepestLevel;
  int quickLevel;
  std::string hotCell;
};

ShapeRow named(ShapeRow row, Facts facts) {
  row.name = std::move(facts.name);
  row.title = std::move(facts.title);
  row.givenSpeedUp = facts.speedUp;
  row.deepestLevel = facts.deepestLevel;
  row.quickLevel = facts.quickLevel;
  row.hotCell = std::move(facts.hotCell);
  return row;
}

/// `order` has the pattern's letters in the order of the shape's own, if those differ.
ShapeRow drawn(std::string_view pattern, std::string_view order = {}) {
  ShapeRow row = geometryOf(parsePattern(pattern));
  const std::vector<Point> rowByRow = row.fixedPoints;
  for (std::size_t i = 0; i < order.size(); ++i) row.fixedPoints[i] = rowByRow.at(order[i] - 'A');
  return row;
}

/// A child in each corner of a regular polygon, as large as it can be: it touches the next at a
/// corner.
ShapeRow polygon(int count, double divisions) {
  std::vector<Point> corners(count);
  for (int i = 1; i < count; ++i) {
    const double angle = 2 * std::numbers::pi * (i - 1) / count;
    corners[i] = corners[i - 1] + Point{std::cos(angle), std::sin(angle), 0};
  }
  return {.corners = corners, .divisions = divisions, .fixedPoints = corners};
}

std::vector<Point> cornersOfSimplex(int count) {
  std::vector<Point> corners(count);
  for (int i = 0; i < count; ++i) corners[i] = Simplex(count, 0).corner(i);
  return corners;
}

ShapeRow simplex(std::string name, Message title, int d) {
  constexpr std::size_t quickCells = 4096;
  return {.name = std::move(name),
          .title = std::move(title),
          .dimension = d - 1,
          .corners = cornersOfSimplex(d),
          .fixedPoints = cornersOfSimplex(d),
          .simplex = true,
          .givenSpeedUp = d + 2.0,
          .deepestLevel = Simplex::deepestLevel(d),
          .quickLevel = levelWithin(d, quickCells)};
}

std::vector<ShapeRow> table() {
  // The speed-ups of the carpet and the sponge are estimates: see docs/shapes.md.
  std::vector<ShapeRow> rows{
      simplex("interval", Message::tr("Interval"), 2),
      simplex("gasket", Message::tr("Gasket"), 3),
      simplex("tetrahedron", Message::tr("Tetrahedron"), 4),
      named(drawn("square:###/###/###"), {"square", Message::tr("Square"), 9, 6, 4, "BHH"}),
      named(drawn("square:###/#.#/###"),
            {"carpet", Message::tr("Carpet"), 8 * 1.2515, 6, 4, "BGG"}),
      named(drawn("cube:###/#.#/###|#.#/.../#.#|###/#.#/###"),
            {"sponge", Message::tr("Sponge"), 10.8, 4, 3, "NB"}),
      named(drawn("square:#.#/.#./#.#", "ABEDC"),
            {"vicsek", Message::tr("Vicsek set"), 15, 8, 5, "EEE"}),
      named(drawn("triangle:#/##/###", "ACFBED"),
            {"gasket-3", Message::tr("Gasket in thirds"), 90.0 / 7, 7, 5, "DCC"}),
      named(polygon(5, 2 / (3 - std::sqrt(5))),
            {"pentagasket", Message::tr("Pentagasket"), 5 * 8 / (std::sqrt(161) - 9), 8, 5, "ACC"}),
      named(polygon(6, 3), {"hexagasket", Message::tr("Hexagasket"), 14, 7, 5, "ACC"})};
  for (int d = 5; d <= maxCorners; ++d) {
    rows.push_back(
        simplex("simplex:" + std::to_string(d), Message::tr("Simplex with %1 corners").arg(d), d));
  }
  return rows;
}

}  // namespace

const std::vector<std::reference_wrapper<const Shape>>& allShapes() {
  struct Table {
    Table() {
      for (const ShapeRow& row : table())
        shapes.emplace_back(*owners.emplace_back(std::make_shared<const Shape>(row)));
    }
    std::vector<std::shared_ptr<const Shape>> owners;
    std::vector<std::reference_wrapper<const Shape>> shapes;
  };
  static const Table all;
  return all.shapes;
}

int placeInTable(const Shape& shape) {
  const auto isIt = [&](const Shape& each) { return each == shape; };
  return static_cast<int>(std::ranges::find_if(allShapes(), isIt) - allShapes().begin());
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
                       .arg(excerptOf(name))
                       .arg(names + "simplex:2 … simplex:8, triangle:…, square:…, cube:…"));
}

const Shape& simplexShape(int corners) {
  Simplex::deepestLevel(corners);  // It refuses other numbers.
  return shapeNamed("simplex:" + std::to_string(corners));
}

}  // namespace sierpinski
