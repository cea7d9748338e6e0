#pragma once

#include <functional>
#include <stop_token>
#include <vector>

#include "core/scene/scene.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {

struct Sample {
  double time = 0;
  Summary summary;
  std::vector<double> probes;
};

/// For each run, its samples in order of time.
using History = std::vector<std::vector<Sample>>;

/// Samples every run over the whole timeline, closely enough for linear and logarithmic axes.
/// `partial` gets the history so far now and then. An unstable run ends where it blows up.
History recordHistory(const Scene& scene, const std::stop_token& stop = {},
                      const std::function<void(const History&)>& partial = {});

}  // namespace sierpinski
