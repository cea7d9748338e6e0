#pragma once

#include "core/domain/convergence.hpp"
#include "core/scene/scene.hpp"

namespace sierpinski {

/// The convergence of a run's start, without its touches, up to the time `end`.
inline Convergence studyConvergence(const Run& run, double end, const std::stop_token& stop = {}) {
  checkPlot(Plot::Convergence, run);
  const auto start = [&](const Problem& problem) {
    return startField(sameStartOn(problem, run.start, run.domain()).value(), problem, {stop});
  };
  return measureConvergence({run.problem, run.scheme, end, start}, stop);
}

}  // namespace sierpinski
