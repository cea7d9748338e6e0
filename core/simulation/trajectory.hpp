#pragma once

#include <functional>
#include <memory>
#include <stop_token>

#include "core/equations/checkpoints.hpp"
#include "core/simulation/frame.hpp"
#include "core/simulation/memory_claim.hpp"
#include "core/simulation/run_evolution.hpp"
#include "core/simulation/seen_range.hpp"
#include "core/simulation/walk.hpp"

namespace sierpinski {

struct SimulationLimits {
  std::size_t checkpointBytes = std::size_t{256} << 20;
  /// An unstable run stops once it has outgrown its start by this factor, or nears overflow.
  double growth = 1e300;
  /// The most walkers that are drawn, a tenth of them with trails. More would hide the field.
  std::size_t drawnWalkers = 2000;
  /// Whether frames have a wave's energy or a particle's probability. The energy makes a frame take
  /// three times as long.
  bool totals = false;
  /// The end of the timeline. The steps of a run with varying terms depend on it: see
  /// ReactionSystem::horizon.
  double horizon = 1;
  /// Whether the frames are for pictures, whose colours need the range of the whole run.
  bool forPictures = true;
};

/// The growth factor at which an unstable run on screen is stopped, as its blow-up is plain by
/// then.
inline constexpr double watchedGrowth = 1e12;

/// Limits for a run that only goes forward in time, and so needs no checkpoints.
inline constexpr SimulationLimits withoutCheckpoints{.checkpointBytes = 0};
/// Limits for a run whose frames are only read as numbers.
inline constexpr SimulationLimits forNumbers{.checkpointBytes = 0, .forPictures = false};

/// The frames of a run that evolves. It applies the touches, and leaves the time between them to an
/// Evolution. Simulation describes the public functions.
class Trajectory {
 public:
  Trajectory(Run run, SimulationLimits limits, const ProgressToken& token);

  void prepare(const ProgressToken& token);
  void lookAhead(Seconds patience, const ProgressToken& token,
                 const std::function<void(double)>& underway);
  bool adopt(const Run& run, double horizon);
  std::shared_ptr<const Frame> advance(double time, Seconds patience, const ProgressToken& token);
  std::shared_ptr<const Frame> frameAt(double time, const ProgressToken& token,
                                       const std::function<void(double)>& underway);
  std::optional<Evolution::Swing> swingAt(double time);
  [[nodiscard]] Seconds estimate(double from, double to) const;
  [[nodiscard]] std::size_t checkpointBytes() const { return checkpoints_.bytes(); }

 private:
  /// The latest checkpoint that has at most `touches` touches applied, or else the start.
  Checkpoint resume(std::size_t touches, const ProgressToken& token);
  [[nodiscard]] double stopOfTouch(std::size_t touch) const;
  [[nodiscard]] std::size_t touchesDueBy(double time) const;
  [[nodiscard]] std::span<const double> unknownsIn(const Field& state) const;
  [[nodiscard]] double heatIn(const Field& state) const;
  /// The frame of `state`. It includes the walkers if the state is at the time `walked`, which they
  /// have reached.
  [[nodiscard]] std::shared_ptr<const Frame> frameOf(Evolution::State state, double walked) const;
  void findValueRange();
  /// Lets the colours of a run with varying terms take in a state that has been reached.
  void see(const Moment& moment, const ProgressToken& token);
  /// The problem of the field that is shown, at a time.
  [[nodiscard]] Problem shownProblem(double time) const;

  Run run_;
  double growth_;
  bool totals_;
  double horizon_;
  MemoryClaim memory_;
  std::unique_ptr<Evolution> evolution_;
  Checkpoints checkpoints_;
  Summary start_;
  double startHeat_ = 0;
  std::optional<Walk> walk_;
  ValueRange valueRange_;
  SeenRange seen_;
  Seconds perTouch_{0};
};

}  // namespace sierpinski
