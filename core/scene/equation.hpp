#pragma once

#include <optional>
#include <vector>

#include "sierpinski/error.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

enum class Equation { Heat, Wave };

/// What an equation offers, and how it is named. Its Evolution solves it.
struct EquationTraits {
  /// Of its derivative in time. One of the second order swings for ever, and takes every step.
  int order;
  Message quantity;      ///< What u is.
  Message mean;          ///< What the mean of u is.
  Message explicitName;  ///< That of its explicit scheme.
  Scheme stableScheme;   ///< The one to turn to from an unstable step.
  double coarsestStep;   ///< Shallow levels would allow automatic steps too long to be accurate.
  std::size_t moreFields = 0;  ///< That it keeps beyond what solving the heat equation takes.

  // Why it lacks each of these, if it does.
  std::optional<Message> noImplicitSchemes;
  std::optional<Message> noFiniteDifferences;
  std::optional<Message> noSteadyState;
  std::optional<Message> noFlow;
  std::optional<Message> noBalance;
  std::optional<Message> noEnergy;
  std::optional<Message> noWalkers;  ///< What they cannot stand for.

  [[nodiscard]] bool oscillates() const { return order == 2; }
  [[nodiscard]] bool offers(Scheme scheme) const {
    return !noImplicitSchemes || scheme == Scheme::Explicit || scheme == Scheme::Exact;
  }
  [[nodiscard]] bool offers(Method method) const {
    return !noFiniteDifferences || method == Method::FiniteVolumes;
  }
  /// The time in which a mode of this rate changes visibly: a radian of its swing, or that `part`
  /// of the time of its decay.
  [[nodiscard]] double timeOfChange(double rate, double part) const {
    return oscillates() ? 1 / std::sqrt(rate) : part / rate;
  }
};

const EquationTraits& traitsOf(Equation equation);

/// Throws InputError with the reason, if there is one.
inline void refuseFor(const std::optional<Message>& reason) {
  if (reason) throw InputError(*reason);
}

}  // namespace sierpinski
