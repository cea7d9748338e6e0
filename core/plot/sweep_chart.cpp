#include <algorithm>

#include "core/io/number_labels.hpp"
#include "core/plot/curves.hpp"
#include "core/scene/sweep.hpp"

namespace sierpinski {

ChartData Charts::overSweep(const Scene& scene, const History& samples) {
  History evolving = samples;
  for (std::size_t run = 0; run < scene.runs.size(); ++run) {
    if (!scene.runs[run].evolves()) evolving[run].clear();
  }
  ChartData data = history(scene, evolving);
  std::erase_if(data.curves,
                [](const Curve& curve) { return curve.guide || curve.points.empty(); });
  data.xColumn = scene.view.sweep.value().name;
  data.xLabel = sweptQuantity(scene);
  if (!sweepsTheView(scene))
    data.yLabel =
        Message::tr("%1 at t = %2").arg(data.yLabel).arg(numberLabel(scene.timeline.moment(), 6));
  for (std::size_t run = 0; run < scene.runs.size(); ++run) {
    if (scene.runs[run].evolves()) continue;
    if (isTimeless(scene)) data.yLabel = Message::tr("Resistance");
    data.curves.push_back(
        throughSamples({ofRun(Message::tr("Resistance"), "resistance", scene, run),
                        run == 0 ? Curve::Ink::Accent : Curve::Ink::Warning},
                       samples[run], [](const Sample& sample) { return sample.probes.at(0); }));
  }
  for (Curve& curve : data.curves) {
    if (curve.line == Curve::Line::Solid) curve.line = Curve::Line::Dots;
  }
  return data;
}

LogAxes Charts::logAxesOfSweep(const Scene& scene) {
  if (scene.view.plots.axes.contains(Plot::History)) return logAxes(Plot::History, scene);
  // A list such as 1, 10, 100 would crowd at one end of a linear axis.
  const Sweep& sweep = scene.view.sweep.value();
  const auto [low, high] = std::ranges::minmax(sweep.values);
  return {!sweep.even && low > 0 && high >= 50 * low, false};
}

}  // namespace sierpinski
