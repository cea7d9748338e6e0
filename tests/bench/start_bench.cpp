// The time from starting the program to its first picture on the screen, against a bare window.

#include <QElapsedTimer>
#include <QProcess>
#include <QScreen>
#include <QThread>
#include <cstdio>

#include "tests/support/desktop.hpp"

namespace sierpinski::bench {
namespace {

/// Whether a strip of the screen has much that is blue, as cold cells are and no control is.
bool showsPicture() {
  const QImage row = QGuiApplication::primaryScreen()->grabWindow(0, 400, 400, 880, 8).toImage();
  int blue = 0;
  for (int i = 0; i < row.width() * row.height(); ++i) {
    const QRgb pixel = row.pixel(i % row.width(), i / row.width());
    blue += static_cast<int>(qBlue(pixel) > qRed(pixel) + 80);
  }
  return blue > 40;
}

/// In milliseconds; infinite if no picture comes.
double timeToPicture(const QString& program) {
  while (showsPicture()) QThread::msleep(5);
  QElapsedTimer timer;
  timer.start();
  QProcess process;
  process.start(program, {});
  constexpr int patience = 3000;
  while (!showsPicture() && !timer.hasExpired(patience)) QThread::msleep(2);
  const double time = timer.hasExpired(patience) ? HUGE_VAL : static_cast<double>(timer.elapsed());
  process.kill();
  process.waitForFinished();
  return time;
}

}  // namespace
}  // namespace sierpinski::bench

/// Takes the program and the bare window.
int main(int argc, char** argv) try {
  qputenv("SIERPINSKI_SCREEN", "1280x720");
  const sierpinski::test::Desktop desktop;
  const QApplication application(argc, argv);
  double ours = HUGE_VAL;
  double bare = HUGE_VAL;
  for (int turn = 0; turn < 10; ++turn) {
    ours = std::min(ours, sierpinski::bench::timeToPicture(QApplication::arguments().value(1)));
    bare = std::min(bare, sierpinski::bench::timeToPicture(QApplication::arguments().value(2)));
  }
  const bool met = std::isfinite(bare) && ours <= 1.5 * bare;
  std::printf("\nThe first picture: %.0f ms, a bare window's %.0f ms, %.2fx  <= 1.5  %s\n", ours,
              bare, ours / bare, met ? "met" : "MISSED");
  return met ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
