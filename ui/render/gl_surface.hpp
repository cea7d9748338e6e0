#pragma once

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <memory>

namespace sierpinski {

/// What OpenGL contexts are made current on. Qt wants it made on the GUI thread.
class GlSurface : public QOffscreenSurface {
 public:
  GlSurface();

  /// A context that is current on the calling thread. Throws Error unless OpenGL 3.2 is there.
  std::unique_ptr<QOpenGLContext> makeContext();
};

}  // namespace sierpinski
