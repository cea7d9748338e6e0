#include "core/plot/measure_plot.hpp"

#include <algorithm>

#include "core/domain/solving.hpp"
#include "core/export/frame_source.hpp"
#include "core/plot/curves.hpp"
#include "core/simulation/study.hpp"

namespace sierpinski {

ChartData measurePlot(const Scene& scene, const Task& task) {
  const Plot plot = plotOf(scene.view);
  const Run& first = scene.runs.front();
  if (!suits(plot, scene.runs.back())) checkPlot(plot, first);
  if (plot == Plot::Trace) return Charts::trace(first.problem, task.stop);
  if (plot == Plot::Spectrum)
    return Charts::counting(
        spectrumWithProgress(first.problem, Charts::mostEigenvalues, {task.stop, task.report}),
        first.shape());
  if (plot == Plot::Convergence) {
    const Convergence study = studyConvergence(first, scene.timeline.end, task.stop);
    if (scene.view.plots.against == Against::Level) refuseFor(study.whyNoLevels);
    return Charts::convergence(study, scene.view.plots.against);
  }
  if (plot != Plot::Profile) {
    const Scene part = recorded(scene, plot);
    // The work for these grows with the time, and that for the others with their number of samples.
    const bool marching = std::ranges::any_of(
        part.runs, [](const Run& run) { return run.traits().oscillates || needsEveryStep(run); });
    const auto report = [&](const History& history) {
      constexpr double usualSamples = 300;
      if (history.front().empty()) return;
      task.report(marching
                      ? history.front().back().time / scene.timeline.end
                      : std::min(static_cast<double>(history.front().size()) / usualSamples, 1.0));
    };
    return Charts::overTime(plot, scene, recordHistory(part, task.stop, report));
  }
  ChartData data;
  forEachFrame(
      scene, {scene.timeline.moment()}, task,
      [&](std::size_t, const Frames& frames) { data = Charts::profile(scene, frames); },
      forNumbers);
  return data;
}

}  // namespace sierpinski
