#include "core/sparse/lanczos.hpp"

#include <Eigen/Eigenvalues>

#include "core/math/flush_subnormals.hpp"
#include "core/sparse/tall_matrix.hpp"

namespace sierpinski {
namespace {

using Eigen::Index;
using Eigen::VectorXd;

std::span<double> spanOfVector(VectorXd& vector) {
  return {vector.data(), static_cast<std::size_t>(vector.size())};
}

/// (z + L)⁻¹ b, for vectors in the order of the factor.
void solveAccurately(const CellGraph& graph, Cholesky& factor, double z, const VectorXd& b,
                     VectorXd& x) {
  x = b;
  factor.solveInOrder(spanOfVector(x));
  // The factor's rounding errors move each eigenvalue by about 1e-16, and f changes within z / 16.
  constexpr double roundingShows = 2e-5;
  if (z > roundingShows) return;
  VectorXd cells(x.size());
  VectorXd image(x.size());
  cells(factor.order()) = x;
  graph.apply(spanOfVector(cells), z, 1, spanOfVector(image));
  VectorXd residual = b - image(factor.order());
  factor.solveInOrder(spanOfVector(residual));
  x += residual;
}

/// The first column of f(T⁻¹ − z), where T is the tridiagonal matrix of the recurrence.
VectorXd weightsOf(const OperatorFunction& f, double z, const VectorXd& diagonal,
                   const VectorXd& beside) {
  Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> pairs;
  pairs.computeFromTridiagonal(diagonal, beside);
  const VectorXd factors = pairs.eigenvalues().unaryExpr(
      [&](double value) { return f(std::max(1 / std::max(value, 1e-30) - z, 0.0)); });
  return pairs.eigenvectors() * factors.cwiseProduct(pairs.eigenvectors().row(0).transpose());
}

}  // namespace

double bestShift(const OperatorFunction& f, SpectrumBounds bounds) {
  // For exp(−τ λ) and ten digits it is about 16 / τ.
  double folding = bounds.slowest / 16;
  while (folding < bounds.fastest && f(folding) > std::exp(-1)) folding *= 1.2;
  return 16 * folding;
}

bool addByLanczos(const OperatorFunction& f, const CellGraph& graph, Cholesky& factor, double z,
                  std::span<const double> v, std::span<double> u, const Watch& watch) {
  const FlushSubnormals flush;
  constexpr Index mostSolves = 100;
  const Index cells = std::ssize(v);
  VectorXd now = VectorXd::Map(v.data(), cells)(factor.order());
  const double norm = now.stableNorm();
  if (norm == 0) return true;
  now /= norm;
  VectorXd before = VectorXd::Zero(cells);
  VectorXd next(cells);
  TallMatrix vectors(cells, mostSolves);
  VectorXd diagonal(mostSolves);
  VectorXd beside = VectorXd::Zero(mostSolves + 1);  // From its second entry on.
  VectorXd earlier;
  for (Index k = 0, calm = 0; k < mostSolves; ++k) {
    watch.check();
    vectors.append(spanOfVector(now));
    solveAccurately(graph, factor, z, now, next);
    diagonal[k] = now.dot(next);
    next -= diagonal[k] * now + beside[k] * before;
    if (graph.holds.empty()) next.array() -= next.mean();  // Its rounding errors would never fade.
    beside[k + 1] = next.norm();

    const VectorXd weights = weightsOf(f, z, diagonal.head(k + 1), beside.segment(1, k));
    earlier.conservativeResizeLike(VectorXd::Zero(k + 1));
    // Against what is left, which may be far less than there was, and is 0 until a slow mode shows.
    // Each solve more than halves the error, so the last two changes bound it generously.
    constexpr double settled = 5e-10;
    calm = (weights - earlier).norm() < settled * weights.norm() ? calm + 1 : 0;
    if (calm == 2 || beside[k + 1] < 1e-14 * diagonal[k]) {
      next.setZero();
      vectors.addTo(next, norm * weights);
      VectorXd::Map(u.data(), cells)(factor.order()) += next;
      return true;
    }
    earlier = weights;
    before.swap(now);
    now.swap(next);
    now *= 1 / beside[k + 1];
  }
  return false;
}

}  // namespace sierpinski
