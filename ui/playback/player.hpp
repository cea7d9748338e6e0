#pragma once

#include <QElapsedTimer>
#include <QTimer>
#include <optional>

#include "ui/document/document.hpp"
#include "ui/playback/solver_thread.hpp"

namespace sierpinski {

/// Solving that the user has to wait for. Meanwhile the picture is behind the playhead.
struct Wait {
  double reached = 0;  ///< The time that the picture has come to.
  /// The estimated time left. None for work that has no stages, such as computing a start.
  std::optional<Seconds> left;
};

/// The playhead. It keeps the frames up with the document and with the time.
class Player : public QObject {
  Q_OBJECT

 public:
  explicit Player(Document& document);

  [[nodiscard]] double time() const { return time_; }
  /// The playhead, which moves smoothly where time() goes from step to step.
  [[nodiscard]] double clock() const { return clock_; }
  [[nodiscard]] bool isPlaying() const { return motion_ == Motion::Playing; }
  /// Whether the playhead waits at the start of a stage, with its question. Any move ends that.
  [[nodiscard]] bool isAsking() const { return asking_; }
  /// True when frames() are those of the document's scene at time().
  [[nodiscard]] bool isSettled() const { return solving_ == Solving::Settled && !setUp_; }
  /// The newest frames, empty until the first are ready. They are always of the document's problem,
  /// though on a coarser level during a setUp().
  [[nodiscard]] const Frames& frames() const { return frames_; }
  /// The scene of frames(). For an instant during a change, the document is ahead of it.
  [[nodiscard]] const std::shared_ptr<const Scene>& scene() const { return scene_; }
  [[nodiscard]] const std::optional<Wait>& wait() const { return wait_; }
  /// The fraction done of a slow set-up, while a coarser level stands in.
  [[nodiscard]] std::optional<double> setUp() const { return setUp_; }

  /// The time at which a run was stopped, once playback has met it.
  [[nodiscard]] std::optional<double> blowUp() const { return blowUp_; }
  /// Why that run was stopped, unless it is only unstable.
  [[nodiscard]] std::optional<Breakdown> breakdown() const {
    return blowUp_ ? breakdown_ : std::nullopt;
  }
  /// The document's scene, at this moment.
  [[nodiscard]] Scene snapshot() const;

  void setPlaying(bool playing);
  /// Goes on from a question: plays the stage, or goes to the moment that it holds.
  void answer();
  void seek(double time);
  /// Pauses at the time `steadyTime`. Where there is no steady state, it says so and goes to the
  /// end.
  void seekSteady();
  /// Goes to the step nearest to a place on the timeline, from 0 to 1.
  void scrub(double position);
  /// While the user holds the playhead, playback does not move it.
  void setScrubbing(bool scrubbing);
  /// Pauses, and moves by so many steps, or under the exact scheme by so many notches.
  void step(int count);
  /// Gives up a wait that has stages, and stays where the solver has come to.
  void stopHere();

  /// While `held`, playback asks for no more frames, because the view has yet to start drawing the
  /// last.
  void hold(bool held);
  void setFrameInterval(std::chrono::milliseconds interval) { frameInterval_ = interval; }

 signals:
  /// There are new frames, or a new way to look at them.
  void framesChanged();
  /// The problem has changed, and earlier frames must not appear any more.
  void framesOutdated();
  /// The time, the playing, the wait, the set-up or the blow-up has changed.
  void stateChanged();
  /// A stage has begun or ended waiting with its question.
  void askingChanged();
  void failed(const QString& reason);

 private:
  enum class Motion { Paused, Playing };
  enum class Solving {
    Settled,
    Underway,
    Overtaken,  ///< The time or the paint has moved on since the solver was asked.
  };
  /// What playback is waiting for.
  enum Brake { ByHand = 1, ByView = 2 };

  [[nodiscard]] double lastTime() const { return blowUp_.value_or(scene_->timeline.end); }
  void setAsking(bool asking);
  void restart();
  /// Whether a change of the problem restarts playback, as there would otherwise be nothing to see.
  [[nodiscard]] bool startsAgain(const Scene& before) const;
  void follow();
  /// After a change of shape while paused, goes to the nearest whole step if it was on one. Other
  /// changes keep the very time, so that two levels or schemes can be compared at it.
  void stayOnAWholeStep(const Scene& before);
  void forgetFrames();
  void moveTo(double clock, double time);
  /// Solves now, or as soon as the frame under way is there.
  void solveNext();
  void solve();
  void noteSetUp(double done);
  void endSetUp();
  void fail(const QString& reason);
  void receive(const Solution& solution);
  void schedule();
  void tick();

  Document& document_;
  std::shared_ptr<const Scene> scene_;
  Frames frames_;
  double time_ = 0;
  double clock_ = 0;
  double asked_ = 0;  // The time that the solver was last sent to.
  // Whether this is the default scene, which plays in a loop until it is edited.
  bool isOpeningScene_ = false;
  bool asking_ = false;
  Motion motion_ = Motion::Paused;
  Solving solving_ = Solving::Settled;
  QFlags<Brake> brakes_;
  std::optional<double> setUp_;
  std::optional<Wait> wait_;
  std::optional<double> blowUp_;
  std::optional<Breakdown> breakdown_;
  std::chrono::milliseconds frameInterval_{16};
  QElapsedTimer sinceTick_;
  QTimer ticker_;
  QTimer patience_;  // Runs while the picture is behind.
  // Delays the coarser stand-in, which a set-up that is over in a blink does not need.
  QTimer standInDelay_;
  SolverThread standIn_;
  SolverThread solver_;
};

}  // namespace sierpinski
