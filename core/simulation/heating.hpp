#pragma once

#include <cmath>
#include <span>

#include "core/domain/pieces.hpp"
#include "core/simulation/evolution.hpp"

namespace sierpinski {

/// What a constant source brings in the end. With w its steady response, and m its mean on each
/// piece that keeps its heat, u − w − m t obeys the equation without a source. That holds for every
/// scheme, step by step. For a wave it is u − w − m t² / 2.
class Heating {
 public:
  /// Of the run's source and all its heaters, whatever their times.
  Heating(const Run& run, const ProgressToken& token);

  /// Adds `sign` times what the source has brought by `time`. A wave's velocities follow.
  void shift(std::span<double> state, double time, double sign) const;

  /// The heat added in a unit of time, for each unknown, without a rounding error in its mean.
  [[nodiscard]] Field source(const ProgressToken& token) const;
  /// The same in all.
  [[nodiscard]] double power() const { return power_; }
  /// Its least and greatest value.
  [[nodiscard]] Interval density() const { return density_; }

  /// The largest magnitude of w.
  [[nodiscard]] double size() const { return size_; }
  /// How far it can move any temperature, besides the drift.
  [[nodiscard]] Interval gain() const { return gain_; }
  /// The range of m, and the mean of m². The range holds 0.
  [[nodiscard]] Interval drift() const;
  [[nodiscard]] double squareDrift() const;

  /// Whether every origin leads to the same steady state.
  [[nodiscard]] bool forgetsOrigin() const { return closed_.empty(); }
  /// Throws InputError, with the reason, if there is no steady state.
  void checkSteady() const;

 private:
  /// A piece that keeps its heat.
  struct Closed {
    CellSet cells;
    double share = 1;  ///< Of the shape's measure.
    double mean = 0;   ///< Of the source on it.
    double drift = 0;  ///< The same, but 0 if that is only a rounding error.
  };

  Run run_;
  std::vector<Closed> closed_;
  double power_ = 0;
  Interval density_;
  Field response_;
  double size_ = 0;
  Interval gain_;
};

/// The range of a run's values, with the gain, the drift and the size of its sources.
ValueRange withSources(ValueRange values, Interval gain, Interval drift, double size,
                       const Run& run);

}  // namespace sierpinski
