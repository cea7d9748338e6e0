#pragma once

#include "ui/render/picture.hpp"

class QPainter;

namespace sierpinski {

/// Paints a drawing's primitives from back to front, as shapes, for PDF and SVG.
void paintPrimitives(QPainter& painter, const Drawing& drawing);

/// What paintPrimitives() would paint, if no two shapes were joined for having one colour.
struct ShapeTally {
  double triangles = 0;
  double squares = 0;
  double discs = 0;
  double gradients = 0;
};

ShapeTally tallyOf(const Drawing& drawing);

}  // namespace sierpinski
