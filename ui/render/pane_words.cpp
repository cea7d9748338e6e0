#include "ui/render/pane_words.hpp"

#include <algorithm>

#include "ui/render/labels.hpp"
#include "ui/render/theme_colours.hpp"

namespace sierpinski {
namespace {

struct OverlayText {
  Q_DECLARE_TR_FUNCTIONS(Overlay)
};

QString cutsNote(const Drawing& drawing) {
  constexpr std::size_t mostNamed = 6;
  if (drawing.cuts().size() > mostNamed)
    return OverlayText::tr("%1 cells are cut away, in the picture only").arg(drawing.cuts().size());
  QStringList names;
  for (const Address cut : drawing.cuts())
    names << QString::fromStdString(toString(cut, drawing.shape()));
  return OverlayText::tr("Cut away, in the picture only: %1").arg(names.join(", "));
}

/// Speeds in two shapes' own units invite the wrong conclusion, so that is a warning.
std::vector<Line> unitNotes(const Scene& scene, std::size_t pane, bool isDifference) {
  if (!needsTimeUnit(scene)) return {};
  const ThemeColours colours(scene.view.theme);
  std::vector<Line> lines;
  for (std::size_t run = scene.runs.size(); run-- > 0;) {
    if ((!isDifference && run != pane) || scene.runs[run].experiment.terminals) continue;
    const bool own = scene.runs[run].domain().timeUnit() == TimeUnit::Own;
    const bool misleads = own && comparesShapes(scene);
    QString text = misleads
                       ? OverlayText::tr("Time in this shape's own unit: speeds do not compare")
                   : own ? OverlayText::tr("Time in the shape's own unit")
                         : OverlayText::tr("Time in the material's unit");
    if (isDifference) text = OverlayText::tr("%1: %2").arg(Labels::runName(run), text);
    lines.push_back({text, 17, misleads ? colours.warning : colours.muted});
  }
  return lines;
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
  const auto& terminals = drawing.frame().moment().terminals;
  if (terminals && areSidesThatTouch(*terminals, drawing.shape()))
    notes << OverlayText::tr("These sides touch, so R falls to 0 as m grows");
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

}  // namespace

std::vector<Line> headingOf(const Picture& picture, int pane) {
  const ThemeColours colours(picture.shot.scene->view.theme);
  const std::vector<Run>& runs = picture.shot.scene->runs;
  const Moment& moment = picture.shot.frames[pane]->moment();
  const bool measured = moment.terminals && !picture.spread.isDifference;
  std::vector<Line> lines{{measured ? "R = " + Labels::number(moment.resistance, 5)
                                    : "t = " + Labels::number(moment.time),
                           32, colours.text, true}};
  const auto describe = [&](std::size_t run) {
    if (runs.size() > 1) lines.push_back({Labels::runName(run), 18, colours.accent, true});
    for (const QString& part : Labels::run(runs[run])) lines.push_back({part, 18, colours.muted});
  };
  const auto stepOf = [&](std::size_t run) { return "h = " + Labels::number(timeStep(runs[run])); };

  if (measured)
    lines.push_back({Labels::terminals(*moment.terminals, runs[pane].shape()), 20, colours.text});
  if (!measured && moment.time == steadyTime)
    lines.push_back({OverlayText::tr("Steady state"), 20, colours.text});
  if (picture.spread.isDifference) {
    for (std::size_t run = 0; run < runs.size(); ++run) {
      describe(run);
      if (runs[run].scheme != Scheme::Exact) lines.push_back({stepOf(run), 18, colours.muted});
    }
    return lines;
  }
  if (moment.step) {
    lines.push_back({Labels::steps(moment), 22, colours.text});
    lines.push_back({stepOf(pane), 18, colours.text});
  }
  describe(pane);
  // Last, as it comes and goes while playing.
  if (moment.stepPart < 1) lines.push_back({OverlayText::tr("Partial step"), 18, colours.warning});
  return lines;
}

std::vector<Line> footnotesOf(const Picture& picture, int pane) {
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

  const ThemeColours colours(picture.shot.scene->view.theme);
  std::vector<Line> lines = unitNotes(*picture.shot.scene, pane, picture.spread.isDifference);
  for (std::size_t run = 0; run < frames.size(); ++run) {
    const int shown = frames[run]->domain().level();
    const int wanted = picture.shot.scene->runs[run].domain().level();
    if (shown == wanted || (!picture.spread.isDifference && static_cast<int>(run) != pane))
      continue;
    lines.push_back(
        {OverlayText::tr("This is level %1, while level %2 is being set up").arg(shown).arg(wanted),
         18, colours.warning, true});
  }
  for (const QString& note : notes) lines.push_back({note, 17, colours.muted});
  return lines;
}

}  // namespace sierpinski
