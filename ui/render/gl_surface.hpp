#pragma once

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <memory>
#include <mutex>

namespace sierpinski {

/// What OpenGL contexts are made current on. Qt wants it made on the GUI thread.
class GlSurface : public QOffscreenSurface {
 public:
  GlSurface();

  /// Makes an OpenGL context for this surface. Throws Error unless OpenGL 3.2 is there.
  std::unique_ptr<QOpenGLContext> makeContext();

  /// Keeps a context current on the calling thread, and the surface as it is, while it lasts. The
  /// surface has to be made anew when its screen is unplugged, and that waits for the end of a use.
  class Use {
   public:
    Use(GlSurface& surface, QOpenGLContext& context);
    Q_DISABLE_COPY_MOVE(Use)
    ~Use();

    /// False if the context could not be made current.
    explicit operator bool() const { return current_; }

   private:
    std::scoped_lock<std::mutex> lock_;
    QOpenGLContext& context_;
    bool current_;
  };

 private:
  std::mutex inUse_;
};

}  // namespace sierpinski
