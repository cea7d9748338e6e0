#pragma once

#include <array>
#include <vector>

#include "core/picture/colour.hpp"

namespace sierpinski {

/// A colour map as it is shown on one theme.
struct Palette {
  std::array<Colour, 256> colours;
  bool diverges = false;  ///< Whether the map's middle colour is neutral, and belongs at 0.
  /// The colours for values under and over the range. No colour of the map is like them.
  Colour under;
  Colour over;
  /// Whether some colour is so like the background that the shape needs an outline.
  bool faint = false;
  /// In a palette that blends two quantities, each hue at each brightness from the lowest on.
  /// `colours` then has only the one of the two that the colour bar is for.
  std::vector<Colour> blends;

  static constexpr int hues = 48;
  static constexpr int brightnesses = 32;
  static constexpr int ringBrightness = 24;  ///< The brightness at which a legend shows the hues.
};

/// The palette of a colour map on a theme. `bothSigns` decides what ColourMap::Auto stands for.
const Palette& paletteOf(ColourMap map, Theme theme, bool bothSigns);

/// What ColourMap::Auto stands for where values oscillate through both signs.
const Palette& wavePalette(Theme theme);

/// The palette in which brightness shows a density and hue a phase, or in which hue shows u and
/// brightness v.
const Palette& blendPalette(Blend blend, Theme theme);

}  // namespace sierpinski
