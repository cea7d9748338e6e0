#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/scene/run.hpp"

namespace sierpinski {

enum class Spacing { Linear, Log };

struct Timeline {
  double end = 1;
  /// The moment shown. Without one the window plays, and commands stop at the end.
  /// It is at most the end, or else `steadyTime`.
  std::optional<double> now;
  Spacing spacing = Spacing::Log;
  double speed = 1;
  std::vector<std::int64_t> marks;  ///< Steps that are one click away.
  double from = 0;                  ///< The time at which playing begins. Read it through start().

  [[nodiscard]] double moment() const { return now.value_or(end); }
  /// Where playing begins. Earlier times are still on the timeline.
  [[nodiscard]] double start() const { return from < end ? from : 0; }
  bool operator==(const Timeline&) const = default;
};

inline constexpr double slowestSpeed = 1.0 / 16;
inline constexpr double fastestSpeed = 16;

/// A camera, relative to the shape's opening view, so that one camera suits two different shapes.
struct Camera {
  double turn = 0;  ///< Degrees about the z axis.
  double tilt = 0;  ///< Degrees of elevation.
  double zoom = 1;
  Point pan;

  bool operator==(const Camera&) const = default;
};

inline constexpr double leastZoom = 0.2;
inline constexpr double greatestZoom = 1e7;

enum class Style { Points, Cells, Graph, Columns };
enum class ColourMap { BlueRed, Viridis, Inferno, Plasma, CoolWarm, Auto };
enum class Scale { Linear, Log, Auto };
enum class Range { Frame, WholeRun, Fixed };
enum class Theme { Dark, Light };
enum class Axes { Auto, Linear, LogX, LogY, LogLog };
enum class Curves { All, Maximum, Norm, Heat, Probes };
enum class Against { Level, Step };

/// How each plot is shown, whether or not it is the one in sight.
struct PlotChoices {
  std::map<Plot, Axes> axes;         ///< The axes of each plot that does not have Axes::Auto.
  Curves curves = Curves::All;       ///< The curves that Plot::History shows.
  Against against = Against::Level;  ///< What Plot::Convergence plots the error against.
  /// A value that Plot::History marks the curves at: when each first reaches it, and how much later
  /// than the one before.
  std::optional<double> reach;

  bool operator==(const PlotChoices&) const = default;
};

/// Whether the style shows temperatures as heights too.
inline bool hasHeights(Style style) { return style == Style::Graph || style == Style::Columns; }

inline constexpr std::size_t maxCuts = 256;
inline constexpr std::size_t longestCaption = 200;  ///< The longest caption, in characters.

/// Several values of a parameter, or of an option that takes a number, for an export to go through.
struct Sweep {
  std::string name;
  std::vector<double> values;
  bool even = false;  ///< Whether the values were given by their ends and their count.

  bool operator==(const Sweep&) const = default;
};

struct View {
  Style style = Style::Cells;
  bool edges = false;
  ColourMap colours = ColourMap::Auto;
  Range range = Range::WholeRun;
  Interval fixedRange;
  Scale scale = Scale::Auto;
  Theme theme = Theme::Dark;
  bool overlay = true;
  Camera camera;
  Plot plot = Plot::None;
  bool shading = true;
  /// The addresses of cells that are not drawn, as letters, since two runs may differ in shape.
  std::vector<std::string> cuts;
  /// Whether the two runs' difference is wanted. Read it through showsDifference().
  bool difference = false;
  std::string caption;
  bool flux = false;  ///< Whether arrows show the flow of heat.
  /// Whether the tools stay in sight while presenting, and the controls of the experiments are
  /// shown though none is going on. See showsLaboratory().
  bool laboratory = false;
  PlotChoices plots;
  /// What exports go through in place of time. The window shows the scene itself. See sweep.hpp.
  std::optional<Sweep> sweep;

  bool operator==(const View&) const = default;
};

/// The plot that the command line and the options of a plot mean.
inline Plot plotOf(const View& view) { return view.plot == Plot::None ? Plot::History : view.plot; }

/// One text in several languages, by language code.
using Translations = std::map<std::string, std::string>;

/// The language in which a text is shown: the one that is `wanted`, or else English, or else any.
inline std::string languageOf(const Translations& texts, const std::string& wanted) {
  if (texts.empty() || texts.contains(wanted)) return wanted;
  return texts.contains("en") ? "en" : texts.begin()->first;
}

inline std::string textIn(const Translations& texts, const std::string& language) {
  return texts.empty() ? std::string() : texts.at(languageOf(texts, language));
}

/// One step of a lesson: a sentence, and the scene that shows it.
struct Stage {
  Translations say;
  Translations ask;  ///< An optional question. If there is one, the stage first waits at its start.
  // The runs, timeline and view are empty while the stage is open, as the Scene then holds them.
  // See stages.hpp.
  std::vector<Run> runs;
  Timeline timeline;
  View view;

  bool operator==(const Stage&) const = default;
};

struct Lesson {
  Translations title;
  Translations watch;
  Translations attempt;
  Translations why;
  /// What there is to try on the lesson's web page, which lacks the program's tools.
  Translations attemptOnPage;
  Translations equation;  ///< The lesson's equation, in a subset of TeX: see docs/teaching.md.
  std::vector<Stage> stages;
  std::size_t open = 0;  ///< The number of the open stage, from 1, or 0 if there are none.

  bool operator==(const Lesson&) const = default;
};

/// All that a window shows or a command computes, as plain values.
struct Scene {
  std::vector<Run> runs = std::vector<Run>(1);  ///< One run, or two side by side.
  Timeline timeline;
  View view;
  std::optional<Lesson> lesson;

  bool operator==(const Scene&) const = default;
};

/// Whether there are two runs with cells in common, and neither is set aside for a resistance.
bool hasDifference(const Scene& scene);

inline bool showsDifference(const Scene& scene) {
  return scene.view.difference && hasDifference(scene);
}

/// Whether every run measures a resistance, so that nothing changes with time.
inline bool isTimeless(const Scene& scene) {
  return std::ranges::none_of(scene.runs, &Run::evolves);
}

inline bool hasTwoShapes(const Scene& scene) {
  return scene.runs.front().shape() != scene.runs.back().shape();
}

/// Gives two different shapes the material's unit of time, unless a unit has been named.
void suitTimeUnit(Scene& scene);

/// Whether two different shapes run on one clock.
inline bool comparesShapes(const Scene& scene) {
  return hasTwoShapes(scene) && std::ranges::all_of(scene.runs, &Run::evolves);
}

/// Whether a reader has to be told the unit of time: if it is the material's, or two shapes are
/// compared.
inline bool needsTimeUnit(const Scene& scene) {
  return comparesShapes(scene) || std::ranges::any_of(scene.runs, [](const Run& run) {
           return asSolved(run).domain().timeUnit() == TimeUnit::Material;
         });
}

/// Whether the window shows the equation, the source and the steady state. It hides none that is in
/// force.
inline bool showsLaboratory(const Scene& scene) {
  return scene.view.laboratory || scene.view.flux ||
         std::ranges::any_of(scene.runs, [](const Run& run) {
           return run.experiment != Experiment{} || run.hasVaryingTerms() ||
                  diffusivityOf(run) != Number{1};
         });
}

/// Ends every run's experiment and hides the arrows, which leaves plain diffusion of heat.
void endExperiments(Scene& scene);

/// Throws InputError, with the reason, if the run is known to have no steady state.
void checkSteady(const Run& run);

/// Throws InputError, with the reason, if the plot says nothing of this run.
void checkPlot(Plot plot, const Run& run);

/// The step of the first run that takes steps.
inline std::optional<double> clockStep(const Scene& scene) {
  for (const Run& run : scene.runs) {
    if (run.scheme != Scheme::Exact) return timeStep(run);
  }
  return std::nullopt;
}

/// The longest time step of the runs that take steps, or 0 if none does.
inline double longestStep(const Scene& scene) {
  double longest = 0;
  for (const Run& run : scene.runs) {
    if (run.scheme != Scheme::Exact) longest = std::max(longest, timeStep(run));
  }
  return longest;
}

/// The style in which a shape is drawn. Heights need a free dimension, so in space they fall back
/// to solid cells.
inline Style styleFor(const Shape& shape, Style wanted) {
  return hasHeights(wanted) && shape.dimension > 2 ? Style::Cells : wanted;
}

/// Hides a cell, in place of any cuts inside it. Throws InputError past maxCuts.
void addCut(View& view, const std::string& address);

/// The addresses of the view's cuts that exist on `shape`.
std::vector<Address> cutsOn(const View& view, const Shape& shape);

/// Throws InputError if the parts of the scene do not go together.
void checkScene(const Scene& scene);

}  // namespace sierpinski
