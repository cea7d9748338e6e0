#include "ui/render/gl_surface.hpp"

#include <QOpenGLFunctions>
#include <QVersionNumber>

#include "sierpinski/error.hpp"
#include "ui/platform/display.hpp"

namespace sierpinski {
namespace {

/// An indirect context is granted in any version, and then does nothing.
bool answers(const QOpenGLContext& context) {
  const auto* version = reinterpret_cast<const char*>(context.functions()->glGetString(GL_VERSION));
  return version != nullptr &&
         QVersionNumber::fromString(QString::fromLatin1(version)) >= QVersionNumber(3, 2);
}

}  // namespace

GlSurface::GlSurface() {
  QSurfaceFormat wanted;
  wanted.setRenderableType(QSurfaceFormat::OpenGL);
  wanted.setVersion(3, 2);
  wanted.setProfile(QSurfaceFormat::CoreProfile);
  setFormat(wanted);
  if (mayUseOpenGl()) create();
}

std::unique_ptr<QOpenGLContext> GlSurface::makeContext() {
  auto context = std::make_unique<QOpenGLContext>();
  context->setFormat(requestedFormat());
  if (!isValid() || !context->create() || context->isOpenGLES() ||
      context->format().version() < qMakePair(3, 2) || !context->makeCurrent(this) ||
      !answers(*context)) {
    throw Error(Message::tr("This display does not offer OpenGL 3.2."));
  }
  return context;
}

}  // namespace sierpinski
