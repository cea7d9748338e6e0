#include "ui/playback/player.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/math/time_interval.hpp"
#include "core/scene/ready_equations.hpp"
#include "core/simulation/pace.hpp"
#include "ui/document/stored_scenes.hpp"

namespace sierpinski {
namespace {

/// True if `after` solves what `before` did, with at most some touches added.
bool continues(const Run& before, const Run& after) {
  return solvesAlike(before, after) && after.touches.size() >= before.touches.size();
}

bool looksAlike(const Run& before, const Run& after) {
  return before.touches == after.touches && before.field == after.field;
}

/// The most time that may pass in a second for the growth of an unstable run to be watched.
double watchablePace(const Scene& scene) {
  constexpr double decadesPerSecond = 1.5;
  double pace = HUGE_VAL;
  for (const Run& run : scene.runs) {
    if (!isUnstable(run)) continue;
    pace = std::min(pace, decadesPerSecond / std::log10(growthPerStep(run)) * timeStep(run));
  }
  return pace;
}

}  // namespace

Player::Player(Document& document) : document_(document), scene_(document.shared()) {
  ticker_.setSingleShot(true);
  ticker_.setTimerType(Qt::PreciseTimer);
  sinceTick_.start();
  connect(&ticker_, &QTimer::timeout, this, &Player::tick);
  patience_.setSingleShot(true);
  patience_.setInterval(500);
  connect(&patience_, &QTimer::timeout, this, [this] {
    if (wait_) return;
    wait_ = Wait{frames_.empty() ? 0 : frames_.front()->moment().time};
    emit stateChanged();
  });
  connect(&document, &Document::opened, this, &Player::restart);
  connect(&document, &Document::changed, this, &Player::follow);
  for (const SolverThread* thread : {&solver_, &standIn_})
    connect(thread->worker(), &Worker::failed, this, &Player::fail);

  standInDelay_.setSingleShot(true);
  standInDelay_.setInterval(200);
  connect(&standInDelay_, &QTimer::timeout, this, [this] {
    setUp_ = 0;
    solve();
  });
}

Scene Player::snapshot() const {
  Scene scene = *scene_;
  scene.timeline.now = time_;
  return scene;
}

void Player::setPlaying(bool playing) {
  if (playing && asking_) return answer();
  playing = playing && !isTimeless(*scene_);
  if (playing && time_ >= lastTime())
    seek(scene_->timeline.start() < lastTime() ? scene_->timeline.start() : 0);
  motion_ = playing ? Motion::Playing : Motion::Paused;
  sinceTick_.start();
  schedule();
  emit stateChanged();
}

void Player::answer() {
  setAsking(false);
  const std::optional<double> now = scene_->timeline.now;
  if (now) now == steadyTime ? seekSteady() : seek(*now);
  setPlaying(!now);
}

void Player::seek(double time) {
  time = std::clamp(time, 0.0, lastTime());
  moveTo(time, time);
}

void Player::seekSteady() {
  setPlaying(false);
  moveTo(scene_->timeline.end, steadyTime);
}

void Player::scrub(double position) {
  const double clock = std::min(TimeAxis(*scene_).time(position), lastTime());
  moveTo(clock, snapToStep(*scene_, clock));
}

void Player::setScrubbing(bool scrubbing) {
  brakes_.setFlag(ByHand, scrubbing);
  sinceTick_.start();
  schedule();
}

void Player::step(int count) {
  setPlaying(false);
  if (time_ == steadyTime) return count < 0 ? seek(lastTime()) : void();
  const std::optional<double> h = clockStep(*scene_);
  if (!h) {
    const TimeAxis axis(*scene_);
    constexpr double notch = 1.0 / 200;
    seek(count > 0 ? Pace(*scene_, axis).after(time_, count * notch * playingTime)
                   : axis.time(axis.position(time_) + count * notch));
    return;
  }
  const StepCount now = countSteps(time_, *h);
  const std::int64_t from = now.whole + (count < 0 && now.rest > 0 ? 1 : 0);
  seek(static_cast<double>(from + count) * *h);
}

void Player::stopHere() {
  setPlaying(false);
  double reached = frames_.empty() ? 0 : time_;
  for (const auto& frame : frames_) reached = std::min(reached, frame->moment().time);
  time_ = clock_ = std::min(reached, scene_->timeline.end);
  wait_.reset();
  solve();
  emit stateChanged();
}

void Player::hold(bool held) {
  brakes_.setFlag(ByView, held);
  schedule();
}

void Player::setAsking(bool asking) {
  if (std::exchange(asking_, asking) != asking) emit askingChanged();
}

void Player::restart() {
  scene_ = document_.shared();
  const auto playsLike = [&](const Scene& other) {
    return other.runs == scene_->runs && other.timeline == scene_->timeline;
  };
  isOpeningScene_ =
      document_.origin().preset == defaultPreset && playsLike(loadPreset(defaultPreset));
  const Playhead playhead = document_.draft().playhead;
  time_ = playhead.time;
  clock_ = std::min(time_, scene_->timeline.end);
  forgetFrames();
  setAsking(playhead.asking);
  setPlaying(playhead.playing);
}

bool Player::startsAgain(const Scene& before) const {
  const auto anyRun = [](const Scene& scene, const auto& is) {
    return std::ranges::any_of(scene.runs, is);
  };
  const auto oscillating = [](const Scene& scene) {
    std::set<Equation> found;
    for (const Run& run : scene.runs) {
      if (run.traits().oscillates) found.insert(run.experiment.equation);
    }
    return found;
  };
  // An unstable run would be over at once, and the times of heat mean nothing to a wave.
  if (anyRun(*scene_, isUnstable) || oscillating(*scene_) != oscillating(before)) return true;
  if (time_ == steadyTime) return anyRun(*scene_, needsEveryStep);
  const auto changed = [&](const auto& part) {
    return before.runs.size() == scene_->runs.size() &&
           !std::ranges::equal(before.runs, scene_->runs, {}, part, part);
  };
  if (changed(readyEquationOf)) return true;
  // A slider is moved to see what it does at this very time.
  if (changed(&Run::parameters)) return false;
  // What is switched at this very moment acts from here on.
  const auto switchesNow = [&](const Run& run) {
    return std::ranges::binary_search(run.experiment.switchTimes(), time_);
  };
  if (anyRun(*scene_, switchesNow)) return false;
  constexpr double nearlyOver = 0.85;
  return isPlaying() ? TimeAxis(before).position(clock_) > nearlyOver
                     : time_ >= before.timeline.end;
}

void Player::follow() {
  const std::shared_ptr<const Scene> before = std::exchange(scene_, document_.shared());
  if (before == scene_) return;
  if (blowUp_ >= scene_->timeline.end) blowUp_.reset();
  // The adaptive steps depend on the length of the timeline.
  const bool stepsDiffer = before->timeline.end != scene_->timeline.end &&
                           std::ranges::any_of(scene_->runs, &Run::hasVaryingTerms);
  if (!std::ranges::equal(before->runs, scene_->runs, continues)) {
    if (isTimeless(*scene_)) {
      motion_ = Motion::Paused;
    } else if (startsAgain(*before)) {
      time_ = clock_ = 0;
      motion_ = Motion::Playing;
    } else if (isTimeless(*before) && time_ != steadyTime) {
      motion_ = Motion::Playing;
    }
    setAsking(asking_ && !isPlaying());
    if (time_ != steadyTime) time_ = std::min(time_, scene_->timeline.end);
    if (isPlaying()) {
      time_ = snapToStep(*scene_, time_);
    } else if (!std::ranges::equal(before->runs, scene_->runs, {}, &Run::shape, &Run::shape)) {
      stayOnAWholeStep(*before);
    } else if (time_ != steadyTime &&
               std::abs(snapToStep(*scene_, clock_) - clock_) <= 1e-14 * clock_ &&
               longestStep(*scene_) > 0) {
      time_ = clock_;  // A change of shape may have moved it to a step that no longer is one.
    }
    forgetFrames();
  } else if (stepsDiffer || !std::ranges::equal(before->runs, scene_->runs, looksAlike)) {
    // The frame under way is let finish, or a moving brush would never see any.
    blowUp_.reset();
    solveNext();
  } else if (!frames_.empty()) {
    emit framesChanged();
  }
  if (time_ == steadyTime) {
    clock_ = scene_->timeline.end;
  } else if (time_ > scene_->timeline.end) {
    seek(scene_->timeline.end);
  }
  emit stateChanged();
}

void Player::stayOnAWholeStep(const Scene& before) {
  const double was = longestStep(before);
  const double h = longestStep(*scene_);
  const double end = scene_->timeline.end;
  if (h == was || time_ == 0 || time_ >= end || (was > 0 && countSteps(time_, was).rest > 0))
    return;
  // The clock does not move, so going back to the earlier step gives the earlier time again.
  time_ = std::max(snapToStep(*scene_, clock_), std::min(h, end));
}

void Player::forgetFrames() {
  endSetUp();
  frames_.clear();
  blowUp_.reset();
  wait_.reset();
  emit framesOutdated();
  solve();
}

void Player::moveTo(double clock, double time) {
  clock_ = clock;
  setAsking(asking_ && time == time_);
  if (std::exchange(time_, time) != time) solveNext();
  emit stateChanged();
}

void Player::solveNext() {
  if (solving_ == Solving::Settled) return solve();
  solving_ = Solving::Overtaken;
}

void Player::solve() {
  // Each frame on the way costs a copy and a picture, so a long wait gets fewer of them.
  const auto cells = static_cast<double>(scene_->runs.front().domain().cells());
  Seconds patience(wait_ ? 0.15 + cells * 3e-8 : 0.04);
  // After an edit the old picture may stay a moment, rather than flash back to an early time.
  if (frames_.empty() && std::ranges::any_of(scene_->runs, &Run::hasVaryingTerms))
    patience = Seconds(0.3);
  solving_ = Solving::Underway;
  asked_ = time_;
  if (!patience_.isActive()) patience_.start();
  if (setUp_) {
    Scene coarse = *scene_;
    std::ranges::for_each(coarse.runs, makeQuick);
    standIn_.solve(std::make_shared<const Scene>(std::move(coarse)), time_, patience,
                   [this](const Solution& solution) { receive(solution); });
    return;
  }
  const auto done = [this](const Solution& solution) {
    const bool outdated = setUp_.has_value();  // The stand-in has played on.
    endSetUp();
    outdated ? solve() : receive(solution);
  };
  solver_.solve(scene_, time_, patience, done, [this](double part) { noteSetUp(part); });
}

void Player::noteSetUp(double done) {
  if (setUp_) {
    setUp_ = std::max(*setUp_, done);
    emit stateChanged();
  } else if (!standInDelay_.isActive()) {
    standInDelay_.start();
  }
}

void Player::endSetUp() {
  standInDelay_.stop();
  if (std::exchange(setUp_, std::nullopt)) standIn_.release();
}

void Player::fail(const QString& reason) {
  if (setUp_) solver_.release();
  endSetUp();
  solving_ = Solving::Settled;
  patience_.stop();
  wait_.reset();
  setPlaying(false);
  if (asked_ != steadyTime) {
    // It may be the time that is refused, and the playhead is not to stand where the picture is
    // not.
    const auto lags = [this](const auto& frame) { return frame->moment().time < time_; };
    if (std::ranges::any_of(frames_, lags)) stopHere();
    emit failed(reason);
    return;
  }
  // The scene may be sound, and only lack a steady state.
  if (time_ == steadyTime) time_ = clock_ = lastTime();
  solve();
  emit stateChanged();
  emit document_.refused(reason);
}

void Player::receive(const Solution& solution) {
  bool overtaken = std::exchange(solving_, Solving::Settled) == Solving::Overtaken;
  frames_ = solution.frames;
  std::optional<double> reached;
  for (const auto& frame : frames_) {
    const Moment& moment = frame->moment();
    if (moment.state == Moment::State::Underway) {
      reached = std::min(reached.value_or(moment.time), moment.time);
    } else if (moment.state == Moment::State::BlownUp && moment.time <= time_) {
      blowUp_ = time_ = clock_ = moment.time;
      breakdown_ = moment.breakdown;
      motion_ = Motion::Paused;
      overtaken = true;  // A second run is to stop at the same time.
    }
  }
  if (!reached) {
    patience_.stop();
    wait_.reset();
  } else if (wait_ || solution.untilTarget > Seconds(0.7)) {
    wait_ = Wait{*reached, solution.untilTarget};
  }
  if (overtaken || reached) solve();
  emit framesChanged();
  emit stateChanged();
  schedule();
}

void Player::schedule() {
  if (!isPlaying() || brakes_ || solving_ != Solving::Settled || ticker_.isActive()) return;
  const std::chrono::milliseconds passed(sinceTick_.elapsed());
  ticker_.start(std::max(frameInterval_ - passed, std::chrono::milliseconds(0)));
}

void Player::tick() {
  if (!isPlaying() || brakes_.testFlag(ByHand) || solving_ != Solving::Settled) return;
  constexpr double longestStride = 0.25;  // Slow frames slow the playback rather than skip it.
  const double passed =
      std::min(static_cast<double>(sinceTick_.nsecsElapsed()) * 1e-9, longestStride);
  sinceTick_.start();

  const double seconds = passed * scene_->timeline.speed;
  const double clock = std::min({Pace(*scene_, TimeAxis(*scene_)).after(clock_, Seconds(seconds)),
                                 clock_ + seconds * watchablePace(*scene_), lastTime()});
  const bool repeats = isOpeningScene_ && !document_.isModified();
  if (repeats && clock_ >= lastTime()) {
    seek(0);
  } else {
    moveTo(clock, std::max(time_, snapToStep(*scene_, clock)));
    if (clock >= lastTime() && !repeats) setPlaying(false);
  }
  schedule();
}

}  // namespace sierpinski
