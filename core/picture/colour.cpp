#include "core/picture/colour.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace sierpinski {
namespace {

/// Red, green and blue in proportion to their light.
Point linearOf(Colour colour) {
  const auto linear = [](double channel) {
    const double v = channel / 255;
    return v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4);
  };
  return {linear(colour.red), linear(colour.green), linear(colour.blue)};
}

std::uint8_t encoded(double linear) {
  const double v = std::clamp(linear, 0.0, 1.0);
  return static_cast<std::uint8_t>(
      std::lround(255 * (v <= 0.0031308 ? 12.92 * v : 1.055 * std::pow(v, 1 / 2.4) - 0.055)));
}

Point times(const std::array<Point, 3>& rows, Point v) {
  return {dot(rows[0], v), dot(rows[1], v), dot(rows[2], v)};
}

}  // namespace

double contrast(Colour a, Colour b) {
  const auto luminance = [](Colour c) { return dot(linearOf(c), {0.2126, 0.7152, 0.0722}) + 0.05; };
  return std::max(luminance(a), luminance(b)) / std::min(luminance(a), luminance(b));
}

Oklab toOklab(Colour colour) {
  const Point cones = times({{{0.4122214708, 0.5363325363, 0.0514459929},
                              {0.2119034982, 0.6806995451, 0.1073969566},
                              {0.0883024619, 0.2817188376, 0.6299787005}}},
                            linearOf(colour));
  const Point lab = times({{{0.2104542553, 0.7936177850, -0.0040720468},
                            {1.9779984951, -2.4285922050, 0.4505937099},
                            {0.0259040371, 0.7827717662, -0.8086757660}}},
                          {std::cbrt(cones.x), std::cbrt(cones.y), std::cbrt(cones.z)});
  return {lab.x, lab.y, lab.z};
}

Colour fromOklch(double lightness, double chroma, double hue) {
  const double angle = hue * std::numbers::pi / 180;
  for (;; chroma *= 0.99) {
    const Point root = times({{{1, 0.3963377774, 0.2158037573},
                               {1, -0.1055613458, -0.0638541728},
                               {1, -0.0894841775, -1.2914855480}}},
                             {lightness, chroma * std::cos(angle), chroma * std::sin(angle)});
    const Point light = times({{{4.0767416621, -3.3077115913, 0.2309699292},
                                {-1.2684380046, 2.6097574011, -0.3413193965},
                                {-0.0041960863, -0.7034186147, 1.7076147010}}},
                              {std::pow(root.x, 3), std::pow(root.y, 3), std::pow(root.z, 3)});
    const auto [least, most] = std::minmax({light.x, light.y, light.z});
    if ((least >= 0 && most <= 1) || chroma < 1e-3)
      return {encoded(light.x), encoded(light.y), encoded(light.z)};
  }
}

double distance(Colour a, Colour b) {
  const Oklab p = toOklab(a);
  const Oklab q = toOklab(b);
  return std::hypot(p.lightness - q.lightness, p.a - q.a, p.b - q.b);
}

}  // namespace sierpinski
