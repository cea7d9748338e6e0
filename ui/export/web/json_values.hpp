#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <cmath>
#include <span>

#include "core/picture/colour.hpp"

namespace sierpinski {

/// A length, in no more digits than a page can show at its greatest zoom.
inline double rounded(double value, double parts = 1e6) {
  return std::round(value * parts) / parts;
}

inline QJsonArray toJson(Point point, double parts = 1e6) {
  return {rounded(point.x, parts), rounded(point.y, parts), rounded(point.z, parts)};
}

/// A colour as a canvas has it in memory: red is the lowest byte.
inline int toJson(Colour colour) { return colour.red | colour.green << 8 | colour.blue << 16; }

QJsonArray listOf(const auto& items, const auto& convert) {
  QJsonArray list;
  for (const auto& item : items) list.append(convert(item));
  return list;
}

inline QJsonArray toJson(std::span<const Point> points) {
  return listOf(points, [](Point point) { return toJson(point); });
}

}  // namespace sierpinski
