#pragma once

#include "core/scene/scene.hpp"

namespace sierpinski {

/// Gives every widget the theme's colours.
void applyTheme(Theme theme);

}  // namespace sierpinski
