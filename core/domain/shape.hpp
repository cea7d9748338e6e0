#pragma once

#include <array>
#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "core/domain/boundary_words.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

/// All that defines a self-similar shape.
struct ShapeRow {
  std::string name;  ///< The shape's name in options and scene files.
  Message title = Message::tr("Drawn shape");
  int dimension = 2;           ///< The dimension of the space that the shape lies in.
  std::vector<Point> corners;  ///< The corners of the shape's convex hull.
  double divisions = 2;        ///< A child's edge is so many times shorter than its parent's.
  /// For each child in the order of their letters, the point that the shape shrinks towards.
  std::vector<Point> fixedPoints;
  Contacts contacts = Contacts::AtCorners;
  bool simplex = false;
  bool drawn = false;  ///< Whether a user drew the shape. Its name is then its pattern.
  /// A speed-up that is given and not measured, or 0 for none. Read it through speedUp().
  double givenSpeedUp = 0;
  int deepestLevel = 0;
  int quickLevel = 0;  ///< The deepest level on which nothing has to be waited for.
  /// The address of the cell that is hot unless another start is chosen. A simplex has a spline.
  std::string hotCell;
};

/// The other cells that touch one leg of a cell. There is a leg to each of its corners or faces.
struct Contact {
  struct Side {
    Cell cell = 0;
    int leg = 0;
  };
  std::array<Side, 2> sides{};
  int count = 0;
  /// Whether the leg ends on the boundary, in the part that has the leg's number.
  bool onBoundary = false;

  [[nodiscard]] const Side* begin() const { return sides.data(); }
  [[nodiscard]] const Side* end() const { return sides.data() + count; }
};

/// How many times faster heat crosses a child of a shape than the whole, as measured.
struct SpeedUps {
  /// The speed-up between two parts of the boundary.
  struct Direction {
    int from = 0;
    int to = 0;
    double value = 0;
  };

  double overall = 0;
  /// The speed-up in each direction, or empty if they all agree. If they differ, no one speed-up
  /// makes the shape's levels converge.
  std::vector<Direction> directions;
};

/// A ShapeRow and the geometry that follows from it. It never changes, so domains and threads share
/// it.
struct Shape : ShapeRow, std::enable_shared_from_this<Shape> {
  explicit Shape(ShapeRow row);
  Shape(const Shape&) = delete;
  Shape& operator=(const Shape&) = delete;

  [[nodiscard]] int children() const { return static_cast<int>(fixedPoints.size()); }
  [[nodiscard]] int cornerCount() const { return static_cast<int>(corners.size()); }
  [[nodiscard]] int legCount() const { return static_cast<int>(legEnds.size()); }

  /// Simplices alone have spectral decimation.
  [[nodiscard]] bool isSimplex() const { return simplex; }
  /// Whether this is the full square, whose modes are products of sines.
  [[nodiscard]] bool isSeparable() const {
    return hasSides() && dimension == 2 && children() == divisions * divisions;
  }
  [[nodiscard]] bool hasSides() const { return contacts == Contacts::AtFaces; }

  [[nodiscard]] const BoundaryWords& words() const { return wordsFor(contacts); }

  // The features that the shape offers.
  [[nodiscard]] bool hasSplines() const { return simplex; }
  [[nodiscard]] bool offers(Method method) const {
    return simplex || method == Method::FiniteVolumes;
  }
  /// Whether a resistance may be measured from any vertex, and not only from the boundary.
  [[nodiscard]] bool hasInnerTerminals() const { return simplex; }

  /// How many children lie on a part of the boundary.
  [[nodiscard]] int childrenOn(int part) const;

  /// Maps a point of the shape to the corresponding point of a child.
  [[nodiscard]] Point shrunk(Point point, int child) const {
    return ratio * (point + shifts[child]);
  }

  /// The vector from the middle of the shape to the middle of a child.
  [[nodiscard]] Point childOffset(int child) const {
    return (1 - ratio) * (fixedPoints[child] - middle);
  }

  /// How many times faster heat crosses a child than its parent.
  [[nodiscard]] double speedUp() const {
    return givenSpeedUp > 0 ? givenSpeedUp : naturalSpeedUp();
  }
  /// The speed-ups that follow from the shape's geometry, whatever a user has given. Those of a
  /// drawn shape are measured when first asked for, in up to a second.
  [[nodiscard]] const SpeedUps& measuredSpeedUps() const;
  [[nodiscard]] double naturalSpeedUp() const { return measuredSpeedUps().overall; }
  [[nodiscard]] double fractalDimension() const { return levelsFor(children()); }
  [[nodiscard]] double spectralDimension() const { return 2 * decayExponent(); }
  /// How many levels make a cell `shorter` times shorter.
  [[nodiscard]] double levelsFor(double shorter) const {
    return std::log(shorter) / std::log(divisions);
  }
  /// The time that heat takes to go a distance grows as the distance to this power.
  [[nodiscard]] double walkDimension() const { return levelsFor(speedUp()); }
  /// The exponent α with which a point source's peak falls as t^−α.
  [[nodiscard]] double decayExponent() const { return std::log(children()) / std::log(speedUp()); }

  /// How one leg of a child meets other cells.
  struct Joint {
    /// The siblings that the leg touches, by their numbers. With `onBoundary`, the leg lies on the
    /// parent's leg of the same number instead.
    Contact contact;
    /// For a leg that lies on its parent's, the child that it meets in the parent's neighbour,
    /// indexed by that neighbour's leg. Without symmetry there may be none, and the leg is then a
    /// loose end.
    std::array<std::optional<Cell>, maxCorners> facing{};
  };

  /// The joint of one leg of a cell, of any level, within its parent.
  [[nodiscard]] const Joint& jointOf(Cell cell, int leg) const {
    return joints[cell % children() * legCount() + leg];
  }

  double ratio;  ///< 1 / divisions
  Point middle;
  std::vector<Point> shifts;
  /// Where the legs end: at the corners, or at the middles of the faces.
  std::vector<Point> legEnds;
  std::vector<std::string> boundaryParts;
  /// What the window calls the boundary's parts: a letter, or a place in the opening view, such as
  /// "left".
  std::vector<Message> partTitles;
  std::vector<std::array<int, 2>> edges;  ///< The edges of the hull, as pairs of corners.
  std::vector<Cell> cornerChildren;       ///< The child that is nearest to each corner.
  bool fillsItsCorners = true;            ///< Whether each corner of the hull belongs to a child.
  std::vector<Joint> joints;              ///< The joints, indexed by child and then by leg.

 private:
  mutable std::once_flag measuring_;
  mutable SpeedUps measured_;
};

/// Compares names and speed-ups, as a shape's name determines all else.
inline bool operator==(const Shape& a, const Shape& b) {
  return &a == &b || (a.name == b.name && a.speedUp() == b.speedUp());
}

inline constexpr int deepestOfAll = 24;  ///< The interval's deepest level.

/// The built-in shapes, in the order in which they are offered.
const std::vector<std::reference_wrapper<const Shape>>& allShapes();

/// The index of `shape` in allShapes(), or the size of that list if the shape is not in it.
int placeInTable(const Shape& shape);

/// A built-in shape, by its name in lower case or as "simplex:D". Throws InputError, listing the
/// names.
const Shape& shapeNamed(std::string_view name);

/// The simplex with so many corners. Throws InputError unless there are 2 to 8.
const Shape& simplexShape(int corners);

}  // namespace sierpinski
