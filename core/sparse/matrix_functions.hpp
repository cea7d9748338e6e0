#pragma once

#include <algorithm>
#include <functional>
#include <memory>

#include "core/math/field_solver.hpp"
#include "core/sparse/cell_graph.hpp"

namespace sierpinski {

inline Field minus(Field a, const Field& b) {
  std::ranges::transform(a, b, a.begin(), std::minus());
  return a;
}

/// Applies functions of a graph's L to fields. Here an OperatorFunction takes the eigenvalues of L
/// itself, and not those of c L. The graph must outlive it.
class MatrixFunctions {
 public:
  /// A field, and what will be asked of it.
  struct Origin {
    const Field& field;
    Scheme scheme;
    double ratio;  ///< The time step times the rate, c·h.
    ExpectedReuse reuse;
  };

  /// Replaces u by (z + L)⁻¹ u.
  using Inverse = std::function<void(std::span<double> u)>;

  virtual ~MatrixFunctions() = default;

  /// The function that applies (z + L)⁻¹, for a positive definite z + L. This object must outlive
  /// it.
  virtual Inverse inverse(double z, const ProgressToken& token) = 0;

  /// The fields' expansion in the modes of `rate` · L, or null if those are not known.
  virtual std::unique_ptr<Expansion> expand(Expansion::Fields /*fields*/, double /*rate*/) {
    return nullptr;
  }

  /// Does now the set-up that addTo() will need.
  virtual void prepare(const Origin& origin, const Field& steady, const ProgressToken& token) = 0;

  /// u += f(L) (origin − u), where u is the steady state of the origin.
  virtual void addTo(const OperatorFunction& f, const Origin& origin, Field& u,
                     const ProgressToken& token) = 0;
};

/// Matrix functions for any graph, by sparse factorisations and a Krylov basis of each origin. The
/// graph and the bounds must outlive them, and only inverse() may be called before the bounds are
/// complete.
std::unique_ptr<MatrixFunctions> makeKrylovFunctions(const CellGraph& graph,
                                                     const SpectrumBounds& bounds);

}  // namespace sierpinski
