#include "ui/render/overlay.hpp"

#include <algorithm>
#include <cmath>

#include "ui/render/labels.hpp"
#include "ui/render/legend.hpp"
#include "ui/render/markings_painter.hpp"
#include "ui/render/pane_marks.hpp"

namespace sierpinski {
namespace {

struct OverlayText {
  Q_DECLARE_TR_FUNCTIONS(Overlay)
};

/// Short lines, which keep to the free corner beside the shape.
void paintHeading(Lettering& pen, const Picture& picture, int pane) {
  const ThemeColours& colours = pen.colours();
  const std::vector<Run>& runs = picture.shot.scene->runs;
  const Moment& moment = picture.shot.frames[pane]->moment();
  QPointF at = pen.area().topLeft() + QPointF(22, 14);
  const auto line = [&](const QString& text, const QFont& font, const QColor& ink) {
    at.setY(pen.write(text, font, ink, at, {0, 0}).bottom() + 1);
  };
  const auto describe = [&](std::size_t run) {
    if (runs.size() > 1)
      line(Labels::runName(run), pictureFont(18, QFont::DemiBold), colours.accent);
    for (const QString& part : Labels::run(runs[run])) line(part, pictureFont(18), colours.muted);
  };
  const auto stepOf = [&](std::size_t run) { return "h = " + Labels::number(timeStep(runs[run])); };

  const bool measured = moment.terminals && !picture.spread.isDifference;
  line(measured ? "R = " + Labels::number(moment.resistance, 5)
                : "t = " + Labels::number(moment.time),
       pictureFont(32, QFont::DemiBold), colours.text);
  if (measured)
    line(Labels::terminals(*moment.terminals, runs[pane].shape()), pictureFont(20), colours.text);
  if (!measured && moment.time == steadyTime)
    line(OverlayText::tr("Steady state"), pictureFont(20), colours.text);
  if (picture.spread.isDifference) {
    for (std::size_t run = 0; run < runs.size(); ++run) {
      describe(run);
      if (runs[run].scheme != Scheme::Exact) line(stepOf(run), pictureFont(18), colours.muted);
    }
    return;
  }
  if (moment.step) {
    line(Labels::steps(moment), pictureFont(22), colours.text);
    line(stepOf(pane), pictureFont(18), colours.text);
  }
  describe(pane);
  // Last, as it comes and goes while playing.
  if (moment.stepPart < 1) line(OverlayText::tr("Partial step"), pictureFont(18), colours.warning);
}

QString cutsNote(const Drawing& drawing) {
  constexpr std::size_t mostNamed = 6;
  if (drawing.cuts().size() > mostNamed)
    return OverlayText::tr("%1 cells are cut away, in the picture only").arg(drawing.cuts().size());
  QStringList names;
  for (const Address cut : drawing.cuts())
    names << QString::fromStdString(toString(cut, drawing.shape()));
  return OverlayText::tr("Cut away, in the picture only: %1").arg(names.join(", "));
}

QStringList experimentNotes(const Drawing& drawing, const View& view) {
  QStringList notes;
  if (const Arrows& flow = drawing.markings().flow; !flow.arrows.empty()) {
    notes << OverlayText::tr("Arrows grow as √flow, on level %1. The longest carries %2")
                 .arg(flow.level)
                 .arg(Labels::number(flow.arrows.front().flow));
  } else if (showsArrows(view, drawing.frame())) {
    notes << OverlayText::tr("Too little flows here for an arrow");
  }
  if (const auto& crowd = drawing.frame().moment().walkers) {
    QString note = OverlayText::tr("Walkers on level %1: %2 of %3 are left")
                       .arg(crowd->domain.level())
                       .arg(Labels::count(crowd->left), Labels::count(crowd->started));
    if (!crowd->trails.empty() && std::ssize(crowd->trails) < crowd->left)
      note =
          OverlayText::tr("%1, and %2 drawn").arg(note, Labels::count(std::ssize(crowd->trails)));
    notes << note;
  }
  return notes;
}

void paintFootnotes(Lettering& pen, const Picture& picture, int pane) {
  const Drawing& drawing = picture.drawings[pane];
  QStringList notes;
  if (drawing.isCoarsened()) {
    notes << OverlayText::tr("Drawn as means on level %1, solved on level %2")
                 .arg(drawing.domain().level())
                 .arg(drawing.frame().domain().level());
  }
  if (!picture.spread.isDifference) notes << experimentNotes(drawing, picture.shot.scene->view);
  if (!drawing.cuts().empty()) notes << cutsNote(drawing);
  const Frames& frames = picture.shot.frames;
  const Interval extremes = picture.spread.extremes;
  std::optional<double> gap;
  if (picture.spread.isDifference) gap = std::max(std::abs(extremes.low), std::abs(extremes.high));
  if (pane > 0) gap = largestDifference(*frames.front(), *frames.back());
  if (gap)
    notes << OverlayText::tr("Largest difference of cell means: %1").arg(Labels::number(*gap));
  QPointF at(pen.area().center().x(), pen.area().bottom() - 4);
  for (std::size_t run = 0; run < frames.size(); ++run) {
    const int shown = frames[run]->domain().level();
    const int wanted = picture.shot.scene->runs[run].domain().level();
    if (shown == wanted || (!picture.spread.isDifference && static_cast<int>(run) != pane))
      continue;
    at.setY(pen.write(OverlayText::tr("This is level %1, while level %2 is being set up")
                          .arg(shown)
                          .arg(wanted),
                      pictureFont(18, QFont::DemiBold), pen.colours().warning, at, {0.5, 1})
                .top());
  }
  for (const QString& note : notes)
    at.setY(pen.write(note, pictureFont(17), pen.colours().muted, at, {0.5, 1}).top());
}

}  // namespace

void paintOverlay(QPainter& painter, Picture& picture) {
  const Shot& shot = picture.shot;
  const Layout& layout = picture.layout;
  for (int pane = 0; pane < std::ssize(picture.drawings); ++pane) {
    paintMarkings(painter, picture, pane);
    if (!shot.scene->view.overlay) continue;
    Lettering pen(painter, shot, layout.unit, toQRect(layout.panes[pane].whole));
    paintHeading(pen, picture, pane);
    paintFootnotes(pen, picture, pane);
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
