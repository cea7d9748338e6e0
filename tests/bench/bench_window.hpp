#pragma once

#include <QEvent>
#include <QEventLoop>
#include <QTimer>
#include <cstdio>

#include "tests/support/desktop.hpp"
#include "ui/view/fractal_view.hpp"
#include "ui/window/main_window.hpp"

namespace sierpinski::bench {

inline constexpr double secondsEach = 1.5;
inline constexpr QSize usualSize(1280, 720);

inline void runFor(double seconds) {
  QEventLoop loop;
  QTimer::singleShot(static_cast<int>(seconds * 1000), Qt::PreciseTimer, &loop, &QEventLoop::quit);
  loop.exec();
}

/// Runs `measure` on a virtual screen of this size with Mesa's software renderer, and returns the
/// exit status.
inline int onScreen(const char* size, int argc, char** argv, int (*measure)()) try {
  qputenv("SIERPINSKI_SCREEN", size);
  qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
  const test::Desktop desktop;
  const QApplication application(argc, argv);
  prepareApplication("en");
  return measure();
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}

/// Counts the new pictures that reach the screen.
class BenchWindow : public MainWindow {
 public:
  explicit BenchWindow(const Scene& scene, QSize size = usualSize) : MainWindow(scene, {}, {}) {
    view().setFixedSize(size);
    setGeometry(0, 0, 1, 1);
    view().installEventFilter(this);
    connect(&view(), &FractalView::pictureChanged, this, [this] { fresh_ = true; });
    player().setFrameInterval({});
    show();
    while (!view().isCurrent() || !player().isSettled()) runFor(0.05);
  }

  ~BenchWindow() override { recovery().release(); }

  double rate() {
    painted_ = 0;
    runFor(secondsEach);
    return painted_ / secondsEach;
  }

 private:
  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    if (event->type() == QEvent::Paint && std::exchange(fresh_, false)) ++painted_;
    return false;
  }

  bool fresh_ = false;
  int painted_ = 0;
};

}  // namespace sierpinski::bench
