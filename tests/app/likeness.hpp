#pragma once

#include <QImage>
#include <stdexcept>

#include "tests/support/video.hpp"

namespace sierpinski::test {

/// How many squares of 8×8 pixels have clearly another mean colour. Drivers and versions of a
/// font differ in single pixels, but not in those.
inline int unlikeSquares(const QImage& a, const QImage& b) {
  if (a.isNull() || a.size() != b.size()) throw std::runtime_error("the pictures differ in size");
  const auto coarse = [](const QImage& image) {
    return image.convertToFormat(QImage::Format_RGB32)
        .scaled(image.size() / 8, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
  };
  const QImage first = coarse(a);
  const QImage second = coarse(b);
  int count = 0;
  for (int y = 0; y < first.height(); ++y) {
    for (int x = 0; x < first.width(); ++x)
      count += static_cast<int>(colourDistance(first.pixel(x, y), second.pixel(x, y)) > 24);
  }
  return count;
}

}  // namespace sierpinski::test
