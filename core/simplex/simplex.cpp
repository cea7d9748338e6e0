#include "sierpinski/simplex.hpp"

#include <array>
#include <numbers>

#include "core/math/letters.hpp"
#include "core/simplex/topology.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

using CornerPoints = std::array<Point, maxCorners>;

Point onRing(double radius, double turns, double z) {
  const double angle = 2 * std::numbers::pi * turns;
  return {0.5 + radius * std::cos(angle), 0.5 + radius * std::sin(angle), z};
}

CornerPoints cornerPoints(int d) {
  constexpr double root3 = std::numbers::sqrt3;
  const double apex = std::sqrt(2.0 / 3);
  CornerPoints points{
      {{0, 0, 0}, {1, 0, 0}, {0.5, root3 / 2, 0}, {0.5, root3 / 6, apex}, {0.5, root3 / 6, -apex}}};
  if (d == 6 || d == 7) {
    // A bipyramid on a ring whose side AB is parallel to the x axis.
    const int ring = d - 2;
    const double radius = std::sqrt(0.5);
    for (int i = 0; i < ring; ++i) points[i] = onRing(radius, (i - 0.5) / ring - 0.25, 0);
    points[ring] = {0.5, 0.5, radius};
    points[ring + 1] = {0.5, 0.5, -radius};
  } else if (d == 8) {
    const double radius = std::sqrt(0.5);
    const double height = std::pow(2.0, -0.25);
    for (int i = 0; i < 4; ++i) {
      points[i] = onRing(radius, i / 4.0 - 0.375, 0);
      points[4 + i] = onRing(radius, i / 4.0 - 0.25, height);
    }
  }
  return points;
}

const CornerPoints& cornersOf(int d) {
  static const auto table = [] {
    std::array<CornerPoints, maxCorners + 1> all;
    for (int corners = minCorners; corners <= maxCorners; ++corners) {
      all[corners] = cornerPoints(corners);
    }
    return all;
  }();
  return table[d];
}

/// Where the cell's contraction takes a point: each letter halves the way to its corner.
Point contract(const Simplex& simplex, Cell cell, Point point) {
  const auto d = static_cast<Cell>(simplex.corners());
  const CornerPoints& corners = cornersOf(simplex.corners());
  for (int i = 0; i < simplex.level(); ++i, cell /= d) point = 0.5 * (point + corners[cell % d]);
  return point;
}

[[noreturn]] void refuseCell(const Simplex& simplex, Cell cell) {
  throw InputError(Message::tr("Level %1 has no cell number %2: use 0 to %3.")
                       .arg(simplex.level())
                       .arg(cell)
                       .arg(simplex.cells() - 1));
}

void requireCell(const Simplex& simplex, Cell cell) {
  if (cell >= simplex.cells()) refuseCell(simplex, cell);
}

[[noreturn]] void refuseCorner(int corner, int corners) {
  throw InputError(
      Message::tr("There is no corner number %1: use 0 to %2.").arg(corner).arg(corners - 1));
}

}  // namespace

void requireCorner(int corner, int corners) {
  if (corner < 0 || corner >= corners) refuseCorner(corner, corners);
}

void requireAddress(Address address, int corners) {
  requireCell(Simplex(corners, address.level), address.cell);
}

Simplex::Simplex(int corners, int level) : corners_(corners), level_(level) {
  const int deepest = deepestLevel(corners);
  if (level < 0 || level > deepest) {
    throw InputError(Message::tr("Level %1 is out of range: with %2 corners, use 0 to %3.")
                         .arg(level)
                         .arg(corners)
                         .arg(deepest));
  }
  cells_ = power(corners, level);
}

int Simplex::deepestLevel(int corners) {
  if (corners < minCorners || corners > maxCorners) {
    throw InputError(Message::tr("A simplex cannot have %1 corners: use %2 to %3.")
                         .arg(corners)
                         .arg(minCorners)
                         .arg(maxCorners));
  }
  return levelWithin(corners, maxCells);
}

double Simplex::rate() const {
  return 0.5 * corners_ * static_cast<double>(power(corners_ + 2, level_));
}

Point Simplex::corner(int corner) const {
  requireCorner(corner, corners_);
  return cornersOf(corners_)[corner];
}

Point Simplex::centre(Cell cell) const {
  requireCell(*this, cell);
  const CornerPoints& points = cornersOf(corners_);
  Point sum;
  for (int i = 0; i < corners_; ++i) sum = sum + points[i];
  return contract(*this, cell, (1.0 / corners_) * sum);
}

Point Simplex::vertex(Cell cell, int corner) const {
  requireCell(*this, cell);
  return contract(*this, cell, this->corner(corner));
}

std::optional<Cell> Simplex::neighbour(Cell cell, int corner) const {
  requireCell(*this, cell);
  requireCorner(corner, corners_);
  // Corner Y of wXY…Y is corner X of wYX…X.
  const auto d = static_cast<Cell>(corners_);
  const auto y = static_cast<Cell>(corner);
  Cell size = 1;
  Cell stride = 0;
  for (int i = 0; i < level_; ++i, cell /= d) {
    const Cell x = cell % d;
    if (x != y) return (cell - x + y) * size + x * stride;
    stride += size;
    size *= d;
  }
  return std::nullopt;
}

std::optional<Cell> Simplex::partner(Cell cell) const {
  return neighbour(cell, static_cast<int>(cell % corners_));
}

Cell Simplex::cornerCell(int corner) const {
  requireCorner(corner, corners_);
  return static_cast<Cell>(corner * cornerStride(corners_, cells_));
}

std::string Simplex::address(Cell cell) const { return toString(Address{level_, cell}, corners_); }

Address parseAddress(std::string_view text, int corners) {
  return parseLetters(text, corners, Simplex::deepestLevel(corners));
}

Vertex parseVertex(std::string_view text, int corners) {
  return parseLettersAndCorner(text, corners, Simplex::deepestLevel(corners));
}

std::string toString(Address address, int corners) {
  requireAddress(address, corners);
  return lettersOf(address, corners);
}

std::string toString(Vertex vertex, int corners) {
  const std::string address = toString(vertex.address, corners);
  requireCorner(vertex.corner, corners);
  return address + '.' + lettersOf({1, static_cast<Cell>(vertex.corner)}, corners);
}

}  // namespace sierpinski
