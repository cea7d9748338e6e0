#pragma once

#include <memory>
#include <span>

#include "core/domain/shape.hpp"
#include "core/math/field_solver.hpp"

namespace sierpinski {

/// What only simplices have: their own solvers, splines, and finite differences on the vertices.

/// Throws InputError, naming the shape, unless it is a simplex. So does parseVertex().
void requireSplines(const Shape& shape);

Vertex parseVertex(std::string_view text, const Shape& shape);

std::string toString(Vertex vertex, const Shape& shape);

struct SimplexProblem;

/// The Simplex of a domain that is one. Like a SimplexProblem, it knows only the shape's own unit
/// of time.
Simplex simplexOf(const Domain& domain);
SimplexProblem simplexProblem(const Problem& problem);
std::unique_ptr<FieldSolver> makeSimplexSolver(const Problem& problem);

/// The harmonic spline that is 1 at `vertex`, as the problem's unknowns. Held corners are not yet
/// set: see constrain().
Field splineOn(const Problem& problem, Vertex vertex);

/// Where a corner of a cell stands among the unknowns of finite differences.
std::size_t vertexIndex(const Domain& domain, Cell cell, int corner);

// cellMeansOf() and unknownsOf() convert between unknowns and cell means. Under finite volumes they
// change nothing.

Field cellMeansOf(const Problem& problem, const Field& unknowns);
/// The unknowns for these cell means: under finite differences, each vertex takes the mean of the
/// cells that meet there. Held corners are not yet set: see constrain().
Field unknownsOf(const Problem& problem, Field cellMeans);

/// Sets the values that are no unknowns: each held vertex to its temperature, and each removed cell
/// to 0.
void constrain(const Problem& problem, std::span<double> unknowns);

}  // namespace sierpinski
