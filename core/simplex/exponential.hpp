#pragma once

#include <stop_token>

#include "core/simplex/amplification.hpp"
#include "core/simplex/problem.hpp"
#include "core/simplex/tiled_resolvent.hpp"

namespace sierpinski {

/// Evaluates u = u∞ + D (u(0) − u∞) for either method, where D is exp(−c t L) or a scheme's power
/// that stands for it.
class Exponential {
 public:
  explicit Exponential(const SimplexProblem& problem);

  /// Advances `u`, all but its held vertices, which the caller must set again.
  /// Throws Cancelled when asked to stop, and leaves `u` undefined.
  void advance(Field& u, const Amplification& amplification, TiledResolvent& resolvent,
               const std::stop_token& stop);

 private:
  void addSteadyState(Field& u, double factor);

  /// Applies the amplification to `v`. Like eigenvalueOf(), it takes a field whose steady state is
  /// zero.
  void decay(Field& v, const Amplification& amplification, TiledResolvent& resolvent,
             const std::stop_token& stop) const;
  [[nodiscard]] std::optional<double> eigenvalueOf(const Field& cells,
                                                   TiledResolvent& resolvent) const;

  SimplexProblem problem_;
  Corners cold_;    ///< The homogeneous conditions, which u − u∞ obeys.
  int held_;        ///< How many corners are held.
  double slowest_;  ///< The smallest eigenvalue of L above zero.
  /// The cell means of u∞, made on first use and only if some corner is held away from 0.
  Field steady_;
};

}  // namespace sierpinski
