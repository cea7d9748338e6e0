#pragma once

#include <vector>

#include "sierpinski/problem.hpp"

/// Answers from Eigen's general solvers, which are slow to compile and so stay in one file.
namespace sierpinski::test {

/// L row by row.
std::vector<Field> denseLaplacian(const Problem& problem);

/// The eigenvalues of L, ascending, without those of held vertices.
Field denseEigenvalues(const Problem& problem);

/// The solution at each time, from the eigendecomposition.
std::vector<Field> denseSolutions(const Problem& problem, const Field& start, const Field& times);

/// A step of the θ-method, with a sparse product and a sparse factorisation.
Field sparseStep(const Problem& problem, const Field& u, double theta, double h);

/// The smallest eigenvalue of the fields' Gram matrix: 0 if they are dependent.
double independence(const std::vector<Field>& fields);

}  // namespace sierpinski::test
