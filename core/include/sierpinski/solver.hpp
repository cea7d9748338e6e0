#pragma once

#include "sierpinski/problem.hpp"
#include "sierpinski/spectrum.hpp"

namespace sierpinski {

/// How time advances: by explicit or implicit Euler steps, by Crank–Nicolson steps, or with no
/// steps and no error in time.
enum class Scheme { Explicit, Implicit, CrankNicolson, Exact };

/// The largest explicit steps h with each property.
struct StepLimits {
  /// The largest step without over- or undershoot, whatever the boundary conditions.
  double monotone;
  double paper;   ///< The sufficient CFL bound of Riane and David's paper.
  double stable;  ///< The true limit, 2 / (the largest rate of decay).
};

/// The limits on the problem's explicit step. On a simplex without materials or Robin corners, they
/// take microseconds at any level. On other problems of more than 10,000 cells, `stable` is a close
/// bound from below.
StepLimits stepLimits(const Problem& problem);

/// The solution at time `t`, at a cost that does not grow with the number of steps. Every scheme
/// but the exact one needs the step `h`. Nothing checks that an explicit step is stable. A boundary
/// that changes with time is solved step by step, as <sierpinski/reaction.hpp> says.
Field solve(const Problem& problem, Field start, double t, Scheme scheme = Scheme::Exact,
            double h = 0);

}  // namespace sierpinski
