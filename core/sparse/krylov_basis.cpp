#include "core/sparse/krylov_basis.hpp"

#include <algorithm>
#include <atomic>
#include <thread>
#include <utility>

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include "core/math/flush_subnormals.hpp"
#include "core/math/parallel.hpp"

namespace sierpinski {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// A round that changes no result by more than this part is the last.
constexpr double settled = 2e-10;
/// Below this, a change that grows again is that of rounding errors.
constexpr double nearlySettled = 2e-9;

/// A smaller share of the slowest modes is rounding error. It would outlive all that is real.
constexpr double negligibleShare = 1e-11;

std::span<double> columnOf(MatrixXd& block, Index column) {
  return {&block(0, column), static_cast<std::size_t>(block.rows())};
}

/// Evenly spaced in log z. Products with L stand for a last one at infinity.
std::vector<double> shiftsFor(const Cholesky::Plan& plan, SpectrumBounds bounds) {
  const double lowest = 8 * bounds.slowest;
  const double decades = std::log10(bounds.fastest / lowest);
  constexpr double decadesApart = 1.5;
  // Where factors are dear, more columns are the better buy.
  const int count =
      std::clamp(static_cast<int>(std::lround(decades / decadesApart)), 1, plan.isCheap() ? 8 : 2);
  std::vector<double> shifts(count);
  for (int i = 0; i < count; ++i) shifts[i] = lowest * std::pow(10.0, decades * i / count);
  return shifts;
}

}  // namespace

Resolvents::Resolvents(const Cholesky::Plan& plan, SpectrumBounds bounds,
                       const ProgressToken& token) {
  const std::vector<double> shifts = shiftsFor(plan, bounds);
  factors_.resize(shifts.size());
  // Only the caller's thread reports, of the one that it is working on.
  const std::thread::id caller = std::this_thread::get_id();
  std::atomic<int> finished = 0;
  parallelFor(shifts.size(), 1, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i, ++finished) {
      const auto report = [&](double done) {
        if (std::this_thread::get_id() == caller)
          token.report((finished + done) / static_cast<double>(shifts.size()));
      };
      factors_[i] = std::make_unique<Cholesky>(plan, shifts[i], ProgressToken{token.stop, report});
    }
  });
}

double Resolvents::cost(const Cholesky::Plan& plan, SpectrumBounds bounds) {
  return plan.solvesPerFactor() * static_cast<double>(shiftsFor(plan, bounds).size());
}

KrylovBasis::KrylovBasis(const CellGraph& graph, SpectrumBounds bounds, Resolvents& resolvents,
                         std::span<const double> v, const std::vector<OperatorFunction>& tests,
                         const ProgressToken& token, Index mostColumns)
    : room_(std::min(std::ssize(v), mostColumns)),
      columns_(std::ssize(v), room_),
      norm_(Eigen::Map<const VectorXd>(v.data(), std::ssize(v)).stableNorm()) {
  const FlushSubnormals flush;
  const Index cells = std::ssize(v);

  if (graph.holds.empty()) {
    columns_.append(Field(cells, 1 / std::sqrt(cells)));
    first_ = 1;
  }
  if (norm_ == 0 || columns() == room_) return;

  // Each resolvent, and L, goes on from the column that it gave last, so they work side by side.
  // The products with L of those columns, which VᵀLV needs, share their first pass over V.
  const auto width = static_cast<Index>(resolvents.size()) + 1;
  MatrixXd last = Eigen::Map<const VectorXd>(v.data(), cells) / norm_;
  std::vector<Index> added = extend(last, columns_.overlaps(last));
  MatrixXd work(cells, 2 * width - 1);
  MatrixXd projected = MatrixXd::Zero(room_, room_);
  for (double least = 1; !added.empty();) {
    // Column i of `work` is resolvent i's, and from `width` − 1 on come the products, the last
    // first.
    const auto count = std::ssize(added);
    constexpr Index worthAThread = 10'000;
    parallelFor(width, cells < worthAThread ? width : 1, [&](std::size_t begin, std::size_t end) {
      for (auto i = static_cast<Index>(begin); i < static_cast<Index>(end); ++i) {
        const Index from = std::ranges::count(added, i) > 0 ? i : added.back();
        if (i + 1 < width) resolvents[i].solve(columnOf(last, from), columnOf(work, i));
      }
    });
    for (Index i = 0; i < count; ++i)
      graph.apply(columnOf(last, added[count - 1 - i]), 0, 1, columnOf(work, width - 1 + i));
    const MatrixXd overlaps = columns_.overlaps(work.leftCols(width - 1 + count));
    projected.block(0, columns() - count, columns(), count) =
        overlaps.rightCols(count).rowwise().reverse();

    const RitzPairs earlier = std::exchange(pairs_, ritzPairs(projected, bounds));
    const double change = changeSince(earlier, tests);
    if (change < settled || (least < nearlySettled && change > least)) break;
    if (columns() == room_ && room_ < cells) unsettled_ = earlier;
    least = std::min(least, change);
    const double filled = std::min(1.0, static_cast<double>(columns()) / usualColumns);
    token.report(std::max(0.8 * filled, std::log(least) / std::log(settled)));

    last = work.leftCols(width);
    added = extend(last, overlaps.leftCols(width));
  }
  token.check();
  columns_.recombine(pairs_.vectors);
}

std::vector<Index> KrylovBasis::extend(MatrixXd& block, const MatrixXd& overlaps) {
  // Gram–Schmidt twice is enough, unless the columns then cancel each other.
  columns_.addTo(block, -columns_.addAndOverlap(block, -overlaps));
  std::vector<Index> added;
  for (Index i = 0; i < block.cols() && columns() < room_; ++i) {
    auto column = block.col(i);
    double before = column.norm();
    for (const Index j : added) column -= block.col(j).dot(column) * block.col(j);
    double norm = column.norm();
    const bool cancelled = norm < 1e-2 * before || norm < 1e-10 * overlaps.col(i).norm();
    for (int pass = 0; cancelled && pass < 2; ++pass) {
      columns_.addTo(column, -columns_.overlaps(column));
      before = std::exchange(norm, column.norm());
    }
    if (!(norm > (cancelled ? before / 2 : 0))) continue;  // It lay in the span.
    column /= norm;
    columns_.append(columnOf(block, i));
    added.push_back(i);
  }
  return added;
}

KrylovBasis::RitzPairs KrylovBasis::ritzPairs(const MatrixXd& projected,
                                              SpectrumBounds bounds) const {
  // The eigenvalues span up to nine decades. Those of (z + VᵀLV)⁻¹, with z in the middle, keep
  // their digits at both ends.
  const double z = std::sqrt(bounds.slowest * bounds.fastest);
  const Index size = columns() - first_;
  const MatrixXd identity = MatrixXd::Identity(size, size);
  const MatrixXd shifted = projected.block(first_, first_, size, size) + z * identity;
  const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(
      shifted.selfadjointView<Eigen::Upper>().llt().solve(identity));
  RitzPairs pairs{solver.eigenvalues().reverse().cwiseInverse().array() - z,
                  MatrixXd::Zero(columns(), size)};
  const MatrixXd vectors = solver.eigenvectors().rowwise().reverse();
  pairs.vectors.bottomRows(size) = vectors * vectors.row(0).asDiagonal();
  for (Index i = 0; pairs.vectors.col(i).norm() < negligibleShare; ++i)
    pairs.vectors.col(i).setZero();
  return pairs;
}

VectorXd KrylovBasis::RitzPairs::weights(const OperatorFunction& f) const {
  return vectors * values.unaryExpr(f);
}

double KrylovBasis::changeSince(const RitzPairs& earlier,
                                const std::vector<OperatorFunction>& tests) const {
  if (earlier.values.size() == 0) return 1;
  double change = 0;
  for (const OperatorFunction& f : tests) {
    VectorXd now = pairs_.weights(f);
    // Against what is left, but not below what rounding leaves of the mode that lasts longest.
    constexpr double leastShare = 1e-3;
    const double largestFactor = pairs_.values.unaryExpr(f).cwiseAbs().maxCoeff();
    constexpr double gone = 1e-13;
    if (largestFactor < gone) continue;
    const double size = std::max(now.norm(), leastShare * largestFactor);
    now.head(earlier.vectors.rows()) -= earlier.weights(f);
    change = std::max(change, now.norm() / size);
  }
  return change;
}

bool KrylovBasis::addTo(const OperatorFunction& f, std::span<double> u) const {
  if (pairs_.values.size() == 0) return true;
  if (unsettled_ && changeSince(*unsettled_, {f}) > nearlySettled) return false;
  const VectorXd weights = pairs_.values.unaryExpr(f);
  // The later the time, the fewer columns are left of v.
  const VectorXd sizes =
      weights.cwiseAbs().cwiseProduct(pairs_.vectors.colwise().norm().transpose());
  const double unneeded = 1e-12 * sizes.maxCoeff();
  Index count = weights.size();
  while (count > 0 && sizes[count - 1] <= unneeded) --count;
  Eigen::Map<VectorXd> sum(u.data(), std::ssize(u));
  columns_.addTo(sum, norm_ * weights.head(count));
  return true;
}

}  // namespace sierpinski
