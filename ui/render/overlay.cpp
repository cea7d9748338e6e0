#include "ui/render/overlay.hpp"

#include <algorithm>
#include <cmath>

#include "ui/render/legend.hpp"
#include "ui/render/markings_painter.hpp"
#include "ui/render/pane_marks.hpp"
#include "ui/render/pane_words.hpp"

namespace sierpinski {
namespace {

void paintWords(Lettering& pen, const Picture& picture, int pane) {
  const auto write = [&](const Line& line, QPointF at, QPointF pivot) {
    return pen.write(line.text,
                     pictureFont(line.size, line.strong ? QFont::DemiBold : QFont::Normal),
                     line.ink, at, pivot);
  };
  QPointF at = pen.area().topLeft() + QPointF(22, 14);
  for (const Line& line : headingOf(picture, pane)) at.setY(write(line, at, {0, 0}).bottom() + 1);
  at = {pen.area().center().x(), pen.area().bottom() - 4};
  for (const Line& line : footnotesOf(picture, pane)) at.setY(write(line, at, {0.5, 1}).top());
}

}  // namespace

void paintOverlay(QPainter& painter, Picture& picture) {
  const Shot& shot = picture.shot;
  const Layout& layout = picture.layout;
  for (int pane = 0; pane < std::ssize(picture.drawings); ++pane) {
    paintMarkings(painter, picture, pane);
    if (!shot.scene->view.overlay) continue;
    Lettering pen(painter, shot, layout.unit, toQRect(layout.panes[pane].whole));
    paintWords(pen, picture, pane);
    paintMarks(pen, picture, pane);
  }
  paintLegend(painter, shot, layout, picture.spread);
  paintCaption(painter, shot, layout);
}

void paintCaption(QPainter& painter, const Shot& shot, const Layout& layout) {
  if (layout.caption.isEmpty()) return;
  Lettering pen(painter, shot, layout.unit, layout.caption);
  pen.write(QString::fromStdString(shot.scene->view.caption), pictureFont(22), pen.colours().text,
            pen.area().center() - QPointF(0, 3), {0.5, 0.5});
}

}  // namespace sierpinski
