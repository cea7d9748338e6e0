#pragma once

#include <array>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/domain/shape.hpp"

namespace sierpinski {

/// A shape's first level, drawn on a grid. As text its rows stand between '/', the top one first,
/// with '#' for a child and '.' for a hole, so that the carpet is "square:###/#.#/###". A cube's
/// layers stand between '|', from z = 0 up.
struct Pattern {
  enum class Grid { Triangles, Squares, Cubes };
  /// Counted from the origin. In a triangle's grid, y counts the rows of upright triangles.
  struct Place {
    int z = 0;
    int y = 0;
    int x = 0;
    // clang-tidy 14 takes the 0 of a comparison for a pointer.
    // NOLINTNEXTLINE(modernize-use-nullptr)
    auto operator<=>(const Place&) const = default;
  };

  static constexpr int leastSize = 2;
  static constexpr int greatestSize(Grid grid) { return grid == Grid::Cubes ? 3 : 7; }

  Grid grid = Grid::Squares;
  int size = 3;  ///< How many places lie along an edge.
  /// The places that hold a child, in the order of the children's letters.
  std::set<Place> children;

  /// Every place of the grid, in the order in which children get their letters.
  [[nodiscard]] std::vector<Place> places() const;

  bool operator==(const Pattern&) const = default;
};

/// Reads a pattern's text, in lower case. Throws InputError, naming the row or the character that
/// is wrong.
Pattern parsePattern(std::string_view text);
std::string toString(const Pattern& pattern);

/// What follows from the drawing alone: the shape's name, hull, children and kind of contacts.
ShapeRow geometryOf(const Pattern& pattern);

}  // namespace sierpinski
