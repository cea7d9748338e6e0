#include "core/simulation/history.hpp"

#include <algorithm>
#include <cmath>

#include "core/simulation/pace.hpp"
#include "core/simulation/simulation.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

std::vector<double> sampleTimes(const Scene& scene) {
  std::vector<double> times;
  for (const Spacing spacing : {Spacing::Log, Spacing::Linear}) {
    const TimeAxis axis({0, scene.timeline.end}, spacing, firstChange(scene));
    for (const double time : axis.samples(spacing == Spacing::Log ? 200 : 81)) {
      times.push_back(snapToStep(scene, time));
    }
  }
  // A dab can come and go between two samples.
  const std::vector<double> played =
      Pace(scene, TimeAxis({0, scene.timeline.end}, Spacing::Log, firstChange(scene))).samples(200);
  for (const double time : played) times.push_back(snapToStep(scene, time));
  constexpr std::size_t mostDabSamples = 200;
  for (const Run& run : scene.runs) {
    const std::size_t stride = run.dabs.size() / mostDabSamples + 1;
    for (std::size_t i = 0; i < run.dabs.size(); i += stride) {
      times.push_back(std::min(run.dabs[i].time, scene.timeline.end));
    }
  }
  std::ranges::sort(times);
  times.erase(std::unique(times.begin(), times.end()), times.end());
  return times;
}

}  // namespace

Scene recorded(const Scene& scene, Plot plot) {
  Scene part{scene.runs, {.end = scene.timeline.end}};
  for (Run& run : part.runs) {
    if (plot != Plot::Spread && !run.experiment.histogram) run.experiment.walkers = 0;
  }
  return part;
}

History recordHistory(const Scene& scene, const std::stop_token& stop,
                      const std::function<void(const History&)>& partial) {
  constexpr Seconds reportEvery(0.3);
  std::vector<Simulation> simulations;
  for (const Run& run : scene.runs) {
    simulations.emplace_back(run, SimulationLimits{.checkpointBytes = 0, .growth = watchedGrowth},
                             Watch{stop});
  }

  History history(scene.runs.size());
  auto reported = std::chrono::steady_clock::now();
  for (const double time : sampleTimes(scene)) {
    for (std::size_t i = 0; i < simulations.size(); ++i) {
      std::shared_ptr<const Frame> frame;
      do {
        if (stop.stop_requested()) throw Cancelled();
        if (partial && std::chrono::steady_clock::now() - reported > reportEvery) {
          partial(history);
          reported = std::chrono::steady_clock::now();
        }
        frame = simulations[i].advance(time, reportEvery, {stop});
      } while (frame->moment().state == Moment::State::Underway);

      if (!history[i].empty() && history[i].back().time >= frame->moment().time) continue;
      const Moment& moment = frame->moment();
      Sample& sample = history[i].emplace_back(
          Sample{moment.time,
                 frame->summary(),
                 {},
                 moment.heatPutIn,
                 moment.energy.value_or(Moment::Energy{}),
                 moment.walkers && moment.walkers->left > 0 ? moment.walkers->meanSquare : NAN});
      for (double* figure : {&sample.summary.maximum, &sample.summary.heat})
        *figure = frame->withoutNoise(*figure);
      for (const Address probe : scene.runs[i].probes) {
        sample.probes.push_back(frame->withoutNoise(frame->valueAt(probe)));
      }
    }
  }
  return history;
}

}  // namespace sierpinski
