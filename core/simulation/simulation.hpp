#pragma once

#include <variant>

#include "core/simulation/potential.hpp"
#include "core/simulation/trajectory.hpp"

namespace sierpinski {

/// Gives a run's frame at any time, in any order, always with the same bits.
class Simulation {
 public:
  /// Computes the start. Throws Error if it is not finite or memory is short, or Cancelled.
  explicit Simulation(Run run, SimulationLimits limits = {}, const ProgressToken& token = {})
      : source_(run.evolves()
                    ? Source(std::in_place_type<Trajectory>, std::move(run), limits, token)
                    : Source(std::in_place_type<Potential>, run, token)) {}

  /// Does now the set-up that the first frames would run into, unless there is paint.
  void prepare(const ProgressToken& token) {
    if (auto* own = trajectory()) own->prepare(token);
  }

  /// Follows a run with varying terms towards the end of its timeline, so that its frames know the
  /// range of its values. It gives up after `patience`, unless there is an `underway` to tell of
  /// each time reached.
  void lookAhead(Seconds patience, const ProgressToken& token,
                 const std::function<void(double)>& underway = {}) {
    if (auto* own = trajectory()) own->lookAhead(patience, token, underway);
  }

  /// Switches to `wanted`, on a timeline that ends at `horizon`, if it differs in touches or probes
  /// at most, and keeps the checkpoints that still hold. Returns whether it did.
  bool adopt(const Run& wanted, double horizon = 1) {
    auto* own = trajectory();
    return own != nullptr ? own->adopt(wanted, horizon) : potential().serves(wanted);
  }

  /// Works towards `time` for about as long as `patience`: see the frame's Moment::State.
  /// Throws Cancelled when asked to stop, and keeps its progress.
  std::shared_ptr<const Frame> advance(double time, Seconds patience,
                                       const ProgressToken& token = {}) {
    auto* own = trajectory();
    return own != nullptr ? own->advance(time, patience, token) : potential().frameAt(time);
  }

  /// The frame at `time`, however long it takes. `underway` is told of each time reached on the
  /// way. Throws Error on a blow-up, and Breakdown where a run with varying terms ends.
  std::shared_ptr<const Frame> frameAt(double time, const ProgressToken& token = {},
                                       const std::function<void(double)>& underway = {}) {
    auto* own = trajectory();
    return own != nullptr ? own->frameAt(time, token, underway) : potential().frameAt(time);
  }

  /// The field's frequencies at `time`, which must be the time last reached. None if the field does
  /// not oscillate.
  std::optional<Evolution::Swing> swingAt(double time) {
    auto* own = trajectory();
    return own != nullptr ? own->swingAt(time) : std::nullopt;
  }

  /// How long it will take to go on between two times, judging by the work so far.
  [[nodiscard]] Seconds estimate(double from, double to) const {
    const auto* own = std::get_if<Trajectory>(&source_);
    return own != nullptr ? own->estimate(from, to) : Seconds();
  }

  [[nodiscard]] std::size_t checkpointBytes() const {
    const auto* own = std::get_if<Trajectory>(&source_);
    return own != nullptr ? own->checkpointBytes() : 0;
  }

 private:
  using Source = std::variant<Trajectory, Potential>;

  Trajectory* trajectory() { return std::get_if<Trajectory>(&source_); }
  [[nodiscard]] const Potential& potential() const { return std::get<Potential>(source_); }

  Source source_;
};

}  // namespace sierpinski
