#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sierpinski {

inline constexpr int minCorners = 2;
inline constexpr int maxCorners = 8;
inline constexpr std::size_t maxCells = std::size_t{1} << 24;

/// A cell's index within its level: its address read in base d.
using Cell = std::uint32_t;

/// One temperature for each cell, in index order.
using Field = std::vector<double>;

struct Point {
  double x = 0;
  double y = 0;
  double z = 0;

  friend bool operator==(const Point&, const Point&) = default;
  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
  friend Point operator*(double s, Point a) { return {s * a.x, s * a.y, s * a.z}; }
  friend double dot(Point a, Point b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
  friend double length(Point a) { return std::sqrt(dot(a, a)); }
};

/// A cell of any level, written like "ABB".
struct Address {
  int level = 0;
  Cell cell = 0;
  friend bool operator==(const Address&, const Address&) = default;
};

/// One corner of a cell, written like "ABB.C". The simplex's own corner C is ".C".
struct Vertex {
  Address address;
  int corner = 0;
  friend bool operator==(const Vertex&, const Vertex&) = default;
};

/// The Sierpiński simplex with d corners, cut into the d^m cells of level m.
///
/// With up to four corners, edges have length 1. With more, positions are those of a projection
/// into space: a triangular bipyramid, an octahedron, a pentagonal bipyramid, a square antiprism.
///
/// Its functions throw InputError for a cell or a corner that it does not have.
class Simplex {
 public:
  /// Throws InputError unless there are 2 to 8 corners and the level is 0 to deepestLevel().
  Simplex(int corners, int level);

  /// The last level with at most maxCells cells.
  static int deepestLevel(int corners);

  [[nodiscard]] int corners() const { return corners_; }
  [[nodiscard]] int level() const { return level_; }
  [[nodiscard]] std::size_t cells() const { return cells_; }
  [[nodiscard]] Simplex atLevel(int level) const { return {corners_, level}; }

  /// The factor c = (d/2)(d+2)^m of du/dt = −c (L u − b).
  [[nodiscard]] double rate() const;

  /// Where the simplex's own corner lies: 0 is A.
  [[nodiscard]] Point corner(int corner) const;
  [[nodiscard]] Point centre(Cell cell) const;
  [[nodiscard]] Point vertex(Cell cell, int corner) const;

  /// The other cell that has this corner of `cell`; none at a corner of the simplex.
  [[nodiscard]] std::optional<Cell> neighbour(Cell cell, int corner) const;
  /// The one neighbour that is no sibling; none for the d corner cells.
  [[nodiscard]] std::optional<Cell> partner(Cell cell) const;
  /// The cell X…X at the simplex's corner X.
  [[nodiscard]] Cell cornerCell(int corner) const;

  [[nodiscard]] std::string address(Cell cell) const;

  friend bool operator==(const Simplex&, const Simplex&) = default;

 private:
  int corners_;
  int level_;
  std::size_t cells_;
};

}  // namespace sierpinski
