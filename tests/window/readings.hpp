#pragma once

#include <cmath>

#include "core/simulation/simulation.hpp"

/// What the claims of lessons and their stages are checked with.
namespace sierpinski::test::claims {

inline std::shared_ptr<const Frame> at(const Run& run, double time) {
  return Simulation(run, {.horizon = std::isfinite(time) && time > 0 ? time : 1}).frameAt(time);
}

inline bool near(double value, double expected, double tolerance) {
  return std::abs(value - expected) <= tolerance;
}

inline double decayRate(const Run& run, double from, double to) {
  return std::log(at(run, from)->summary().norm / at(run, to)->summary().norm) / (to - from);
}

inline int neighbours(const Domain& domain, Cell cell) {
  int count = 0;
  for (int corner = 0; corner < domain.shape().legCount(); ++corner)
    count += contactOf(domain, cell, corner).count;
  return count;
}

inline double timeToWarm(const Run& run, Address probe, double temperature) {
  Interval times{0, 1};
  for (int i = 0; i < 24; ++i) {
    const double middle = (times.low + times.high) / 2;
    (at(run, middle)->valueAt(probe) < temperature ? times.low : times.high) = middle;
  }
  return times.low;
}

/// Of log y against log t, over one factor of the shape's speed-up.
inline double slopeFrom(const Run& run, double time, double Summary::*figure) {
  Simulation simulation(run);
  const double factor = run.shape().speedUp();
  return std::log(simulation.frameAt(factor * time)->summary().*figure /
                  simulation.frameAt(time)->summary().*figure) /
         std::log(factor);
}

}  // namespace sierpinski::test::claims
