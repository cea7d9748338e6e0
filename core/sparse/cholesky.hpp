#pragma once

#include <memory>
#include <span>

#include "core/math/field_solver.hpp"
#include "core/sparse/cell_graph.hpp"

namespace sierpinski {

/// Solves (z + L) u = f with CHOLMOD. Each object serves one thread at a time.
class Cholesky {
 public:
  /// An order of the cells that keeps factors sparse, with the matrix. It serves any z.
  class Plan {
   public:
    /// With `sign` −1, the factors are those of z − L.
    explicit Plan(const CellGraph& graph, double sign = 1);
    ~Plan();

    /// About how many solves cost as much as one factorisation.
    [[nodiscard]] double solvesPerFactor() const;
    [[nodiscard]] bool isCheap() const { return solvesPerFactor() < 20; }

   private:
    friend Cholesky;
    struct Parts;
    std::unique_ptr<Parts> parts_;
  };

  /// There is no pivoting, so the matrix had better be positive definite. Throws Cancelled, or
  /// std::bad_alloc.
  Cholesky(const Plan& plan, double z, const Watch& watch = {});
  ~Cholesky();

  /// A function that replaces u by (z + L)⁻¹ u, and owns its factor.
  static std::function<void(std::span<double> u)> inverse(const Plan& plan, double z,
                                                          const Watch& watch);

  /// `u` may be `f` itself.
  void solve(std::span<const double> f, std::span<double> u);

  /// The cell of each row of the factor.
  [[nodiscard]] std::span<const int> order() const;
  /// The same solve in place, for a field in that order, and on several threads.
  void solveInOrder(std::span<double> u);

 private:
  struct Parts;

  std::unique_ptr<Parts> parts_;
};

}  // namespace sierpinski
