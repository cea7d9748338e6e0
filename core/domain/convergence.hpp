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
  double step = 0;  ///< The time step h, or 0 under the exact scheme.
  double error = 0;
  /// The observed order against the row before: error ∝ (cell size)^order, or ∝ h^order. None if
  /// the error is as small as rounding.
  std::optional<double> order;
};

struct Convergence {
  /// The errors of successive levels under the exact scheme, against `referenceLevel`.
  std::vector<ConvergenceRow> inLevel;
  /// The errors as h is halved on one level, against the exact scheme.
  std::vector<ConvergenceRow> inStep;
  std::optional<Message> whyNoLevels;  ///< Why `inLevel` is empty, if it is.
  int referenceLevel = 0;
  /// The scheme of `inStep`: the study's own, or Crank–Nicolson if that is the exact one.
  Scheme scheme = Scheme::Explicit;
  double stepEnd = 0;  ///< The time up to which `inStep` was measured.
};

/// Measures how the error falls with the level and with the time step, in a few seconds at most.
/// `progress` gets the fraction done. Throws Cancelled when stopped.
Convergence measureConvergence(const ConvergenceStudy& study, const std::stop_token& stop = {},
                               const std::function<void(double)>& progress = {});

}  // namespace sierpinski
