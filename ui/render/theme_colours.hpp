#pragma once

#include <QColor>

#include "core/picture/colour_scale.hpp"

namespace sierpinski {

inline QColor toQColor(Colour colour) { return {colour.red, colour.green, colour.blue}; }

/// A theme's colours for all that is not a temperature.
struct ThemeColours {
  explicit ThemeColours(Theme theme)
      : dark(theme == Theme::Dark),
        background(toQColor(backgroundOf(theme))),
        text(dark ? 0xf1f4f9 : 0x151a22),
        muted(dark ? 0xa6b0c0 : 0x535d6b),
        line(dark ? 0x333c4b : 0xd3d8e0),
        accent(dark ? 0x5c9dff : 0x1b62d6),
        warning(dark ? 0xffb454 : 0xa85600),
        danger(dark ? 0xff7066 : 0xc62320) {}

  static constexpr std::size_t seriesCount = 8;

  /// One of a set of colours that are easy to tell apart, for probes and curves.
  [[nodiscard]] QColor series(std::size_t index) const {
    constexpr std::array<QRgb, seriesCount> onDark{0xff8ad8, 0x7be0a8, 0xffd84d, 0x6fe0ee,
                                                   0xc3a6ff, 0xd9b38c, 0xb9e769, 0xc9d1dc};
    constexpr std::array<QRgb, seriesCount> onLight{0xb81f86, 0x127a45, 0x8a7000, 0x057c8c,
                                                    0x6c3fd1, 0x80502a, 0x557d0a, 0x49525e};
    return {(dark ? onDark : onLight).at(index % seriesCount)};
  }

  bool dark;
  QColor background;
  QColor text;
  QColor muted;
  QColor line;
  QColor accent;
  QColor warning;
  QColor danger;
};

}  // namespace sierpinski
