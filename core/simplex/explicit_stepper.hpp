#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/kernels/tile.hpp"
#include "sierpinski/problem.hpp"

namespace sierpinski {

/// Explicit Euler steps on the cells, on vector lanes and threads.
///
/// A field that fits the cache stays in tiles for all of its steps. A larger one is swept tile by
/// tile, several steps to a sweep: each subtree takes along a halo, a copy of the corner of each
/// neighbour. Nothing crosses a halo of depth q in fewer than 2^q steps.
class ExplicitStepper {
 public:
  ExplicitStepper(const Simplex& simplex, const Corners& corners);

  /// Takes `count` steps of c·h = `ratio`.
  void advance(Field& u, double ratio, std::int64_t count);

 private:
  void advanceInCache(const kernels::TileShape& shape, Field& u, double ratio,
                      std::int64_t count) const;
  void sweep(const kernels::TileShape& shape, Field& u, double ratio, int steps);

  Simplex simplex_;
  Corners corners_;
  std::optional<kernels::TileShape> shape_;  ///< None at level 0.
  Field halos_;  ///< The cells around each subtree's corners, as they were before the sweep.
};

}  // namespace sierpinski
