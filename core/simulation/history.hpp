#pragma once

#include <functional>
#include <stop_token>
#include <vector>

#include "core/simulation/frame.hpp"
#include "core/simulation/sample_times.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {

struct Sample {
  double time = 0;
  Summary summary;
  std::vector<double> probes;
  double heatPutIn = 0;
  Moment::Energy energy;
  double meanSquare = 0;  ///< The walkers' mean squared displacement, or NaN without walkers.
  double probability = 0;
  Sampled kind = Sampled::Curve;  ///< The kind of the stretch that the sample belongs to.
  bool endsStretch = true;
  std::optional<Message> whyItEnds{};  ///< Why no sample follows, if the solution breaks down.
};

Sample sampleOf(const Frame& frame, const Run& run);

/// For each run, its samples in order of time.
using History = std::vector<std::vector<Sample>>;

/// The part of a scene that a plot over time depends on.
Scene recorded(const Scene& scene, Plot plot);

/// Samples every run over the whole timeline.
/// `partial` gets the history so far now and then. An unstable run ends where it blows up.
History recordHistory(const Scene& scene, const std::stop_token& stop = {},
                      const std::function<void(const History&)>& partial = {});

}  // namespace sierpinski
