#pragma once

#include <QPainter>

#include "ui/render/picture.hpp"

namespace sierpinski {

/// Paints a pane's arrows and walkers. They are part of the data, so they need no overlay.
void paintMarkings(QPainter& painter, const Picture& picture, int pane);

}  // namespace sierpinski
