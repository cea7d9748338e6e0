#include "core/picture/palette.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <span>
#include <tuple>

#include "core/picture/published_maps.hpp"

namespace sierpinski {
namespace {

using ColourTable = std::array<Colour, 256>;

ColourTable fromHex(std::string_view digits) {
  ColourTable table;
  for (std::size_t i = 0; i < table.size(); ++i) {
    std::uint32_t hex = 0;
    std::from_chars(&digits[6 * i], digits.data() + 6 * (i + 1), hex, 16);
    table[i] = rgb(hex);
  }
  return table;
}

/// `between` gets two neighbours among evenly spaced stops, and the part of the way.
template <class Stop>
ColourTable fromStops(std::initializer_list<Stop> stops, const auto& between) {
  ColourTable table;
  for (std::size_t i = 0; i < table.size(); ++i) {
    const double place = static_cast<double>(i * (stops.size() - 1)) / 255;
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    table[i] =
        between(stops.begin()[below], stops.begin()[below + 1], place - static_cast<double>(below));
  }
  return table;
}

/// Each stop is a lightness, a chroma and a hue.
ColourTable throughOklch(std::initializer_list<Point> stops) {
  return fromStops(stops, [](Point a, Point b, double part) {
    const Point at = a + part * (b - a);
    // Grey has no hue of its own to turn from.
    return fromOklch(at.x, at.y, a.y == 0 ? b.z : b.y == 0 ? a.z : at.z);
  });
}

/// Our own two maps run from blue to yellow or orange, which colour-blind viewers tell apart too.
/// In the first, lightness rises evenly. In the second, it moves evenly away from the background's
/// on both sides of 0, so that what cools fades.
ColourTable automaticTable(Theme theme, bool bothSigns) {
  if (!bothSigns && theme == Theme::Dark) {
    return throughOklch({{0.48, 0.17, 268},
                         {0.575, 0.20, 305},
                         {0.67, 0.21, 360},
                         {0.765, 0.17, 415},
                         {0.86, 0.17, 447},
                         {0.955, 0.15, 466}});
  }
  if (!bothSigns) {
    return throughOklch({{0.30, 0.15, 268},
                         {0.408, 0.19, 300},
                         {0.516, 0.20, 345},
                         {0.624, 0.19, 388},
                         {0.732, 0.17, 418},
                         {0.84, 0.17, 448}});
  }
  if (theme == Theme::Dark) {
    return throughOklch(
        {{0.86, 0.10, 225}, {0.67, 0.17, 255}, {0.48, 0, 0}, {0.67, 0.19, 40}, {0.86, 0.16, 82}});
  }
  return throughOklch(
      {{0.34, 0.16, 265}, {0.52, 0.17, 255}, {0.70, 0, 0}, {0.58, 0.18, 45}, {0.42, 0.17, 26}});
}

ColourTable tableOf(ColourMap map, Theme theme, bool bothSigns) {
  switch (map) {
    case ColourMap::BlueRed:
      return fromStops<std::uint32_t>({0x2f55f0, 0x1f8df5, 0x17bfe0, 0x2fd19a, 0x86d646, 0xe3d225,
                                       0xfba61d, 0xf76a1b, 0xe6201f},
                                      [](std::uint32_t a, std::uint32_t b, double part) {
                                        return mixed(rgb(a), rgb(b), part);
                                      });
    case ColourMap::Viridis:
      return fromHex(published::viridis);
    case ColourMap::Inferno:
      return fromHex(published::inferno);
    case ColourMap::Plasma:
      return fromHex(published::plasma);
    case ColourMap::CoolWarm:
      return fromHex(published::coolWarm);
    case ColourMap::Auto:
      break;
  }
  return automaticTable(theme, bothSigns);
}

Palette makePalette(const ColourTable& table, bool diverges, Theme theme) {
  constexpr double leastContrast = 1.45;
  constexpr double leastDistance = 0.12;
  Palette palette{table, diverges};
  const auto isFaint = [&](Colour colour) {
    return contrast(colour, backgroundOf(theme)) < leastContrast;
  };
  palette.faint = std::ranges::any_of(palette.colours, isFaint);

  const auto firstUnlike = [&](std::initializer_list<std::uint32_t> candidates) {
    for (const std::uint32_t hex : candidates) {
      const auto isLike = [&](Colour other) { return distance(rgb(hex), other) < leastDistance; };
      if (!isFaint(rgb(hex)) && std::ranges::none_of(palette.colours, isLike)) return rgb(hex);
    }
    return rgb(*std::prev(candidates.end()));
  };
  palette.over = firstUnlike({0xffffff, 0x1c0a00, 0xff2fd0, 0x8c8c8c});
  palette.under = firstUnlike({0x12b5a0, 0x8a3ffc, 0x00843d});
  return palette;
}

/// A wave never fades, and spends its life at a fraction of its first height. So 0 stands out from
/// the background, and the colours grow as the root of the height.
Palette makeWavePalette(Theme theme) {
  const ColourTable even = theme == Theme::Dark ? throughOklch({{0.56, 0.23, 275},
                                                                {0.70, 0.18, 242},
                                                                {0.90, 0, 0},
                                                                {0.74, 0.19, 55},
                                                                {0.62, 0.25, 20}})
                                                : throughOklch({{0.48, 0.26, 275},
                                                                {0.54, 0.17, 248},
                                                                {0.26, 0, 0},
                                                                {0.61, 0.19, 45},
                                                                {0.52, 0.24, 20}});
  ColourTable table;
  for (std::size_t i = 0; i < table.size(); ++i) {
    const double height = (static_cast<double>(i) - 127.5) / 127.5;
    const double root = std::sqrt(std::max(std::abs(height) - 0.004, 0.0));
    table[i] = even.at(std::lround(127.5 * (1 + std::copysign(root, height))));
  }
  return makePalette(table, true, theme);
}

/// All hues have one lightness, so that only the density makes a cell stand out.
Palette makePhasePalette(Theme theme) {
  const auto lightnessAt = [](double part) {
    return std::lerp(0.33, 0.8, std::sqrt(part) * (1 + std::sqrt(part)) / 2);
  };
  ColourTable greys;
  for (std::size_t i = 0; i < greys.size(); ++i)
    greys[i] = fromOklch(lightnessAt(static_cast<double>(i) / 255), 0, 0);
  Palette palette{.colours = greys,
                  .under = greys.front(),
                  .over = greys.back(),
                  .faint = contrast(greys.front(), backgroundOf(theme)) < 1.2};
  constexpr double red = 25;
  for (int hue = 0; hue < Palette::hues; ++hue) {
    for (int level = 0; level < Palette::brightnesses; ++level) {
      // The phase of next to nothing is noise, so the darkest cells have no hue.
      const double part = level / (Palette::brightnesses - 1.0);
      palette.blends.push_back(fromOklch(lightnessAt(part),
                                         0.17 * std::sqrt(std::min(2 * part, 1.0)),
                                         red + 360.0 * hue / Palette::hues));
    }
  }
  return palette;
}

/// Hue goes from blue through grey to orange, which those with colour blindness can tell apart.
Palette makePairPalette(Theme theme) {
  const auto colourAt = [](double hue, double brightness) {
    return fromOklch(std::lerp(0.4, 0.84, brightness), 0.13 * std::abs(2 * hue - 1),
                     hue < 0.5 ? 250 : 60);
  };
  ColourTable table;
  for (std::size_t i = 0; i < table.size(); ++i)
    table[i] = colourAt(static_cast<double>(i) / 255, 0.6);
  Palette palette = makePalette(table, false, theme);
  for (int hue = 0; hue < Palette::hues; ++hue) {
    for (int level = 0; level < Palette::brightnesses; ++level)
      palette.blends.push_back(
          colourAt(hue / (Palette::hues - 1.0), level / (Palette::brightnesses - 1.0)));
  }
  return palette;
}

}  // namespace

const Palette& wavePalette(Theme theme) {
  static const std::array palettes{makeWavePalette(Theme::Dark), makeWavePalette(Theme::Light)};
  return palettes.at(static_cast<std::size_t>(theme));
}

const Palette& blendPalette(Blend blend, Theme theme) {
  static const std::array phases{makePhasePalette(Theme::Dark), makePhasePalette(Theme::Light)};
  static const std::array pairs{makePairPalette(Theme::Dark), makePairPalette(Theme::Light)};
  return (blend == Blend::Phase ? phases : pairs).at(static_cast<std::size_t>(theme));
}

const Palette& paletteOf(ColourMap map, Theme theme, bool bothSigns) {
  static const auto palettes = [] {
    std::map<std::tuple<ColourMap, Theme, bool>, Palette> all;
    for (int index = 0; index <= static_cast<int>(ColourMap::Auto); ++index) {
      for (const Theme each : {Theme::Dark, Theme::Light}) {
        const auto named = static_cast<ColourMap>(index);
        for (const bool both : {false, true})
          all[{named, each, both}] =
              makePalette(tableOf(named, each, both),
                          named == ColourMap::CoolWarm || (named == ColourMap::Auto && both), each);
      }
    }
    return all;
  }();
  return palettes.at({map, theme, bothSigns});
}

}  // namespace sierpinski
