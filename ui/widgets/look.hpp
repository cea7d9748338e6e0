#pragma once

#include <QIcon>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// Gives every widget the theme's colours.
void applyTheme(Theme theme);

enum class Symbol { Play, Pause, Rewind, StepBack, StepForward };

/// Drawn rather than loaded, to be sharp at every size and to suit both themes.
QIcon symbolIcon(Symbol symbol, const QColor& ink);

}  // namespace sierpinski
