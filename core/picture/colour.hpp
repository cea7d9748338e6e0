#pragma once

#include <algorithm>
#include <cstdint>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// A colour in sRGB, with 8 bits to a channel.
struct Colour {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  bool operator==(const Colour&) const = default;
};

constexpr Colour rgb(std::uint32_t hex) {
  return {static_cast<std::uint8_t>(hex >> 16), static_cast<std::uint8_t>(hex >> 8),
          static_cast<std::uint8_t>(hex)};
}

constexpr Colour backgroundOf(Theme theme) {
  return rgb(theme == Theme::Dark ? 0x0e1117 : 0xffffff);
}

/// The colour that lies the fraction `part` of the way from `a` to `b`.
inline Colour mixed(Colour a, Colour b, double part) {
  const int share = static_cast<int>(part * 256);
  const auto channel = [&](int from, int to) {
    return static_cast<std::uint8_t>((from * (256 - share) + to * share + 128) >> 8);
  };
  return {channel(a.red, b.red), channel(a.green, b.green), channel(a.blue, b.blue)};
}

/// The colour in less light, which is from 0 to 1. A dark yellow is olive, which is on no colour
/// bar, so the yellower a colour is, the less it is darkened, and its red the least.
inline Colour dimmed(Colour colour, double light) {
  const int yellow = std::min(colour.red, colour.green);
  const int spared = yellow * yellow * std::min(2 * std::max(yellow - colour.blue, 0), 256) >> 16;
  const int loss = static_cast<int>((1 - light) * 256);
  const auto channel = [&](int value, int sparing) {
    const int lost = loss * (256 - (spared * sparing >> 8)) >> 8;
    return static_cast<std::uint8_t>((value * (256 - lost) + 128) >> 8);
  };
  return {channel(colour.red, 248), channel(colour.green, 184), channel(colour.blue, 0)};
}

/// The WCAG contrast ratio, from 1 to 21.
double contrast(Colour a, Colour b);

/// Ottosson's Oklab, in which equal distances look about equal. Lightness is from 0 to 1.
struct Oklab {
  double lightness = 0;
  double a = 0;
  double b = 0;
};

Oklab toOklab(Colour colour);
/// The sRGB colour of these Oklch coordinates, with less chroma if it is out of gamut. The hue is
/// in degrees.
Colour fromOklch(double lightness, double chroma, double hue);
double distance(Colour a, Colour b);

}  // namespace sierpinski
