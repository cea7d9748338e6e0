#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "core/sparse/cholesky.hpp"
#include "core/sparse/matrix_functions.hpp"
#include "core/sparse/tall_matrix.hpp"

namespace sierpinski {

/// The factorisations of z + L for a few z between the ends of the spectrum. They serve any start.
class Resolvents {
 public:
  Resolvents(const Cholesky::Plan& plan, SpectrumBounds bounds, const ProgressToken& token);

  /// About how many solves cost as much as all of these factorisations.
  static double cost(const Cholesky::Plan& plan, SpectrumBounds bounds);

  [[nodiscard]] std::size_t size() const { return factors_.size(); }
  Cholesky& operator[](std::size_t index) { return *factors_[index]; }

 private:
  std::vector<std::unique_ptr<Cholesky>> factors_;
};

/// f(L) v for one field v and any f that is like an exponential, as V f(VᵀLV) Vᵀv. The orthonormal
/// columns of V span what L and the resolvents make of v: a rational Krylov space.
class KrylovBasis {
 public:
  /// About how many columns a basis usually needs.
  static constexpr int usualColumns = 90;

  /// Grows the basis until f(L) v has converged for each f of `tests`. If no cell is held, the mean
  /// of `v` is 0.
  KrylovBasis(const CellGraph& graph, SpectrumBounds bounds, Resolvents& resolvents,
              std::span<const double> v, const std::vector<OperatorFunction>& tests,
              const ProgressToken& token, Eigen::Index mostColumns = 200);

  /// u += f(L) v. Returns false, and leaves u alone, if the basis ran out of columns before this f
  /// had settled.
  [[nodiscard]] bool addTo(const OperatorFunction& f, std::span<double> u) const;

 private:
  [[nodiscard]] Eigen::Index columns() const { return columns_.columns(); }

  /// The eigenpairs of VᵀLV, slowest first, each vector as long as its share of v.
  struct RitzPairs {
    Eigen::VectorXd values;
    Eigen::MatrixXd vectors;

    /// Vᵀ f(L) v, for a v of norm 1.
    [[nodiscard]] Eigen::VectorXd weights(const OperatorFunction& f) const;
  };

  /// Makes the block's columns orthonormal, to V too, given Vᵀ block. Appends those that add to
  /// the span, and returns their places in the block.
  std::vector<Eigen::Index> extend(Eigen::MatrixXd& block, const Eigen::MatrixXd& overlaps);
  [[nodiscard]] RitzPairs ritzPairs(const Eigen::MatrixXd& projected, SpectrumBounds bounds) const;
  [[nodiscard]] double changeSince(const RitzPairs& earlier,
                                   const std::vector<OperatorFunction>& tests) const;

  Eigen::Index room_;
  TallMatrix columns_;      // V while it grows, and then V times the vectors of pairs_.
  Eigen::Index first_ = 0;  // The column of v. Where no cell is held, the constant comes before it.
  double norm_;
  RitzPairs pairs_;
  // The Ritz pairs of the round before, if the columns ran out.
  std::optional<RitzPairs> unsettled_;
};

}  // namespace sierpinski
