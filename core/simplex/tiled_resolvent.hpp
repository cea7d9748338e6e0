#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <stop_token>

#include "core/kernels/tile.hpp"
#include "core/simplex/resolvent.hpp"

namespace sierpinski {

/// The term Re[weight · z (z + L)⁻¹] of a rational function of L.
struct Pole {
  Complex z;
  Complex weight;
};

/// The sum given · u + solved · y of a field and its solve.
struct Mix {
  double given = 0;
  double solved = 1;
};

/// The solve of resolvent.hpp on vector lanes and threads. It passes over the field twice, in
/// place: to condense each subtree, and, once the small problem between the subtrees is solved,
/// to expand it again.
class TiledResolvent {
 public:
  explicit TiledResolvent(const Simplex& simplex);

  /// `count` times, solves (z + L) y = z u + b and replaces u by a `mix` of itself and y.
  void step(const Corners& corners, std::span<double> u, double z, Mix mix, std::int64_t count);

  /// Replaces u by direct · u + the poles' terms. Held corners must be at 0.
  void applyPoles(const Corners& corners, std::span<double> u, double direct,
                  std::span<const Pole> poles, const std::stop_token& stop);

 private:
  Simplex simplex_;
  std::optional<kernels::TileShape> shape_;  ///< The tiling of the simplex. None at level 0.
  std::vector<double> realWork_;
  std::vector<Complex> complexWork_;
};

}  // namespace sierpinski
