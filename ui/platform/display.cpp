#include "ui/platform/display.hpp"

#include <QProcess>

#ifdef Q_OS_LINUX
#include <csignal>

#include <sys/prctl.h>
#include <unistd.h>
#include <xcb/xcb.h>
#endif

#include <QFile>

#include "sierpinski/error.hpp"

namespace sierpinski {

void choosePlatform() {
  // From 6.5 on Qt switches any locale to UTF-8, as we want it to, and tells of it in four lines.
  static const QtMessageHandler usual = qInstallMessageHandler(
      [](QtMsgType type, const QMessageLogContext& context, const QString& text) {
        if (!text.startsWith("Detected locale")) usual(type, context, text);
      });
#ifdef Q_OS_LINUX
  qputenv("QT_QPA_PLATFORM", "xcb");
  qputenv("QT_XCB_GL_INTEGRATION", "xcb_glx");
  // Indirect OpenGL ends at version 1.4, and asking it for more can bring the X server down.
  qunsetenv("LIBGL_ALWAYS_INDIRECT");
  // Qt 6.4 warns that it ignores a Wayland session, which here is the very purpose.
  if (qgetenv("XDG_SESSION_TYPE") == "wayland") qputenv("XDG_SESSION_TYPE", "x11");
#endif
}

void chooseSoftwareRendering() {
  qunsetenv("__GLX_VENDOR_LIBRARY_NAME");
  qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
}

bool mayHaveGraphicsCard() {
#ifdef Q_OS_LINUX
  // Those of Mesa, of NVIDIA, and of Linux within Windows.
  return QFile::exists("/dev/dri") || QFile::exists("/dev/nvidiactl") || QFile::exists("/dev/dxg");
#else
  return true;
#endif
}

bool displayAvailable() {
#ifdef Q_OS_LINUX
  if (qEnvironmentVariableIsEmpty("DISPLAY")) return false;
  // It stays open: a server whose last client leaves starts anew, and turns others away meanwhile.
  static xcb_connection_t* const connection = xcb_connect(nullptr, nullptr);
  return xcb_connection_has_error(connection) == 0;
#else
  return true;
#endif
}

void explainMissingDisplay() {
  if (!qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) {
    throw Error(
        Message::tr("On Wayland the window needs XWayland, which does not answer. Install "
                    "the package xwayland, and log in again."));
  }
  throw Error(Message::tr("There is no display to open a window on (DISPLAY is '%1'). Start the "
                          "program from a desktop, or use 'solve' or 'render', which need none.")
                  .arg(qgetenv("DISPLAY").toStdString()));
}

VirtualDisplay::VirtualDisplay(QSize size, const QStringList& options)
    : server_(std::make_unique<QProcess>()) {
#ifdef Q_OS_LINUX
  server_->setChildProcessModifier([] {
    prctl(PR_SET_PDEATHSIG, SIGTERM);  // No server is left behind, even after a kill.
    setpgid(0, 0);                     // Ctrl+C is ours to handle, with the display still there.
  });
#endif
  server_->setStandardErrorFile(QProcess::nullDevice());
  server_->start(
      "Xvfb", options + QStringList{"-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen",
                                    "0", QString("%1x%2x24").arg(size.width()).arg(size.height())});
  while (!server_->canReadLine() && server_->waitForReadyRead()) {
  }
  if (!server_->canReadLine()) {
    throw Error(
        Message::tr("There is no display with OpenGL 3.2, and the program Xvfb could not be "
                    "started in its place. Install the package xvfb."));
  }
  // Where there is no display there is often no session either, which Qt would warn about.
  if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR"))
    qputenv("XDG_RUNTIME_DIR", QFile::encodeName(runtime_.path()));
  chooseSoftwareRendering();
  qputenv("DISPLAY", ":" + server_->readLine().trimmed());
}

VirtualDisplay::~VirtualDisplay() {
  server_->terminate();
  server_->waitForFinished();
}

}  // namespace sierpinski
