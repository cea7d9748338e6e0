#include "core/export/frame_source.hpp"

#include <algorithm>

#include "core/domain/solving.hpp"
#include "core/scene/sweep.hpp"
#include "sierpinski/reaction.hpp"

namespace sierpinski {
namespace {

using Stopwatch = std::chrono::steady_clock;

/// The window's may be of another time, or of a level that stands in.
bool areOf(const Frames& frames, const Scene& scene, double time) {
  return std::ranges::equal(frames, scene.runs, [&](const auto& frame, const Run& run) {
    return frame->moment().time == time && frame->domain() == asSolved(run).domain();
  });
}

/// The part done of a run of frames. Set-ups have a share that is guessed beforehand. The rest
/// follows the estimates of the time left, but only ever forwards.
class FrameProgress {
 public:
  FrameProgress(const Scene& scene, std::size_t frames, const Task& task)
      : progress_(task.progress()), frames_(static_cast<double>(frames)) {
    double rest = frames_ / 30;  // In set-ups.
    for (const Run& run : scene.runs) {
      if (!setsUpSlowly(run.problem)) continue;
      setUps_ += 1 + (run.experiment.isHeated() ? 1 : 0) +
                 (std::holds_alternative<ModeStart>(run.start) ? 1 : 0);
      rest += static_cast<double>(run.touches.size()) / 6 + (needsEveryStep(run) ? 10 : 0);
    }
    share_ = setUps_ / (setUps_ + rest);
  }

  void noteSetUp(double part) {
    if (std::exchange(lastPart_, part) > part + 0.5) ++setUpsDone_;
    if (setUps_ > 0) setUp_ = std::max(setUp_, std::min((setUpsDone_ + part) / setUps_, 1.0));
    if (part > 0) since_ = Stopwatch::now();
    report();
  }

  /// `begun` counts the frame under way.
  void noteTimeLeft(Seconds left, std::size_t begun) {
    const Seconds passed = Stopwatch::now() - std::exchange(since_, Stopwatch::now());
    if (left > Seconds()) done_ += (1 - done_) * (passed / (passed + left));
    done_ = std::min(done_, static_cast<double>(begun) / frames_);
    report();
  }

 private:
  void report() const { progress_(share_ * setUp_ + (1 - share_) * done_); }

  std::function<void(double)> progress_;
  double frames_;
  double setUps_ = 0;
  double share_ = 0;
  double setUpsDone_ = 0;
  double lastPart_ = 0;
  double setUp_ = 0;
  double done_ = 0;
  Stopwatch::time_point since_ = Stopwatch::now();
};

}  // namespace

void forEachFrame(const Scene& scene, const std::vector<double>& times, const Task& task,
                  const std::function<void(std::size_t, const Frames&)>& use,
                  SimulationLimits limits) {
  if (times.size() == 1 && areOf(task.known, scene, times.front())) {
    use(0, task.known);
    return;
  }
  FrameProgress progress(scene, times.size(), task);
  bool wasSetUp = false;
  const ProgressToken token{task.stop, [&](double part) {
                              wasSetUp = true;
                              progress.noteSetUp(part);
                            }};
  limits.horizon = scene.timeline.end;
  std::vector<Simulation> simulations;
  for (const Run& run : scene.runs) simulations.emplace_back(run, limits, token);

  const double last = std::ranges::max(times);
  std::vector<double> reached(simulations.size());
  Seconds besidesStepping{0};
  std::size_t done = 0;
  const auto report = [&] {
    Seconds left = besidesStepping * (static_cast<double>(times.size() - done) /
                                      static_cast<double>(std::max<std::size_t>(done, 1)));
    for (std::size_t i = 0; i < simulations.size(); ++i)
      left += simulations[i].estimate(reached[i], last);
    progress.noteTimeLeft(left, done + 1);
  };

  // A film has one range of colours, so a run whose range is not known beforehand is solved first.
  for (Simulation& simulation : simulations) {
    if (!limits.forPictures || scene.view.range == Range::Fixed) break;
    simulation.lookAhead(Seconds(0.5), token, [&](double now) {
      progress.noteTimeLeft(simulation.estimate(now, limits.horizon) + simulation.estimate(0, last),
                            1);
    });
  }

  for (const double time : times) {
    token.check();
    Frames frames;
    for (std::size_t i = 0; i < simulations.size(); ++i) {
      const auto began = Stopwatch::now();
      wasSetUp = false;
      frames.push_back(simulations[i].frameAt(time, token, [&](double now) {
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
    if (++done < times.size()) report();
  }
}

Frames framesOfValue(const Scene& scene, std::size_t index, const Task& task,
                     SimulationLimits limits, std::optional<std::size_t> onlyRun) {
  Scene swept = sweptScene(scene, index);
  if (onlyRun) swept.runs = {swept.runs.at(*onlyRun)};
  const auto named = [&](const Error& error) {
    return Message::tr("%1: %2").arg(sweptValue(scene, index)).arg(error.message());
  };
  Frames found;
  try {
    forEachFrame(
        swept, {swept.timeline.moment()}, {task.stop, task.report},
        [&](std::size_t, const Frames& frames) { found = frames; }, limits);
  } catch (const Breakdown& breakdown) {
    throw Breakdown(named(breakdown), breakdown.cause, breakdown.time);
  } catch (const InputError& error) {
    throw InputError(named(error));
  }
  return found;
}

SimulationLimits drawingAtMost(double places, const Scene& scene) {
  SimulationLimits limits = withoutCheckpoints;
  const auto drawn = [&] {
    std::size_t sum = 0;
    for (const Run& run : scene.runs) sum += Walk::drawnPlaces(run, limits.drawnWalkers);
    return static_cast<double>(sum);
  };
  constexpr std::size_t round = 10;
  while (limits.drawnWalkers > round && drawn() > places) limits.drawnWalkers -= round;
  return limits;
}

double solvingShare(const Scene& scene) {
  return std::ranges::any_of(
             scene.runs,
             [](const Run& run) { return needsEveryStep(run) || setsUpSlowly(run.problem); })
             ? 0.9
             : 0.2;
}

}  // namespace sierpinski
