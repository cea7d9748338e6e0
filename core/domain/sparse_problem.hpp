#pragma once

#include "core/math/field_solver.hpp"
#include "core/sparse/cell_graph.hpp"
#include "sierpinski/domain.hpp"

namespace sierpinski {

/// A problem as the sparse solvers take it: that of any shape but a simplex.

CellGraph graphOf(const DomainProblem& problem);

/// Takes up to 50 ms the first time for a shape, a level and the parts that are held.
SpectrumBounds boundsOf(const DomainProblem& problem);
/// The same, if it has been asked for before.
std::optional<SpectrumBounds> knownBounds(const DomainProblem& problem);

/// Scaled so that its largest magnitude is 1. The modes of one eigenvalue are orthogonal, and are
/// chosen alike on every level.
Field sparseEigenmode(const DomainProblem& problem, std::size_t number, const Watch& watch);

}  // namespace sierpinski
