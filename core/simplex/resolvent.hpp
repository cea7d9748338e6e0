#pragma once

#include <complex>
#include <span>
#include <vector>

#include "core/simplex/problem.hpp"

/// The solve (z + L) u = z f + b in O(cells). Written like this, u is a smoothed f of the same size
/// for any z, and one level's problem gives the same problem on the level above:
///
///     P v = v + w (S v − v)                    w = 1 / (z + d + 2)
///     y   = the solution for mean(P f), with z (z + d + 2) in place of z
///     u   = P (own · f + inherited · Q y)      own = z / (z + d), inherited = d / (z + d)
///
/// Q copies a parent's value to its children, and S gives a cell its partner's value or its ghost.
namespace sierpinski {

using Complex = std::complex<double>;

template <class Number>
struct LevelWeights {
  Number z;
  Number exchange;  ///< w = 1 / (z + d + 2)
  Number own;
  Number inherited;
};

/// The weights of each level from the finest to level 0. Number is double or Complex.
template <class Number>
std::vector<LevelWeights<Number>> levelWeights(const Simplex& simplex, Number z);

/// Replaces f by u, one cell at a time. `work` holds as many numbers as f.
template <class Number>
void smooth(const Simplex& simplex, const Corners& corners,
            std::span<const LevelWeights<Number>> weights, std::span<Number> f,
            std::span<Number> work);

}  // namespace sierpinski
