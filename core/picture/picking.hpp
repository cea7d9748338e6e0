#pragma once

#include <optional>

#include "core/picture/drawing.hpp"

namespace sierpinski {

/// The drawn cell that is seen at `pixel`, or else the closest one that is at most `slack` pixels
/// from it, together with that cell's closest corner.
std::optional<Vertex> pick(const Drawing& drawing, Pixel pixel, double slack);

}  // namespace sierpinski
