#pragma once

#include "ui/render/picture.hpp"

class QPainter;

namespace sierpinski {

/// Paints a drawing's primitives from back to front, as shapes, for PDF and SVG.
void paintPrimitives(QPainter& painter, const Drawing& drawing);

}  // namespace sierpinski
