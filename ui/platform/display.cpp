#include "ui/platform/display.hpp"

#include <QString>
#include <atomic>

#ifdef Q_OS_LINUX
#include <xcb/xcb.h>
#endif

#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

/// Drivers are the process's, so this has to be too.
std::atomic<bool>& openGlShunned() {
  static std::atomic<bool> shunned = false;
  return shunned;
}

std::atomic<bool>& openGlOnTrial() {
  static std::atomic<bool> onTrial = false;
  return onTrial;
}

}  // namespace

void choosePlatform() {
  // Qt tells of things that it handles well. From 6.5 on it switches any locale to UTF-8. A server
  // has no folder for a session. Where Windows lacks the newest way to scale, Qt takes the last.
  static const QtMessageHandler usual = qInstallMessageHandler(
      [](QtMsgType type, const QMessageLogContext& context, const QString& text) {
        for (const char* harmless :
             {"Detected locale", "QStandardPaths: XDG_RUNTIME_DIR", "SetProcessDpiAwarenessContext",
              "EnableNonClientDpiScaling"}) {
          if (text.startsWith(harmless)) return;
        }
        usual(type, context, text);
      });
#ifdef Q_OS_LINUX
  qputenv("QT_QPA_PLATFORM", "xcb");
  qputenv("QT_XCB_GL_INTEGRATION", "xcb_glx");
  // Indirect OpenGL ends at version 1.4, and asking it for more can bring the X server down.
  qunsetenv("LIBGL_ALWAYS_INDIRECT");
  // Qt 6.4 warns that it ignores a Wayland session, which here is the very purpose.
  if (qgetenv("XDG_SESSION_TYPE") == "wayland") qputenv("XDG_SESSION_TYPE", "x11");
#elif defined(Q_OS_WIN)
  // With FreeType, letters have the same shapes and widths as on Linux.
  qputenv("QT_QPA_PLATFORM", "windows:fontengine=freetype");
#endif
}

void choosePlatformWithoutDisplay() {
  choosePlatform();
  shunOpenGl();
#ifdef Q_OS_LINUX  // Elsewhere there always is a display, and this platform would find no fonts.
  qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
}

bool isOpenGlSwitchedOff() { return qgetenv("SIERPINSKI_OPENGL") == "off"; }

void shunOpenGl() { openGlShunned() = true; }

bool mayUseOpenGl() { return !openGlShunned() && !isOpenGlSwitchedOff(); }

void setOpenGlOnTrial(bool onTrial) { openGlOnTrial() = onTrial; }

bool isOpenGlOnTrial() { return openGlOnTrial(); }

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
        Message::tr("On Wayland the window needs XWayland, which does not answer. Install it, and "
                    "log in again."));
  }
  throw Error(Message::tr("There is no display to open a window on (DISPLAY is '%1'). Start the "
                          "program from a desktop, or use 'solve' or 'render', which need none.")
                  .arg(qgetenv("DISPLAY").toStdString()));
}

}  // namespace sierpinski
