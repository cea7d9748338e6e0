#include "core/export/frame_source.hpp"

#include <algorithm>

#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

using Stopwatch = std::chrono::steady_clock;

/// The window's may be of another time, or of a level that stands in.
bool areOf(const Frames& frames, const Scene& scene, double time) {
  return std::ranges::equal(frames, scene.runs, [&](const auto& frame, const Run& run) {
    return frame->moment().time == time && frame->problem() == asSolved(run).problem;
  });
}

}  // namespace

void forEachFrame(const Scene& scene, const std::vector<double>& times, const Task& task,
                  const std::function<void(std::size_t, const Frames&)>& use) {
  if (times.size() == 1 && areOf(task.known, scene, times.front())) {
    use(0, task.known);
    return;
  }
  std::vector<Simulation> simulations;
  for (const Run& run : scene.runs)
    simulations.emplace_back(run, withoutCheckpoints, Watch{task.stop, progressOf(task)});

  const double last = std::ranges::max(times);
  std::vector<double> reached(simulations.size());
  Seconds besidesStepping{0};
  std::size_t done = 0;
  const auto report = [&] {
    Seconds left = besidesStepping * (static_cast<double>(times.size() - done) /
                                      static_cast<double>(std::max<std::size_t>(done, 1)));
    for (std::size_t i = 0; i < simulations.size(); ++i) {
      left += simulations[i].estimate(reached[i], last);
    }
    task.report(left);
  };

  for (const double time : times) {
    if (task.stop.stop_requested()) throw Cancelled();
    Frames frames;
    for (std::size_t i = 0; i < simulations.size(); ++i) {
      const auto began = Stopwatch::now();
      bool wasSetUp = false;
      const Watch watch{task.stop, [&, progress = progressOf(task)](double part) {
                          wasSetUp = true;
                          progress(part);
                        }};
      frames.push_back(simulations[i].frameAt(time, watch, [&](double now) {
        reached[i] = now;
        report();
      }));
      reached[i] = time;
      if (simulations[i].estimate(0, last) == Seconds() && !wasSetUp)
        besidesStepping += Stopwatch::now() - began;
    }
    const auto began = Stopwatch::now();
    use(done, frames);
    besidesStepping += Stopwatch::now() - began;
    ++done;
    report();
  }
}

std::function<void(double)> progressOf(const Task& task) {
  return [&task, began = Stopwatch::now()](double done) {
    if (task.stop.stop_requested()) throw Cancelled();
    if (done > 0) task.report(Seconds(Stopwatch::now() - began) * ((1 - done) / done));
  };
}

}  // namespace sierpinski
