#include "core/domain/shape.hpp"

#include <algorithm>

#include "core/domain/speed_up.hpp"

namespace sierpinski {
namespace {

bool coincide(Point a, Point b) { return length(a - b) < 1e-9; }

void addLegs(Shape& shape) {
  if (!shape.hasSides()) {
    shape.legEnds = shape.corners;
    for (int corner = 0; corner < shape.cornerCount(); ++corner)
      shape.boundaryParts.emplace_back(1, static_cast<char>('A' + corner));
    for (const std::string& part : shape.boundaryParts)
      shape.partTitles.push_back(Message::tr("%1").arg(part));
    return;
  }
  shape.partTitles = {Message::tr("left"), Message::tr("right"), Message::tr("bottom"),
                      Message::tr("top")};
  if (shape.dimension > 2)
    shape.partTitles.insert(shape.partTitles.begin() + 2,
                            {Message::tr("front"), Message::tr("back")});
  constexpr std::array<Point, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  for (int axis = 0; axis < shape.dimension; ++axis) {
    for (const int end : {0, 1}) {
      shape.legEnds.push_back(shape.middle + (end - 0.5) * axes.at(axis));
      shape.boundaryParts.push_back({"xyz"[axis], "01"[end]});
    }
  }
}

Shape::Joint findJoint(const Shape& shape, int child, int leg) {
  const auto endOf = [&](int owner, int own) { return shape.shrunk(shape.legEnds[own], owner); };
  const Point end = endOf(child, leg);
  const Point parents = shape.legEnds[leg];
  Shape::Joint joint;
  Contact& contact = joint.contact;
  contact.onBoundary = shape.hasSides()
                           ? std::abs(dot(end - parents, parents - shape.middle)) < 1e-9
                           : coincide(end, parents);
  for (int other = 0; other < shape.children(); ++other) {
    for (int otherLeg = 0; otherLeg < shape.legCount(); ++otherLeg) {
      const Point otherEnd = endOf(other, otherLeg);
      if (contact.onBoundary && coincide(end - parents, otherEnd - shape.legEnds[otherLeg]))
        joint.facing.at(otherLeg) = other;
      // The projection of a simplex into space has points in common that the simplex has not.
      const bool meets =
          shape.dimension > 3 ? other == leg && otherLeg == child : coincide(end, otherEnd);
      if (meets && other != child)
        contact.sides.at(contact.count++) = {static_cast<Cell>(other), otherLeg};
    }
  }
  return joint;
}

}  // namespace

Shape::Shape(ShapeRow row) : ShapeRow(std::move(row)), ratio(1.0 / divisions) {
  for (const Point corner : corners) middle = middle + corner;
  middle = 1.0 / cornerCount() * middle;
  for (const Point fixed : fixedPoints) shifts.push_back((divisions - 1.0) * fixed);
  addLegs(*this);
  for (int corner = 0; corner < cornerCount(); ++corner) {
    const auto child = std::ranges::min_element(
        fixedPoints, {}, [&](Point p) { return length(p - corners[corner]); });
    fillsItsCorners = fillsItsCorners && coincide(*child, corners[corner]);
    cornerChildren.push_back(static_cast<Cell>(child - fixedPoints.begin()));
    for (int other = 0; other < corner; ++other) {
      const bool diagonal = !isSimplex() && length(corners[corner] - corners[other]) > 1.01;
      if (!diagonal) edges.push_back({corner, other});
    }
  }
  for (int child = 0; child < children(); ++child) {
    for (int leg = 0; leg < legCount(); ++leg) joints.push_back(findJoint(*this, child, leg));
  }
}

const SpeedUps& Shape::measuredSpeedUps() const {
  std::call_once(measuring_,
                 [this] { measured_ = drawn ? measureSpeedUps(*this) : SpeedUps{givenSpeedUp}; });
  return measured_;
}

int Shape::childrenOn(int part) const {
  int count = 0;
  for (int child = 0; child < children(); ++child)
    count += jointOf(child, part).contact.onBoundary ? 1 : 0;
  return count;
}

}  // namespace sierpinski
