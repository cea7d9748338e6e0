#pragma once

#include "core/simulation/evolution.hpp"

namespace sierpinski {

/// The field that a constant source builds up in a short time, from rest and with a homogeneous
/// boundary.
///
/// Superposition finds that field as the difference of two the size of the steady response, and so
/// loses its digits while it is far smaller than they are. This class computes it directly.
class SourceGain {
 public:
  /// `source` has a value for each of the run's unknowns.
  SourceGain(const Run& run, Field source);

  /// The state that the source builds up from the stop `from` to the later time `to`. None if the
  /// interval is not short beside the slowest mode's time, or takes too many steps.
  std::optional<Field> between(double from, double to, const ProgressToken& token);

 private:
  std::optional<Field> ofHeat(TimeInterval span, const ProgressToken& token);
  Field ofLeapfrog(const TimeInterval& span, const ProgressToken& token);
  Field ofExactWave(double t, const ProgressToken& token);

  Run cold_;
  Field source_;
  std::unique_ptr<FieldSolver> solver_;
};

}  // namespace sierpinski
