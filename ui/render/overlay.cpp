#include "ui/render/overlay.hpp"

#include <QFontMetricsF>
#include <algorithm>
#include <cmath>

#include "ui/render/legend.hpp"
#include "ui/render/markings_painter.hpp"
#include "ui/render/pane_marks.hpp"
#include "ui/render/picture_words.hpp"

namespace sierpinski {
namespace {

QFont fontOf(const Line& line) {
  return pictureFont(line.size, line.strong ? QFont::DemiBold : QFont::Normal);
}

/// Lines one above the other, in the middle of a box's height. `side` is from 0 for its left to 1.
void paintLines(QPainter& painter, const Picture& picture, const QRectF& box,
                const std::vector<Line>& lines, double side) {
  Lettering pen(painter, picture.shot, picture.layout.unit, box, Lettering::Plates::No);
  double y = pen.area().center().y() + 2 - 10.0 * (static_cast<double>(lines.size()) - 1);
  for (const Line& line : lines) {
    pen.write(line.text, fontOf(line), line.ink,
              {std::lerp(pen.area().left() + 14, pen.area().right() - 14, side), y}, {side, 0.5});
    y += 20;
  }
}

/// The lines that flank the time. Each is a list, which on a slide loses the items that do not fit.
void paintFlank(QPainter& painter, const Picture& picture, const QRectF& box,
                std::vector<Line> lines, double side) {
  {
    const Lettering pen(painter, picture.shot, picture.layout.unit, box);
    for (Line& line : lines) {
      while (!line.text.isEmpty() && !pen.holds(line.text, fontOf(line)))
        line.text = line.text.section(", ", 0, -2);
    }
  }
  std::erase_if(lines, [](const Line& line) { return line.text.isEmpty(); });
  paintLines(painter, picture, box, lines, side);
}

void paintHeading(QPainter& painter, const Picture& picture) {
  const Heading heading = headingOf(picture);
  const QRectF& band = picture.layout.heading;
  const double flank =
      band.width() / 2 - (heading.moment.text.isEmpty() ? 0 : 112) * picture.layout.unit;
  paintFlank(painter, picture, {band.topLeft(), QSizeF(flank, band.height())}, heading.subject, 0);
  paintFlank(painter, picture, band.adjusted(band.width() - flank, 0, 0, 0), heading.steps, 1);
  if (!heading.moment.text.isEmpty()) {
    // Its left end keeps still while the digits change.
    Lettering pen(painter, picture.shot, picture.layout.unit, band.adjusted(flank, 0, -flank, 0),
                  Lettering::Plates::No);
    pen.write(heading.moment.text, fontOf(heading.moment), heading.moment.ink,
              pen.area().center() - QPointF(80, -1), {0, 0.5});
  }
  for (std::size_t pane = 0; pane < heading.titles.size(); ++pane)
    paintLines(painter, picture, picture.layout.titles[pane], {heading.titles[pane]}, 0.5);
}

/// Fills lines with the notes, in type of that size. False if they do not fit, and nothing is
/// written.
bool paintNotes(Lettering& pen, std::vector<Line> notes, int size, double margin) {
  constexpr double gap = 28;
  std::vector<double> widths;
  std::vector<std::pair<std::size_t, double>> places;  // A line, and the way along it.
  for (Line& note : notes) {
    note.size = size;
    const double width = QFontMetricsF(fontOf(note)).horizontalAdvance(note.text);
    if (widths.empty() || widths.back() + gap + width > pen.area().width() - 20)
      widths.push_back(-gap);
    places.emplace_back(widths.size() - 1, widths.back() + gap);
    widths.back() += gap + width;
  }
  const double line = 1.15 * size;
  const double spare = pen.area().height() - margin - line * static_cast<double>(widths.size());
  if (spare < 0) return false;
  for (std::size_t i = 0; i < notes.size(); ++i) {
    const auto [row, along] = places[i];
    pen.write(notes[i].text, fontOf(notes[i]), notes[i].ink,
              {pen.area().center().x() - widths[row] / 2 + along,
               pen.area().top() + spare / 2 + line * (static_cast<double>(row) + 0.5)},
              {0, 0.5});
  }
  return true;
}

/// The type shrinks until the band holds the notes. On a slide the last notes give way instead.
void paintFootnotes(QPainter& painter, const Picture& picture) {
  std::vector<Line> notes = footnotesOf(picture);
  Lettering pen(painter, picture.shot, picture.layout.unit, picture.layout.footnotes,
                Lettering::Plates::No);
  std::erase_if(notes, [&](const Line& note) { return !pen.holds(note.text, fontOf(note)); });
  for (; !notes.empty(); notes.pop_back()) {
    for (int size = notes[0].size; size >= (picture.shot.slide ? smallestOnASlide : 1); --size) {
      if (paintNotes(pen, notes, size, picture.shot.slide ? 0 : 2)) return;
    }
  }
}

}  // namespace

void paintOverlay(QPainter& painter, Picture& picture) {
  const Shot& shot = picture.shot;
  const Layout& layout = picture.layout;
  for (int pane = 0; pane < std::ssize(picture.drawings); ++pane) {
    paintMarkings(painter, picture, pane);
    if (!shot.scene->view.overlay) continue;
    Lettering pen(painter, shot, layout.unit, toQRect(layout.panes[pane].whole));

    paintMarks(pen, picture, pane);
  }
  if (shot.scene->view.overlay) {
    paintHeading(painter, picture);
    paintFootnotes(painter, picture);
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
