#pragma once

#include <functional>
#include <vector>

#include "core/simplex/problem.hpp"
#include "sierpinski/solver.hpp"

/// Answers from Eigen's general solvers, which are slow to compile and so stay in one file.
namespace sierpinski::test {

/// L row by row.
std::vector<Field> denseLaplacian(const SimplexProblem& problem);

/// The eigenvalues of L, ascending, without those of held vertices.
Field denseEigenvalues(const SimplexProblem& problem);

/// For each function, `start` with each mode about the steady state multiplied by f(its rate).
std::vector<Field> denseFunctions(const SimplexProblem& problem, const Field& start,
                                  const std::vector<std::function<double(double)>>& functions);

/// The solution at each time, from the eigendecomposition.
std::vector<Field> denseSolutions(const SimplexProblem& problem, const Field& start,
                                  const Field& times);

/// A step of the θ-method, with a sparse product and a sparse factorisation.
Field sparseStep(const SimplexProblem& problem, const Field& u, double theta, double h);

/// The modes of a shape that is no simplex, with its contacts found from coordinates alone.
class DenseShape {
 public:
  explicit DenseShape(const Problem& problem);

  /// The rates of decay, ascending.
  [[nodiscard]] const Field& rates() const { return rates_; }

  /// `start`, with each mode about the steady state multiplied by `factor(rate)`.
  [[nodiscard]] Field evolved(const Field& start,
                              const std::function<double(double)>& factor) const;

 private:
  Field rates_;
  Field modes_;
  Field steady_;
};

/// The smallest eigenvalue of the fields' Gram matrix: 0 if they are dependent.
double independence(const std::vector<Field>& fields);

}  // namespace sierpinski::test
