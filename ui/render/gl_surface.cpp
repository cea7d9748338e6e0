#include "ui/render/gl_surface.hpp"

#include <QGuiApplication>
#include <QOpenGLFunctions>
#include <QScreen>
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
  // A moment later Qt would do this by itself, whatever the render thread is doing.
  connect(qGuiApp, &QGuiApplication::screenRemoved, this, [this](const QScreen* removed) {
    if (removed != screen()) return;
    const std::scoped_lock lock(inUse_);
    QList<QScreen*> others = QGuiApplication::screens();
    others.removeAll(removed);
    others.isEmpty() ? destroy() : setScreen(others.front());
  });
}

std::unique_ptr<QOpenGLContext> GlSurface::makeContext() {
  auto context = std::make_unique<QOpenGLContext>();
  context->setFormat(requestedFormat());
  const auto create = [&] {
    const std::scoped_lock lock(inUse_);
    return isValid() && context->create();
  };
  if (create() && !context->isOpenGLES() && context->format().version() >= qMakePair(3, 2)) {
    if (const Use use(*this, *context); use && answers(*context)) return context;
  }
  throw Error(Message::tr("This display does not offer OpenGL 3.2."));
}

GlSurface::Use::Use(GlSurface& surface, QOpenGLContext& context)
    : lock_(surface.inUse_),
      context_(context),
      current_(surface.isValid() && context.isValid() && context.makeCurrent(&surface)) {}

GlSurface::Use::~Use() {
  if (current_) context_.doneCurrent();
}

}  // namespace sierpinski
