#pragma once

#include <memory>
#include <span>

#include "core/domain/shape.hpp"
#include "core/math/field_solver.hpp"

namespace sierpinski {

/// What only simplices have: their own solvers, splines, and finite differences on the vertices.

/// These throw InputError, naming the shape, unless it is a simplex.
void requireSplines(const Shape& shape);

Vertex parseVertex(std::string_view text, const Shape& shape);

std::string toString(Vertex vertex, const Shape& shape);

struct SimplexProblem;

/// For a domain that is a simplex. These two know only the shape's own unit of time.
Simplex simplexOf(const Domain& domain);
SimplexProblem simplexProblem(const Problem& problem);
std::unique_ptr<FieldSolver> makeSimplexSolver(const Problem& problem);

/// The harmonic spline that is 1 at `vertex`, as the problem's unknowns. No corner is held yet.
Field splineOn(const Problem& problem, Vertex vertex);

/// Where a corner of a cell stands among the unknowns of finite differences.
std::size_t vertexIndex(const Domain& domain, Cell cell, int corner);

// Under finite volumes, these two change nothing.

Field cellMeansOf(const Problem& problem, const Field& unknowns);
/// At each vertex, the mean of the cells that meet there. No corner is held yet.
Field unknownsOf(const Problem& problem, Field cellMeans);

/// Sets the values that are no unknowns: each held vertex to its temperature, and each removed cell
/// to 0.
void constrain(const Problem& problem, std::span<double> unknowns);

}  // namespace sierpinski
