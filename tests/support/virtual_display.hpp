#pragma once

#include <QProcess>
#include <QSize>
#include <csignal>
#include <stdexcept>

#include <sys/prctl.h>

namespace sierpinski::test {

/// An Xvfb server of the test's own, which is this process's display for as long as it lives.
class VirtualDisplay {
 public:
  /// `options` are Xvfb's.
  explicit VirtualDisplay(QSize size = {640, 480}, const QStringList& options = {}) {
    // No server is left behind, even after a kill.
    server_.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGTERM); });
    server_.setStandardErrorFile(QProcess::nullDevice());
    const QString screen = QString("%1x%2x24").arg(size.width()).arg(size.height());
    server_.start("Xvfb", options + QStringList{"-displayfd", "1", "-nolisten", "tcp", "-noreset",
                                                "-screen", "0", screen});
    while (!server_.canReadLine() && server_.waitForReadyRead()) {
    }
    if (!server_.canReadLine()) throw std::runtime_error("Xvfb could not be started.");
    qunsetenv("__GLX_VENDOR_LIBRARY_NAME");
    qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
    qputenv("DISPLAY", ":" + server_.readLine().trimmed());
  }
  Q_DISABLE_COPY_MOVE(VirtualDisplay)
  ~VirtualDisplay() {
    server_.terminate();
    server_.waitForFinished();
  }

 private:
  QProcess server_;
};

}  // namespace sierpinski::test
