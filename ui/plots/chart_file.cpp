#include "ui/plots/chart_file.hpp"

#include "ui/export/encoders/pdf_svg.hpp"
#include "ui/export/encoders/png_jpeg.hpp"
#include "ui/platform/pending_file.hpp"

namespace sierpinski {

std::vector<Message> saveChart(Chart& chart, const ExportRequest& request) {
  const FormatRow& format = plotFormat(request.path);
  const QSize size(request.size.width, request.size.height);
  const double scale = std::min(size.width() / 640.0, size.height() / 440.0);
  const auto paint = [&](QPaintDevice& device) { chart.paint(device, size, scale); };
  const Artboard artboard{format.format, size, request.dpi};
  PendingFile file(request.path);
  if (format.content == FormatRow::Content::Pixels) {
    QImage image = blankImage(size, Theme::Light, false);
    paint(image);
    setResolution(image, request.dpi);
    writePicture(file, image, format.format);
  } else {
    const std::string bytes = format.isData() ? Charts::csv(chart.chartData())
                                              : encodeVector(artboard, paint).toStdString();
    file.write([&](std::ostream& out) { out << bytes; });
  }
  file.commit();
  return notesOn(artboard);
}

}  // namespace sierpinski
