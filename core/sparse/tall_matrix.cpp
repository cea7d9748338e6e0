// These products choose their vector instructions at run time, while Eigen's are fixed when it is
// compiled. In shapes_bench, Eigen's products made a jump on carpet 6 take 1.75 times as long, and
// the set-ups of carpet 6 and sponge 4 take 1.31 and 1.35 times as long.

#include "core/sparse/tall_matrix.hpp"

#include "core/kernels/kernels.hpp"
#include "core/math/flush_subnormals.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/parallel.hpp"

namespace sierpinski {
namespace {

using Band = Eigen::Map<const Eigen::MatrixXd, 0, Eigen::OuterStride<>>;

/// The columns of any matrix of Eigen's, from a row on.
auto columnsOf(auto& matrix, Eigen::Index row = 0) {
  using Number = std::remove_pointer_t<decltype(matrix.data())>;
  return kernels::Columns<Number>{matrix.data() + row,
                                  static_cast<std::size_t>(matrix.outerStride()),
                                  static_cast<std::size_t>(matrix.cols())};
}

void addBand(const Band& band, Eigen::Index first, const Eigen::MatrixXd& weights, auto& block) {
  const auto used = band.leftCols(weights.rows());
  kernels::addColumns(band.rows(), columnsOf(used), columnsOf(weights), columnsOf(block, first));
}

void overlapBand(const Band& band, Eigen::Index first,
                 const Eigen::Ref<const Eigen::MatrixXd>& block, Eigen::MatrixXd& term) {
  kernels::overlapColumns(band.rows(), columnsOf(band), columnsOf(block, first), columnsOf(term));
}

}  // namespace

// Columns that were a power of two apart would all fall into the same sets of the cache.
TallMatrix::TallMatrix(Eigen::Index rows, Eigen::Index mostColumns)
    : rows_(rows),
      stride_((rows + 1023) / 1024 * 1024 + 264),
      values_(reservedField(stride_ * mostColumns)) {}

void TallMatrix::append(std::span<const double> column) {
  values_.insert(values_.end(), column.begin(), column.end());
  values_.resize(values_.size() + stride_ - rows_);
}

Eigen::MatrixXd TallMatrix::sumOverBands(Eigen::Index width, const auto& work) const {
  // With a hundred columns, a band stays in the second cache.
  constexpr Eigen::Index bandRows = 520;
  constexpr std::size_t grain = 8;
  std::vector<Eigen::MatrixXd> terms((rows_ + bandRows - 1) / bandRows,
                                     Eigen::MatrixXd(columns(), width));
  parallelFor(terms.size(), grain, [&](std::size_t begin, std::size_t end) {
    const FlushSubnormals flush;
    for (std::size_t i = begin; i < end; ++i) {
      const Eigen::Index first = static_cast<Eigen::Index>(i) * bandRows;
      work(Band(values_.data() + first, std::min(rows_ - first, +bandRows), columns(),
                Eigen::OuterStride<>(stride_)),
           first, terms[i]);
    }
  });
  for (std::size_t i = 1; i < terms.size(); ++i) terms[0] += terms[i];
  return terms[0];
}

Eigen::MatrixXd TallMatrix::overlaps(const Eigen::Ref<const Eigen::MatrixXd>& block) const {
  return sumOverBands(block.cols(),
                      [&](const Band& band, Eigen::Index first, Eigen::MatrixXd& term) {
                        overlapBand(band, first, block, term);
                      });
}

void TallMatrix::addTo(Block block, const Eigen::MatrixXd& weights) const {
  sumOverBands(0, [&](const Band& band, Eigen::Index first, Eigen::MatrixXd& /*term*/) {
    addBand(band, first, weights, block);
  });
}

Eigen::MatrixXd TallMatrix::addAndOverlap(Block block, const Eigen::MatrixXd& weights) const {
  return sumOverBands(block.cols(),
                      [&](const Band& band, Eigen::Index first, Eigen::MatrixXd& term) {
                        addBand(band, first, weights, block);
                        overlapBand(band, first, block, term);
                      });
}

void TallMatrix::recombine(const Eigen::MatrixXd& weights) {
  sumOverBands(0, [&](const Band& band, Eigen::Index first, Eigen::MatrixXd& /*term*/) {
    Eigen::MatrixXd combined = Eigen::MatrixXd::Zero(band.rows(), weights.cols());
    addBand(band, 0, weights, combined);
    Eigen::MatrixXd::Map(&values_[first], band.rows(), weights.cols(),
                         Eigen::OuterStride<>(stride_)) = combined;
  });
  values_.resize(stride_ * weights.cols());
}

}  // namespace sierpinski
