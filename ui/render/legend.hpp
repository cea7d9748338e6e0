#pragma once

#include "ui/render/picture.hpp"

class QPainter;

namespace sierpinski {

/// Paints the colour bar, with all that is needed to read it, if the layout has room for one.
void paintLegend(QPainter& painter, const Shot& shot, const Layout& layout, const Spread& spread);

}  // namespace sierpinski
