#pragma once

#include "core/scene/run.hpp"

namespace sierpinski {

/// The heat that these heaters add to each cell in a unit of time, whatever their switching times.
/// A heater's power goes into what is left of its cell.
Field heaterField(const Domain& domain, const std::vector<Heater>& all);

/// The heat that a run's source and all its heaters add in a unit of time, for each unknown. A held
/// vertex or a removed cell takes none.
///
/// On a piece that keeps its heat, any error in the total would add up for ever. There a formula's
/// values are corrected so that their total is the formula's true integral.
Field sourceField(const Run& run, const ProgressToken& token);

}  // namespace sierpinski
