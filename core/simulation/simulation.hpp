#pragma once

#include <functional>
#include <memory>
#include <stop_token>

#include "core/simulation/checkpoints.hpp"
#include "core/simulation/evolution.hpp"
#include "core/simulation/memory_claim.hpp"
#include "core/simulation/walk.hpp"

namespace sierpinski {

struct SimulationLimits {
  std::size_t checkpointBytes = std::size_t{256} << 20;
  /// An unstable run stops once it has outgrown its start by this factor, or nears overflow.
  double growth = 1e300;
  /// The most walkers that are drawn, a tenth of them with trails. More would hide the field.
  std::size_t drawnWalkers = 2000;
};

/// The growth factor at which an unstable run on screen is stopped, as its blow-up is plain by
/// then.
inline constexpr double watchedGrowth = 1e12;

/// Limits for a run that only goes forward in time, and so needs no checkpoints.
inline constexpr SimulationLimits withoutCheckpoints{.checkpointBytes = 0};

/// Gives a run's frame at any time, in any order, always with the same bits. It applies the
/// touches, and leaves the time between them to an Evolution.
class Simulation {
 public:
  /// Computes the start. Throws Error if it is not finite or memory is short, or Cancelled.
  explicit Simulation(Run run, SimulationLimits limits = {}, const ProgressToken& token = {});

  /// Does now the set-up that the first frames would run into, unless there is paint.
  void prepare(const ProgressToken& token);

  /// Switches to `wanted` if it differs in touches or probes at most, and keeps the checkpoints
  /// that still hold. Returns whether it did.
  bool adopt(const Run& wanted);

  /// Works towards `time` for about as long as `patience`: see the frame's Moment::State.
  /// Throws Cancelled when asked to stop, and keeps its progress.
  std::shared_ptr<const Frame> advance(double time, Seconds patience,
                                       const ProgressToken& token = {});

  /// The frame at `time`, however long it takes. `underway` is told of each time reached on the
  /// way. Throws Error on a blow-up.
  std::shared_ptr<const Frame> frameAt(double time, const ProgressToken& token = {},
                                       const std::function<void(double)>& underway = {});

  /// The field's frequencies at `time`, which must be the time last reached. None if the field does
  /// not oscillate.
  std::optional<Evolution::Swing> swingAt(double time);

  /// How long it will take to go on between two times, judging by the work so far.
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

  Run run_;
  double growth_;
  MemoryClaim memory_;
  std::unique_ptr<Evolution> evolution_;
  Checkpoints checkpoints_;
  Summary start_;
  double startHeat_ = 0;
  std::optional<Walk> walk_;
  ValueRange valueRange_;
  Seconds perTouch_{0};
};

}  // namespace sierpinski
