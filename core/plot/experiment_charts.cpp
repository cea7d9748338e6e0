#include <algorithm>

#include "core/domain/heat_trace.hpp"
#include "core/io/number_labels.hpp"
#include "core/picture/colour_scale.hpp"
#include "core/plot/curves.hpp"
#include "core/scene/place_words.hpp"
#include "core/scene/run_words.hpp"
#include "core/simulation/edge_profile.hpp"

namespace sierpinski {

ChartData Charts::balance(const Scene& scene, const History& history) {
  ChartData data{"t", timeLabel(scene), Message::tr("Heat")};
  for (std::size_t run = 0; run < history.size(); ++run) {
    const std::vector<Sample>& samples = history[run];
    if (samples.empty() || !suits(Plot::Balance, scene.runs[run])) continue;
    const auto add = [&](const Message& name, const char* id, Curve::Ink ink, const auto& value) {
      data.curves.push_back(
          throughSamples({ofRun(name, id, scene, run), ink, lineOf(run)}, samples, value));
    };
    const double start = samples.front().summary.heat - samples.front().heatPutIn;
    add(start == 0 ? Message::tr("Put in") : Message::tr("At the start, and put in"), "put-in",
        Curve::Ink::Text, [&](const Sample& s) { return start + s.heatPutIn; });
    add(Message::tr("Stored"), "stored", Curve::Ink::Warning,
        [](const Sample& s) { return s.summary.heat; });
    // Every scheme conserves heat, so this is the boundary's flow, summed over time.
    add(Message::tr("Lost through the boundary"), "lost", Curve::Ink::Accent,
        [&](const Sample& s) { return start + s.heatPutIn - s.summary.heat; });
  }
  return data;
}

ChartData Charts::energy(const Scene& scene, const History& history) {
  ChartData data{"t", timeLabel(scene), Message::tr("Energy")};
  for (std::size_t run = 0; run < history.size(); ++run) {
    if (!suits(Plot::Energy, scene.runs[run])) continue;
    const auto add = [&](const Message& name, const char* id, Curve::Ink ink, const auto& value) {
      data.curves.push_back(
          throughSamples({ofRun(name, id, scene, run), ink, lineOf(run)}, history[run], value));
    };
    add(Message::tr("Total"), "total", Curve::Ink::Text,
        [](const Sample& s) { return s.energy.kinetic + s.energy.elastic; });
    add(Message::tr("Of motion"), "kinetic", Curve::Ink::Warning,
        [](const Sample& s) { return s.energy.kinetic; });
    add(Message::tr("Of stretching"), "elastic", Curve::Ink::Accent,
        [](const Sample& s) { return s.energy.elastic; });
  }
  return data;
}

ChartData Charts::probability(const Scene& scene, const History& history) {
  // From 0, or rounding errors would fill the plot.
  ChartData data{.xColumn = "t",
                 .xLabel = timeLabel(scene),
                 .yLabel = Message::tr("Probability"),
                 .heights = Interval{0, 1}};
  for (std::size_t run = 0; run < history.size(); ++run) {
    if (!suits(Plot::Probability, scene.runs[run])) continue;
    // It is constant, so a line joins its samples however far apart they are.
    Curve& curve = data.curves.emplace_back(
        Curve{ofRun(Message::tr("Total"), "total", scene, run), Curve::Ink::Text, lineOf(run)});
    for (const Sample& sample : history[run]) {
      if (sample.endsStretch) curve.points.emplace_back(sample.time, sample.probability);
    }
  }
  return data;
}

ChartData Charts::spread(const Scene& scene, const History& history) {
  ChartData data{"t", timeLabel(scene), Message::tr("Mean squared distance")};
  for (std::size_t run = 0; run < history.size(); ++run) {
    if (history[run].empty() || !suits(Plot::Spread, scene.runs[run])) continue;
    const auto squares =
        throughSamples({}, history[run], [](const Sample& s) { return s.meanSquare; }).points;
    // The law holds once walkers have crossed some cells, and until they feel the boundary.
    constexpr double inLaw = 0.01;
    const auto beyond = std::ranges::find_if(squares, [](PlotPoint p) { return p.y >= inLaw; });
    const PlotPoint anchor = beyond != squares.end() ? *beyond : squares.back();
    const Shape& shape = scene.runs[run].shape();
    const double slope = 2 / shape.walkDimension();
    const bool first = data.curves.empty();
    const Curve::Ink ink = first ? Curve::Ink::Warning : Curve::Ink::Accent;
    data.curves.push_back(
        {ofRun(shape.title, "spread", scene, run), ink, Curve::Line::Solid, squares});
    if (obeysTheory(shape))
      data.curves.push_back(
          powerLaw({Message::tr("Theory: slope %1").arg(numberLabel(slope)), "theory", run},
                   first ? Curve::Ink::Text : ink, squares, anchor, slope));
    // Until walkers have left their first cells, they spread as they would anywhere.
    const double cell = scene.runs[run].domain().cellSize();
    const auto parting =
        std::ranges::find_if(squares, [&](PlotPoint p) { return p.y >= cell * cell; });
    if (first && slope < 0.999)
      data.curves.push_back(powerLaw({Message::tr("Ordinary diffusion: slope 1"), "ordinary", run},
                                     Curve::Ink::Muted, squares,
                                     parting != squares.end() ? *parting : anchor, 1));
  }
  return data;
}

ChartData Charts::profile(const Scene& scene, const Frames& frames) {
  ChartData data{"x", scene.runs.front().shape().words().firstEdge, quantityOf(scene.runs)};
  for (std::size_t run = 0; run < frames.size(); ++run) {
    const Frame& frame = *frames[run];
    const Measurement* measured = frame.measurement();
    const Message name = measured != nullptr
                             ? terminalWords(measured->terminals, frame.domain().shape())
                             : Message::tr("t = %1").arg(numberLabel(frame.moment().time));
    Curve& curve = data.curves.emplace_back(
        Curve{ofRun(name, "u", scene, run), run == 0 ? Curve::Ink::Warning : Curve::Ink::Accent});
    for (const ProfilePoint point : edgeProfile(frame))
      curve.points.emplace_back(point.place, frame.withoutNoise(point.value));
  }
  if (frames.size() == 1 && frames[0]->moment().time == steadyTime &&
      !scene.runs[0].experiment.isHeated() && frames[0]->domain().shape().dimension > 1) {
    const std::vector<PlotPoint>& edge = data.curves[0].points;
    if (!edge.empty() && edge.front().y != edge.back().y)
      data.curves.push_back({.name = {Message::tr("On a rod: straight"), {}},
                             .ink = Curve::Ink::Text,
                             .line = Curve::Line::Dashed,
                             .points = {edge.front(), edge.back()},
                             .guide = true});
  }
  // As steady as the colours, or a profile that fades would seem to stand. A spike would leave
  // nothing to see.
  const Spread spread = spreadOf(frames, scene.timeline.end);
  if (scene.view.range == Range::Fixed) data.heights = scene.view.fixedRange;
  if (scene.view.range == Range::WholeRun && !frames.empty())
    data.heights = spread.spikeHeat ? Interval{0, 0} : spread.run;
  return data;
}

ChartData Charts::trace(const Problem& problem, const std::stop_token& stop) {
  const Shape& shape = problem.domain.shape();
  const HeatTrace own = heatTrace(problem, stop);
  const std::string power = numberLabel(shape.decayExponent());
  ChartData data{"t",
                 problem.domain.timeUnit() == TimeUnit::Own
                     ? Message::tr("Time t")
                     : Message::tr("Time t, in the shape's own unit"),
                 Message::tr("Heat trace Z(t) × t%1").arg(raised(power))};
  const auto add = [&](const CurveName& name, Curve::Ink ink, Curve::Line line,
                       const std::vector<double>& values, double factor) {
    Curve& curve = data.curves.emplace_back(Curve{name, ink, line});
    for (std::size_t i = 0; i < values.size(); ++i)
      curve.points.emplace_back(own.times[i], factor * values[i]);
  };
  add({Message::tr("%1, m = %2").arg(shape.title).arg(own.level), "trace"}, Curve::Ink::Warning,
      Curve::Line::Solid, own.values, 1);
  const double mean = summarise(own.values).heat;
  // A hair's breadth must not fill the plot, or the interval too would seem to swing.
  data.heights = Interval{0.99 * mean, 1.01 * mean};
  if (shape.dimension == 1) return data;
  // One end held and one insulated add nothing to the trace.
  const std::vector<double> interval =
      heatTraceAt(simplexShape(2), {0.0, insulated}, own.times, stop);
  add({Message::tr("The interval's, scaled to match"), "interval"}, Curve::Ink::Muted,
      Curve::Line::Dashed, interval, mean / summarise(interval).heat);
  return data;
}

}  // namespace sierpinski
