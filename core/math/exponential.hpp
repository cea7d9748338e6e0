#pragma once

#include <stop_token>

#include "core/math/tiled_resolvent.hpp"
#include "sierpinski/problem.hpp"

namespace sierpinski {

/// The exact scheme, u(t) = u∞ + exp(−c t L)(u(0) − u∞), for either method.
class Exponential {
 public:
  explicit Exponential(const Problem& problem);

  /// Advances `u` by a time `t`, all but its held vertices, which the caller must set again.
  /// Throws Cancelled when asked to stop, and leaves `u` undefined.
  void advance(Field& u, double t, TiledResolvent& resolvent, const std::stop_token& stop);

 private:
  void addSteadyState(Field& u, double factor);

  /// These take a field whose steady state is zero, and τ = c t.
  void decay(Field& v, double tau, TiledResolvent& resolvent, const std::stop_token& stop) const;
  [[nodiscard]] std::optional<double> eigenvalueOf(const Field& cells,
                                                   TiledResolvent& resolvent) const;

  Problem problem_;
  Corners cold_;    ///< The conditions that u − u∞ obeys.
  int held_;        ///< How many corners are held.
  double slowest_;  ///< The smallest eigenvalue of L above zero.
  Field steady_;    ///< Cell means, made on first use and only if some corner is held away from 0.
};

}  // namespace sierpinski
