#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/simulation/simulation.hpp"
#include "ui/platform/worker.hpp"

namespace sierpinski {

/// The result of one call of SolverThread::solve().
struct Solution {
  Frames frames;
  Seconds untilTarget{0};  ///< An estimate of the work that is left.
};

/// Keeps a Simulation for each run of the scene on a thread of its own.
class SolverThread {
 public:
  /// Works towards `time` for about as long as `patience`, then calls `done` on the GUI thread.
  /// Cancels the work before. A slow set-up is not cut short: it tells `settingUp` of its part
  /// done.
  void solve(std::shared_ptr<const Scene> scene, double time, Seconds patience,
             std::function<void(const Solution&)> done, std::function<void(double)> settingUp = {});

  /// Cancels the work, and gives its memory back.
  void release();
  [[nodiscard]] const Worker* worker() const { return &worker_; }

 private:
  Solution advance(const Scene& scene, double time, Seconds patience, const ProgressToken& token);

  // One simulation for each run. Only the worker's thread touches them.
  std::vector<std::optional<Simulation>> simulations_;
  Worker worker_;
};

}  // namespace sierpinski
