#include "core/plot/measure_plot.hpp"

#include <algorithm>

#include "core/domain/solving.hpp"
#include "core/export/frame_source.hpp"
#include "core/plot/curves.hpp"
#include "core/scene/sweep.hpp"
#include "core/simulation/study.hpp"
#include "sierpinski/reaction.hpp"

namespace sierpinski {
namespace {

/// A value at which a run breaks down leaves a gap in that run's curves.
ChartData measureSweep(const Scene& scene, const Sweep& sweep, const Task& task) {
  checkSweep(scene);
  History samples(scene.runs.size());
  std::vector<Message> notes;
  for (std::size_t i = 0; i < sweep.values.size(); ++i) {
    for (std::size_t run = 0; run < scene.runs.size(); ++run) {
      Frames frames;
      try {
        frames =
            framesOfValue(scene, i, task.nth(i, sweep.values.size()).nth(run, scene.runs.size()),
                          forNumbers, run);
      } catch (const Breakdown& breakdown) {
        notes.push_back(breakdown.message());
        if (notes.size() == sweep.values.size() * scene.runs.size()) throw;
      }
      Sample sample{.summary = {.maximum = NAN, .heat = NAN, .norm = NAN},
                    .probes = Field(std::max<std::size_t>(scene.runs[run].probes.size(), 1), NAN)};
      if (scene.runs[run].evolves()) sample.probes.resize(scene.runs[run].probes.size());
      if (!frames.empty()) {
        const Measurement* measured = frames[0]->measurement();
        sample = measured != nullptr ? Sample{.probes = {measured->resistance}}
                                     : sampleOf(*frames[0], scene.runs[run]);
      }
      sample.time = sweep.values[i];
      samples[run].push_back(sample);
    }
  }
  for (std::vector<Sample>& ofRun : samples) std::ranges::sort(ofRun, {}, &Sample::time);
  ChartData data = Charts::overSweep(scene, samples);
  data.notes = std::move(notes);
  return data;
}

}  // namespace

ChartData measurePlot(const Scene& scene, const Task& task) {
  if (scene.view.sweep) return measureSweep(scene, *scene.view.sweep, task);
  const Plot plot = plotOf(scene.view);
  const Run& first = scene.runs.front();
  if (!suits(plot, scene.runs.back())) checkPlot(plot, first);
  if (plot == Plot::Trace) return Charts::trace(first.problem, task.stop);
  if (plot == Plot::Spectrum) {
    const std::vector<Problem> problems = Charts::spectralProblems(scene);
    std::vector<std::vector<Eigenvalue>> spectra;
    for (const Problem& problem : problems) {
      const Task own = task.nth(spectra.size(), problems.size());
      spectra.push_back(
          spectrumWithProgress(problem, Charts::mostEigenvalues, {own.stop, own.report}));
    }
    return Charts::counting(scene, spectra);
  }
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

std::optional<ChartData> measurePlotBeside(const Scene& scene, const Task& task) {
  if (scene.view.plot == Plot::None || scene.view.plot == Plot::Profile) return {};
  try {
    ChartData data = measurePlot(scene, task);
    if (scene.view.plot == Plot::Convergence && scene.view.plots.against != Against::Step)
      data.current = scene.runs.front().domain().level();
    return data;
  } catch (const InputError&) {
    return {};
  }
}

double markerOf(const Scene& scene, const ChartData& data, double time) {
  const std::optional<double> unit = Charts::timeUnit(scene.view.plot, scene.runs.front());
  return unit ? time * *unit : data.current.value_or(NAN);
}

}  // namespace sierpinski
