#include "ui/export/pictures/vector_export.hpp"

#include <QPainter>
#include <algorithm>

#include "ui/export/pictures/still.hpp"
#include "ui/platform/pending_file.hpp"
#include "ui/render/overlay.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/render/vector_painter.hpp"

namespace sierpinski {
namespace {

/// For each place of a walker's trail.
constexpr double placeBytes = 160;

int finestLevelOf(const Picture& picture) {
  int level = 0;
  for (const Drawing& drawing : picture.drawings) level = std::max(level, drawing.domain().level());
  return level;
}

/// What a picture's cells and markings take in a file. The sizes were measured on noise, in which
/// no two shapes share a colour, at coordinates of four digits.
double bytesOf(const Picture& picture, Format format) {
  const bool pdf = format == Format::Pdf;
  double bytes = 0;
  for (const Drawing& drawing : picture.drawings) {
    const ShapeTally tally = tallyOf(drawing);
    bytes += tally.triangles * (pdf ? 44 : 80) + tally.squares * (pdf ? 32 : 95) +
             tally.discs * (pdf ? 110 : 240) + tally.gradients * (pdf ? 560 : 330);
    bytes += static_cast<double>(drawing.markings().flow.arrows.size()) * 2 * placeBytes;
    for (const Crowd::Trail& trail : drawing.markings().walkers)
      bytes += placeBytes * static_cast<double>(trail.length);
  }
  return bytes;
}

}  // namespace

Picture VectorArt::operator()(QPainter& painter, const Shot& shot) {
  Picture picture = compose(shot, {smallestCell, printBudget, level_});
  wanted_ = std::max(wanted_, finestLevelOf(picture));
  while (finestLevelOf(picture) > 0 && bytesOf(picture, format_) > share_) {
    if (stop_.stop_requested()) throw Cancelled();
    level_ = finestLevelOf(picture) - 1;
    picture = compose(shot, {smallestCell, printBudget, level_});
  }
  for (const Drawing& drawing : picture.drawings) paintPrimitives(painter, drawing);
  paintOverlay(painter, picture);
  return picture;
}

SimulationLimits VectorArt::limitsFor(const Scene& scene) const {
  return drawingAtMost(share_ / 2 / placeBytes, scene);
}

std::optional<Message> VectorArt::note() const {
  if (level_ >= wanted_) return std::nullopt;
  return Message::
      tr("To stay under %1 MB a page, the file shows means on level %2. A PNG would show level %3.")
          .arg(largestVectorFile / 1'000'000)
          .arg(level_)
          .arg(wanted_);
}

std::vector<Message> exportVector(const Scene& scene, const ExportRequest& request,
                                  const Task& task) {
  PendingFile file(request.path);
  const Artboard artboard{pictureFormat(request.path).format, toQSize(request.size), request.dpi,
                          QString::fromStdString(scene.view.caption)};
  // Each picture of the artboard has an equal share, less what its words may take.
  const auto tiles = static_cast<double>(tileCount(scene, request));
  constexpr double forWords = 30'000;
  VectorArt art(artboard.format, largestVectorFile / tiles - forWords, task.stop);

  const QByteArray bytes = encodeVector(artboard, [&](QPaintDevice& device) {
    QPainter painter(&device);
    // To the very edge of an artboard that was rounded up.
    const QRect whole({}, artboard.size.expandedTo({device.width() + 1, device.height() + 1}));
    if (!request.transparent) painter.fillRect(whole, ThemeColours(scene.view.theme).background);
    paintStill(painter, scene, request, task, std::ref(art), art.limitsFor(scene));
  });
  file.write([&](std::ostream& out) { out.write(bytes.constData(), bytes.size()); });
  if (task.stop.stop_requested()) throw Cancelled();
  file.commit();

  std::vector<Message> notes = notesOn(artboard);
  if (const std::optional<Message> note = art.note()) notes.push_back(*note);
  return notes;
}

}  // namespace sierpinski
