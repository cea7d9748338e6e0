#pragma once

#include <optional>

#include "core/picture/drawing.hpp"

namespace sierpinski {

/// The cell that is seen at `pixel`, or else the closest within `slack` pixels, together with that
/// cell's closest corner.
std::optional<Vertex> pick(const Drawing& drawing, Pixel pixel, double slack);

}  // namespace sierpinski
