#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

#include "core/domain/flow.hpp"
#include "core/scene/scene.hpp"
#include "core/simulation/crowd.hpp"
#include "core/simulation/shared_field.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {

class Frame;

/// Where a frame stands in its run.
struct Moment {
  enum class State {
    Arrived,   ///< The frame is at the time that was asked for.
    Underway,  ///< The frame is at an earlier time, as far as the solver has come.
    BlownUp,   ///< The frame is where an unstable run was stopped.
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
  double heatPutIn = 0;          ///< The heat that sources and paint have added since the start.
  std::shared_ptr<const Crowd> walkers;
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

  /// The range of the values up to `time`: `interval`, widened by the drift until then.
  [[nodiscard]] Interval intervalUntil(double time) const {
    const double t = std::max(time - driftFrom, 0.0);
    const auto rise = [&](double rate) {
      return rate == 0 ? 0 : rate * (oscillates ? t * t / 2 : t);
    };
    return {interval.low + rise(drift.low), interval.high + rise(drift.high)};
  }
};

/// What a measurement of resistance has found, beside the potential.
struct Measurement {
  Terminals terminals;
  double resistance = 0;  ///< The effective resistance between the terminals.
  /// The potential on a level fine enough to have both terminals, if the run's level is not.
  std::shared_ptr<const Frame> finer;
};

/// The temperatures of one run at one time. It never changes, so threads share it freely.
class Frame {
 public:
  Frame(const Problem& problem, Moment moment, SharedField unknowns, ValueRange values,
        std::optional<Measurement> measurement = {});

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const Domain& domain() const { return problem_.domain; }
  [[nodiscard]] const Moment& moment() const { return moment_; }
  /// The measurement, if the frame is the potential between two terminals.
  [[nodiscard]] const std::optional<Measurement>& measurement() const { return measurement_; }
  /// The field's extremes, heat and norm. For finite differences the extremes and the norm are
  /// those of the vertices.
  [[nodiscard]] const Summary& summary() const { return summary_; }
  [[nodiscard]] const ValueRange& valueRange() const { return valueRange_; }

  /// A value for each cell, or for each vertex under finite differences.
  [[nodiscard]] std::span<const double> unknowns() const { return *unknowns_; }
  [[nodiscard]] std::span<const double> cells() const;
  /// The cell means on the solved level or a coarser one, each over what is left of its cell.
  [[nodiscard]] std::span<const double> means(int level) const;
  /// The mean over a cell of any level.
  [[nodiscard]] double valueAt(Address address) const;
  [[nodiscard]] Flow flow() const;

  /// A value of this frame for reading out: 0 if it is only rounding noise.
  [[nodiscard]] double withoutNoise(double value) const;

  /// How many significant digits tell the frame's values apart: `least`, and more if the values
  /// share their leading digits.
  [[nodiscard]] int digits(int least) const;

 private:
  Problem problem_;
  Moment moment_;
  SharedField unknowns_;
  Field vertexMeans_;
  Summary summary_;
  ValueRange valueRange_;
  std::optional<Measurement> measurement_;
  mutable std::once_flag coarsened_;
  mutable std::vector<Field> coarser_;
};

/// One frame for each run of a scene.
using Frames = std::vector<std::shared_ptr<const Frame>>;

/// The cell means of a minus those of b, on the coarser level, and 0 where that is only rounding.
/// Null unless shape and time agree, and they have a cell in common.
std::shared_ptr<const Frame> differenceOf(const Frame& a, const Frame& b);
/// The largest magnitude of differenceOf(a, b), or none if that is null.
std::optional<double> largestDifference(const Frame& a, const Frame& b);

}  // namespace sierpinski
