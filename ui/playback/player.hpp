#pragma once

#include <QElapsedTimer>
#include <QTimer>
#include <optional>

#include "ui/document/document.hpp"
#include "ui/playback/solver_thread.hpp"

namespace sierpinski {

/// Solving that the user has to wait for. Meanwhile the picture is behind the playhead.
struct Wait {
  double reached = 0;           ///< The time that the picture has come to.
  std::optional<Seconds> left;  ///< None for work that has no stages, such as a start.
};

/// The playhead. It keeps the frames up with the document and with the time.
class Player : public QObject {
  Q_OBJECT

 public:
  explicit Player(Document& document);

  [[nodiscard]] double time() const { return time_; }
  /// The playhead, which moves smoothly where time() goes from step to step.
  [[nodiscard]] double clock() const { return clock_; }
  [[nodiscard]] bool isPlaying() const { return playing_; }
  /// True when frames() are those of the document's scene at time().
  [[nodiscard]] bool isSettled() const { return !solving_; }
  /// Never of another problem than the document's: empty until the first are ready.
  [[nodiscard]] const Frames& frames() const { return frames_; }
  /// The scene of frames(). For an instant during a change, the document is ahead of it.
  [[nodiscard]] const std::shared_ptr<const Scene>& scene() const { return scene_; }
  [[nodiscard]] const std::optional<Wait>& wait() const { return wait_; }
  /// The time at which an unstable run was stopped, once playback has met it.
  [[nodiscard]] std::optional<double> blowUp() const { return blowUp_; }
  /// The document's scene, at this moment.
  [[nodiscard]] Scene snapshot() const;

  void setPlaying(bool playing);
  void seek(double time);
  /// Goes to the step nearest to a place on the timeline, from 0 to 1.
  void scrub(double position);
  /// While the user holds the playhead, playback does not move it.
  void setScrubbing(bool scrubbing);
  /// Pauses, and moves by so many steps, or under the exact scheme by so many notches.
  void step(int count);
  /// Gives up a wait that has stages, and stays where the solver has come to.
  void stopHere();

  /// While held, playback asks for no more frames: the view has yet to start on the last.
  void hold(bool held);
  void setFrameInterval(std::chrono::milliseconds interval) { frameInterval_ = interval; }

 signals:
  /// There are new frames, or a new way to look at them.
  void framesChanged();
  /// The problem has changed, and earlier frames must not appear any more.
  void framesOutdated();
  /// The time, the playing, the wait or the blow-up has changed.
  void stateChanged();
  void failed(const QString& reason);

 private:
  [[nodiscard]] double lastTime() const { return blowUp_.value_or(scene_->timeline.end); }
  void restart();
  void follow();
  void forgetFrames();
  void moveTo(double clock, double time);
  /// Solves now, or as soon as the frame under way is there.
  void solveNext();
  void solve();
  void receive(const Solution& solution);
  void schedule();
  void tick();

  Document& document_;
  std::shared_ptr<const Scene> scene_;
  Frames frames_;
  double time_ = 0;
  double clock_ = 0;
  bool playing_ = false;
  bool scrubbing_ = false;
  bool held_ = false;
  bool solving_ = false;
  bool overtaken_ = false;  // The time or the dabs have moved on since the solver was asked.
  std::optional<Wait> wait_;
  std::optional<double> blowUp_;
  std::chrono::milliseconds frameInterval_{16};
  QElapsedTimer sinceTick_;
  QTimer ticker_;
  QTimer patience_;  // Runs while the picture is behind.
  SolverThread solver_;
};

}  // namespace sierpinski
