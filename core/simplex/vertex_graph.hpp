#pragma once

#include <span>

#include "core/simplex/problem.hpp"

/// The vertex graph, on which finite differences keep their unknowns.
namespace sierpinski::vertices {

/// The number of vertices, (d^(m+1) + d) / 2.
std::size_t count(const Simplex& simplex);

/// Where a corner of a cell stands in a field of vertex values. Corners A, B, … come first,
/// and the others follow by the level at which they appear, so each level extends the one before.
std::size_t index(const Simplex& simplex, Cell cell, int corner);

/// The values of the harmonic spline of `vertex`. A level too coarse to resolve the spline gets its
/// heat: at `vertex` if the level has it, and otherwise around the cell that holds it.
Field spline(const Simplex& simplex, Vertex vertex);

/// At each vertex, the mean of the cells that meet there.
Field fromCells(const Simplex& simplex, std::span<const double> cells);

/// For each cell, the mean of its d vertex values.
Field toCells(const Simplex& simplex, std::span<const double> values);

/// Writes the mean of each cell's d vertex values into the existing field `cells`.
void toCells(const Simplex& simplex, std::span<const double> values, Field& cells);

/// Sets each held corner to its temperature.
void holdCorners(const SimplexProblem& problem, std::span<double> values);

}  // namespace sierpinski::vertices
