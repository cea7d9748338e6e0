#include "core/sparse/cholesky.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <stdexcept>

#include <Eigen/CholmodSupport>

#include "core/math/flush_subnormals.hpp"
#include "core/sparse/dissection.hpp"
#include "core/sparse/parallel_solve.hpp"

namespace sierpinski {

/// A factor, with the settings and work space that CHOLMOD keeps beside it.
struct CholmodFactor {
  CholmodFactor() {
    cholmod_start(&common);
    common.print = 0;

    common.nmethods = 1;
    // Supernodes would need a tuned BLAS to pay, give bits that depend on it, and cannot be
    // stopped.
    common.supernodal = CHOLMOD_SIMPLICIAL;
    common.grow2 = 0;  // No room for later updates.
  }
  CholmodFactor(const CholmodFactor&) = delete;
  CholmodFactor& operator=(const CholmodFactor&) = delete;
  ~CholmodFactor() {
    for (cholmod_dense*& vector : vectors) cholmod_free_dense(&vector, &common);
    cholmod_free_factor(&factor, &common);
    cholmod_finish(&common);
  }

  void checkStatus() const {
    if (common.status == CHOLMOD_OUT_OF_MEMORY) throw std::bad_alloc();
    if (common.status != CHOLMOD_OK)
      throw std::runtime_error("CHOLMOD failed with status " + std::to_string(common.status));
  }

  cholmod_common common{};
  cholmod_factor* factor = nullptr;
  std::array<cholmod_dense*, 3> vectors{};  ///< The solution, and work space.
};

namespace {

cholmod_sparse upperView(const Eigen::SparseMatrix<double>& matrix) {
  return Eigen::viewAsCholmod(matrix.selfadjointView<Eigen::Upper>());
}

}  // namespace

struct Cholesky::Plan::Parts : CholmodFactor {
  Eigen::SparseMatrix<double> upper;
};

struct Cholesky::Parts : CholmodFactor {
  std::optional<ParallelSolve> parallel;
};

Cholesky::Plan::Plan(const CellGraph& graph, double sign) : parts_(std::make_unique<Parts>()) {
  std::vector<Eigen::Triplet<double>> terms;
  terms.reserve(graph.neighbours.size() / 2 + graph.links.size() + graph.size());
  Field diagonal(graph.size());
  graph.forEachTerm([&](Cell row, Cell column, double value) {
    if (row == column) diagonal[row] += value;
    if (row < column) terms.emplace_back(row, column, sign * value);
  });
  for (Cell cell = 0; cell < graph.size(); ++cell)
    terms.emplace_back(cell, cell, sign * diagonal[cell]);
  const auto size = static_cast<Eigen::Index>(graph.size());
  parts_->upper.resize(size, size);
  parts_->upper.setFromTriplets(terms.begin(), terms.end());
  cholmod_sparse view = upperView(parts_->upper);
  std::vector<int> order = dissectionOrder(graph);
  parts_->common.method[0].ordering = order.empty() ? CHOLMOD_AMD : CHOLMOD_GIVEN;
  parts_->factor =
      cholmod_analyze_p(&view, order.empty() ? nullptr : order.data(), nullptr, 0, &parts_->common);
  parts_->checkStatus();

  const Eigen::PermutationMatrix<Eigen::Dynamic> cellOfRow(
      Eigen::Map<const Eigen::VectorXi>(static_cast<const int*>(parts_->factor->Perm), size));
  const Eigen::PermutationMatrix<Eigen::Dynamic> rowOfCell = cellOfRow.inverse();
  Eigen::SparseMatrix<double> ordered(size, size);
  ordered.selfadjointView<Eigen::Upper>() =
      parts_->upper.selfadjointView<Eigen::Upper>().twistedBy(rowOfCell);
  parts_->upper.swap(ordered);
}

Cholesky::Plan::~Plan() = default;

double Cholesky::Plan::solvesPerFactor() const {
  constexpr double flopsOfSolve = 4;  // For each entry of the factor.
  return parts_->common.fl / (flopsOfSolve * parts_->common.lnz);
}

Cholesky::Cholesky(const Plan& plan, double z, const ProgressToken& token)
    : parts_(std::make_unique<Parts>()) {
  const FlushSubnormals flush;  // Far from the diagonal, the factor of a large z is full of them.
  parts_->factor = cholmod_copy_factor(plan.parts_->factor, &parts_->common);
  parts_->checkStatus();
  cholmod_sparse view = upperView(plan.parts_->upper);
  view.sorted = 0;
  std::array<double, 2> shift{z, 0};
  constexpr std::size_t rowsBetweenStops = 64;
  const auto* counts = static_cast<const int*>(plan.parts_->factor->ColCount);
  double flops = 0;
  for (std::size_t row = 0; row < view.nrow; row += rowsBetweenStops) {
    // The first rows have next to no flops, but take their time.
    constexpr double forARow = 100;
    token.report((flops + forARow * static_cast<double>(row)) /
                 (plan.parts_->common.fl + forARow * static_cast<double>(view.nrow)));
    const std::size_t end = std::min(row + rowsBetweenStops, view.nrow);
    cholmod_rowfac(&view, nullptr, shift.data(), row, end, parts_->factor, &parts_->common);
    parts_->checkStatus();
    for (std::size_t i = row; i < end; ++i) flops += 1.0 * counts[i] * counts[i];
  }
}

Cholesky::~Cholesky() = default;

std::function<void(std::span<double>)> Cholesky::inverse(const Plan& plan, double z,
                                                         const ProgressToken& token) {
  return [factor = std::make_shared<Cholesky>(plan, z, token)](std::span<double> u) {
    factor->solve(u, u);
  };
}

std::span<const int> Cholesky::order() const {
  return {static_cast<const int*>(parts_->factor->Perm), parts_->factor->n};
}

void Cholesky::solveInOrder(std::span<double> u) {
  const cholmod_factor& factor = *parts_->factor;
  if (!parts_->parallel)
    parts_->parallel.emplace(ParallelSolve::Factor{static_cast<const int*>(factor.p),
                                                   {static_cast<const int*>(factor.nz), factor.n},
                                                   static_cast<const int*>(factor.i),
                                                   static_cast<const double*>(factor.x)});
  parts_->parallel->solve(u);
}

void Cholesky::solve(std::span<const double> f, std::span<double> u) {
  const FlushSubnormals flush;
  Eigen::Map<const Eigen::VectorXd> given(f.data(), std::ssize(f));
  cholmod_dense view = Eigen::viewAsCholmod(given);
  auto& [solution, first, second] = parts_->vectors;
  cholmod_solve2(CHOLMOD_A, parts_->factor, &view, nullptr, &solution, nullptr, &first, &second,
                 &parts_->common);
  parts_->checkStatus();
  std::copy_n(static_cast<const double*>(solution->x), u.size(), u.begin());
}

}  // namespace sierpinski
