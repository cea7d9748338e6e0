#include "ui/export/encoders/pdf_svg.hpp"

#include <QBuffer>
#include <QPdfWriter>

#include "ui/export/encoders/svg_device.hpp"

namespace sierpinski {
namespace {

/// An artboard is a whole number of points.
QSize pointsOf(const Artboard& artboard) {
  return (artboard.size * (72.0 / artboard.dpi)).expandedTo({1, 1});
}

QByteArray encodePdf(const Artboard& artboard, const std::function<void(QPaintDevice&)>& paint) {
  QBuffer out;
  out.open(QIODevice::WriteOnly);
  QPdfWriter writer(&out);
  writer.setTitle(artboard.title);
  writer.setCreator(Artboard::creator);
  writer.setResolution(artboard.dpi);
  writer.setPageSize(QPageSize(pointsOf(artboard), {}, QPageSize::ExactMatch));
  writer.setPageMargins({});
  paint(writer);
  return out.data();
}

}  // namespace

std::vector<Message> notesOn(const Artboard& artboard) {
  const QSize points = pointsOf(artboard);
  const auto [shorter, longer] = std::minmax({points.width(), points.height()});
  if (artboard.format != Format::Pdf || (shorter >= 3 && longer <= 14'400)) return {};
  return {Message::tr("The page is %1 by %2 points, and some readers take only 3 to 14,400. Change "
                      "the size, or the pixels to an inch.")
              .arg(points.width())
              .arg(points.height())};
}

QByteArray encodeVector(const Artboard& artboard, const std::function<void(QPaintDevice&)>& paint) {
  if (artboard.format == Format::Pdf) return encodePdf(artboard, paint);
  SvgDevice svg(artboard);
  paint(svg);
  return svg.bytes();
}

}  // namespace sierpinski
