#include "ui/plots/chart_file.hpp"

#include "ui/export/encoders/pdf_svg.hpp"
#include "ui/export/encoders/png_jpeg.hpp"
#include "ui/platform/pending_file.hpp"

namespace sierpinski {
namespace {

double scaleFor(QSize size) { return std::min(size.width() / 640.0, size.height() / 440.0); }

}  // namespace

QImage imageOf(Chart& chart, QSize size) {
  QImage image = blankImage(size, Theme::Light, false);
  chart.paint(image, size, scaleFor(size));
  return image;
}

std::vector<Message> saveChart(Chart& chart, const ExportRequest& request) {
  const FormatRow& format = plotFormat(request.path);
  const QSize size(request.size.width, request.size.height);
  const Artboard artboard{format.format, size, request.dpi};
  PendingFile file(request.path);
  if (format.content == FormatRow::Content::Pixels) {
    QImage image = imageOf(chart, size);
    setResolution(image, request.dpi);
    writePicture(file, image, format.format);
  } else {
    const auto paint = [&](QPaintDevice& device) { chart.paint(device, size, scaleFor(size)); };
    const std::string bytes = format.isData() ? Charts::csv(chart.chartData())
                                              : encodeVector(artboard, paint).toStdString();
    file.write([&](std::ostream& out) { out << bytes; });
  }
  file.commit();
  std::vector<Message> notes = notesOn(artboard);
  notes.insert(notes.end(), chart.chartData().notes.begin(), chart.chartData().notes.end());
  return notes;
}

}  // namespace sierpinski
