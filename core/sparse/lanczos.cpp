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
  if (z > roundingShows * graph.heaviest) return;
  VectorXd cells(x.size());
  VectorXd image(x.size());
  // Each pass multiplies the error by the part of x that the first correction is.
  constexpr int mostPasses = 8;
  for (int pass = 1; pass <= mostPasses; ++pass) {
    cells(factor.order()) = x;
    graph.apply(spanOfVector(cells), z, 1, spanOfVector(image));
    VectorXd correction = b - image(factor.order());
    factor.solveInOrder(spanOfVector(correction));
    x += correction;
    if (std::pow(correction.norm() / x.norm(), 1 + 1.0 / pass) < 1e-12) return;
  }
}

constexpr Index mostSolves = 100;

}  // namespace

double bestShift(const OperatorFunction& f, SpectrumBounds bounds) {
  // For exp(−τ λ) and ten digits it is about 16 / τ.
  double folding = bounds.slowest / 16;
  while (folding < bounds.fastest && f(folding) > std::exp(-1)) folding *= 1.2;
  return 16 * folding;
}

LanczosBasis::LanczosBasis(const CellGraph& graph, Cholesky& factor, double z,
                           std::span<const double> v)
    : graph_(graph),
      factor_(factor),
      z_(z),
      now_(VectorXd::Map(v.data(), std::ssize(v))(factor.order())),
      before_(VectorXd::Zero(now_.size())),
      vectors_(now_.size(), mostSolves),
      norm_(now_.stableNorm()),
      diagonal_(mostSolves),
      offDiagonal_(VectorXd::Zero(mostSolves + 1)) {
  if (norm_ > 0) now_ /= norm_;
}

void LanczosBasis::grow() {
  const Index k = std::ssize(steps_);
  vectors_.append(spanOfVector(now_));
  VectorXd next(now_.size());
  solveAccurately(graph_, factor_, z_, now_, next);
  diagonal_[k] = now_.dot(next);
  next -= diagonal_[k] * now_ + offDiagonal_[k] * before_;
  if (graph_.holds.empty()) next.array() -= next.mean();  // Its rounding errors would never fade.
  offDiagonal_[k + 1] = next.norm();
  before_.swap(now_);
  now_.swap(next);
  now_ *= 1 / offDiagonal_[k + 1];

  Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> pairs;
  pairs.computeFromTridiagonal(diagonal_.head(k + 1), offDiagonal_.segment(1, k));
  steps_.push_back({(pairs.eigenvalues().cwiseMax(1e-30).cwiseInverse().array() - z_).cwiseMax(0.0),
                    pairs.eigenvectors() * pairs.eigenvectors().row(0).asDiagonal(),
                    offDiagonal_[k + 1] < 1e-14 * diagonal_[k]});
}

bool LanczosBasis::addTo(const OperatorFunction& f, std::span<double> u,
                         const ProgressToken& token) {
  if (norm_ == 0) return true;
  const FlushSubnormals flush;
  VectorXd earlier;
  for (Index k = 0, calm = 0; k < mostSolves; ++k) {
    token.check();
    if (k == std::ssize(steps_)) grow();
    // The first column of f(T⁻¹ − z).
    const VectorXd weights = steps_[k].vectors * steps_[k].rates.unaryExpr(f);
    earlier.conservativeResizeLike(VectorXd::Zero(k + 1));
    // Against what is left, which may be far less than there was, and is 0 until a slow mode shows.
    // Each solve more than halves the error, so the last two changes bound it generously.
    constexpr double converged = 5e-10;
    calm = (weights - earlier).norm() < converged * weights.norm() ? calm + 1 : 0;
    if (calm == 2 || steps_[k].isLast) {
      VectorXd sum = VectorXd::Zero(now_.size());
      vectors_.addTo(sum, norm_ * weights);
      VectorXd::Map(u.data(), sum.size())(factor_.order()) += sum;
      return true;
    }
    earlier = weights;
  }
  return false;
}

}  // namespace sierpinski
