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
    Arrived,   ///< At the time that was asked for.
    Underway,  ///< As far as the solver has come.
    BlownUp,   ///< Where an unstable run was stopped.
  };

  double time = 0;
  std::optional<std::int64_t> step;  ///< None for the exact scheme.
  State state = State::Arrived;
  double stepPart = 1;  ///< Below 1 if the last step was cut short to land on the time.
  /// The error of a leap, which reaches even the coldest cells, in parts of the largest magnitude.
  double noise = 0;

  /// The means of v², and of (u − u∞) A (u − u∞).
  struct Energy {
    double kinetic = 0;
    double elastic = 0;
  };
  std::optional<Energy> energy;        ///< Of a wave.
  std::optional<Terminals> terminals;  ///< If the field is the potential between them.
  double resistance = 0;               ///< Theirs.
  std::shared_ptr<const Frame>
      finer;             ///< That potential on a level that has them, if this has not.
  double heatPutIn = 0;  ///< By sources and paint, since the start.
  std::shared_ptr<const Crowd> walkers;
};

/// The range of a whole run's values, as far as it is known from the start.
struct ValueRange {
  Interval interval;  ///< It holds every value. For a wave this is an estimate.
  /// The start's heat, if it is a spike: one whose peak is far above the steady state.
  std::optional<double> spikeHeat;
  bool oscillates = false;  ///< True for a wave.
  /// The range of a source's means on the pieces that keep their heat. It is not in `interval`.
  Interval drift{0, 0};
  double driftFrom = 0;  ///< The time from which it counts.

  /// With the drift up to that time.
  [[nodiscard]] Interval intervalUntil(double time) const {
    const double t = std::max(time - driftFrom, 0.0);
    const auto rise = [&](double rate) {
      return rate == 0 ? 0 : rate * (oscillates ? t * t / 2 : t);
    };
    return {interval.low + rise(drift.low), interval.high + rise(drift.high)};
  }
};

/// The temperatures of one run at one time. It never changes, so threads share it freely.
class Frame {
 public:
  Frame(const Problem& problem, Moment moment, SharedField unknowns, ValueRange values);

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const Domain& domain() const { return problem_.domain; }
  [[nodiscard]] const Moment& moment() const { return moment_; }
  /// For finite differences the extremes and the norm are those of the vertices.
  [[nodiscard]] const Summary& summary() const { return summary_; }
  [[nodiscard]] const ValueRange& valueRange() const { return valueRange_; }

  /// A value for each cell, or for each vertex under finite differences.
  [[nodiscard]] std::span<const double> unknowns() const { return *unknowns_; }
  [[nodiscard]] std::span<const double> cells() const;
  /// The cell means on the solved level or a coarser one, each over what is left of its cell.
  [[nodiscard]] std::span<const double> means(int level) const;
  /// The mean over a cell of any level.
  [[nodiscard]] double valueAt(Address address) const;
  [[nodiscard]] Flow flow() const {
    return moment_.finer ? moment_.finer->flow() : Flow(problem_, cells(), moment_.terminals);
  }

  /// A value of this frame for reading out: 0 if it is only rounding noise.
  [[nodiscard]] double withoutNoise(double value) const;

  /// How many digits tell its values apart, if `least` do where they begin at 0.
  [[nodiscard]] int digits(int least) const;

 private:
  Problem problem_;
  Moment moment_;
  SharedField unknowns_;
  Field vertexMeans_;
  Summary summary_;
  ValueRange valueRange_;
  mutable std::once_flag coarsened_;
  mutable std::vector<Field> coarser_;
};

/// One frame for each run of a scene.
using Frames = std::vector<std::shared_ptr<const Frame>>;

/// The cell means of a minus those of b, on the coarser level, and 0 where that is only rounding.
/// Null unless shape and time agree, and they have a cell in common.
std::shared_ptr<const Frame> differenceOf(const Frame& a, const Frame& b);
/// Its largest magnitude.
std::optional<double> largestDifference(const Frame& a, const Frame& b);

}  // namespace sierpinski
