#include "dense.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/SparseCholesky>

#include "sierpinski/operator.hpp"

namespace sierpinski::test {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;
using Decomposition = Eigen::SelfAdjointEigenSolver<MatrixXd>;

VectorXd toVector(const Field& u) { return Eigen::Map<const VectorXd>(u.data(), std::ssize(u)); }
Field toField(const VectorXd& u) { return {u.begin(), u.end()}; }

/// A corner vertex stands for half as much of the simplex. These weights make L symmetric.
VectorXd measures(const Problem& problem) {
  VectorXd weights = VectorXd::Ones(static_cast<Eigen::Index>(problem.unknowns()));
  if (problem.method == Method::FiniteDifferences) weights.head(problem.simplex.corners()) /= 2;
  return weights;
}

Decomposition decompose(const Problem& problem) {
  const VectorXd roots = measures(problem).cwiseSqrt();
  const MatrixXd matrix = laplacianMatrix(problem);
  return Decomposition(MatrixXd(roots.asDiagonal() * matrix * roots.cwiseInverse().asDiagonal()));
}

}  // namespace

std::vector<Field> denseLaplacian(const Problem& problem) {
  const MatrixXd matrix = laplacianMatrix(problem);
  std::vector<Field> rows;
  for (Eigen::Index i = 0; i < matrix.rows(); ++i) rows.push_back(toField(matrix.row(i)));
  return rows;
}

Field denseEigenvalues(const Problem& problem) {
  Field values = toField(decompose(problem).eigenvalues());
  for (int i = 0; i < problem.simplex.corners(); ++i) {
    if (problem.method == Method::FiniteDifferences && problem.corners[i]) {
      values.erase(values.begin());
    }
  }
  return values;
}

std::vector<Field> denseSolutions(const Problem& problem, const Field& start, const Field& times) {
  const Decomposition modes = decompose(problem);
  const VectorXd roots = measures(problem).cwiseSqrt();
  const auto toModes = [&](const Field& u) -> VectorXd {
    const VectorXd weighted = roots.cwiseProduct(toVector(u));
    return modes.eigenvectors().transpose() * weighted;
  };
  const VectorXd initial = toModes(start);
  const VectorXd source = toModes(boundarySource(problem));
  std::vector<Field> solutions;
  for (const double t : times) {
    VectorXd now = initial;
    for (Eigen::Index i = 0; i < now.size(); ++i) {
      const double lambda = modes.eigenvalues()[i];
      if (lambda < 1e-10) continue;
      const double steady = source[i] / lambda;
      now[i] = steady + std::exp(-problem.simplex.rate() * t * lambda) * (now[i] - steady);
    }
    const VectorXd weighted = modes.eigenvectors() * now;
    solutions.push_back(toField(weighted.cwiseQuotient(roots)));
  }
  return solutions;
}

Field sparseStep(const Problem& problem, const Field& u, double theta, double h) {
  const double ratio = problem.simplex.rate() * h;
  const SparseMatrix laplacian = laplacianMatrix(problem);
  const VectorXd old = toVector(u);
  const VectorXd product = laplacian * old;
  const VectorXd right = old + ratio * (toVector(boundarySource(problem)) - (1 - theta) * product);
  if (theta == 0) return toField(right);

  const VectorXd weights = measures(problem);
  SparseMatrix system(laplacian.rows(), laplacian.cols());
  system.setIdentity();
  system += theta * ratio * laplacian;
  const Eigen::SparseMatrix<double> symmetric = weights.asDiagonal() * system;
  const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(symmetric);
  return toField(factors.solve(VectorXd(weights.cwiseProduct(right))));
}

double independence(const std::vector<Field>& fields) {
  MatrixXd gram(fields.size(), fields.size());
  for (Eigen::Index i = 0; i < gram.rows(); ++i) {
    for (Eigen::Index j = 0; j < gram.cols(); ++j) {
      gram(i, j) = toVector(fields[i]).dot(toVector(fields[j]));
    }
  }
  return Decomposition(gram).eigenvalues()[0];
}

}  // namespace sierpinski::test
