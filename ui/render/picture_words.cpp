#include "ui/render/picture_words.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/domain/materials.hpp"
#include "core/scene/run_words.hpp"
#include "core/scene/stages.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/theme_colours.hpp"

namespace sierpinski {
namespace {

struct OverlayText {
  Q_DECLARE_TR_FUNCTIONS(Overlay)
};

constexpr int noteSize = 17;

/// The colours of a shot's words. A projector washes grey out, so a slide has none.
ThemeColours inksOf(const Shot& shot) {
  ThemeColours colours(shot.scene->view.theme);
  if (shot.slide) colours.muted = colours.text;
  return colours;
}

QString hiddenNote(const Drawing& drawing) {
  // Only where cells are named after corners can a name be read off the picture.
  constexpr std::size_t mostNamed = 6;
  if (drawing.look().solidCells || drawing.hidden().size() > mostNamed)
    return OverlayText::tr("What is dashed is only hidden: heat still flows through it");
  QStringList names;
  for (const Address cell : drawing.hidden())
    names << QString::fromStdString(toString(cell, drawing.shape()));
  return OverlayText::tr("Only hidden, and heat still flows through: %1").arg(names.join(", "));
}

/// Speeds in two shapes' own units invite the wrong conclusion, so that is a warning.
std::optional<Line> unitNote(const Scene& scene, const Run& run, const ThemeColours& colours) {
  if (!run.evolves()) return std::nullopt;
  if (!needsTimeUnit(scene)) {
    if (scene.runs.front().domain().level() == scene.runs.back().domain().level())
      return std::nullopt;
    return Line{OverlayText::tr("Time in the shape's own unit: each level is sped up by %1")
                    .arg(Labels::number(run.shape().speedUp())),
                noteSize, colours.muted};
  }
  if (run.domain().timeUnit() != TimeUnit::Own)
    return Line{OverlayText::tr("Time in the material's unit"), noteSize, colours.muted};
  if (!comparesShapes(scene))
    return Line{OverlayText::tr("Time in the shape's own unit"), noteSize, colours.muted};
  return Line{OverlayText::tr("Time in the shape's own unit: speeds do not compare"), noteSize,
              colours.warning};
}

/// Only where the step has been unlocked is its length what one is looking at.
bool isStableBeyondTheBound(const Run& run) {
  return run.allowUnstable && run.scheme == Scheme::Explicit && !run.traits().oscillates &&
         timeStep(run) > safeStepLimits(run).paper && !isUnstable(run);
}

QStringList experimentNotes(const Drawing& drawing, const Shot& shot) {
  const View& view = shot.scene->view;
  const Measurement* measured = drawing.frame().measurement();
  const bool parted = measured != nullptr && std::isinf(measured->resistance);
  QStringList notes;
  if (const Arrows& flow = drawing.markings().flow; !flow.arrows.empty()) {
    notes << (shot.slide
                  ? OverlayText::tr("A longer arrow carries more")
                  : OverlayText::tr("Arrows grow as √flow, on level %1. The longest carries %2")
                        .arg(flow.level)
                        .arg(Labels::number(flow.arrows.front().flow)));
  } else if (showsArrows(view, drawing.frame()) && !parted) {
    notes << OverlayText::tr("Too little flows here for an arrow");
  }
  if (measured != nullptr && areSidesThatTouch(measured->terminals, drawing.shape()))
    notes << OverlayText::tr("These sides touch, so R falls to 0 as m grows");
  if (parted) notes << OverlayText::tr("No path joins the two places");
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

std::vector<Line> notesOfRun(const Picture& picture, std::size_t run) {
  const Scene& scene = *picture.shot.scene;
  const ThemeColours colours = inksOf(picture.shot);
  const Drawing& drawing = picture.drawings[std::min(run, picture.drawings.size() - 1)];
  std::vector<Line> lines;
  const int shown = picture.shot.frames[run]->domain().level();
  if (const int wanted = scene.runs[run].domain().level(); shown != wanted)
    lines.push_back(
        {OverlayText::tr("This is level %1, while level %2 is being set up").arg(shown).arg(wanted),
         noteSize, colours.warning, true});
  const bool asked = picture.shot.asking;
  if (isUnstable(scene.runs[run]) && !asked)
    lines.push_back(
        {OverlayText::tr("The step is past the stability limit"), noteSize, colours.warning, true});
  if (!asked && isStableBeyondTheBound(scene.runs[run]))
    lines.push_back({OverlayText::tr("The step is past the paper's bound, but stable"), noteSize,
                     colours.text});
  // Only a coarser level that stands in during a set-up can lack a material.
  if (const int needed = levelForMaterials(scene.runs[run].domain()); needed > shown)
    lines.push_back(
        {OverlayText::tr("A material of level %1 is finer than the cells, and has no effect yet")
             .arg(needed),
         noteSize, colours.warning});
  if (const auto note = unitNote(scene, scene.runs[run], colours)) lines.push_back(*note);

  QStringList notes;
  if (drawing.isCoarsened())
    notes << OverlayText::tr("Drawn as means on level %1, solved on level %2")
                 .arg(drawing.domain().level())
                 .arg(drawing.frame().domain().level());
  if (!picture.spread.isDifference && !asked) notes << experimentNotes(drawing, picture.shot);
  if (!drawing.hidden().empty()) notes << hiddenNote(drawing);
  for (const QString& note : notes) lines.push_back({note, noteSize, colours.muted});
  return lines;
}

QString momentText(const Frame& frame) {
  const Measurement* measured = frame.measurement();
  if (measured != nullptr && measured->isAwaited()) return "R = ?";
  return measured != nullptr ? "R = " + Labels::number(measured->resistance, 5)
                             : "t = " + Labels::number(frame.moment().time);
}

/// Of the runs that take steps. Whether the last is whole is said of the longest alone, which sets
/// the pace.
std::vector<Line> stepLines(const Shot& shot) {
  const ThemeColours colours = inksOf(shot);
  const Measurement* first = shot.frames.front()->measurement();
  const Measurement* last = shot.frames.back()->measurement();
  if (first != nullptr && last != nullptr && first->terminals == last->terminals)
    return {{OverlayText::tr("Resistance"), noteSize, colours.text},
            {Labels::terminals(first->terminals, shot.frames.front()->domain().shape()), noteSize,
             colours.text}};

  QStringList counts;
  QStringList lengths;
  bool partial = false;
  for (std::size_t run = 0; run < shot.frames.size(); ++run) {
    const Moment& moment = shot.frames[run]->moment();
    if (moment.time == steadyTime && shot.frames[run]->measurement() == nullptr)
      return {{OverlayText::tr("Steady state"), 20, colours.text}};
    if (!moment.step) continue;
    const double step = timeStep(shot.scene->runs[run]);
    counts << Labels::count(*moment.step - (moment.stepPart < 1 ? 1 : 0));
    lengths << Labels::number(step);
    partial = partial || (moment.stepPart < 1 && step == longestStep(*shot.scene));
  }
  if (counts.isEmpty()) return {};
  const auto listed = [](QStringList values) {
    values.removeDuplicates();
    return values.size() == 1 ? values[0] : OverlayText::tr("%1 and %2").arg(values[0], values[1]);
  };
  const QString steps =
      (partial ? OverlayText::tr("k = %1 and a partial step") : "k = %1").arg(listed(counts));
  return {{steps, noteSize, partial && !shot.slide ? colours.warning : colours.text},
          {"h = " + listed(lengths), noteSize, colours.muted}};
}

}  // namespace

Heading headingOf(const Picture& picture) {
  const ThemeColours colours = inksOf(picture.shot);
  const Frames& frames = picture.shot.frames;
  const RunWords words(picture.shot.scene->runs);
  const bool together = momentText(*frames.front()) == momentText(*frames.back());
  Heading heading{{together ? momentText(*frames.front()) : QString(), 30, colours.text, true},
                  {},
                  stepLines(picture.shot)};
  for (const QString& line : translated(words.shared))
    heading.subject.push_back({line, noteSize, colours.muted});

  const auto addTitle = [&](const QString& text) {
    const QString& label = picture.shot.label;
    heading.titles.push_back({label.isEmpty() ? text : OverlayText::tr("%1: %2").arg(label, text),
                              26, colours.text, true});
  };
  if (frames.size() == 1 && !picture.shot.label.isEmpty())
    heading.titles.push_back({picture.shot.label, 32, colours.accent, true});
  if (picture.spread.isDifference)
    addTitle(OverlayText::tr("“%1” minus “%2”")
                 .arg(translated(words.titles).value(0), translated(words.titles).value(1)));
  for (std::size_t run = 0; run < 2 && picture.drawings.size() > 1; ++run)
    addTitle(together ? translated(words.titles).value(static_cast<qsizetype>(run))
                      : OverlayText::tr("%1: %2").arg(
                            translated(words.titles).value(static_cast<qsizetype>(run)),
                            momentText(*frames[run])));
  return heading;
}

std::vector<Line> footnotesOf(const Picture& picture) {
  const Frames& frames = picture.shot.frames;
  std::vector<Line> lines = notesOfRun(picture, 0);
  if (frames.size() == 1) return lines;

  const RunWords words(picture.shot.scene->runs);
  const std::array ofRuns{std::exchange(lines, {}), notesOfRun(picture, 1)};
  for (const std::size_t run : {0, 1}) {
    for (Line line : ofRuns.at(run)) {
      const bool shared = std::ranges::count(ofRuns.at(1 - run), line) > 0;
      if (!shared)
        line.text = OverlayText::tr("%1: %2").arg(
            translated(words.titles).value(static_cast<qsizetype>(run)), line.text);
      if (!shared || run == 0) lines.push_back(line);
    }
  }
  if (picture.shot.asking || (picture.shot.slide && !picture.spread.isDifference)) return lines;
  if (const auto gap = largestDifference(*frames.front(), *frames.back())) {
    lines.push_back(
        {OverlayText::tr("Largest difference of cell means: %1").arg(Labels::number(*gap)),
         noteSize, inksOf(picture.shot).muted});
  }
  return lines;
}

}  // namespace sierpinski
