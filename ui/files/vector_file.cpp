#include "ui/files/vector_file.hpp"

#include <QBuffer>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace sierpinski {
namespace {

constexpr const char* creator = "Sierpinski Heat";

void paintPdf(QBuffer& out, const VectorPage& page,
              const std::function<void(QPaintDevice&)>& paint) {
  QPdfWriter writer(&out);
  writer.setTitle(page.title);
  writer.setCreator(creator);
  writer.setResolution(page.dpi);
  // A page is a whole number of points.
  writer.setPageSize(
      QPageSize((page.size * (72.0 / page.dpi)).expandedTo({1, 1}), {}, QPageSize::ExactMatch));
  writer.setPageMargins({});
  paint(writer);
}

void paintSvg(QBuffer& out, const VectorPage& page,
              const std::function<void(QPaintDevice&)>& paint) {
  QSvgGenerator generator;
  generator.setOutputDevice(&out);
  generator.setDescription(creator);
  generator.setResolution(page.dpi);
  generator.setSize(page.size);
  generator.setViewBox(QRect({}, page.size));
  paint(generator);
}

/// Qt repeats the font and the transform for every colour, names no font to fall back on, and
/// escapes a title in some versions only.
QByteArray tidied(const QByteArray& svg, const QString& title) {
  static const QRegularExpression fontOfShapes(R"(\sfont-family="[^"<>]*"[^<>]*(>\s*<path))");
  static const QRegularExpression family(R"re((<(?:g|text) [^<>]*font-family="[^"<>]*)")re");
  static const QRegularExpression ownTitle("<title>[^<]*</title>");
  QString text = QString::fromUtf8(svg);
  text.replace(fontOfShapes, R"(\1)")
      .replace(family, R"(\1, sans-serif")")
      .replace(R"x( fill-opacity="1" stroke="none" transform="matrix(1,0,0,1,0,0)">)x",
               R"( stroke="none">)")
      .replace(R"(<path vector-effect="none" )", "<path ")
      .remove(ownTitle);
  if (!title.isEmpty())
    text.insert(text.indexOf("<desc>"), "<title>" + title.toHtmlEscaped() + "</title>\n");
  return text.toUtf8();
}

}  // namespace

QByteArray encodeVector(const VectorPage& page, const std::function<void(QPaintDevice&)>& paint) {
  QBuffer out;
  out.open(QIODevice::WriteOnly);
  const bool pdf = page.format == Format::Pdf;
  (pdf ? paintPdf : paintSvg)(out, page, paint);
  return pdf ? out.data() : tidied(out.data(), page.title);
}

}  // namespace sierpinski
