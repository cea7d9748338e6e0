#pragma once

#include "core/simulation/evolution.hpp"

namespace sierpinski {

/// What a constant source brings in a short time, from rest and with a cold boundary.
///
/// Superposition finds that as the difference of two fields the size of the steady response, and
/// so loses its digits while it is far smaller than they are. This finds it directly.
class SourceGain {
 public:
  /// `source` has a value for each of the run's unknowns.
  SourceGain(const Run& run, Field source);

  /// The state that it brings between a stop and a later time. None if that is too long.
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
