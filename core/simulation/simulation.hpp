#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <stop_token>

#include "core/simulation/checkpoints.hpp"
#include "core/simulation/frame.hpp"

namespace sierpinski {

using Seconds = std::chrono::duration<double>;

struct SimulationLimits {
  std::size_t checkpointBytes = std::size_t{256} << 20;
  /// An unstable run stops once it has outgrown its start by this factor, or nears overflow.
  double growth = 1e300;
};

/// By this growth a blow-up has made its point to anyone who is watching.
inline constexpr double watchedGrowth = 1e12;

/// For runs that only go forward.
inline constexpr SimulationLimits withoutCheckpoints{.checkpointBytes = 0};

/// Gives a run's frame at any time, in any order, always with the bits of an uninterrupted run.
class Simulation {
 public:
  /// Computes the start. Throws Error if it is not finite or memory is short, or Cancelled.
  explicit Simulation(Run run, SimulationLimits limits = {}, const std::stop_token& stop = {});

  /// Switches to `run` if it differs in touches or probes at most, keeping what still holds.
  bool adopt(const Run& run);

  /// Works towards `time` for about as long as `patience`: see the frame's Moment::State.
  /// Throws Cancelled when asked to stop, and keeps its progress.
  std::shared_ptr<const Frame> advance(double time, Seconds patience,
                                       const std::stop_token& stop = {});

  /// Goes all the way, telling `underway` of each time reached. Throws Error on a blow-up.
  std::shared_ptr<const Frame> frameAt(double time, const std::stop_token& stop = {},
                                       const std::function<void(double)>& underway = {});

  /// How long the steps between two times will take, judging by those so far.
  [[nodiscard]] Seconds estimate(double from, double to) const;
  [[nodiscard]] std::size_t checkpointBytes() const { return checkpoints_.bytes(); }

 private:
  using Clock = std::chrono::steady_clock;

  Checkpoint resume(std::int64_t position, const std::stop_token& stop);
  std::shared_ptr<const Frame> jumpTo(double time, const std::stop_token& stop);
  std::shared_ptr<const Frame> stepTo(double time, Seconds patience, const std::stop_token& stop);
  Checkpoint march(Checkpoint from, std::int64_t target, Seconds patience,
                   const std::stop_token& stop);
  void takeSteps(Field& u, std::int64_t& step, std::int64_t limit);
  [[nodiscard]] std::int64_t stepOfTouch(std::size_t touch) const;
  [[nodiscard]] bool hasBlownUp(std::int64_t step, const Field& u) const;
  [[nodiscard]] Interval reach() const;

  Run run_;
  SimulationLimits limits_;
  double h_;
  double growth_;
  /// An unstable run is looked at on multiples of this many steps, however it is asked for.
  std::int64_t watchEvery_ = 0;
  Solver solver_;
  Checkpoints checkpoints_;
  Interval startRange_;
  Seconds perStep_{0};
};

}  // namespace sierpinski
