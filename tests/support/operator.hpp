#pragma once

#include <span>

#include <Eigen/SparseCore>

#include "core/simplex/problem.hpp"

/// The parts of du/dt = −c (L u − b), for either method, written out for tests and benchmarks to
/// compare with.
///
/// Under finite differences a held corner keeps its place in the field. Its row and column of L and
/// its entry of b are zero: its temperature reaches its neighbours through b.
namespace sierpinski {

using SparseMatrix = Eigen::SparseMatrix<double, Eigen::RowMajor>;

/// L u, with no matrix.
Field applyLaplacian(const SimplexProblem& problem, std::span<const double> u);

/// b, which the held corners supply.
Field boundarySource(const SimplexProblem& problem);

/// L. It is symmetric, except in the rows of insulated corners under finite differences.
SparseMatrix laplacianMatrix(const SimplexProblem& problem);

}  // namespace sierpinski
