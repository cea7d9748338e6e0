#include "core/simulation/history.hpp"

#include <algorithm>
#include <cmath>

#include "core/simulation/sample_times.hpp"
#include "core/simulation/simulation.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

/// One run on its way through the timeline.
struct Sampling {
  Simulation simulation;
  SampleTimes times;
  SampleTimes::Stretch next{{0}};

  [[nodiscard]] double due() const { return next.times.empty() ? HUGE_VAL : next.times.front(); }
};

}  // namespace

Sample sampleOf(const Frame& frame, const Run& run) {
  const Moment& moment = frame.moment();
  Sample sample{moment.time,
                frame.summary(),
                {},
                moment.heatPutIn,
                moment.energy.value_or(Moment::Energy{}),
                moment.walkers && moment.walkers->left > 0 ? moment.walkers->meanSquare : NAN,
                moment.probability.value_or(0)};
  for (double* figure : {&sample.summary.maximum, &sample.summary.heat})
    *figure = frame.withoutNoise(*figure);
  for (const Address probe : run.probes)
    sample.probes.push_back(frame.withoutNoise(frame.valueAt(probe)));
  return sample;
}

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
  std::vector<Sampling> samplings;
  for (const Run& run : scene.runs) {
    samplings.push_back({Simulation(run,
                                    {.checkpointBytes = 0,
                                     .growth = watchedGrowth,
                                     .totals = true,
                                     .horizon = scene.timeline.end},
                                    {stop}),
                         SampleTimes(scene, run)});
  }
  History history(scene.runs.size());
  auto reported = std::chrono::steady_clock::now();
  while (true) {
    const auto run = std::ranges::min_element(samplings, {}, &Sampling::due);
    if (run->next.times.empty()) return history;
    const std::size_t index = run - samplings.begin();
    const SampleTimes::Stretch stretch = std::exchange(run->next, {});
    std::shared_ptr<const Frame> frame;
    for (const double time : stretch.times) {
      do {
        if (stop.stop_requested()) throw Cancelled();
        if (partial && std::chrono::steady_clock::now() - reported > reportEvery) {
          partial(history);
          reported = std::chrono::steady_clock::now();
        }
        frame = run->simulation.advance(time, reportEvery, {stop});
      } while (frame->moment().state == Moment::State::Underway);
      std::vector<Sample>& samples = history[index];
      if (samples.empty() || samples.back().time < frame->moment().time) {
        samples.push_back(sampleOf(*frame, scene.runs[index]));
        samples.back().kind = stretch.kind;
        samples.back().endsStretch = time == stretch.times.back();
      }
    }
    const Moment& moment = frame->moment();
    if (moment.breakdown && !history[index].empty())
      history[index].back().whyItEnds = moment.breakdown->message();
    if (moment.state == Moment::State::Arrived)
      run->next = run->times.after(moment.time, run->simulation.swingAt(moment.time));
  }
}

}  // namespace sierpinski
