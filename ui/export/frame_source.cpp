#include "ui/export/frame_source.hpp"

#include <algorithm>

#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

using Stopwatch = std::chrono::steady_clock;

bool areAt(const Frames& frames, double time) {
  return !frames.empty() && std::ranges::all_of(frames, [&](const auto& frame) {
    return frame->moment().time == time;
  });
}

}  // namespace

void forEachFrame(const Scene& scene, const std::vector<double>& times, const Task& task,
                  const std::function<void(std::size_t, const Frames&)>& use) {
  if (times.size() == 1 && areAt(task.known, times.front())) {
    use(0, task.known);
    return;
  }
  std::vector<Simulation> simulations;
  for (const Run& run : scene.runs) simulations.emplace_back(run, withoutCheckpoints, task.stop);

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
      frames.push_back(simulations[i].frameAt(time, task.stop, [&](double now) {
        reached[i] = now;
        report();
      }));
      reached[i] = time;
      if (!isUnstable(scene.runs[i])) besidesStepping += Stopwatch::now() - began;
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
