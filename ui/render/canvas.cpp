#include "ui/render/canvas.hpp"

#include <QOpenGLContext>
#include <QOpenGLFunctions>

#include <vtkCommand.h>
#include <vtkCullerCollection.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkRenderer.h>
#include <vtkUnsignedCharArray.h>

namespace sierpinski {

Canvas::Canvas(GlSurface& surface) : surface_(surface), context_(surface.makeContext()) {
  const QByteArray name(
      reinterpret_cast<const char*>(context_->functions()->glGetString(GL_RENDERER)));
  software_ = name.contains("llvmpipe") || name.contains("softpipe") || name.contains("Software");

  // Unanswered, these make Render() do nothing, and say nothing.
  for (const auto event : {vtkCommand::WindowMakeCurrentEvent, vtkCommand::WindowIsCurrentEvent}) {
    window_->AddObserver(event, this, &Canvas::answer);
  }
  window_->SetFrameBlitModeToNoBlit();
  window_->SetMultiSamples(0);
  window_->SetAlphaBitPlanes(1);
  window_->SwapBuffersOff();
  window_->SetOwnContext(0);
  window_->SetReadyForRendering(true);
  window_->OpenGLInit();
  renderer_->GetCullers()->RemoveAllItems();  // Only cells in view are given to it.
  window_->AddRenderer(renderer_);
}

Canvas::~Canvas() {
  makeCurrent();
  window_->Finalize();
  window_->RemoveRenderer(renderer_);
}

std::span<const std::uint8_t> Canvas::draw(QSize size) {
  makeCurrent();
  window_->SetSize(size.width(), size.height());
  window_->Render();
  window_->GetRGBACharPixelData(0, 0, size.width() - 1, size.height() - 1, 0, pixels_, 0);
  return {pixels_->GetPointer(0), static_cast<std::size_t>(pixels_->GetNumberOfValues())};
}

void Canvas::makeCurrent() {
  if (QOpenGLContext::currentContext() != context_.get()) context_->makeCurrent(&surface_);
}

void Canvas::answer(vtkObject* /*caller*/, unsigned long event, void* result) {
  if (event == vtkCommand::WindowMakeCurrentEvent) {
    makeCurrent();
  } else {
    *static_cast<bool*>(result) = QOpenGLContext::currentContext() == context_.get();
  }
}

}  // namespace sierpinski
