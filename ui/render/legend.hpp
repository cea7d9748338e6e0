#pragma once

#include "ui/render/picture.hpp"
#include "ui/render/pins.hpp"

class QPainter;

namespace sierpinski {

/// What a colour bar says. A text that does not apply is empty.
struct LegendWords {
  QString title;
  QString scale;            ///< Unless it is linear.
  std::vector<Tick> ticks;  ///< By their place along the bar, from 0 to 1.
  QString over;             ///< The extremes, if they are off the range.
  QString under;
  QStringList gauge;
};

/// For a bar of this length, in the layout's units.
LegendWords legendWords(const Shot& shot, const Spread& spread, double length);

/// Paints the colour bar, with all that is needed to read it, if the layout has room for one.
void paintLegend(QPainter& painter, const Shot& shot, const Layout& layout, const Spread& spread);

}  // namespace sierpinski
