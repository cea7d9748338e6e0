#pragma once

#include "core/math/field_solver.hpp"
#include "core/sparse/cell_graph.hpp"
#include "core/sparse/matrix_functions.hpp"
#include "sierpinski/spectrum.hpp"

namespace sierpinski {

/// Eigenvalues and eigenmodes of the L of a graph, which may be in pieces: by Eigen on few cells,
/// and else by Spectra.

/// How many modes, counted with multiplicity, are within reach on so many cells, unless they are
/// those of a full square, which has them all.
std::size_t reachableModes(std::size_t cells);

/// The lowest `count` distinct eigenvalues, ascending, as far as they are within reach. Throws
/// Cancelled when asked to stop.
std::vector<Eigenvalue> lowestEigenvalues(std::span<const GraphPiece> pieces, std::size_t count,
                                          const ProgressToken& token);

/// All modes of one eigenvalue, orthonormal.
struct Eigenspace {
  std::size_t first;  ///< The number of the first of the modes, counted from 1.
  std::vector<Field> modes;
};

/// The eigenspace of the mode with this `number`, which must be within reach, as fields of so many
/// `cells`. Throws Cancelled when asked to stop.
Eigenspace eigenspaceOf(std::span<const GraphPiece> pieces, std::size_t cells, std::size_t number,
                        const ProgressToken& token);

/// The smallest eigenvalue above 0 of a graph in one piece, within a small factor, by inverse
/// iteration. `inverseFor(z)` gives (z + L)⁻¹, and `fastest` is not below the largest eigenvalue.
double smallestEigenvalue(const CellGraph& graph, double fastest,
                          const std::function<MatrixFunctions::Inverse(double z)>& inverseFor);

/// The largest eigenvalue of L, to seven digits and never too small. `bound` is a known upper bound
/// on it.
double largestEigenvalue(const CellGraph& graph, double bound);

}  // namespace sierpinski
