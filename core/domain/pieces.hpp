#pragma once

#include <algorithm>
#include <vector>

#include "core/math/cell_set.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

/// The cells of a domain that are joined to each other, in the order of the first of each. Removed
/// cells are in none.
std::vector<CellSet> connectedCells(const Domain& domain);

struct Piece {
  CellSet cells;  ///< Under finite differences, all the vertices.
  bool drained =
      false;  ///< Whether it is joined to an outside temperature. If not, it keeps its heat.
};

/// It takes no time unless cells are removed, as a shape that can be solved is in one piece.
std::vector<Piece> piecesOf(const Problem& problem);

inline bool drainsEverywhere(const std::vector<Piece>& pieces) {
  return std::ranges::all_of(pieces, &Piece::drained);
}

}  // namespace sierpinski
