#pragma once

#include <vector>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// Completes an edit in the window: what was just chosen gets what it needs, and what stands in its
/// way gives way. Returns a sentence for each such change.
///
/// For example, releasing walkers takes the heaters away, and placing a heater the walkers. The
/// command line has no order of events, so it refuses the two together.
std::vector<Message> completeEdit(Scene& scene, const Scene& before);

}  // namespace sierpinski
