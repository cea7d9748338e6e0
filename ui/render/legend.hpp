#pragma once

#include "ui/render/picture.hpp"
#include "ui/render/pins.hpp"

class QPainter;

namespace sierpinski {

/// What a colour bar says. A text that does not apply is empty.
struct LegendWords {
  QString title;
  QString scale;  ///< The name of the scale, unless it is linear.
  /// The ticks, each with its place along the bar, from 0 to 1, as its value.
  std::vector<Tick> ticks;
  /// The maximum, if it is above the range. `under` has the minimum, if it is below.
  QString over;
  QString under;
  QStringList gauge;
  QString blend;  ///< The title of the key to the phase or to v, if the colours show that too.
  QStringList endsOfV;  ///< The labels at the dark and at the bright end of the key to v.
};

/// The words of a colour bar of this `length`, in the layout's units.
LegendWords legendWords(const Shot& shot, const Spread& spread, double length);

/// Paints the colour bar, with all that is needed to read it, if the layout has room for one.
void paintLegend(QPainter& painter, const Shot& shot, const Layout& layout, const Spread& spread);

}  // namespace sierpinski
