#include "core/sparse/square_modes.hpp"

#include <numbers>

#include <Eigen/Core>

#include "core/kernels/kernels.hpp"
#include "core/math/flush_subnormals.hpp"
#include "core/math/parallel.hpp"

namespace sierpinski {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;

/// a b, with the same bits on any processor and any number of threads.
MatrixXd productOf(const Eigen::Ref<const MatrixXd>& a, const Eigen::Ref<const MatrixXd>& b) {
  MatrixXd product = MatrixXd::Zero(a.rows(), b.cols());
  constexpr Index group = 32;  // So many columns of the product stay in the cache.
  const auto sizeOf = [](Index size) { return static_cast<std::size_t>(size); };
  parallelFor(sizeOf((b.cols() + group - 1) / group), 2, [&](std::size_t begin, std::size_t end) {
    const FlushSubnormals flush;
    for (Index first = group * static_cast<Index>(begin); first < group * static_cast<Index>(end);
         first += group) {
      const std::size_t count = sizeOf(std::min(b.cols() - first, +group));
      kernels::addColumns(sizeOf(a.rows()), {a.data(), sizeOf(a.outerStride()), sizeOf(a.cols())},
                          {b.col(first).data(), sizeOf(b.outerStride()), count},
                          {product.col(first).data(), sizeOf(product.rows()), count});
    }
  });
  return product;
}

/// With a field as the matrix U of its cells, and the modes along x and y as the columns of X and
/// Y, its share of each mode is Xᵀ U Y.
class SquareFunctions final : public MatrixFunctions {
 public:
  explicit SquareFunctions(const CellGraph::Square& square) : square_(square) {
    for (const int axis : {0, 1}) {
      const RowModes row(square, axis);
      Direction& own = directions_.at(axis);
      own.modes = MatrixXd::NullaryExpr(square.side, square.side, [&](Index i, Index k) {
        return row.at(static_cast<int>(k), static_cast<int>(i));
      });
      own.transposed = own.modes.transpose();
      for (int k = 0; k < square.side; ++k) own.eigenvalues.push_back(row.eigenvalue(k));
    }
  }

  Inverse inverse(double z, const ProgressToken& /*token*/) override {
    return [this, z](std::span<double> u) {
      const MatrixXd shares = sharesOf(u);
      std::ranges::fill(u, 0.0);
      addModes([z](double lambda) { return 1 / (z + lambda); }, shares, u);
    };
  }

  void prepare(const Origin& origin, const Field& steady, const ProgressToken& token) override {
    token.check();
    if (origin.field == origin_) return;
    const Field v = minus(origin.field, steady);
    shares_ = sharesOf(v);
    // A smaller share is rounding error. In a slow mode, it would outlive all that is real.
    const double negligible = 1e-14 * shares_.cwiseAbs().maxCoeff();
    shares_ = (shares_.array().abs() > negligible).select(shares_, 0);
    if (directions_[0].eigenvalues[0] + directions_[1].eigenvalues[0] == 0) shares_(0, 0) = 0;
    origin_ = origin.field;
  }

  void addTo(const OperatorFunction& f, const Origin& origin, Field& u,
             const ProgressToken& token) override {
    prepare(origin, u, token);
    addModes(f, shares_, u);
  }

  std::unique_ptr<Expansion> expand(Expansion::Fields fields, double rate) override {
    return std::make_unique<Shares>(*this, fields, rate);
  }

 private:
  class Shares final : public Expansion {
   public:
    Shares(const SquareFunctions& square, Fields fields, double rate)
        : square_(square), rate_(rate) {
      for (const std::span<const double> u : fields) shares_.push_back(square.sharesOf(u));
    }

    void addTo(std::span<const OperatorFunction> functions, const Sum& makeSum,
               const ProgressToken& token) override {
      const std::span<double> sum = makeSum();
      for (std::size_t i = 0; i < shares_.size(); ++i) {
        token.check();
        square_.addModes([&](double lambda) { return functions[i](rate_ * lambda); }, shares_[i],
                         sum);
      }
    }

   private:
    const SquareFunctions& square_;
    double rate_;
    std::vector<MatrixXd> shares_;
  };

  struct Direction {
    MatrixXd modes;
    MatrixXd transposed;
    Field eigenvalues;
  };

  [[nodiscard]] MatrixXd sharesOf(std::span<const double> u) const {
    MatrixXd grid(square_.side, square_.side);
    for (std::size_t cell = 0; cell < u.size(); ++cell) grid.data()[square_.spots[cell]] = u[cell];
    return productOf(productOf(directions_[0].transposed, grid), directions_[1].modes);
  }

  /// u += f(L) of the field that has these shares.
  void addModes(const OperatorFunction& f, MatrixXd shares, std::span<double> u) const {
    parallelFor(shares.cols(), 64, [&](std::size_t begin, std::size_t end) {
      for (auto y = static_cast<Index>(begin); y < static_cast<Index>(end); ++y) {
        for (Index x = 0; x < shares.rows(); ++x) {
          if (shares(x, y) != 0)
            shares(x, y) *= f(directions_[0].eigenvalues[x] + directions_[1].eigenvalues[y]);
        }
      }
    });
    // The later the time, the fewer modes are left.
    const double unneeded = 1e-16 * shares.cwiseAbs().maxCoeff();
    Index left = shares.rows();
    while (left > 1 && shares.row(left - 1).head(left).cwiseAbs().maxCoeff() <= unneeded &&
           shares.col(left - 1).head(left).cwiseAbs().maxCoeff() <= unneeded)
      --left;
    const MatrixXd grid =
        productOf(productOf(directions_[0].modes.leftCols(left), shares.topLeftCorner(left, left)),
                  directions_[1].transposed.topRows(left));
    for (std::size_t cell = 0; cell < u.size(); ++cell) u[cell] += grid.data()[square_.spots[cell]];
  }

  const CellGraph::Square& square_;
  std::array<Direction, 2> directions_;
  Field origin_;
  MatrixXd shares_;  // Of origin_, less its steady state.
};

}  // namespace

RowModes::RowModes(const CellGraph::Square& square, int axis)
    : cells_(square.side),
      heldFirst_(square.held.at(2 * axis) ? 1 : 0),
      heldEnds_(heldFirst_ + (square.held.at(2 * axis + 1) ? 1 : 0)) {}

// Mode k has 2k quarter waves, and one more for each held end. It is a sine if the first end is
// held, and else a cosine.

double RowModes::eigenvalue(int k) const {
  return std::pow(2 * std::sin(std::numbers::pi * (2 * k + heldEnds_) / (4 * cells_)), 2);
}

double RowModes::at(int k, int i) const {
  const int quarters = 2 * k + heldEnds_;
  // In units of π / 4n. Whole turns are taken off exactly.
  const int phase = (quarters * (2 * i + 1) - 2 * cells_ * heldFirst_) % (8 * cells_);
  const bool level = quarters == 0 || quarters == 2 * cells_;  // All its values have one size.
  return std::sqrt((level ? 1.0 : 2.0) / cells_) *
         std::cos(std::numbers::pi * phase / (4 * cells_));
}

std::unique_ptr<MatrixFunctions> makeSquareFunctions(const CellGraph::Square& square) {
  return std::make_unique<SquareFunctions>(square);
}

}  // namespace sierpinski
