#pragma once

#include <cmath>
#include <span>

#include "core/domain/pieces.hpp"
#include "core/simulation/run_evolution.hpp"

namespace sierpinski {

/// A constant source's part of the solution, by superposition. With w its steady response, and m
/// its mean on each piece that keeps its heat, u − w − m t obeys the equation without a source.
/// That holds for every scheme, step by step. For a wave it is u − w − m t² / 2.
class Heating {
 public:
  /// Solves for the run's source and all its heaters together, whatever their switching times.
  Heating(const Run& run, const ProgressToken& token);

  /// Adds sign · (w + m t) to `state`, with w the steady response and m the drift. A wave gets sign
  /// · (w + m t² / 2), and its velocities, if `state` has them, sign · m t.
  void shift(std::span<double> state, double time, double sign) const;

  /// The heat added in a unit of time, for each unknown, without a rounding error in its mean.
  [[nodiscard]] Field source(const ProgressToken& token) const;
  /// The heat that the source and the heaters add to the whole shape in a unit of time.
  [[nodiscard]] double power() const { return power_; }
  /// The least and the greatest value of the source, heaters included, over the unknowns.
  [[nodiscard]] Interval density() const { return density_; }

  /// The largest magnitude of the steady response w.
  [[nodiscard]] double size() const { return size_; }
  /// How far the source can lower and raise any temperature, besides the drift.
  [[nodiscard]] Interval gain() const { return gain_; }
  /// The range of the drift m, the source's mean on each piece that keeps its heat. The range holds
  /// 0.
  [[nodiscard]] Interval drift() const;

  /// Whether every origin leads to the same steady state.
  [[nodiscard]] bool forgetsOrigin() const { return closed_.empty(); }
  /// Throws InputError, with the reason, if there is no steady state.
  void checkSteady() const;

 private:
  /// A piece that keeps its heat.
  struct Closed {
    CellSet cells;
    double share = 1;  ///< The piece's share of the shape's measure.
    double mean = 0;   ///< The mean of the source on the piece.
    double drift = 0;  ///< The source's mean on the piece, or 0 if that is only a rounding error.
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
