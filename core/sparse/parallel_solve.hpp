#pragma once

#include <array>
#include <span>
#include <vector>

#include "sierpinski/simplex.hpp"

namespace sierpinski {

/// The triangular solves of an LDLᵀ factor, on several threads, which CHOLMOD does not offer.
///
/// Disjoint subtrees of the elimination tree touch only their own rows and those of the few
/// columns above them all. So they are solved side by side. The parts are always the same, and so
/// are the bits.
class ParallelSolve {
 public:
  /// A view of an LDLᵀ factor, stored by columns, each with its entry of D first and the rest
  /// ascending, and with the elimination tree in postorder. Its arrays must outlive the solver.
  struct Factor {
    const int* starts;
    std::span<const int> counts;
    const int* rows;
    const double* values;
  };

  explicit ParallelSolve(Factor factor);

  /// Solves in place, for an `x` in the order of the factor.
  void solve(std::span<double> x);

 private:
  struct Subtree {
    int first;
    int root;
  };

  struct Part {
    std::vector<Subtree> subtrees;
    double work = 0;
    Field above;  ///< What this part adds to the rows of top_. The other rows stay 0.
  };

  /// Forward substitution with one column. Its updates to rows past `last` go to `above`.
  void forward(int column, int last, double* x, double* above) const;
  void backward(int column, double* x) const;

  Factor factor_;
  std::array<Part, 4> parts_;
  std::vector<int> top_;  // The columns that are in no part, ascending.
};

}  // namespace sierpinski
