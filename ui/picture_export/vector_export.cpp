#include "ui/picture_export/vector_export.hpp"

#include <QPainter>
#include <algorithm>

#include "core/io/pending_file.hpp"
#include "ui/picture_export/page.hpp"
#include "ui/render/overlay.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/render/vector_painter.hpp"

namespace sierpinski {
namespace {

/// Thrown as soon as a page has more primitives than any file of the allowed size holds.
struct TooMany {};

struct Attempt {
  QByteArray bytes;  ///< Empty if it was given up.
  int level = 0;     ///< The finest that was drawn.
};

Attempt encode(const Scene& scene, const ExportRequest& request, Format format, int finestLevel,
               const Task& task) {
  constexpr std::size_t mostPrimitives = 400'000;
  const std::size_t tiles = std::max<std::size_t>(request.sheet.size(), 1);
  Attempt attempt;
  const ShotPainter paintShot = [&](QPainter& painter, const Shot& shot) {
    Picture picture = compose(shot, {smallestCell, printBudget, finestLevel});
    std::size_t primitives = 0;
    for (const Drawing& drawing : picture.drawings) {
      attempt.level = std::max(attempt.level, drawing.domain().level());
      primitives += drawing.primitives().discs.size() + drawing.primitives().facets.size();
    }
    if (primitives * tiles > mostPrimitives && attempt.level > 0) throw TooMany();
    for (const Drawing& drawing : picture.drawings) paintPrimitives(painter, drawing);
    paintOverlay(painter, picture);
    return picture;
  };
  const VectorPage page{format, toQSize(request.size), request.dpi,
                        QString::fromStdString(scene.view.caption)};
  try {
    attempt.bytes = encodeVector(page, [&](QPaintDevice& device) {
      QPainter painter(&device);
      // To the very edge of a page that was rounded up.
      const QRect whole(
          {}, toQSize(request.size).expandedTo({device.width() + 1, device.height() + 1}));
      if (!request.transparent) painter.fillRect(whole, ThemeColours(scene.view.theme).background);
      paintPage(painter, scene, request, task, paintShot);
    });
  } catch (const TooMany&) {
    attempt.bytes.clear();
  }
  return attempt;
}

}  // namespace

std::vector<Message> exportVector(const Scene& scene, const ExportRequest& request,
                                  const Task& task) {
  const Format format = pictureFormat(request.path).format;
  PendingFile file(request.path);
  Task solved = task;  // Every attempt shows the same frames.
  solved.known = shotOfPage(scene, request, task).frames;
  Attempt attempt = encode(scene, request, format, Budget().finestLevel, solved);
  const int wanted = attempt.level;
  while (attempt.level > 0 && (attempt.bytes.isEmpty() || attempt.bytes.size() > largestVectorFile))
    attempt = encode(scene, request, format, attempt.level - 1, solved);
  file.write(
      [&](std::ostream& out) { out.write(attempt.bytes.constData(), attempt.bytes.size()); });
  if (task.stop.stop_requested()) throw Cancelled();
  file.commit();
  std::vector<Message> notes = notesOn(VectorPage{format, toQSize(request.size), request.dpi});
  if (attempt.level < wanted)
    notes.push_back(
        Message::tr(
            "To stay under %1 MB, the file shows means on level %2. A PNG would show level %3.")
            .arg(largestVectorFile / 1'000'000)
            .arg(attempt.level)
            .arg(wanted));
  return notes;
}

}  // namespace sierpinski
