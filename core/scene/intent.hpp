#pragma once

#include <vector>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// Completes an edit in the window: what was just chosen gets what it needs, and what stands in its
/// way gives way. Returns a sentence for each such change.
///
/// For example, releasing walkers takes the heaters away, and placing a heater the walkers. The
/// command line has no order of events, so it refuses the two together.
std::vector<Message> suitEdit(Scene& scene, const Scene& before);

/// A change of shape clears a run's touches, which would leave a plucked wave flat. This plucks the
/// new shape in the same places.
void keepPlucks(Run& run, const Run& was);

}  // namespace sierpinski
