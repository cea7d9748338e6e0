#pragma once

#include "ui/render/label_placer.hpp"
#include "ui/render/lettering.hpp"

namespace sierpinski {

/// Draws a pane's boundary: what is held in the colour of its temperature, and what is insulated as
/// a hatch. A flat side is a strip, and anything else a tag. Notes in the picture where they went.
void paintBoundary(Lettering& pen, LabelPlacer& placer, Picture& picture, int pane);

/// Draws a leader line to a label that had to go further from its anchor than the wish's `gap`.
void paintLeader(Lettering& pen, const LabelPlacer::Wish& wish, const QRectF& label,
                 const QColor& ink);

}  // namespace sierpinski
