#pragma once

#include <functional>
#include <stop_token>

#include "sierpinski/error.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

/// The terms that make the heat equation a reaction–diffusion system:
///
///     ∂u/∂t = D Δu + f(u, v, place, t)
///     ∂v/∂t = E Δv + g(u, v, place, t)      only if g is given
///
/// D is the diffusivity of the problem's domain, and u has the problem's boundary. The field v is
/// insulated everywhere, and shares the materials.
struct Reaction {
  /// A term's value in one cell, from the cell's own values and its centre. It may be called on
  /// several threads at once. NaN means that the term is undefined there.
  using Term = std::function<double(double u, double v, Point centre, double t)>;

  Term f;  ///< If it is null, f is 0.
  Term g{};
  double diffusivityOfV = 1;  ///< E, which may be 0.
  /// Whether f or g depends on t. If neither does, say so: the adaptive scheme is then quicker.
  bool usesTime = true;
};

/// The state of a reaction–diffusion system. Without g, `v` is empty.
struct Fields {
  Field u;
  Field v{};
};

/// The solution cannot be followed any further. The message says when, where and why.
class Breakdown : public Error {
 public:
  enum class Cause { BlowUp, Undefined, TooStiff };

  Breakdown(Message message, Cause why, double when)
      : Error(std::move(message)), cause(why), time(when) {}

  Cause cause;
  double time;  ///< The last time that was reached.
};

/// The solution at time `t`, by finite volumes. An empty `start.v` stands for 0.
///
/// The exact scheme chooses its own steps here, for an error of about 1e-5 of the range of values,
/// and where anything depends on t it takes at least 512, so as not to miss a pulse. The others
/// take steps of length `h`, and treat f and g explicitly. Throws InputError, Breakdown, or
/// Cancelled when asked to stop.
Fields solve(const Problem& problem, const Reaction& reaction, Fields start, double t,
             Scheme scheme = Scheme::Exact, double h = 0, const std::stop_token& stop = {});

}  // namespace sierpinski
