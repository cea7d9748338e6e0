#include "ui/export/web/reel.hpp"

#include <QStringList>
#include <algorithm>
#include <map>

#include "core/domain/materials.hpp"
#include "core/domain/solving.hpp"
#include "core/plot/measure_plot.hpp"
#include "core/scene/stages.hpp"
#include "core/scene/sweep.hpp"
#include "core/simulation/pace.hpp"
#include "core/simulation/simulation.hpp"
#include "ui/export/web/recording.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/swept_shots.hpp"

namespace sierpinski {
namespace {

/// As many as a phone's script paints smoothly: the gasket's level 8, and the sponge's level 3.
constexpr std::size_t mostCells = 8200;

/// So much faster than the window, for a frame rate that the frames can bear.
constexpr double briskness = 1.25;

/// Frames a second, as the usual number of them are played.
constexpr double usualRate = 20;

/// A stage that stands at one moment is seldom played, so it gets the frames of one that is so
/// fast.
constexpr double speedOfHeldStage = 6;

class Recorder {
 public:
  /// Unless it is told that a run `breaksDown`, record() throws Breakdown if one does.
  Recorder(Scene scene, const ExportRequest& request, Task task, bool breaksDown)
      : scene_(std::move(scene)), task_(std::move(task)) {
    endAtBlowUp(breaksDown);
    ExportRequest own = request;
    own.from = std::min(firstTime(scene_, request), scene_.timeline.end);
    reel_.playing = Pace(scene_, TimeAxis(scene_)).length() / scene_.timeline.speed / briskness;
    if (isStage()) {
      if (scene_.timeline.now)
        reel_.playing = std::min(reel_.playing, playingTime / speedOfHeldStage / briskness);
      // Where a stage stands still, it is its slider that is moved, whose values share the frames.
      const double share = scene_.timeline.now && scene_.view.sweep
                               ? 1.0 / static_cast<double>(scene_.view.sweep->values.size())
                               : 1;
      if (!own.frames)
        own.frames = std::max(static_cast<int>(share * usualRate * reel_.playing.count()), 2);
    }
    own = suitedToSweep(scene_, own);
    const bool still = isTimeless(scene_);
    times_ = still || own.from == scene_.timeline.end ? std::vector{scene_.timeline.end}
                                                      : frameTimes(scene_, own);
    const std::optional<double> now = scene_.timeline.now;
    std::vector<double> wanted{now.value_or(steadyTime)};
    for (const std::int64_t mark : scene_.timeline.marks)
      wanted.push_back(static_cast<double>(mark) * timeStep(scene_.runs.front()));
    for (const double time : wanted) {
      const auto place = std::ranges::lower_bound(times_, time);
      if (time > times_.front() && place != times_.end() && *place != time)
        times_.insert(place, time);
    }
    reel_.timelineFrames = static_cast<int>(times_.size());
    for (std::size_t i = 0; i < scene_.timeline.marks.size(); ++i) {
      const auto place = std::ranges::find(times_, wanted[i + 1]);
      if (place != times_.end())
        reel_.marks.push_back({scene_.timeline.marks[i], static_cast<int>(place - times_.begin())});
    }

    if (!still && (now == steadyTime || (showsLaboratory(scene_) && hasSteadyState())))
      times_.push_back(steadyTime);
    if (now)
      reel_.opening = static_cast<int>(
          std::ranges::lower_bound(times_.begin(), times_.end() - 1, *now) - times_.begin());
    reel_.asks = !questionOf(scene_).empty();
  }

  Reel record(qsizetype mostBytes) {
    constexpr std::size_t mostNumbers = 3'000'000;  // In a series, which the page unpacks whole.
    limits_.points = std::min(mostCells, mostNumbers / times_.size());
    if (scene_.view.sweep) return recordSweep(*scene_.view.sweep, mostBytes);
    budgetMarkings(0.7 * static_cast<double>(mostBytes));
    // The other levels are fewer cells as a rule.
    const double first = hasOneLevel() ? 1 : 0.5;
    Reel::Level own = recordAt(scene_, Part::Own, mostBytes, task_.part(0, first));
    const auto ownBytes = static_cast<double>(own.packed.size());
    qsizetype room = mostBytes - own.packed.size();
    std::map<int, Reel::Level> levels{{0, std::move(own)}};
    const std::vector<int> others = otherLevels(levels[0].coarsened);
    double done = first;
    for (const int offset : others) {
      const double from =
          std::exchange(done, done + (1 - first) / static_cast<double>(others.size()));
      // Walkers take as much on any level, and cells in proportion to their number.
      const double walkers = std::min(walkerBytes_, ownBytes);
      const int finerBy = std::min(scene_.runs.front().domain().level() + offset - reel_.drawnLevel,
                                   std::max(offset, 0));
      if (walkers +
              (ownBytes - walkers) * std::pow(scene_.runs.front().shape().children(), finerBy) >
          static_cast<double>(room))
        continue;
      try {
        Reel::Level level =
            recordAt(onLevel(offset), Part::OtherLevel, room, task_.part(from, done));
        if (level.packed.size() > room || (offset > 0 && level.coarsened)) continue;
        room -= level.packed.size();
        levels[offset] = std::move(level);
      } catch (const InputError&) {
        continue;  // The start has no meaning on that level.
      } catch (const Breakdown&) {
        continue;
      }
    }
    for (auto& [offset, level] : levels) {
      if (offset == 0) reel_.ownLevel = static_cast<int>(reel_.levels.size());
      reel_.levels.push_back(std::move(level));
    }
    return std::move(reel_);
  }

 private:
  /// What a recording is to the reel. Only another level is given up if it does not fit.
  enum class Part { Own, OtherValue, OtherLevel };

  Reel recordSweep(const Sweep& sweep, qsizetype mostBytes) {
    const qsizetype each = mostBytes / std::ssize(sweep.values);
    budgetMarkings(0.7 * static_cast<double>(each));
    Scene ended = scene_;
    ended.timeline.now.reset();
    among_ = SweptShots(ended, task_.part(0, 0.3), simulationLimits_).spread();
    reel_.slider = sweptQuantity(scene_);
    reel_.ownLevel = static_cast<int>(nearestSweepValue(scene_));
    // The scene's own value comes last, and gets all the room that the others have left.
    const int count = static_cast<int>(sweep.values.size());
    reel_.levels.resize(count);
    qsizetype room = mostBytes;
    for (int turn = 1; turn <= count; ++turn) {
      const int i = (reel_.ownLevel + turn) % count;
      const bool own = turn == count;
      Reel::Level& level = reel_.levels[i];
      level = recordAt(sweptScene(scene_, i), own ? Part::Own : Part::OtherValue, own ? room : each,
                       task_.part(0.3, 1).nth(turn - 1, count));
      level.label = Labels::number(sweep.values[i], 6);
      room -= level.packed.size();
    }
    return std::move(reel_);
  }

  [[nodiscard]] Scene onLevel(int offset) const {
    Scene scene = scene_;
    for (Run& run : scene.runs) {
      setLevel(run, run.domain().level() + offset);
      keepStable(run);
    }
    return scene;
  }

  [[nodiscard]] bool isStage() const { return openStage(scene_) > 0; }

  /// An unstable step belongs to its level, and so does the time of a blow-up.
  [[nodiscard]] bool hasOneLevel() const {
    return isStage() || reel_.whyItEnds || std::ranges::any_of(scene_.runs, isUnstable);
  }

  /// The frame that tells most of the run. A stage ends on it.
  [[nodiscard]] std::size_t tellingFrame() const {
    if (isStage()) return reel_.opening.value_or(reel_.timelineFrames - 1);
    return reel_.opening.value_or(0) > 0 ? *reel_.opening : reel_.timelineFrames * 11 / 20;
  }

  /// Where the run is stopped, or else `end`.
  static Moment lastMoment(const Run& run, double end, const Task& task) {
    Simulation simulation(run, {.checkpointBytes = 0, .growth = watchedGrowth, .horizon = end},
                          {task.stop});
    while (true) {
      const auto frame = simulation.advance(end, Seconds(0.25), {task.stop});
      const Moment& moment = frame->moment();
      if (moment.state != Moment::State::Underway) return moment;
      if (!isUnstable(run)) {
        task.report(moment.time / end);
        continue;
      }
      // At the soonest, all that there is now grows at every step.
      const Interval start = frame->valueRange().interval;
      const double room = watchedGrowth * std::max(start.high, -start.low) /
                          std::max(frame->summary().maximum, -frame->summary().minimum);
      const double left =
          timeStep(run) * std::log(std::max(room, 1.0)) / std::log(growthPerStep(run));
      task.report(moment.time / (left < end - moment.time ? moment.time + left : end));
    }
  }

  /// A sweep's values share one timeline, so it ends with the first of them to stop.
  void endAtBlowUp(bool breaksDown) {
    const std::size_t count = tileCount(scene_, {});
    double searched = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const Scene scene = scene_.view.sweep ? sweptScene(scene_, i) : scene_;
      for (const Run& run : scene.runs) {
        if (!isUnstable(run) && !(breaksDown && run.hasVaryingTerms())) continue;
        searched = scene_.view.sweep ? 0.2 : 0.5;
        const Moment last =
            lastMoment(run, scene_.timeline.end, task_.part(0, searched).nth(i, count));
        if (last.state != Moment::State::BlownUp) continue;
        const Message reason = last.breakdown
                                   ? last.breakdown->message()
                                   : Message::tr(
                                         "The step is past the stability limit. The run ends "
                                         "before its values overflow.");
        reel_.whyItEnds = scene_.view.sweep
                              ? Message::tr("%1: %2").arg(sweptValue(scene_, i)).arg(reason)
                              : reason;
        // The last moments before a blow-up would take all the colours of the bar.
        scene_.timeline.end = last.breakdown ? snapToStep(scene, 0.99 * last.time) : last.time;
      }
    }
    task_ = task_.part(searched, 1);
  }

  [[nodiscard]] bool hasSteadyState() const {
    try {
      for (std::size_t i = 0; i < tileCount(scene_, {}); ++i) {
        forEachFrame(scene_.view.sweep ? sweptScene(scene_, i) : scene_, {steadyTime}, {task_.stop},
                     [](std::size_t, const Frames&) {});
      }
      return true;
    } catch (const InputError&) {
      return false;
    }
  }

  /// As changes of m, the most wanted first.
  [[nodiscard]] std::vector<int> otherLevels(bool coarsened) const {
    if (hasOneLevel()) return {};
    const int own = scene_.runs.front().domain().level();
    const int top = reel_.drawnLevel - own;
    std::vector<int> offsets = coarsened && top < 0 ? std::vector{top, top - 1, top - 2}
                                                    : std::vector{-1, -2, 1, -3, 2, 3};
    std::erase_if(offsets, [&](int offset) {
      return std::ranges::any_of(scene_.runs, [&](const Run& run) {
        const int level = run.domain().level() + offset;
        return level < std::max(1, levelForMaterials(run.domain())) ||
               level > deepestLevel(run.problem) ||
               (offset > 0 && run.domain().atLevel(level).cells() > limits_.points);
      });
    });
    offsets.resize(std::min<std::size_t>(offsets.size(), 3));
    return offsets;
  }

  /// Arrows and walkers are new in every frame, so what they take is known beforehand.
  void budgetMarkings(double bytes) {
    const bool solid = std::ranges::any_of(scene_.runs, [&](const Run& run) {
      return run.shape().dimension > 2 || hasHeights(scene_.view.style);
    });
    const double placeBytes =
        (solid ? 3 : 2) * Recording::coordinateBytes * static_cast<double>(times_.size());
    const bool walkers =
        std::ranges::any_of(scene_.runs, [](const Run& run) { return run.experiment.walkers > 0; });
    const double places = bytes / placeBytes / (walkers && scene_.view.flux ? 2 : 1);
    constexpr double placesInACell = 4;  // Two arrows, at most.
    limits_.cellsWithArrows =
        std::min(limits_.cellsWithArrows,
                 static_cast<std::size_t>(places / placesInACell) / scene_.runs.size());
    simulationLimits_ = drawingAtMost(places, scene_);
    for (const Run& run : scene_.runs)
      walkerBytes_ +=
          placeBytes * static_cast<double>(Walk::drawnPlaces(run, simulationLimits_.drawnWalkers));
    markingBytes_ = scene_.view.flux ? bytes : walkerBytes_;
  }

  /// How well cells pack shows only afterwards. So the scene's own level is also recorded with
  /// coarser cells in the same pass, down to some that are sure to fit.
  void addFallbacks(std::vector<Recording>& recordings, const Scene& scene,
                    const std::optional<ChartModel>& chart, const Frames& first,
                    qsizetype mostBytes) const {
    while (recordings.back().coarser() &&
           markingBytes_ + recordings.back().mostCellBytes() * static_cast<double>(times_.size()) >
               static_cast<double>(mostBytes)) {
      const Recording::Limits coarser = recordings.back().coarser().value();
      recordings.emplace_back(scene, coarser, chart, among_).add(first);
    }
  }

  Reel::Level recordAt(const Scene& scene, Part part, qsizetype mostBytes, const Task& task) {
    QStringList levels;
    for (const Run& run : scene.runs) levels << QString::number(run.domain().level());
    levels.removeDuplicates();
    // On whole steps, as the window plays, but for the very moment of the scene.
    std::vector<double> times = times_;
    for (int i = 0; i < reel_.timelineFrames; ++i) {
      if (part == Part::OtherLevel || i != reel_.opening) times[i] = snapToStep(scene, times[i]);
    }
    const double measured = scene.view.plot == Plot::None ? 0 : 0.2;
    std::optional<ChartModel> chart;
    if (auto data = measurePlotBeside(scene, Task{task.stop, task.report}.part(0, measured)))
      chart.emplace(scene, std::move(*data));
    std::vector<Recording> recordings{{scene, limits_, chart, among_}};
    Frames first;
    const auto add = [&](std::size_t index, const Frames& frames) {
      for (Recording& recording : recordings) recording.add(frames);
      if (index == 0) first = frames;
      if (part != Part::OtherLevel && index == 0)
        addFallbacks(recordings, scene, chart, frames, mostBytes);
      if (part != Part::Own || index != tellingFrame()) return;
      reel_.poster = frames;
      reel_.chart = scene.view.plot == Plot::Profile
                        ? ChartModel(scene, Charts::profile(scene, frames))
                        : chart;
    };
    forEachFrame(scene, times, Task{task.stop, task.report}.part(measured, 1), add,
                 simulationLimits_);
    Reel::Level level{levels.join(", ")};
    for (Recording& recording : recordings) {
      if (reel_.asks) recording.add(first, true);
      level.packed = recording.packed();
      level.coarsened = recording.isCoarsened();
      if (part == Part::Own) reel_.drawnLevel = recording.drawnLevel();
      if (level.packed.size() <= mostBytes) break;
    }
    return level;
  }

  Scene scene_;
  Task task_;
  std::vector<double> times_;
  Recording::Limits limits_;
  SimulationLimits simulationLimits_;
  std::optional<Spread> among_;
  double walkerBytes_ = 0;
  double markingBytes_ = 0;  // At most, with the arrows.
  Reel reel_;
};

}  // namespace

Reel recordReel(const Scene& scene, const ExportRequest& request, qsizetype mostBytes,
                const Task& task) {
  // Few runs break down, and searching for the time beforehand would solve every run once more.
  try {
    return Recorder(scene, request, task, false).record(mostBytes);
  } catch (const Breakdown&) {
    return Recorder(scene, request, task, true).record(mostBytes);
  }
}

}  // namespace sierpinski
