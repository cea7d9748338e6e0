#include "ui/export/encoders/pixels.hpp"

#include <QPainter>
#include <algorithm>
#include <new>
#include <span>

namespace sierpinski {
namespace {

/// Qt answers a lack of memory with a null image.
QImage allocated(QImage image) {
  if (image.isNull()) throw std::bad_alloc();
  return image;
}

std::span<const QRgb> pixelRow(const QImage& image, int y) {
  return {reinterpret_cast<const QRgb*>(image.constScanLine(y)),
          static_cast<std::size_t>(image.width())};
}

std::span<QRgb> writablePixelRow(QImage& image, int y) {
  return {reinterpret_cast<QRgb*>(image.scanLine(y)), static_cast<std::size_t>(image.width())};
}

}  // namespace

QImage flattened(const QImage& picture) {
  QImage paper = allocated(QImage(picture.size(), QImage::Format_RGB32));
  paper.fill(Qt::white);
  paper.setDotsPerMeterX(picture.dotsPerMeterX());
  paper.setDotsPerMeterY(picture.dotsPerMeterY());
  QPainter(&paper).drawImage(paper.rect(), picture);
  return paper;
}

QImage padded(const QImage& picture, QSize size) {
  if (picture.size() == size) return picture;
  QImage result = allocated(QImage(size, picture.format()));
  for (int y = 0; y < size.height(); ++y) {
    const auto from = pixelRow(picture, std::min(y, picture.height() - 1));
    const auto to = writablePixelRow(result, y);
    std::fill(std::ranges::copy(from, to.begin()).out, to.end(), from.back());
  }
  return result;
}

QImage withColourBleed(const QImage& picture) {
  const QImage straight = allocated(picture.convertToFormat(QImage::Format_ARGB32));
  QImage result = allocated(straight.copy());
  for (int y = 0; y < straight.height(); ++y) {
    const auto from = pixelRow(straight, y);
    for (int row = std::max(y - 1, 0); row <= std::min(y + 1, straight.height() - 1); ++row) {
      const auto to = writablePixelRow(result, row);
      for (int x = 0; x < straight.width(); ++x) {
        if (qAlpha(from[x]) == 0) continue;
        for (int i = std::max(x - 1, 0); i <= std::min(x + 1, straight.width() - 1); ++i) {
          if (qAlpha(to[i]) == 0) to[i] = from[x] & RGB_MASK;
        }
      }
    }
  }
  return result;
}

}  // namespace sierpinski
