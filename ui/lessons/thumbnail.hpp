#pragma once

#include "ui/render/renderer.hpp"

namespace sierpinski {

inline constexpr QSize thumbnailSize(176, 105);

/// A picture of the shape alone, on a quick level, at the scene's moment or else at a typical one.
/// Throws Error or Cancelled.
QImage thumbnail(Scene scene, QSize size, Renderer& renderer, const std::stop_token& stop);

}  // namespace sierpinski
