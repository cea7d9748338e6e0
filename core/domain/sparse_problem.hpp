#pragma once

#include "core/math/field_solver.hpp"
#include "core/sparse/cell_graph.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

/// A problem as the sparse solvers take it: any that the simplex's kernels cannot solve. A removed
/// cell is joined to nothing.

CellGraph graphOf(const Problem& problem);

/// The problem's graph, split into its connected components, without the removed cells.
std::vector<GraphPiece> graphPiecesOf(const Problem& problem);

/// Whether the problem is a plain one on the full square, whose modes are products of sines.
bool isSeparable(const Problem& problem);

/// Bounds on the spectrum of the problem's L. They take up to 50 ms the first time for a domain and
/// the kinds of its conditions, and are then cached.
SpectrumBounds boundsOf(const Problem& problem);
/// The result of boundsOf(), if it is cached already.
std::optional<SpectrumBounds> knownBounds(const Problem& problem);

/// The eigenmode of that `number`, from 1, scaled so that its largest magnitude is 1. The modes of
/// one eigenvalue are orthogonal, and are chosen alike on every level.
Field sparseEigenmode(const Problem& problem, std::size_t number, const ProgressToken& token);

}  // namespace sierpinski
