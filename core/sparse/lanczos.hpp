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
  /// `factor` is that of z + L. It refers to that and to the graph.
  LanczosBasis(const CellGraph& graph, Cholesky& factor, double z, std::span<const double> v);

  /// u += f(L) v. Returns false, and leaves u alone, if it does not converge.
  bool addTo(const OperatorFunction& f, std::span<double> u, const Watch& watch);

 private:
  /// The eigenpairs of the recurrence's tridiagonal matrix T after one more solve, each vector as
  /// long as its share of v.
  struct Step {
    Eigen::VectorXd rates;
    Eigen::MatrixXd vectors;
    bool isLast = false;  ///< The space is then invariant.
  };

  void grow();

  const CellGraph& graph_;
  Cholesky& factor_;
  double z_;
  Eigen::VectorXd now_;  // These are in the order of the factor.
  Eigen::VectorXd before_;
  TallMatrix vectors_;
  double norm_;
  Eigen::VectorXd diagonal_;
  Eigen::VectorXd beside_;  // From its second entry on.
  std::vector<Step> steps_;
};

}  // namespace sierpinski
