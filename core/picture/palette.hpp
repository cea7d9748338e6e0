#pragma once

#include <array>

#include "core/picture/colour.hpp"

namespace sierpinski {

/// A colour map as it is shown on one theme.
struct Palette {
  std::array<Colour, 256> colours;
  bool diverges = false;  ///< Whether its middle is neutral, and belongs at 0.
  /// For values off either end. No colour of the map is like them.
  Colour under;
  Colour over;
  /// Whether some colour is so like the background that the shape needs an outline.
  bool faint = false;
};

/// `bothSigns` decides what ColourMap::Auto stands for.
const Palette& paletteOf(ColourMap map, Theme theme, bool bothSigns);

}  // namespace sierpinski
