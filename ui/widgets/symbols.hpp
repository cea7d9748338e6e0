#pragma once

#include <QColor>
#include <QIcon>

namespace sierpinski {

enum class Symbol { Play, Pause, Rewind, StepBack, StepForward };

/// Drawn rather than loaded, to be sharp at every size and to suit both themes.
QIcon symbolIcon(Symbol symbol, const QColor& ink);

/// Selection would tint a picture, and its colours mean something.
QIcon untinted(const QPixmap& pixmap);

}  // namespace sierpinski
