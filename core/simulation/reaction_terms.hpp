#pragma once

#include "core/reaction/system.hpp"
#include "core/scene/run.hpp"

namespace sierpinski {

/// The system that a run with varying terms solves, on a timeline that ends at `horizon`.
///
/// A formula in t, u or v is evaluated at the centre of each cell. Any other source gives its mean
/// over each cell, as it does in a run that jumps.
ReactionSystem reactionSystemOf(const Run& run, double horizon, const ProgressToken& token);

}  // namespace sierpinski
