#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "core/domain/solving.hpp"
#include "core/math/interval.hpp"

namespace sierpinski {

/// The field u, and then v if there is one.
using FieldSet = std::vector<Field>;

/// A problem that is solved step by step:
///
///     du/dt = D (b(t) − A u) + f(u, v, t)
///     dv/dt = −E A v + g(u, v, t)
struct ReactionSystem {
  /// Writes f and g of `state` at `time` to `terms`, which have the size of the state. A source
  /// that is switched gives its mean over the time interval `step`.
  using Terms =
      std::function<void(const FieldSet& state, double time, Interval step, FieldSet& terms)>;

  Problem problem;                       ///< The domain, with D, and the boundary of u.
  std::optional<double> diffusivityOfV;  ///< E, or none if there is no field v.
  Terms terms;
  bool termsUseTime = false;
  std::vector<double> switchTimes{};  ///< The times at which the terms jump, ascending.
  /// The end of the timeline. No step passes over a pulse that lasts a thousandth of it.
  double horizon = 1;

  [[nodiscard]] std::size_t fieldCount() const { return diffusivityOfV ? 2 : 1; }
  /// Whether the terms or the boundary change with time.
  [[nodiscard]] bool isDriven() const { return termsUseTime || hasDrivenBoundary(problem); }
};

/// The problem of the field v beside that of u. None if v does not diffuse.
std::optional<Problem> problemOfV(const Problem& ofU, double diffusivityOfV);

/// The centre of each cell.
std::vector<Point> centresOf(const Domain& domain);

}  // namespace sierpinski
