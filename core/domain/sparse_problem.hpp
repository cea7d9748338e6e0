#pragma once

#include "core/math/field_solver.hpp"
#include "core/sparse/cell_graph.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

/// A problem as the sparse solvers take it: any that the simplex's kernels cannot solve. A removed
/// cell is joined to nothing.

CellGraph graphOf(const Problem& problem);

/// The same in its pieces, without the removed cells.
std::vector<GraphPiece> graphPiecesOf(const Problem& problem);

/// Whether it is a plain square, whose modes are products of sines.
bool isSeparable(const Problem& problem);

/// Takes up to 50 ms the first time for a domain and the kinds of its conditions.
SpectrumBounds boundsOf(const Problem& problem);
/// The same, if it has been asked for before.
std::optional<SpectrumBounds> knownBounds(const Problem& problem);

/// Scaled so that its largest magnitude is 1. The modes of one eigenvalue are orthogonal, and are
/// chosen alike on every level.
Field sparseEigenmode(const Problem& problem, std::size_t number, const Watch& watch);

}  // namespace sierpinski
