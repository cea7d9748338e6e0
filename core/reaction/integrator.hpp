#pragma once

#include <cstdint>
#include <memory>

#include "core/math/cell_set.hpp"
#include "core/reaction/diffusion.hpp"
#include "core/reaction/system.hpp"
#include "sierpinski/reaction.hpp"

namespace sierpinski {

/// Where an integrator stands between two steps. All of its later steps follow from this and its
/// fields, so going on from a copy of both gives the same bits.
struct Progress {
  double time = 0;
  /// For each field, the range of its values and of its outside temperatures so far.
  std::vector<Interval> reached{};
  std::int64_t steps = 0;  ///< The steps since t = 0 if they are fixed, and else since the restart.

  // What the adaptive scheme remembers of its last steps.
  double nextStep = 0;
  int wary = 0;         ///< How many more steps are to be taken before a longer one is tried.
  double paceFrom = 0;  ///< The time from which the pace of the latest steps is being measured.
  double lastPace = 0;  ///< The time that the steps before those covered.
};

/// Takes the steps of a ReactionSystem, one at a time and whatever times are asked for. The state
/// at any time is then read off the step that holds it.
class Integrator {
 public:
  explicit Integrator(ReactionSystem system);
  virtual ~Integrator() = default;

  /// Begins anew with these fields, at a time where a step ends.
  void restart(double time, FieldSet fields, std::vector<Interval> reached = {});
  /// Goes back to a copy of progress() and fields().
  virtual void resume(Progress progress, FieldSet fields);
  [[nodiscard]] const FieldSet& fields() const { return fields_; }
  [[nodiscard]] const Progress& progress() const { return progress_; }

  /// Takes the next step unless it would end after `time`, and returns whether it did. Throws
  /// Breakdown, and then stays where it was.
  virtual bool stepTowards(double time) = 0;
  /// The fields at `time`, once stepTowards() has returned false for it. Throws Breakdown.
  virtual FieldSet fieldsAt(double time) = 0;

 protected:
  /// A value that is not finite.
  struct Fault {
    Cell cell = 0;
    bool undefined = false;  ///< Whether it is NaN, and not too large.
  };

  /// The number of the step that ends at `time`.
  [[nodiscard]] virtual std::int64_t stepsAt(double /*time*/) const { return 0; }

  /// Writes f and g to `terms`, with 0 in removed cells, and sets the boundary to that time.
  /// Returns where the boundary has no finite value, if it has none somewhere.
  std::optional<Fault> evaluate(const FieldSet& state, double time, Interval step, FieldSet& terms);
  /// The range of a field on the cells that are not removed. Both ends are NaN if any value is.
  [[nodiscard]] Interval rangeOf(const Field& values) const;
  /// The first NaN of `fields`, or else their largest value if that is beyond ±1e100.
  [[nodiscard]] static std::optional<Fault> faultIn(const FieldSet& fields);
  [[nodiscard]] Breakdown breakdownAt(Fault fault) const;
  [[nodiscard]] FieldSet blankFields() const;
  /// A number for a message, to so many significant digits.
  [[nodiscard]] static std::string rounded(double number, int digits);

  ReactionSystem system_;
  std::vector<Diffusion> diffusions_;  // One for each field.
  Progress progress_;
  FieldSet fields_;

 private:
  CellSet remaining_;
};

/// Steps of the length h, which treat f and g explicitly:
///
///     explicit         u′ = u + h (b(t) − A u + f(u, t))
///     implicit         (1 + h A) u′ = u + h (b(t + h) + f(u, t + h))
///     Crank–Nicolson   the trapezoidal rule, with f(u′, t + h) taken at a first guess of u′
std::unique_ptr<Integrator> makeFixedSteps(ReactionSystem system, Scheme scheme, double h);

/// Steps whose length follows from an estimate of their error.
std::unique_ptr<Integrator> makeAdaptiveSteps(ReactionSystem system);

/// The adaptive steps for the exact scheme, and fixed ones for any other. Throws InputError unless
/// the system is one of finite volumes.
std::unique_ptr<Integrator> makeIntegrator(ReactionSystem system, Scheme scheme, double h);

}  // namespace sierpinski
