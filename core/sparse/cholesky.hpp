#pragma once

#include <memory>
#include <span>

#include "core/math/field_solver.hpp"
#include "core/sparse/cell_graph.hpp"

namespace sierpinski {

/// Solves (z + L) u = f with CHOLMOD. Each object serves one thread at a time.
class Cholesky {
 public:
  /// A graph's matrix, with an order of the cells that keeps its factors sparse. It serves any z.
  class Plan {
   public:
    /// Plans the factors of z + L or, with `sign` −1, those of z − L.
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

  /// Factorises z + L. There is no pivoting, so the matrix should be positive definite. Throws
  /// Cancelled or std::bad_alloc.
  Cholesky(const Plan& plan, double z, const ProgressToken& token = {});
  ~Cholesky();

  /// A function that replaces u by (z + L)⁻¹ u, and owns its factor.
  static std::function<void(std::span<double> u)> inverse(const Plan& plan, double z,
                                                          const ProgressToken& token);

  /// Solves (z + L) u = f. `u` may be `f` itself.
  void solve(std::span<const double> f, std::span<double> u);

  /// The cell of each row of the factor.
  [[nodiscard]] std::span<const int> order() const;
  /// Like solve(), but in place and on several threads, for a field that is permuted by order().
  void solveInOrder(std::span<double> u);

 private:
  struct Parts;

  std::unique_ptr<Parts> parts_;
};

}  // namespace sierpinski
