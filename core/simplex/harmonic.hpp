#pragma once

#include <array>
#include <span>

#include "core/simplex/problem.hpp"

/// Harmonic functions, which their values at a cell's corners determine inside it.
namespace sierpinski {

using CornerValues = std::array<double, maxCorners>;

/// The values at the corners of one child, from those at the corners of its parent.
CornerValues childValues(int d, const CornerValues& values, int child);

/// Writes the means over the d^k equal parts of a cell of the harmonic function with these corner
/// values.
void fillHarmonic(int d, const CornerValues& values, std::span<double> cells);

/// A cell on which a spline is not zero, and the corner at which it is 1.
struct SplinePiece {
  Address address;
  int corner;
};

/// The two cells that share `vertex`, or the one at a corner of the simplex.
std::vector<SplinePiece> splinePieces(int d, Vertex vertex);

/// The cell means that every start tends to. At least one corner must be held.
Field steadyState(const SimplexProblem& problem);

}  // namespace sierpinski
