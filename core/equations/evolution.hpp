#pragma once

#include <chrono>
#include <memory>
#include <stop_token>

#include "core/equations/moment.hpp"
#include "core/equations/shared_field.hpp"
#include "core/math/field_solver.hpp"
#include "core/reaction/system.hpp"

namespace sierpinski {

using Seconds = std::chrono::duration<double>;

/// Computes the state at a later time, for one problem and scheme. The result's bits depend on the
/// state that it starts from and on the two times, and on nothing that was asked before.
class Evolution {
 public:
  using Clock = std::chrono::steady_clock;

  struct State {
    Moment moment;
    /// The unknowns, and after them whatever else the equation needs to go on.
    SharedField field;
  };

  /// The angular frequencies ω at which a field oscillates.
  struct Swing {
    double typical = 0;  ///< The root mean square of ω, weighted by the modes' energy.
    double fastest = 0;  ///< The ω above which the modes hold too little energy to be seen.
    bool alternates =
        false;  ///< Whether the field only turns over at each step, and fades smoothly.
  };

  /// When advance() gives up before it has reached the time.
  struct Limits {
    /// After this deadline, advance() returns the state that it has reached, as Underway.
    std::chrono::time_point<Clock, Seconds> deadline{Seconds(HUGE_VAL)};
    double ceiling = HUGE_VAL;  ///< A field whose magnitude exceeds this has BlownUp.
    ProgressToken token;
    bool passing = false;  ///< Whether the time is a touch's, on the way to the one that is wanted.
    /// Whether only the equation's fields are wanted. The state may then lack what it takes to go
    /// on from it, and its Moment the energy or the probability.
    bool fieldsOnly = false;
  };

  /// How often `origin` is likely to be advanced from again. Many times are asked for from the
  /// start of a run, but paint is often soon painted over.
  static ExpectedReuse reuseOf(const State& origin, const Limits& limits) {
    return limits.passing            ? ExpectedReuse::None
           : origin.moment.time == 0 ? ExpectedReuse::Much
                                     : ExpectedReuse::Little;
  }

  /// The limits of gainOf(): the longest interval, as a part of the slowest mode's change, and the
  /// most steps, which each frame takes anew.
  static constexpr double longestGain = 0.01;
  static constexpr std::int64_t mostGainSteps = 2048;

  virtual ~Evolution() = default;

  /// The first state's field: the unknowns `start`, and whatever else the equation needs.
  [[nodiscard]] virtual Field begin(Field start) const { return start; }

  /// The range of the run's values, given the range that the maximum principle allows without
  /// sources.
  [[nodiscard]] virtual ValueRange widened(ValueRange values, const Summary& /*start*/) const {
    return values;
  }

  /// The last time up to `time` at which the field may be changed, and evolved further.
  [[nodiscard]] virtual double lastStop(double time) const { return time; }

  /// Whether the field may be changed at `time` itself, but for rounding.
  [[nodiscard]] bool isStop(double time) const { return time - lastStop(time) <= 1e-14 * time; }

  /// Does now whatever set-up will be needed to go on from `origin`.
  virtual void prepare(const Field& /*origin*/, const ProgressToken& /*token*/) {}

  /// Goes from `origin`, which is at a stop, towards `time`. Each call makes some progress.
  /// Throws Cancelled when asked to stop, and InputError for the time `steadyTime` if there is no
  /// steady state.
  virtual State advance(const State& origin, double time, const Limits& limits) = 0;

  /// The state that a constant `source` builds up from rest, between the stop `from` and the time
  /// `to`. The boundary must be homogeneous. None if that interval is not short beside the slowest
  /// mode's time, or takes too many steps.
  ///
  /// Superposition finds that state as the difference of two the size of the steady response, and
  /// so loses its digits while it is far smaller than they are. This function computes it directly.
  virtual std::optional<Field> gainOf(const Field& /*source*/, double /*from*/, double /*to*/,
                                      const ProgressToken& /*token*/) {
    return std::nullopt;
  }

  /// The frequencies at `time` of the field that evolves from `origin`. None if it does not
  /// oscillate.
  virtual std::optional<Swing> swingAt(const State& /*origin*/, double /*time*/) {
    return std::nullopt;
  }

  /// How long it will take to go on between two times, judging by the work so far. It is 0 where
  /// any time is reached at once.
  [[nodiscard]] virtual Seconds estimate(double /*from*/, double /*to*/) const { return {}; }
};

/// A problem, and how its time is divided.
struct Discretisation {
  Problem problem;
  Scheme scheme = Scheme::Exact;
  double step = 0;             ///< The time step h. The exact scheme has no use for it.
  double growth = 1;           ///< The most by which a step multiplies any mode.
  std::size_t spareBytes = 0;  ///< The memory for states to go on from.
  std::optional<ReactionSystem> reaction{};  ///< The terms of a run that has reactionTraits().
};

}  // namespace sierpinski
