#pragma once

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
  /// The moment shown. Without one the window plays from 0, and commands stop at the end.
  std::optional<double> now;
  Spacing spacing = Spacing::Log;
  double speed = 1;
  std::vector<std::int64_t> marks;  ///< Steps that are one click away.

  [[nodiscard]] double moment() const { return now.value_or(end); }
  bool operator==(const Timeline&) const = default;
};

inline constexpr double slowestSpeed = 1.0 / 16;
inline constexpr double fastestSpeed = 16;

/// Relative to the shape's opening view, so that one camera suits two different shapes.
struct Camera {
  double turn = 0;  ///< Degrees about the z axis.
  double tilt = 0;  ///< Degrees of elevation.
  double zoom = 1;
  Point pan;

  bool operator==(const Camera&) const = default;
};

inline constexpr double leastZoom = 0.2;
inline constexpr double greatestZoom = 1e7;

struct Interval {
  double low = 0;
  double high = 1;
  bool operator==(const Interval&) const = default;
};

enum class Style { Points, Cells, Graph };
enum class ColourMap { BlueRed, Viridis, Inferno, Plasma, CoolWarm };
enum class Range { Frame, WholeRun, Fixed };
enum class Theme { Dark, Light };
enum class Plot { None, History, Decay, Spectrum, Convergence };

struct View {
  Style style = Style::Points;
  bool edges = false;
  ColourMap colours = ColourMap::BlueRed;
  Range range = Range::Frame;
  Interval fixedRange;
  Spacing scale = Spacing::Linear;
  Theme theme = Theme::Dark;
  bool overlay = true;
  Camera camera;
  Plot plot = Plot::None;
  bool tools = false;  ///< Whether the window offers the brush and the probes.

  bool operator==(const View&) const = default;
};

/// One text in several languages, by language code.
using Translations = std::map<std::string, std::string>;

/// The text in `language`, or else in English, or else in any language.
inline std::string textIn(const Translations& texts, const std::string& language) {
  if (texts.contains(language)) return texts.at(language);
  if (texts.contains("en")) return texts.at("en");
  return texts.empty() ? std::string() : texts.begin()->second;
}

struct Lesson {
  Translations title;
  Translations watch;
  Translations attempt;
  Translations why;

  bool operator==(const Lesson&) const = default;
};

/// All that a window shows or a command computes, as plain values.
struct Scene {
  std::vector<Run> runs{Run{}};  ///< One, or two side by side.
  Timeline timeline;
  View view;
  std::optional<Lesson> lesson;

  bool operator==(const Scene&) const = default;
};

/// The step of the first run that takes steps.
inline std::optional<double> clockStep(const Scene& scene) {
  for (const Run& run : scene.runs) {
    if (run.scheme != Scheme::Exact) return timeStep(run);
  }
  return std::nullopt;
}

}  // namespace sierpinski
