#pragma once

#include "core/domain/shape.hpp"
#include "core/math/field_solver.hpp"

namespace sierpinski {

/// The speed-up s = N ρ of a shape in one piece, which has N children and a resistance that grows
/// by ρ with each level. Throws Cancelled when asked to stop.
SpeedUps measureSpeedUps(const Shape& shape, const ProgressToken& token = {});

/// A warning that gives the speed-up of each direction, and says that the levels have no limit.
/// None if the directions agree.
std::optional<Message> unequalDirections(const Shape& shape, const SpeedUps& speedUps);

/// Why the shape's levels do not converge, if they do not: its directions differ, or a user has
/// given it another speed-up than its own. Theory's slopes then do not hold either.
std::optional<Message> obstacleToConvergence(const Shape& shape);

/// Whether the speed-up is only an estimate. Where cells touch at faces, the growth ρ of the
/// resistance is known only as a limit, so it is taken from the deepest levels that are quick to
/// solve. A square or a cube without holes needs no limit.
bool hasEstimatedSpeedUp(const Shape& shape);
inline Message estimateCaveat() {
  return Message::tr(
      "The speed-up is an estimate, good to about 1%, and worse for a lopsided pattern.");
}

}  // namespace sierpinski
