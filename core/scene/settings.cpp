#include "core/scene/settings.hpp"

#include <algorithm>

#include "core/io/numbers.hpp"
#include "core/scene/names.hpp"

namespace sierpinski {
namespace {

constexpr std::int64_t mostSteps = std::int64_t{1} << 53;
constexpr std::size_t mostMarks = 12;
constexpr std::array shapeNames{"interval", "gasket", "tetrahedron"};

/// `field` gives a reference to the value within its target, const or not.
template <class Target, class Access>
Setting<Target> choiceSetting(const char* option, const char* key, const char* help, Access field) {
  using Choice = std::remove_cvref_t<decltype(field(std::declval<Target&>()))>;
  constexpr bool flag = std::is_same_v<Choice, bool>;
  return {
      option,
      key,
      flag ? "" : "NAME",
      flag ? help : help + (": " + listed(namesOf(Choice{}))),
      [field](Target& target, std::string_view text) { field(target) = parseChoice<Choice>(text); },
      [field](const Target& target) { return nameOf(field(target)); }};
}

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

void readShape(Run& run, std::string_view text) {
  const std::string name = lowerCase(trimmed(text));
  const std::string_view prefix = "simplex:";
  if (const auto known = std::ranges::find(shapeNames, name); known != shapeNames.end()) {
    setShape(run, minCorners + static_cast<int>(known - shapeNames.begin()));
  } else if (name.starts_with(prefix)) {
    setShape(run,
             static_cast<int>(parseInteger(name.substr(prefix.size()), minCorners, maxCorners)));
  } else {
    throw unknownName(text, listed(shapeNames) + ", simplex:2 … simplex:8");
  }
}

std::string writeShape(const Run& run) {
  const int corners = run.simplex().corners();
  return corners <= 4 ? shapeNames.at(corners - minCorners) : "simplex:" + std::to_string(corners);
}

int parseLevel(const Run& run, std::string_view text) {
  return static_cast<int>(parseInteger(text, 1, Simplex::deepestLevel(run.simplex().corners())));
}

void readOneCorner(Run& run, std::string_view text) {
  const std::size_t equals = text.find('=');
  const std::string letter = lowerCase(trimmed(text.substr(0, equals)));
  const int corner = letter.size() == 1 ? letter[0] - 'a' : -1;
  if (equals == std::string_view::npos || corner < 0 || corner >= run.simplex().corners()) {
    throw InputError(
        Message::tr(
            "'%1' is not a corner and its condition. Use A to %2, as in A=1 or B=insulated.")
            .arg(excerpt(text))
            .arg(cornerName(run.simplex().corners() - 1)));
  }
  run.problem.corners.at(corner) = parseCorner(text.substr(equals + 1));
}

void endAt(Scene& scene, double time) {
  scene.timeline.end = time;
  scene.timeline.now.reset();
}

double parseTimeOfStep(std::string_view text, double h) {
  const double most = std::min(latestTime / h, static_cast<double>(mostSteps));
  return h * static_cast<double>(parseInteger(text, 0, static_cast<std::int64_t>(most)));
}

void readSteps(Scene& scene, std::string_view text) {
  endAt(scene, parseTimeOfStep(text, timeStep(scene.runs.front())));
}

void readMoment(Scene& scene, std::string_view text) {
  const double now = parseBetween(text, 0, latestTime);
  scene.timeline.now = now;
  scene.timeline.end = std::max(scene.timeline.end, now);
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

int mostCorners(const Scene& scene) {
  return std::max(scene.runs.front().simplex().corners(), scene.runs.back().simplex().corners());
}

/// Empty text takes all cuts back.
void readCut(Scene& scene, std::string_view text) {
  const int corners = mostCorners(scene);
  if (trimmed(text).empty()) scene.view.cuts.clear();
  for (const std::string_view part : splitList(text, ',')) {
    if (!part.empty()) addCut(scene.view, toString(parseAddress(part, corners), corners));
  }
}

std::string writeCuts(const Scene& scene) {
  const int corners = mostCorners(scene);
  std::vector<std::string> texts;
  for (const Address cut : cutsOn(scene.view, corners)) texts.push_back(toString(cut, corners));
  return listed(texts);
}

}  // namespace

const std::vector<Setting<Run>>& runSettings() {
  static const std::vector<Setting<Run>> settings{
      {"shape", "shape", "NAME", "gasket, tetrahedron, interval, or simplex:D with 2 to 8 corners",
       readShape, writeShape},
      {"level", "level", "M", "From 1, up to 15 for the gasket and 12 for the tetrahedron",
       [](Run& run, std::string_view text) { setLevel(run, parseLevel(run, text)); },
       [](const Run& run) { return std::to_string(run.simplex().level()); }},
      choiceSetting<Run>(
          "method", "method", "In space", [](auto& run) -> auto& { return run.problem.method; }),
      choiceSetting<Run>(
          "scheme", "scheme", "In time", [](auto& run) -> auto& { return run.scheme; }),
      {"corners", "", "V", "Every corner: a temperature, or insulated",
       [](Run& run, std::string_view text) {
         std::fill_n(run.problem.corners.begin(), run.simplex().corners(), parseCorner(text));
       }},
      {"corner", "", "A=V", "One corner; repeatable; wins over --corners", readOneCorner},
      {"initial", "", "START",
       "spline:ABB.B, cell:AB, uniform:V, random:SEED, formula:EXPR, mode:K or file:PATH",
       [](Run& run, std::string_view text) { run.start = parseStart(text, run.simplex()); }},
      choiceSetting<Run>(
          "allow-unstable", "allow-unstable", "Let an explicit step past the stability limit run",
          [](auto& run) -> auto& { return run.allowUnstable; }),
      {"dt", "dt", "H", "The time step, or auto for a safe one",
       [](Run& run, std::string_view text) { setStep(run, parseStep(text)); },
       [](const Run& run) { return run.step ? formatNumber(*run.step) : "auto"; }},
      {"", "dt-level", "", "",
       [](Run& run, std::string_view text) {
         const auto level = static_cast<int>(parseInteger(text, 1, Simplex::deepestLevel(2)));
         if (run.step) run.stepLevel = level;
       },
       [](const Run& run) {
         return run.step && run.stepLevel != run.simplex().level() ? std::to_string(run.stepLevel)
                                                                   : "";
       }},
  };
  return settings;
}

const std::vector<Setting<Scene>>& sceneSettings() {
  static const std::vector<Setting<Scene>> settings{
      {"time", "time.end", "T", "Stop at this time; a last, shorter step lands on it",
       [](Scene& scene, std::string_view text) { endAt(scene, parseBetween(text, 0, latestTime)); },
       [](const Scene& scene) { return formatNumber(scene.timeline.end); }},
      {"steps", "", "K", "Stop after this many steps", readSteps},
      {"at", "time.now", "T", "Show this moment, and keep the end of the timeline", readMoment,
       [](const Scene& s) { return s.timeline.now ? formatNumber(*s.timeline.now) : ""; }},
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
          [](auto& s) -> auto& { return s.view.style; }),
      choiceSetting<Scene>(
          "edges", "view.edges", "Draw the edges of the cell graph",
          [](auto& s) -> auto& { return s.view.edges; }),
      choiceSetting<Scene>(
          "shading", "view.shading", "Show the depth of solids by light and shade (the default)",
          [](auto& s) -> auto& { return s.view.shading; }),
      {"cut", "view.cut", "ADDRESS", "Hide this cell, in the picture only; repeatable", readCut,
       writeCuts, Setting<Scene>::Form::Texts},
      choiceSetting<Scene>(
          "difference", "view.difference", "With --compare, draw the first run minus the second",
          [](auto& s) -> auto& { return s.view.difference; }),
      {"caption", "view.caption", "TEXT", "One plain line under the picture",
       [](Scene& s, std::string_view text) { s.view.caption = parseCaption(text); },
       [](const Scene& s) { return s.view.caption; }, Setting<Scene>::Form::Text},
      choiceSetting<Scene>(
          "colours", "view.colours", "Colour map", [](auto& s) -> auto& { return s.view.colours; }),
      {"range", "view.range", "R", "Colour range: frame, run, or LOW:HIGH", readRange, writeRange},
      choiceSetting<Scene>(
          "scale", "view.scale", "Colour scale", [](auto& s) -> auto& { return s.view.scale; }),
      choiceSetting<Scene>(
          "theme", "view.theme", "Background", [](auto& s) -> auto& { return s.view.theme; }),
      choiceSetting<Scene>(
          "overlay", "view.overlay", "Draw the colour bar, the time and the labels (the default)",
          [](auto& s) -> auto& { return s.view.overlay; }),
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
      choiceSetting<Scene>(
          "tools", "view.tools", "Open the window with the brush and the probes",
          [](auto& s) -> auto& { return s.view.tools; }),
  };
  return settings;
}

double parseBetween(std::string_view text, double lowest, double highest) {
  const double number = parseNumber(text);
  if (number < lowest || number > highest) {
    throw InputError(Message::tr("'%1' is out of range. Use a number from %2 to %3.")
                         .arg(excerpt(text))
                         .arg(formatNumber(lowest))
                         .arg(formatNumber(highest)));
  }
  return number;
}

std::optional<double> parseStep(std::string_view text) {
  if (lowerCase(trimmed(text)) == "auto") return std::nullopt;
  return parseBetween(text, shortestStep, latestTime);
}

Corner parseCorner(std::string_view text) {
  if (lowerCase(trimmed(text)) == "insulated") return insulated;
  try {
    return parseTemperature(text);
  } catch (const InputError& error) {
    throw InputError(Message::tr("%1 A corner may also be 'insulated'.").arg(error.message()));
  }
}

std::vector<std::int64_t> parseSteps(std::string_view text, std::size_t most) {
  std::vector<std::int64_t> steps;
  for (const std::string_view part : splitList(text, ',')) {
    steps.push_back(parseInteger(part, 0, mostSteps));
  }
  if (steps.size() > most) throw InputError(Message::tr("Give at most %1 values.").arg(most));
  return steps;
}

double parseMoment(const Scene& scene, std::string_view text) {
  text = trimmed(text);
  const std::string letter = lowerCase(text.substr(0, 1));
  if (letter == "t" || letter == "k") text = trimmed(text.substr(1));
  if (text.starts_with('=')) text.remove_prefix(1);
  if (letter != "k") return parseBetween(text, 0, latestTime);
  const std::optional<double> h = clockStep(scene);
  if (!h)
    throw InputError(Message::tr("The exact scheme takes no steps. Give a time, such as 0.01."));
  return parseTimeOfStep(text, *h);
}

std::string formatSteps(const std::vector<std::int64_t>& steps) {
  std::vector<std::string> texts;
  texts.reserve(steps.size());
  for (const std::int64_t step : steps) texts.push_back(std::to_string(step));
  return listed(texts);
}

std::string parseCaption(std::string_view text) {
  std::string line(trimmed(oneLine(text)));
  if (characterCount(line) > longestCaption) {
    throw InputError(Message::tr("The caption has %1 characters. The limit is %2.")
                         .arg(characterCount(line))
                         .arg(longestCaption));
  }
  return line;
}

void addCut(View& view, const std::string& address) {
  if (std::ranges::any_of(view.cuts,
                          [&](const std::string& cut) { return address.starts_with(cut); }))
    return;
  std::erase_if(view.cuts, [&](const std::string& cut) { return cut.starts_with(address); });
  if (view.cuts.size() == maxCuts)
    throw InputError(Message::tr("At most %1 cells can be cut away.").arg(maxCuts));
  view.cuts.push_back(address);
}

std::vector<Address> cutsOn(const View& view, int corners) {
  std::vector<Address> cuts;
  for (const std::string& cut : view.cuts) {
    if (const auto address = addressOn(cut, corners)) cuts.push_back(*address);
  }
  return cuts;
}

void checkScene(const Scene& scene) {
  for (const Run& run : scene.runs) {
    within("dt", [&] {
      checkStep(run);
      if (run.scheme != Scheme::Exact) countSteps(scene.timeline.end, timeStep(run));
    });
  }
}

}  // namespace sierpinski
