#include <algorithm>

#include "core/io/numbers.hpp"
#include "core/scene/settings.hpp"
#include "core/scene/sweep.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

constexpr std::size_t mostMarks = 12;

template <class Access>
Setting<Scene> numberSetting(const char* option, const char* key, const char* help, Interval range,
                             Access field) {
  return {option,
          key,
          "X",
          help,
          [=](Scene& scene, std::string_view text) {
            field(scene) = parseBetween(text, range.low, range.high);
          },
          [field](const Scene& scene) { return formatNumber(field(scene)); }};
}

void endAt(Scene& scene, double time) {
  scene.timeline.end = time;
  scene.timeline.now.reset();
}

void readSteps(Scene& scene, std::string_view text) {
  endAt(scene, parseTimeOfStep(text, timeStep(scene.runs.front())));
}

void readMoment(Scene& scene, std::string_view text) {
  const double now = parseBetween(text, 0, latestTime);
  scene.timeline.now = now;
  scene.timeline.end = std::max(scene.timeline.end, now);
}

void readSteady(Scene& scene, std::string_view text) {
  if (parseChoice<bool>(text)) {
    scene.timeline.now = steadyTime;
  } else if (scene.timeline.now == steadyTime) {
    scene.timeline.now.reset();
  }
}

void readRange(Scene& scene, std::string_view text) {
  const std::string name = lowerCase(trimmed(text));
  const auto ends = splitList(text, ':');
  if (name == "frame" || name == "run") {
    scene.view.range = name == "frame" ? Range::Frame : Range::WholeRun;
  } else if (ends.size() == 2 && parseTemperature(ends[0]) < parseTemperature(ends[1])) {
    scene.view.range = Range::Fixed;
    scene.view.fixedRange = {parseTemperature(ends[0]), parseTemperature(ends[1])};
  } else {
    throw InputError(
        Message::tr("'%1' is not a colour range. Use frame, run, or LOW:HIGH such as 0:1.")
            .arg(excerpt(text)));
  }
}

std::string writeRange(const Scene& scene) {
  const View& view = scene.view;
  if (view.range != Range::Fixed) return view.range == Range::Frame ? "frame" : "run";
  return formatNumber(view.fixedRange.low) + ":" + formatNumber(view.fixedRange.high);
}

void readPan(Scene& scene, std::string_view text) {
  const auto parts = splitList(text, ',');
  if (parts.size() != 3) throw InputError(Message::tr("Give three numbers, as in 0.1,0,0."));
  const auto coordinate = [&](int i) { return parseBetween(parts[i], -10, 10); };
  scene.view.camera.pan = {coordinate(0), coordinate(1), coordinate(2)};
}

std::string writePan(const Scene& scene) {
  const Point pan = scene.view.camera.pan;
  return listed(std::array{formatNumber(pan.x), formatNumber(pan.y), formatNumber(pan.z)});
}

bool hasCell(const Scene& scene, const std::string& letters) {
  return std::ranges::any_of(
      scene.runs, [&](const Run& run) { return addressOn(letters, run.shape()).has_value(); });
}

/// Empty text takes all cuts back.
void readCut(Scene& scene, std::string_view text) {
  if (trimmed(text).empty()) scene.view.cuts.clear();
  const auto cutOn = [&](const Run& run, std::string_view part) {
    return toString(parseAddress(part, run.shape()), run.shape());
  };
  for (const std::string_view part : splitList(text, ',')) {
    if (part.empty()) continue;
    std::string cut;
    try {
      cut = cutOn(scene.runs.back(), part);
    } catch (const InputError&) {
      cut = cutOn(scene.runs.front(), part);
    }
    addCut(scene.view, cut);
  }
}

std::string writeCuts(const Scene& scene) {
  std::vector<std::string> cuts = scene.view.cuts;
  std::erase_if(cuts, [&](const std::string& cut) { return !hasCell(scene, cut); });
  return listed(cuts);
}

/// Such as "log-y", for the scene's plot, or "decay=log-y".
void readAxes(Scene& scene, std::string_view text) {
  const std::size_t equals = text.find('=');
  const bool named = equals != std::string_view::npos;
  const Plot plot =
      plotOf(named ? View{.plot = parseChoice<Plot>(text.substr(0, equals))} : scene.view);
  const auto axes = parseChoice<Axes>(text.substr(named ? equals + 1 : 0));
  scene.view.plots.axes.erase(plot);
  if (axes != Axes::Auto) scene.view.plots.axes[plot] = axes;
}

std::string writeAxes(const Scene& scene) {
  std::vector<std::string> texts;
  for (const auto& [plot, axes] : scene.view.plots.axes)
    texts.push_back(nameOf(plot) + "=" + nameOf(axes));
  return listed(texts);
}

void checkStyle(const Scene& scene, const std::string& name) {
  const auto style = parseChoice<Style>(name);
  if (std::ranges::none_of(scene.runs,
                           [&](const Run& run) { return styleFor(run.shape(), style) == style; }))
    throw InputError(
        Message::tr("Only flat shapes have a graph or columns, so the cells are drawn."));
}

void checkDifference(const Scene& scene, const std::string& name) {
  if (parseChoice<bool>(name) && !hasDifference(scene))
    throw InputError(Message::tr(
        "A difference needs two runs of one shape that have cells in common, and no resistance."));
  if (!parseChoice<bool>(name) || !scene.view.flux) return;
  Scene changed = scene;
  changed.view.difference = true;
  checkScene(changed);
}

Control lookControl(Control::Group group, Message label, Message tip) {
  return {group, std::move(label), std::move(tip), Message::tr("Change the look")};
}

}  // namespace

const std::vector<Setting<Scene>>& sceneSettings() {
  using Group = Control::Group;
  static const std::vector<Setting<Scene>> settings{
      {"time", "time.end", "T", "Stop at this time; a last, shorter step lands on it",
       [](Scene& scene, std::string_view text) { endAt(scene, parseBetween(text, 0, latestTime)); },
       [](const Scene& scene) { return formatNumber(scene.timeline.end); }},
      {"steps", "", "K", "Stop after this many steps", readSteps},
      {"at", "time.now", "T", "Show this moment, and keep the end of the timeline", readMoment,
       [](const Scene& s) {
         return s.timeline.now && s.timeline.now != steadyTime ? formatNumber(*s.timeline.now) : "";
       }},
      {"", "time.from", "", "",
       [](Scene& s, std::string_view text) {
         s.timeline.from = parseBetween(text, 0, s.timeline.end);
       },
       [](const Scene& s) { return s.timeline.start() > 0 ? formatNumber(s.timeline.from) : ""; }},
      {"steady", "time.steady", "", "Show the steady state, which is the limit of long times",
       readSteady, [](const Scene& s) { return s.timeline.now == steadyTime ? nameOf(true) : ""; }},
      choiceSetting<Scene>(
          "spacing", "time.spacing", "Play evenly in t or in log t",
          [](auto& s) -> auto& { return s.timeline.spacing; }),
      numberSetting(
          "speed", "time.speed", "Speed of playback in the window", {slowestSpeed, fastestSpeed},
          [](auto& s) -> auto& { return s.timeline.speed; }),
      {"", "time.marks", "", "",
       [](Scene& s, std::string_view text) { s.timeline.marks = parseSteps(text, mostMarks); },
       [](const Scene& s) { return formatSteps(s.timeline.marks); }},

      choiceSetting<Scene>(
          "style", "view.style", "How cells are drawn",
          [](auto& s) -> auto& { return s.view.style; })
          .shown(
              lookControl(
                  Group::Style, Message::tr("Style"),
                  Message::tr(
                      "A point for each cell, or the cells themselves. On flat shapes, the graph "
                      "lifts them to their temperatures, and columns show each cell's mean.")),
              checkStyle),
      choiceSetting<Scene>(
          "scale", "view.scale", "Colour scale", [](auto& s) -> auto& { return s.view.scale; })
          .shown(lookControl(
              Group::Scale, Message::tr("Scale"),
              Message::tr("A logarithmic scale shows the faint heat that runs ahead. The automatic "
                          "one is logarithmic for the whole run of a spike, and else linear."))),
      {"range", "view.range", "R", "Colour range: frame, run, or LOW:HIGH", readRange, writeRange},
      choiceSetting<Scene>(
          "difference", "view.difference", "With --compare, draw the first run minus the second",
          [](auto& s) -> auto& { return s.view.difference; })
          .shown(lookControl(Group::Comparison, Message::tr("Draw their difference"),
                             Message::tr("The first run's cell means minus the second's, on the "
                                         "coarser level. The two runs must have one shape.")),
                 checkDifference),
      choiceSetting<Scene>(
          "colours", "view.colours", "Colour map", [](auto& s) -> auto& { return s.view.colours; })
          .shown(lookControl(
              Group::Look, Message::tr("Colours"),
              Message::tr("The automatic colours, viridis, inferno and plasma also read well in "
                          "grey print and with colour blindness. The paper uses blue to red."))),
      choiceSetting<Scene>(
          "theme", "view.theme", "Background", [](auto& s) -> auto& { return s.view.theme; })
          .shown({Group::Look, Message::tr("Theme"),
                  Message::tr("Light suits a bright room, and print.")}),
      choiceSetting<Scene>(
          "edges", "view.edges", "Draw the edges of the cell graph",
          [](auto& s) -> auto& { return s.view.edges; })
          .shown(lookControl(
              Group::Look, Message::tr("Edges of the cell graph"),
              Message::tr(
                  "Join the cells that exchange heat. Zoom in to see them on deep levels."))),
      choiceSetting<Scene>(
          "shading", "view.shading", "Show the depth of solids by light and shade (the default)",
          [](auto& s) -> auto& { return s.view.shading; })
          .shown(lookControl(Group::Look, Message::tr("Shade solids"),
                             Message::tr("Light and shade show depth. Without them, every cell has "
                                         "exactly its colour on the bar."))),
      choiceSetting<Scene>(
          "overlay", "view.overlay", "Draw the colour bar, the time and the labels (the default)",
          [](auto& s) -> auto& { return s.view.overlay; })
          .shown(lookControl(Group::Look, Message::tr("Colour bar and labels"),
                             Message::tr("Without them, the shape alone is drawn."))),
      Setting<Scene>{"caption", "view.caption", "TEXT", "One plain line under the picture",
                     [](Scene& s, std::string_view text) { s.view.caption = parseCaption(text); },
                     [](const Scene& s) { return s.view.caption; }, Setting<Scene>::Form::Text}
          .shown(lookControl(Group::Look, Message::tr("Caption"),
                             Message::tr("One plain line under the picture."))),
      choiceSetting<Scene>(
          "flux", "view.flux", "Draw arrows for the flow of heat",
          [](auto& s) -> auto& { return s.view.flux; }),
      {"cut", "view.cut", "ADDRESS", "Hide this cell, in the picture only; repeatable", readCut,
       writeCuts, Setting<Scene>::Form::Texts},
      numberSetting(
          "turn", "view.turn", "Turn the camera by this many degrees", {-360, 360},
          [](auto& s) -> auto& { return s.view.camera.turn; }),
      numberSetting(
          "tilt", "view.tilt", "Raise the camera by this many degrees", {-180, 180},
          [](auto& s) -> auto& { return s.view.camera.tilt; }),
      numberSetting(
          "zoom", "view.zoom", "Magnify by this factor", {leastZoom, greatestZoom},
          [](auto& s) -> auto& { return s.view.camera.zoom; }),
      {"pan", "view.pan", "X,Y,Z", "Move the point that the camera looks at", readPan, writePan},
      choiceSetting<Scene>(
          "plot", "view.plot", "The plot that the window opens with",
          [](auto& s) -> auto& { return s.view.plot; }),
      {"axes", "view.axes", "NAME",
       "The plot's axes: " + listedNames(choicesOf(Axes{})) + "; or another's, as in decay=linear",
       readAxes, writeAxes, Setting<Scene>::Form::Texts},
      choiceSetting<Scene>(
          "curves", "view.curves", "What the plot history shows",
          [](auto& s) -> auto& { return s.view.plots.curves; }),
      Setting<Scene>{"reach", "view.reach", "U",
                     "Mark when each curve of the plot history first reaches this value",
                     [](Scene& s, std::string_view text) {
                       s.view.plots.reach =
                           trimmed(text).empty() ? std::nullopt : std::optional(parseNumber(text));
                     },
                     [](const Scene& s) {
                       return s.view.plots.reach ? formatNumber(*s.view.plots.reach) : "";
                     }}
          .shown({Group::Look, Message::tr("Mark curves at"),
                  Message::tr("The plot over time marks when each curve first reaches this value, "
                              "and how many times later than the one before.")}),
      choiceSetting<Scene>(
          "against", "view.against", "What the plot convergence varies",
          [](auto& s) -> auto& { return s.view.plots.against; }),
      choiceSetting<Scene>(
          "laboratory", "view.laboratory",
          "Show the equation, the source and the steady state, and the tools while presenting",
          [](auto& s) -> auto& { return s.view.laboratory; }),
      {"sweep", "view.sweep", "NAME=VALUES",
       "Export several values of a parameter or of an option that takes a number: 21 even ones, as "
       "in r=0:100:21, or a list, as in level=3,4,5",
       [](Scene& s, std::string_view text) { s.view.sweep = parseSweep(text); },
       [](const Scene& s) { return toString(s.view.sweep); }, Setting<Scene>::Form::Text},
  };
  return settings;
}

}  // namespace sierpinski
