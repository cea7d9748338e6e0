#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/kernels/tile.hpp"
#include "core/simplex/problem.hpp"

namespace sierpinski {

/// Explicit Euler and leapfrog steps on the cells, on vector lanes and threads.
///
/// A field that fits the cache stays in tiles for all of its steps. A larger one is swept tile by
/// tile, several steps to a sweep: each subtree takes along a halo, a copy of the corner of each
/// neighbour. Nothing crosses a halo of depth q in fewer than 2^q steps.
class ExplicitStepper {
 public:
  ExplicitStepper(const Simplex& simplex, const Corners& corners);

  /// Takes `count` steps of c·h = `ratio`. Given each cell's last move, they are leapfrog steps of
  /// c·h² = `ratio`.
  void advance(std::span<double> u, double ratio, std::int64_t count, std::span<double> moves = {});

 private:
  void advanceInCache(const kernels::TileShape& shape, std::span<double> u, std::span<double> moves,
                      double ratio, std::int64_t count) const;
  void sweep(const kernels::TileShape& shape, std::span<double> u, std::span<double> moves,
             double ratio, int steps);

  Simplex simplex_;
  Corners corners_;
  std::optional<kernels::TileShape> shape_;  ///< The tiling of the simplex. None at level 0.
  Field halos_;  ///< The cells around each subtree's corners, as they were before the sweep.
  Field haloMoves_;
};

}  // namespace sierpinski
