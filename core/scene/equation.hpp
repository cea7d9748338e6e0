#pragma once

#include <optional>
#include <vector>

#include "sierpinski/error.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

enum class Equation { Heat, Wave };

/// What an equation offers, and how it is named. Its Evolution solves it.
struct EquationTraits {
  /// The order of the equation's time derivative. An equation of order 2 oscillates for ever, and
  /// its solver takes every step.
  int order;
  Message quantity;      ///< The name of u, such as "Temperature".
  Message mean;          ///< The name of the mean of u, such as "Total heat".
  Message explicitName;  ///< The name of the explicit scheme, such as "Leapfrog".
  Scheme stableScheme;   ///< The scheme to turn to when a step is unstable.
  /// The longest automatic time step. Shallow levels would allow steps too long to be accurate.
  double coarsestStep;
  /// How many more fields a run keeps in memory than one of the heat equation.
  std::size_t moreFields = 0;

  // Each of these is the reason why the equation lacks a feature, or none if it has the feature.
  std::optional<Message> noImplicitSchemes;
  std::optional<Message> noFiniteDifferences;
  std::optional<Message> noSteadyState;
  std::optional<Message> noFlow;
  std::optional<Message> noBalance;
  std::optional<Message> noEnergy;
  /// What walkers cannot stand for, such as "a wave". None if the equation has walkers.
  std::optional<Message> noWalkers;

  [[nodiscard]] bool oscillates() const { return order == 2; }
  [[nodiscard]] bool offers(Scheme scheme) const {
    return !noImplicitSchemes || scheme == Scheme::Explicit || scheme == Scheme::Exact;
  }
  [[nodiscard]] bool offers(Method method) const {
    return !noFiniteDifferences || method == Method::FiniteVolumes;
  }
  /// The time in which a mode with the eigenvalue `rate` changes visibly: 1 / √rate, a radian of
  /// its oscillation, or `part` / rate if it decays.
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
