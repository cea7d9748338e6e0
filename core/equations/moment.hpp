#pragma once

#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/math/interval.hpp"
#include "sierpinski/reaction.hpp"

namespace sierpinski {

struct Crowd;

/// The time of the steady state.
inline constexpr double steadyTime = HUGE_VAL;

/// Where a frame stands in its run.
struct Moment {
  enum class State {
    Arrived,   ///< The frame is at the time that was asked for.
    Underway,  ///< The frame is at an earlier time, as far as the solver has come.
    BlownUp,   ///< The frame is where the run was stopped, as it is unstable or has broken down.
  };

  double time = 0;
  std::optional<std::int64_t> step;  ///< The number of steps taken. None for the exact scheme.
  State state = State::Arrived;
  /// The last step's length in parts of a whole one: below 1 if it was cut short to land on the
  /// time.
  double stepPart = 1;
  /// The error of a leap, which reaches even the coldest cells, in parts of the largest magnitude.
  double noise = 0;

  /// A wave's energy: the means of v² (kinetic) and of (u − u∞) c L (u − u∞) (elastic).
  struct Energy {
    double kinetic = 0;
    double elastic = 0;
  };
  std::optional<Energy> energy;  ///< The energy, if the run is a wave.
  /// The mean of |ψ|² in parts of that at the start or the last touch, if the run is a particle.
  std::optional<double> probability;
  double heatPutIn = 0;  ///< The heat that sources and paint have added since the start.
  std::shared_ptr<const Crowd> walkers;
  /// For each field of a run with varying terms, the range of its values since t = 0.
  std::vector<Interval> reached{};
  std::optional<Breakdown> breakdown{};  ///< Why such a run goes no further, if it has BlownUp.
};

/// The range of a whole run's values, as far as it is known from the start.
struct ValueRange {
  /// Bounds on every value, apart from the drift. For a wave they are an estimate.
  Interval interval;
  /// The start's heat, if it is a spike: one whose peak is far above the steady state.
  std::optional<double> spikeHeat;
  bool oscillates = false;  ///< True for a wave.
  /// The range of a source's means on the pieces that keep their heat. It is not in `interval`.
  Interval drift{0, 0};
  double driftFrom = 0;  ///< The time from which the drift counts.
  /// The L² norm of the start. That of a particle includes the touch that has placed it.
  double norm = 0;

  /// The range of the values up to `time`: `interval`, widened by the drift until then.
  [[nodiscard]] Interval intervalUntil(double time) const {
    const double t = std::max(time - driftFrom, 0.0);
    const auto rise = [&](double rate) {
      return rate == 0 ? 0 : rate * (oscillates ? t * t / 2 : t);
    };
    return {interval.low + rise(drift.low), interval.high + rise(drift.high)};
  }
};

}  // namespace sierpinski
