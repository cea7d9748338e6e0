#include "ui/files/vector_file.hpp"

#include <QBuffer>
#include <QPdfWriter>

#include "ui/files/svg_device.hpp"

namespace sierpinski {
namespace {

/// A page is a whole number of points.
QSize pointsOf(const VectorPage& page) {
  return (page.size * (72.0 / page.dpi)).expandedTo({1, 1});
}

QByteArray encodePdf(const VectorPage& page, const std::function<void(QPaintDevice&)>& paint) {
  QBuffer out;
  out.open(QIODevice::WriteOnly);
  QPdfWriter writer(&out);
  writer.setTitle(page.title);
  writer.setCreator(VectorPage::creator);
  writer.setResolution(page.dpi);
  writer.setPageSize(QPageSize(pointsOf(page), {}, QPageSize::ExactMatch));
  writer.setPageMargins({});
  paint(writer);
  return out.data();
}

}  // namespace

std::vector<Message> notesOn(const VectorPage& page) {
  const QSize points = pointsOf(page);
  const auto [shorter, longer] = std::minmax({points.width(), points.height()});
  if (page.format != Format::Pdf || (shorter >= 3 && longer <= 14'400)) return {};
  return {Message::tr("The page is %1 by %2 points, and some readers take only 3 to 14,400. Change "
                      "the size, or the pixels to an inch.")
              .arg(points.width())
              .arg(points.height())};
}

QByteArray encodeVector(const VectorPage& page, const std::function<void(QPaintDevice&)>& paint) {
  if (page.format == Format::Pdf) return encodePdf(page, paint);
  SvgDevice svg(page);
  paint(svg);
  return svg.bytes();
}

}  // namespace sierpinski
