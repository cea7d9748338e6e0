#pragma once

#include <QPainter>

#include "ui/render/picture.hpp"

namespace sierpinski {

/// The radius of each of `count` walkers, in the layout's units. The more there are, the smaller
/// they are, or they would hide the field. A handful are large enough to be followed from the back
/// of a room.
double walkerRadius(double count);

/// The walkers' colour, which is light within a dark rim. On a white page a crowd of white ones
/// would look like a hole.
QColor walkerInk(Theme theme);

/// Paints a pane's arrows and walkers. They are part of the data, so they need no overlay.
void paintMarkings(QPainter& painter, const Picture& picture, int pane);

}  // namespace sierpinski
