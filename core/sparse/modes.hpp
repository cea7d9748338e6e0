#pragma once

#include "core/math/field_solver.hpp"
#include "core/sparse/cell_graph.hpp"
#include "core/sparse/matrix_functions.hpp"
#include "sierpinski/spectrum.hpp"

namespace sierpinski {

/// Eigenvalues and eigenmodes of the L of a graph, which may be in pieces: by Eigen on few cells,
/// and else by Spectra.

/// How many modes, counted with multiplicity, are within reach on so many cells.
std::size_t reachableModes(std::size_t cells);

/// The lowest `count` distinct eigenvalues, ascending, as far as they are within reach.
/// These two throw Cancelled when asked to stop.
std::vector<Eigenvalue> lowestEigenvalues(std::span<const GraphPiece> pieces, std::size_t count,
                                          const Watch& watch);

/// All modes of one eigenvalue, orthonormal.
struct Eigenspace {
  std::size_t first;  ///< The number of the first, counted from 1.
  std::vector<Field> modes;
};

/// That of the mode with this number, which is within reach, as fields of so many `cells`.
Eigenspace eigenspaceOf(std::span<const GraphPiece> pieces, std::size_t cells, std::size_t number,
                        const Watch& watch);

/// The smallest eigenvalue above 0 of a graph in one piece, within a small factor, by inverse
/// iteration. `inverseFor(z)` gives (z + L)⁻¹, and `fastest` is not below the largest eigenvalue.
double smallestEigenvalue(const CellGraph& graph, double fastest,
                          const std::function<MatrixFunctions::Inverse(double z)>& inverseFor);

/// To seven digits, and not below the true one. `bound` is not below it either.
double largestEigenvalue(const CellGraph& graph, double bound);

}  // namespace sierpinski
