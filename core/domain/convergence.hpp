#pragma once

#include <functional>
#include <optional>
#include <stop_token>
#include <vector>

#include "sierpinski/error.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

struct ConvergenceStudy {
  Problem problem;
  Scheme scheme = Scheme::Explicit;
  double end = 1;
  /// The start on any level, with one value for each of that problem's unknowns.
  std::function<Field(const Problem&)> start;
};

/// One run's error in the paper's ‖·‖₂,∞ norm: the largest L² error over time.
struct ConvergenceRow {
  int level = 0;
  double step = 0;  ///< 0 where time is exact.
  double error = 0;
  /// Against the row before: error ∝ (cell size)^order, or ∝ h^order. None at rounding level.
  std::optional<double> order;
};

struct Convergence {
  std::vector<ConvergenceRow> inLevel;  ///< Exact in time, against `referenceLevel`.
  std::vector<ConvergenceRow> inStep;   ///< Halving h, against the exact scheme on one level.
  std::optional<Message> whyNoLevels;   ///< Why `inLevel` is empty, if it is.
  int referenceLevel = 0;
  Scheme scheme = Scheme::Explicit;  ///< Of `inStep`: Crank–Nicolson if the study's is exact.
  double stepEnd = 0;                ///< The time up to which `inStep` was measured.
};

/// Takes a few seconds at most. `progress` gets the part done. Throws Cancelled when stopped.
Convergence measureConvergence(const ConvergenceStudy& study, const std::stop_token& stop = {},
                               const std::function<void(double)>& progress = {});

}  // namespace sierpinski
