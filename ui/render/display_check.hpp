#pragma once

#include <QProcess>
#include <QTimer>

namespace sierpinski {

/// Finds the best OpenGL that works on the display: a graphics card's, Mesa's software renderer, or
/// none. Make it once the application object exists. Pictures are drawn in software meanwhile.
///
/// Each is tried by another process of this program, which draws with all our shaders. A driver
/// that only pretends may crash, and one that is loaded could not be swapped for another.
class DisplayCheck : public QObject {
 public:
  DisplayCheck();
  Q_DISABLE_COPY_MOVE(DisplayCheck)
  ~DisplayCheck() override;

  /// Waits for the answer, which otherwise arrives through the event loop.
  void wait();

  /// Whether this process is a trial of OpenGL that a DisplayCheck has started. Then main() does
  /// nothing but return runTrial().
  static bool isTrial();
  static int runTrial();

 private:
  void start(bool withMesa);
  void judge(bool drew);

  QProcess trial_;
  QTimer patience_;
  bool withMesa_ = false;
};

}  // namespace sierpinski
