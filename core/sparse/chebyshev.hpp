#pragma once

#include <functional>
#include <optional>

#include "core/math/field_solver.hpp"
#include "core/sparse/cell_graph.hpp"

namespace sierpinski {

/// A function on [0, top] as a sum of Chebyshev polynomials. It is applied to a field by one
/// product with L for each term, and so needs no set-up.
class ChebyshevSeries {
 public:
  /// None if more than `mostTerms` would be needed for fourteen digits. `f` is at most 1 in size.
  static std::optional<ChebyshevSeries> of(const std::function<double(double)>& f, double top,
                                           int mostTerms);

  /// u += f(L) v. Throws Cancelled when asked to stop.
  void addTo(const CellGraph& graph, Field v, std::span<double> u, const Watch& watch) const;

 private:
  ChebyshevSeries(std::vector<double> weights, double top)
      : weights_(std::move(weights)), top_(top) {}

  std::vector<double> weights_;
  double top_;
};

}  // namespace sierpinski
