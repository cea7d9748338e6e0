#pragma once

#include <optional>
#include <vector>

#include "core/domain/convergence.hpp"
#include "core/simulation/history.hpp"
#include "sierpinski/spectrum.hpp"

namespace sierpinski {

/// A point of a curve, in the units of the plot's axes or in places from 0 to 1 along them.
struct PlotPoint {
  PlotPoint(double across = 0, double up = 0) : x(across), y(up) {}
  bool operator==(const PlotPoint&) const = default;

  double x;
  double y;
};

/// What a curve is called.
struct CurveName {
  Message shown = Message::tr("u");  ///< The name in the legend.
  /// The name in a table, which is not translated. A curve without one is left out of the table.
  std::string id;
  std::size_t run = 0;  ///< Which of the scene's runs the curve belongs to.
};

struct Curve {
  /// Marks are dots that no line joins. An area is filled between `points` and `lows`.
  enum class Line { Solid, Dashed, Steps, Dots, Marks, Area };
  enum class Ink { Accent, Warning, Text, Muted, Series };

  CurveName name;
  Ink ink = Ink::Accent;
  Line line = Line::Solid;
  std::vector<PlotPoint> points;  ///< The curve's points, ascending in x.
  std::size_t series = 0;         ///< Which colour Ink::Series means.
  /// Whether the curve is a line to compare with, which does not stretch the axes.
  bool guide = false;
  /// The lower edge of the band that the curve fills where it oscillates too fast to be drawn.
  /// `points` is then the upper edge. Empty for a curve without a band.
  std::vector<PlotPoint> lows;
  /// Single values where the curve oscillates too often to be followed. They are drawn as specks,
  /// as a line or a band through them would be a guess.
  std::vector<PlotPoint> glimpses;
  /// Whether the curve goes on beyond the left edge, as a band from 0 does on a logarithmic axis.
  bool openLeft = false;

  /// Whether `lows` is the edge of an oscillation.
  [[nodiscard]] bool hasSwing() const { return !lows.empty() && line != Line::Area; }
};

/// A number that is written on a plot, at the middle between two of its points.
struct PlotLabel {
  PlotPoint from;
  PlotPoint to;
  std::string text;

  /// Whether it stands beside that middle, as it does by a falling line or a single point, and not
  /// above it.
  [[nodiscard]] bool isBeside() const { return to.y < from.y || to == from; }
};

/// What a chart shows, as plain values.
struct ChartData {
  std::string xColumn;  ///< What a table calls the x of its rows, such as "t".
  Message xLabel = Message::tr("Time t");
  Message yLabel = Message::tr("u");
  std::vector<Curve> curves;
  std::optional<double> current;    ///< An x to keep in view, though no curve may reach it.
  std::optional<Interval> heights;  ///< A range of y to keep in view, though no curve may reach it.
  /// Why a curve ends early or has a gap, if one does.
  std::vector<Message> notes;
  std::vector<PlotLabel> labels;  ///< One that would cover an earlier one is not shown.
};

/// Which axes of a plot are logarithmic.
struct LogAxes {
  bool x = false;
  bool y = false;
  /// Whether y falls back to a linear scale if values are negative, or all 0.
  bool automatic = false;

  bool operator==(const LogAxes&) const = default;
};

/// The charts of each kind of measurement.
class Charts {
 public:
  /// The most eigenvalues that a spectrum lists. Only the interval's deepest levels have more.
  static constexpr std::size_t mostEigenvalues = std::size_t{1} << 18;

  static ChartData history(const Scene& scene, const History& history);
  /// The peak temperature over time, beside the slope that theory gives and that of ordinary
  /// diffusion.
  static ChartData decay(const Scene& scene, const History& history);
  /// The counting function N(λ): how many eigenvalues, with multiplicity, are at most λ. There is
  /// one for each of the `spectra`, which are those of spectralProblems(). If the runs react, the
  /// band of the modes that grow is laid over them.
  static ChartData counting(const Scene& scene,
                            const std::vector<std::vector<Eigenvalue>>& spectra);
  /// The problem of each run, or only that of the first if both have the same modes.
  static std::vector<Problem> spectralProblems(const Scene& scene);
  /// Heat put in, the start's included, beside what is stored and what has left through the
  /// boundary.
  static ChartData balance(const Scene& scene, const History& history);
  static ChartData energy(const Scene& scene, const History& history);
  static ChartData probability(const Scene& scene, const History& history);
  /// The walkers' mean squared distance, beside the slope of theory and that of ordinary diffusion.
  static ChartData spread(const Scene& scene, const History& history);
  /// The plot over time that `plot` names, from where the scene begins to play.
  static ChartData overTime(Plot plot, const Scene& scene, History history);

  /// The readings of a history against the values of the scene's sweep, which are in `samples` in
  /// place of the times. A run that measures a resistance has that as its only probe.
  static ChartData overSweep(const Scene& scene, const History& samples);

  static ChartData profile(const Scene& scene, const Frames& frames);
  /// The heat trace of the problem's shape, beside the interval's. Throws Cancelled.
  static ChartData trace(const Problem& problem, const std::stop_token& stop);

  /// The scene's choice of curves, or Curves::All if it chooses probes and has none.
  static Curves curvesOf(const Scene& scene);

  /// What a time of the run is multiplied by on the plot's horizontal axis, if that shows time.
  static std::optional<double> timeUnit(Plot plot, const Run& run);

  /// The plot's axes as the scene has chosen them, or else as suits the plot.
  static LogAxes logAxes(Plot plot, const Scene& scene);

  /// The axes of a plot over the scene's sweep.
  static LogAxes logAxesOfSweep(const Scene& scene);

  static ChartData convergence(const Convergence& result, Against against);

  /// The chart as CSV: a row for each point, with the curve's id, x, the value and the run's
  /// number.
  static std::string csv(const ChartData& data);

 private:
  /// The label of the time axis, with its unit where that has to be said.
  static Message timeLabel(const Scene& scene);
  /// The name of one run's curve. With two runs, it includes what tells them apart.
  static CurveName ofRun(const Message& name, const std::string& id, const Scene& scene,
                         std::size_t run);
};

}  // namespace sierpinski
