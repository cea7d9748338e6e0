#include "core/plot/chart_data.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "core/domain/solving.hpp"
#include "core/io/number_labels.hpp"
#include "core/io/numbers.hpp"
#include "core/plot/curves.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/run_words.hpp"

namespace sierpinski {
namespace {

/// The power of t at which a cold shape takes up heat from its boundary, if the run is of that
/// kind. In s times the time heat goes one level deeper, to N cells in place of those at the
/// boundary.
std::optional<double> uptakeExponent(const Run& run) {
  const Shape& shape = run.shape();
  const std::vector<double> parts = outsideTemperatures(run.problem);
  const auto isHot = [](double outside) { return outside > 0; };
  const auto isCold = [](double outside) { return outside < 0; };
  if (run.start != Start(UniformStart{0}) || !run.touches.empty() ||
      run.experiment != Experiment{} || run.hasVaryingTerms() || !isPlain(run.problem) ||
      std::ranges::none_of(parts, isHot) || std::ranges::any_of(parts, isCold) ||
      !obeysTheory(shape))
    return std::nullopt;
  const std::vector<Condition> conditions = run.problem.boundary;
  int atBoundary = 1;
  for (int part = 0; part < shape.legCount(); ++part) {
    if (isHot(conditions[part].outside().value_or(0)))
      atBoundary = std::max(atBoundary, shape.childrenOn(part));
  }
  return std::log(shape.children() / static_cast<double>(atBoundary)) / std::log(shape.speedUp());
}

/// What the integral of a run's field is called. Every shape has the measure 1, so between two
/// shapes it compares their means, and not how much heat their metal holds.
Message meanOf(const Scene& scene, std::size_t run) {
  const FieldKind& field = scene.runs.at(run).shownField();
  return hasTwoShapes(scene) && field.quantity.text() == "Temperature"
             ? Message::tr("Mean temperature")
             : field.mean;
}

/// Marks where each curve first rises to `value`, with the time in its name, and between the marks
/// the ratio of their times.
void markReach(ChartData& data, double value) {
  Curve marks{{Message::tr("They reach %1").arg(numberLabel(value)), "reach"},
              Curve::Ink::Text,
              Curve::Line::Dots};
  for (Curve& curve : data.curves) {
    const auto before = std::ranges::adjacent_find(
        curve.points, [&](PlotPoint a, PlotPoint b) { return a.y < value && b.y >= value; });
    if (curve.guide || before == curve.points.end()) continue;
    const PlotPoint after = before[1];
    const double time = std::lerp(before->x, after.x, (value - before->y) / (after.y - before->y));
    curve.name.shown = Message::tr("%1: t = %2").arg(curve.name.shown).arg(numberLabel(time, 2));
    marks.points.emplace_back(time, value);
  }
  if (marks.points.empty()) return;
  std::ranges::sort(marks.points, {}, &PlotPoint::x);
  for (std::size_t i = 1; i < marks.points.size(); ++i) {
    const PlotPoint from = marks.points[i - 1];
    data.labels.push_back(
        {from, marks.points[i], "×" + numberLabel(marks.points[i].x / from.x, 2)});
  }
  data.curves.push_back(std::move(marks));
}

}  // namespace

CurveName Charts::ofRun(const Message& name, const std::string& id, const Scene& scene,
                        std::size_t run) {
  if (scene.runs.size() == 1) return {name, id};
  const Message title = RunWords(scene.runs).titles.at(run);
  return {
      title.text().starts_with(name.text()) ? title : Message::tr("%1, %2").arg(name).arg(title),
      id, run};
}

Message Charts::timeLabel(const Scene& scene) {
  if (!needsTimeUnit(scene)) return Message::tr("Time t");
  const TimeUnit unit = scene.runs.front().domain().timeUnit();
  if (unit != scene.runs.back().domain().timeUnit())
    return Message::tr("Time t, in each run's unit");
  return unit == TimeUnit::Own ? Message::tr("Time t, in each shape's own unit")
                               : Message::tr("Time t, in the material's unit");
}

Curves Charts::curvesOf(const Scene& scene) {
  const bool probed =
      std::ranges::any_of(scene.runs, [](const Run& run) { return !run.probes.empty(); });
  return scene.view.plots.curves == Curves::Probes && !probed ? Curves::All
                                                              : scene.view.plots.curves;
}

ChartData Charts::history(const Scene& scene, const History& history) {
  const Curves shown = curvesOf(scene);
  ChartData data{"t", timeLabel(scene), quantityOf(scene.runs)};
  if (shown == Curves::Heat && !scene.runs.front().traits().oscillates) {
    data.yLabel = meanOf(scene, 0);
    data.heights = Interval{0, 0};  // Or a small gain would seem to come from nothing.
  }
  // Probes read the picture, so they have the range that was chosen for its colours.
  if (shown == Curves::Probes && scene.view.range == Range::Fixed)
    data.heights = scene.view.fixedRange;
  for (std::size_t run = 0; run < history.size(); ++run) {
    const std::vector<Sample>& samples = history[run];
    const auto add = [&](Curves kind, const Message& name, Curve::Ink ink, const auto& value,
                         std::size_t series = 0) {
      if (shown != Curves::All && shown != kind) return;
      const std::string id =
          kind == Curves::Probes ? "probe-" + std::to_string(series + 1) : nameOf(kind);
      data.curves.push_back(throughSamples(
          {ofRun(name, id, scene, run), ink, lineOf(run), {}, series}, samples, value));
    };
    add(Curves::Maximum, Message::tr("Maximum"), Curve::Ink::Warning,
        [](const Sample& s) { return s.summary.maximum; });
    add(Curves::Norm, Message::tr("L² norm"), Curve::Ink::Accent,
        [](const Sample& s) { return s.summary.norm; });
    add(Curves::Heat, meanOf(scene, run), Curve::Ink::Text,
        [](const Sample& s) { return s.summary.heat; });
    const std::optional<double> uptake = uptakeExponent(scene.runs[run]);
    if (const LogAxes axes = logAxes(Plot::History, scene);
        uptake && shown == Curves::Heat && axes.x && axes.y && !samples.empty()) {
      // The law holds once heat has crossed some cells, and until the shape is nearly full.
      Curve& heat = data.curves.back();
      const double inLaw = heat.points.back().y / 5;
      const PlotPoint anchor =
          *std::ranges::find_if(heat.points, [&](PlotPoint p) { return p.y >= inLaw; });
      heat.ink = run == 0 ? Curve::Ink::Warning : Curve::Ink::Accent;
      heat.line = Curve::Line::Solid;
      data.curves.push_back(
          powerLaw({Message::tr("Theory: slope %1").arg(numberLabel(*uptake, 2)), "theory", run},
                   heat.ink, heat.points, anchor, *uptake));
    }
    for (std::size_t probe = 0; !samples.empty() && probe < samples.front().probes.size();
         ++probe) {
      add(
          Curves::Probes, Message::tr("P%1").arg(probe + 1), Curve::Ink::Series,
          [&](const Sample& s) { return s.probes[probe]; }, probe);
    }
  }
  if (scene.view.plots.reach) markReach(data, *scene.view.plots.reach);
  return data;
}

ChartData Charts::decay(const Scene& scene, const History& history) {
  ChartData data{"t", timeLabel(scene), Message::tr("Peak temperature")};
  const auto slopeText = [](double exponent) { return numberLabel(-exponent); };
  for (std::size_t run = 0; run < history.size(); ++run) {
    const auto peaks =
        throughSamples({}, history[run], [](const Sample& s) { return s.summary.maximum; }).points;
    if (peaks.empty() || !suits(Plot::Decay, scene.runs[run])) continue;
    // The law holds once heat has left its cell and until it feels the boundary.
    const Domain& domain = scene.runs[run].domain();
    const double inLaw =
        std::max(1e-3, std::sqrt(0.02 * domain.timeScale() / domain.rate())) / domain.timeScale();
    const auto later = std::ranges::find_if(peaks, [&](PlotPoint p) { return p.x >= inLaw; });
    const PlotPoint anchor = later != peaks.end() ? *later : peaks.back();
    const Shape& shape = domain.shape();
    const Curve::Ink ink = run == 0 ? Curve::Ink::Warning : Curve::Ink::Accent;
    data.curves.push_back(
        {ofRun(shape.title, "maximum", scene, run), ink, Curve::Line::Solid, peaks});
    if (obeysTheory(shape))
      data.curves.push_back(powerLaw(
          {Message::tr("Theory: slope %1").arg(slopeText(shape.decayExponent())), "theory", run},
          history.size() == 1 ? Curve::Ink::Text : ink, peaks, anchor, -shape.decayExponent()));
    if (history.size() == 1) {
      const double ordinary = shape.dimension / 2.0;
      data.curves.push_back(powerLaw({Message::tr("Ordinary diffusion in %1D: slope %2")
                                          .arg(shape.dimension)
                                          .arg(slopeText(ordinary)),
                                      "ordinary"},
                                     Curve::Ink::Accent, peaks, anchor, -ordinary));
    }
  }
  return data;
}

ChartData Charts::overTime(Plot plot, const Scene& scene, History history) {
  for (std::vector<Sample>& samples : history)
    std::erase_if(samples, [&](const Sample& s) { return s.time < scene.timeline.start(); });
  ChartData data = (plot == Plot::History       ? Charts::history
                    : plot == Plot::Decay       ? decay
                    : plot == Plot::Balance     ? balance
                    : plot == Plot::Energy      ? energy
                    : plot == Plot::Probability ? probability
                                                : spread)(scene, history);
  for (const std::vector<Sample>& samples : history) {
    if (samples.empty()) continue;
    if (const std::optional<Message>& reason = samples.back().whyItEnds)
      data.notes.push_back(*reason);
  }
  return data;
}

LogAxes Charts::logAxes(Plot plot, const Scene& scene) {
  const PlotChoices& chosen = scene.view.plots;
  if (chosen.axes.contains(plot)) {
    const Axes axes = chosen.axes.at(plot);
    return {axes == Axes::LogX || axes == Axes::LogLog, axes == Axes::LogY || axes == Axes::LogLog};
  }
  const bool x = scene.timeline.spacing == Spacing::Log;
  switch (plot) {
    case Plot::History: {
      // As the timeline and the colours have it, for heat that only fades.
      const bool fades = std::ranges::none_of(scene.runs, [](const Run& run) {
        return run.traits().oscillates || run.experiment.isHeated() || run.hasVaryingTerms();
      });
      return {x, fades && (scene.view.range == Range::Frame || scene.view.scale != Scale::Linear),
              true};
    }
    case Plot::Balance:
    case Plot::Energy:
    case Plot::Probability:
      return {x, false};
    case Plot::Profile:
      return {false, false};
    case Plot::Trace:
      return {true, false};
    default:
      return {plot != Plot::Convergence || chosen.against == Against::Step, true, true};
  }
}

std::optional<double> Charts::timeUnit(Plot plot, const Run& run) {
  if (plot == Plot::Spectrum || plot == Plot::Convergence || plot == Plot::Profile) return {};
  // The heat trace is always in the shape's own unit of time.
  return plot == Plot::Trace ? run.domain().timeScale() : 1;
}

ChartData Charts::convergence(const Convergence& result, Against against) {
  const bool inStep = against == Against::Step;
  Curve errors{{inStep ? choiceOf(result.scheme).label
                       : Message::tr("Against level %1").arg(result.referenceLevel),
                "error"},
               Curve::Ink::Accent,
               Curve::Line::Dots};
  for (const ConvergenceRow& row : inStep ? result.inStep : result.inLevel) {
    errors.points.emplace_back(inStep ? row.step : row.level, row.error);
  }
  std::ranges::sort(errors.points, {}, &PlotPoint::x);
  ChartData data{inStep ? "dt" : "level",
                 inStep ? Message::tr("Time step h") : Message::tr("Level m"),
                 Message::tr("Largest L² error")};
  for (std::size_t i = 1; !inStep && i < errors.points.size(); ++i) {
    const PlotPoint from = errors.points[i - 1];
    const PlotPoint to = errors.points[i];
    if (to.y > 0 && to.y < from.y)
      data.labels.push_back({from, to, "×1/" + numberLabel(from.y / to.y, 2)});
  }
  data.curves.push_back(std::move(errors));
  return data;
}

std::string Charts::csv(const ChartData& data) {
  std::string text = "curve," + data.xColumn + ",value,run\n";
  for (const Curve& curve : data.curves) {
    const auto add = [&](const char* edge, const std::vector<PlotPoint>& points) {
      for (const PlotPoint& point : points) {
        if (std::isnan(point.y)) continue;
        text += curve.name.id + edge + "," + formatNumber(point.x) + "," + formatNumber(point.y) +
                "," + std::to_string(curve.name.run + 1) + "\n";
      }
    };
    if (curve.name.id.empty()) continue;
    add(curve.lows.empty() ? "" : "-upper", curve.points);
    add("-lower", curve.lows);
    add("-sample", curve.glimpses);
  }
  return text;
}

}  // namespace sierpinski
