#include "ui/render/gl_surface.hpp"

#include "sierpinski/error.hpp"

namespace sierpinski {

GlSurface::GlSurface() {
  QSurfaceFormat wanted;
  wanted.setRenderableType(QSurfaceFormat::OpenGL);
  wanted.setVersion(3, 2);
  wanted.setProfile(QSurfaceFormat::CoreProfile);
  setFormat(wanted);
  create();
}

std::unique_ptr<QOpenGLContext> GlSurface::makeContext() {
  auto context = std::make_unique<QOpenGLContext>();
  context->setFormat(requestedFormat());
  if (!isValid() || !context->create() || context->isOpenGLES() ||
      context->format().version() < qMakePair(3, 2) || !context->makeCurrent(this)) {
    throw Error(
        Message::tr("This display does not offer OpenGL 3.2. Update the graphics driver, or "
                    "install the package libgl1-mesa-dri and start the program with "
                    "LIBGL_ALWAYS_SOFTWARE=1."));
  }
  return context;
}

}  // namespace sierpinski
