#pragma once

#include <cstdint>
#include <span>

#include "sierpinski/simplex.hpp"

namespace sierpinski {

// Starts. Each is the true cell means of one function, so its levels agree with each other.

/// The harmonic spline that is 1 at `vertex` and 0 at every other vertex of that vertex's level.
Field splineField(const Simplex& simplex, Vertex vertex);
/// 1 inside one cell of any level, and 0 elsewhere.
Field cellField(const Simplex& simplex, Address address);
/// Noise in [0, 1], the same on every platform.
Field randomField(const Simplex& simplex, std::uint64_t seed);

/// `u` on another level: means going up, copies going down.
Field resample(const Simplex& simplex, std::span<const double> u, int level);

struct Summary {
  double minimum = 0;
  double maximum = 0;
  double heat = 0;  ///< The integral of u: its mean, as the whole measure is 1.
  double norm = 0;  ///< The paper's L² norm: the root of the mean of u².
  Cell coldest = 0;
  Cell hottest = 0;
};

Summary summarise(std::span<const double> u);

}  // namespace sierpinski
