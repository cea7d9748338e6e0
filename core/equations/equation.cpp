#include "core/equations/equation.hpp"

#include <array>

namespace sierpinski {

const std::vector<EquationTraits>& equations() {
  static const std::vector<EquationTraits> all{heatEquation(), waveEquation(),
                                               schrodingerEquation()};
  return all;
}

void EquationTraits::require(Feature feature) const {
  if (offers(feature)) return;
  const std::array reasons{
      Message::tr("%1 is solved by finite volumes, not by finite differences."),
      oscillates ? Message::tr("%1 has no steady state: it oscillates for ever.")
                 : Message::tr("%1 may have many steady states or none, so t = ∞ is not known. Use "
                               "a longer timeline."),
      Message::tr("%1 has no flow of heat for arrows to show."),
      Message::tr("%1 has no walkers: they only wander, as heat does."),
      Message::tr("%1 takes no source, no heater and no boundary value but 0.")};
  throw InputError(reasons.at(static_cast<std::size_t>(feature)).arg(subject));
}

}  // namespace sierpinski
