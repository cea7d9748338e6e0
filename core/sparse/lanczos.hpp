#pragma once

#include "core/sparse/cholesky.hpp"
#include "core/sparse/matrix_functions.hpp"
#include "core/sparse/tall_matrix.hpp"

namespace sierpinski {

/// The z with which a LanczosBasis needs the fewest solves, for an f that is like an exponential.
double bestShift(const OperatorFunction& f, SpectrumBounds bounds);

/// f(L) v by the shift-and-invert Lanczos method: Lanczos's recurrence on (z + L)⁻¹. It takes some
/// 25 solves and, unlike a KrylovBasis, next to no orthogonalisation, but it serves only the times
/// that suit its z. It grows as far as each f needs, so a result does not depend on those before.
class LanczosBasis {
 public:
  /// `factor` is the factorisation of z + L. It and the graph must outlive the basis.
  LanczosBasis(const CellGraph& graph, Cholesky& factor, double z, std::span<const double> v);

  /// u += f(L) v. Returns false, and leaves u alone, if it does not converge.
  bool addTo(const OperatorFunction& f, std::span<double> u, const ProgressToken& token);

 private:
  /// The eigenpairs of the recurrence's tridiagonal matrix T after one more solve, each vector as
  /// long as its share of v.
  struct Step {
    Eigen::VectorXd rates;
    Eigen::MatrixXd vectors;
    bool isLast = false;  ///< Whether the Krylov space is invariant, so that it cannot grow.
  };

  void grow();

  const CellGraph& graph_;
  Cholesky& factor_;
  double z_;
  // now_ and before_ are the last two Lanczos vectors, in the order of the factor.
  Eigen::VectorXd now_;
  Eigen::VectorXd before_;
  TallMatrix vectors_;
  double norm_;
  Eigen::VectorXd diagonal_;
  Eigen::VectorXd offDiagonal_;  // The off-diagonal of T, which starts at the index 1.
  std::vector<Step> steps_;
};

}  // namespace sierpinski
