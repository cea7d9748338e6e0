#pragma once

#include <QSize>
#include <QStringList>
#include <QTemporaryDir>
#include <memory>

class QProcess;

namespace sierpinski {

/// Call before the application object exists. Debian's VTK reaches OpenGL through GLX alone, so
/// on Linux this chooses X11, which a Wayland desktop serves through XWayland.
void choosePlatform();

/// Has Mesa draw in this process, whatever the display and the environment would have chosen. That
/// works on a remote display too. Call before the application object exists.
void chooseSoftwareRendering();

/// False if the system has no device that a graphics driver could use.
bool mayHaveGraphicsCard();

/// Whether a window could be opened. Qt would abort rather than tell.
bool displayAvailable();

/// What to tell a user who has no display.
[[noreturn]] void explainMissingDisplay();

/// An Xvfb server of our own, which is this process's display for as long as it lives.
class VirtualDisplay {
 public:
  /// `options` are Xvfb's. Throws Error if it is missing or fails.
  explicit VirtualDisplay(QSize size = {640, 480}, const QStringList& options = {});
  VirtualDisplay(const VirtualDisplay&) = delete;
  VirtualDisplay& operator=(const VirtualDisplay&) = delete;
  ~VirtualDisplay();

 private:
  QTemporaryDir runtime_;
  std::unique_ptr<QProcess> server_;
};

}  // namespace sierpinski
