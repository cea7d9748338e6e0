#include "core/domain/cells.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/domain/materials.hpp"
#include "core/math/letters.hpp"
#include "core/math/nested_cells.hpp"

namespace sierpinski {
namespace {

Contact contactOnLevel(const Shape& shape, int level, Cell cell, int leg) {
  if (level == 0) return {.onBoundary = true};
  const auto children = static_cast<Cell>(shape.children());
  const Cell parent = cell / children;
  const Shape::Joint& joint = shape.jointOf(cell, leg);
  const bool outwards = joint.contact.onBoundary;
  Contact contact = outwards ? contactOnLevel(shape, level - 1, parent, leg) : joint.contact;
  for (int i = 0; i < contact.count; ++i) {
    Contact::Side& side = contact.sides[i];
    if (!outwards) {
      side.cell += parent * children;
    } else if (const auto facing = joint.facing[side.leg]) {
      side.cell = side.cell * children + *facing;
    } else {
      return {};
    }
  }
  return contact;
}

}  // namespace

Address parseAddress(std::string_view text, const Shape& shape) {
  return parseLetters(text, shape.children(), shape.deepestLevel);
}

std::string toString(Address address, const Shape& shape) {
  return Domain(shape, address.level).address(address.cell);
}

std::optional<Address> addressOn(const std::string& letters, const Shape& shape) {
  const auto exists = [&](char letter) { return letter < 'A' + shape.children(); };
  if (std::ssize(letters) > shape.deepestLevel || !std::ranges::all_of(letters, exists))
    return std::nullopt;
  return parseAddress(letters, shape);
}

Cell cellAt(const Domain& domain, Address address) {
  const int levels = domain.level() - address.level;
  const auto ratio = static_cast<Cell>(power(domain.shape().children(), std::abs(levels)));
  return levels >= 0 ? address.cell * ratio : address.cell / ratio;
}

bool liesIn(const Shape& shape, std::span<const Address> cells, Address address) {
  return std::ranges::any_of(cells, [&](Address cell) {
    return cell.level <= address.level &&
           address.cell / power(shape.children(), address.level - cell.level) == cell.cell;
  });
}

Address nearestCellOn(const Shape& to, Address address, const Shape& from) {
  if (to.name == from.name) return address;
  const Point place = Domain(from, address.level).centre(address.cell);
  const int level =
      std::clamp(static_cast<int>(std::lround(address.level * std::log(from.divisions) /
                                              std::log(to.divisions))),
                 std::min(address.level, 1), to.deepestLevel);
  Address near{0, 0};
  while (near.level < level) {
    const Domain finer(to, ++near.level);
    const Cell first = near.cell * to.children();
    near.cell = first;
    for (Cell cell = first; cell < first + to.children(); ++cell) {
      if (length(finer.centre(cell) - place) < length(finer.centre(near.cell) - place))
        near.cell = cell;
    }
  }
  return near;
}

std::optional<Address> samePlaceOn(const Shape& to, Address address, const Shape& from,
                                   double reach) {
  if (to.isSimplex() && from.isSimplex()) return addressOn(toString(address, from), to);
  const Address near = nearestCellOn(to, address, from);
  const Domain before(from, address.level);
  const Domain after(to, near.level);
  const Point way = after.centre(near.cell) - before.centre(address.cell);
  const double apart = std::max({std::abs(way.x), std::abs(way.y), std::abs(way.z)});
  const double halfACell = 0.5001 * std::max(before.cellSize(), after.cellSize());
  return apart <= std::max(halfACell, reach) ? std::optional(near) : std::nullopt;
}

Cell cornerCell(const Domain& domain, int corner) {
  const Shape& shape = domain.shape();
  return shape.cornerChildren.at(corner) *
         static_cast<Cell>((domain.cells() - 1) / (shape.children() - 1));
}

double alongFirstEdge(const Shape& shape, Point point) {
  const Point edge = shape.corners[1] - shape.corners[0];
  return dot(point - shape.corners[0], edge) / dot(edge, edge);
}

std::vector<Cell> childrenOnFirstEdge(const Shape& shape) {
  const auto along = [&](Cell child) { return alongFirstEdge(shape, shape.fixedPoints[child]); };
  const Point edge = shape.corners[1] - shape.corners[0];
  std::vector<Cell> children;
  for (int child = 0; child < shape.children(); ++child) {
    if (length(shape.corners[0] + along(child) * edge - shape.fixedPoints[child]) < 1e-9)
      children.push_back(child);
  }
  std::ranges::sort(children, {}, along);
  return children;
}

Point pointIn(const Domain& domain, Cell cell, Point point) {
  const Shape& shape = domain.shape();
  const auto children = static_cast<Cell>(shape.children());
  for (int i = 0; i < domain.level(); ++i, cell /= children)
    point = shape.shrunk(point, static_cast<int>(cell % children));
  return point;
}

std::vector<Cell> cellsOnPart(const Domain& domain, int part) {
  const Shape& shape = domain.shape();
  std::vector<Cell> cells{0};
  for (int level = 0; level < domain.level(); ++level) {
    for (const Cell parent : std::exchange(cells, {})) {
      for (int child = 0; child < shape.children(); ++child) {
        if (shape.jointOf(child, part).contact.onBoundary)
          cells.push_back(parent * shape.children() + child);
      }
    }
  }
  return cells;
}

Contact contactOf(const Domain& domain, Cell cell, int leg) {
  return contactOnLevel(domain.shape(), domain.level(), cell, leg);
}

Meeting meetingAt(const Domain& domain, Cell cell, int corner) {
  Meeting meeting{{cell}, 1};
  const auto addAcross = [&](int leg) {
    const Contact contact = contactOf(domain, cell, leg);
    for (const Contact::Side& side : contact) meeting.cells[meeting.cellCount++] = side.cell;
    if (contact.onBoundary) meeting.parts[meeting.partCount++] = leg;
    return contact;
  };
  if (!domain.shape().hasSides()) {
    addAcross(corner);
    return meeting;
  }
  const Point place = domain.shape().corners[corner];
  const int legInX = place.x > 0 ? 1 : 0;
  const int legInY = place.y > 0 ? 3 : 2;
  const Contact inX = addAcross(legInX);
  const Contact inY = addAcross(legInY);
  if (inX.count + inY.count == 0) return meeting;
  // The cell across the corner is a neighbour's neighbour.
  for (const Contact::Side& side : inX.count > 0 ? contactOf(domain, inX.sides[0].cell, legInY)
                                                 : contactOf(domain, inY.sides[0].cell, legInX))
    meeting.cells[meeting.cellCount++] = side.cell;
  return meeting;
}

Field resample(const Domain& domain, std::span<const double> u, int level) {
  requireSize(u, domain.cells());
  return resampleNested(domain.shape().children(), u, domain.atLevel(level).cells());
}

Field cellField(const Domain& domain, Address address) {
  return nestedCellField(domain.shape().children(), domain.cells(), address);
}

Field cellField(const Domain& domain, std::string_view address) {
  Field u = cellField(domain, parseAddress(address, domain.shape()));
  zeroRemoved(domain, u);
  return u;
}

Field randomField(const Domain& domain, std::uint64_t seed) {
  return nestedNoise(domain.shape().children(), domain.cells(), seed);
}

}  // namespace sierpinski
