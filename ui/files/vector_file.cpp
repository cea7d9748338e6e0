#include "ui/files/vector_file.hpp"

#include <QBuffer>
#include <QPdfWriter>

#include "ui/files/svg_device.hpp"

namespace sierpinski {
namespace {

QByteArray encodePdf(const VectorPage& page, const std::function<void(QPaintDevice&)>& paint) {
  QBuffer out;
  out.open(QIODevice::WriteOnly);
  QPdfWriter writer(&out);
  writer.setTitle(page.title);
  writer.setCreator(VectorPage::creator);
  writer.setResolution(page.dpi);
  // A page is a whole number of points.
  writer.setPageSize(
      QPageSize((page.size * (72.0 / page.dpi)).expandedTo({1, 1}), {}, QPageSize::ExactMatch));
  writer.setPageMargins({});
  paint(writer);
  return out.data();
}

}  // namespace

QByteArray encodeVector(const VectorPage& page, const std::function<void(QPaintDevice&)>& paint) {
  if (page.format == Format::Pdf) return encodePdf(page, paint);
  SvgDevice svg(page);
  paint(svg);
  return svg.bytes();
}

}  // namespace sierpinski
