#pragma once

#include <span>
#include <vector>

#include "core/simplex/resolvent.hpp"

namespace sierpinski::kernels {

/// One term Re[weight · z (z + L)⁻¹ f], and what its subtrees tell each other.
///
/// Each subtree is solved as if insulated, with the flux through each of its corners as a source.
template <class Number>
struct PoleWork {
  Number weight;
  std::vector<LevelWeights<Number>> levels;  ///< The weights of each level, the finest first.
  /// For each level of a subtree, what a unit jump across a corner adds to that corner's cell.
  std::vector<Number> inflow;
  /// For each subtree: first the mean of f, then the solution y on the subtrees' own level.
  std::span<Number> means;
  /// For each corner of each subtree: first the part of its value that is due to f, then the jump
  /// in value from there to the other side.
  std::span<Number> ports;
};

/// The function direct · f + the sum of the poles' terms.
template <class Number>
struct SmoothingPlan {
  double direct = 0;
  std::vector<PoleWork<Number>> poles;
};

}  // namespace sierpinski::kernels
