#pragma once

#include <algorithm>
#include <vector>

#include "core/math/cell_set.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

/// The connected components of a domain, ordered by their first cells. Removed cells are in none.
std::vector<CellSet> connectedCells(const Domain& domain);

struct Piece {
  CellSet cells;  ///< The piece's cells or, under finite differences, all the vertices.
  /// Whether the piece has a Dirichlet or Robin part. If not, it keeps its heat.
  bool losesHeat = false;
};

/// The connected components of a problem. They are searched for only if cells are removed, as a
/// shape that can be solved is connected.
std::vector<Piece> piecesOf(const Problem& problem);

inline bool drainsEverywhere(const std::vector<Piece>& pieces) {
  return std::ranges::all_of(pieces, &Piece::losesHeat);
}

}  // namespace sierpinski
