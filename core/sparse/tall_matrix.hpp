#pragma once

#include <span>

#include <Eigen/Core>

#include "sierpinski/simplex.hpp"

namespace sierpinski {

/// A few dozen fields as the columns of a matrix V. It is far larger than the cache, so work goes
/// band by band of rows. So do sums, which then have the same bits on any number of threads.
class TallMatrix {
 public:
  using Block = Eigen::Ref<Eigen::MatrixXd>;

  /// Columns take no memory until they are appended.
  TallMatrix(Eigen::Index rows, Eigen::Index mostColumns);

  [[nodiscard]] Eigen::Index columns() const { return std::ssize(values_) / stride_; }
  void append(std::span<const double> column);

  /// Vᵀ block
  [[nodiscard]] Eigen::MatrixXd overlaps(const Eigen::Ref<const Eigen::MatrixXd>& block) const;

  /// block += V weights, which may leave out the last columns of V.
  void addTo(Block block, const Eigen::MatrixXd& weights) const;

  /// block += V weights, and then returns Vᵀ block, in one pass over V.
  Eigen::MatrixXd addAndOverlap(Block block, const Eigen::MatrixXd& weights) const;

  /// V = V weights, which has no more columns than V had.
  void recombine(const Eigen::MatrixXd& weights);

 private:
  /// The sum of the matrices with `width` columns that `work(band, first row, term)` fills.
  Eigen::MatrixXd sumOverBands(Eigen::Index width, const auto& work) const;

  Eigen::Index rows_;
  Eigen::Index stride_;
  Field values_;
};

}  // namespace sierpinski
