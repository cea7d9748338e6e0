#include "core/scene/equation.hpp"

#include <array>

namespace sierpinski {

const EquationTraits& traitsOf(Equation equation) {
  static const std::array<EquationTraits, 2> table{
      {{.order = 1,
        .quantity = Message::tr("Temperature"),
        .mean = Message::tr("Total heat"),
        .explicitName = Message::tr("Explicit Euler"),
        .stableScheme = Scheme::Implicit,
        .coarsestStep = 1e-3,
        .noEnergy = Message::tr("Energy is plotted for the wave equation.")},
       {.order = 2,
        .quantity = Message::tr("Displacement"),
        .mean = Message::tr("Mean"),
        .explicitName = Message::tr("Leapfrog"),
        .stableScheme = Scheme::Exact,
        .coarsestStep = 1e-2,
        .moreFields = 12,
        .noImplicitSchemes = Message::tr("A wave takes the explicit or the exact scheme."),
        .noFiniteDifferences =
            Message::tr("A wave is solved by finite volumes, not by finite differences."),
        .noSteadyState = Message::tr("A wave has no steady state: it swings for ever."),
        .noFlow = Message::tr("Arrows show a flow of heat, and a wave has none."),
        .noBalance = Message::tr("A wave has no balance of heat. Plot its energy."),
        .noWalkers = Message::tr("a wave")}}};
  return table.at(static_cast<std::size_t>(equation));
}

}  // namespace sierpinski
