#include "ui/render/vtk_canvas.hpp"

#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <algorithm>
#include <array>
#include <mutex>
#include <new>

#include <vtkCommand.h>
#include <vtkCullerCollection.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkOpenGLShaderCache.h>
#include <vtkRenderer.h>
#include <vtkShaderProgram.h>
#include <vtkTimerLog.h>
#include <vtkUnsignedCharArray.h>

#include "sierpinski/error.hpp"
#include "ui/render/actors.hpp"
#include "ui/render/driver_crashes.hpp"
#include "ui/render/shaders.hpp"

namespace sierpinski {

namespace {

DriverFailure lostContext() {
  return DriverFailure(Message::tr("The graphics driver has lost its OpenGL context."));
}

/// VTK's mappers go on with a shader that has failed to compile, and crash.
bool compilesOurShaders(vtkOpenGLRenderWindow& window) {
  return std::ranges::all_of(
      std::array{shaders::facet, shaders::speck, shaders::disc}, [&](std::string fragment) {
        vtkShaderProgram::Substitute(fragment, "//VTK::CustomUniforms::Dec", "uniform int quads;");
        return window.GetShaderCache()->ReadyShaderProgram(shaders::vertex, fragment.c_str(), "") !=
               nullptr;
      });
}

}  // namespace

VtkCanvas::VtkCanvas(GlSurface& surface) : surface_(surface), context_(surface.makeContext()) {
  const GlSurface::Use use(surface_, *context_);
  if (!use) throw lostContext();
  // VTK keeps one log of timings for all threads, and guards it with nothing.
  static std::once_flag once;
  std::call_once(once, [] {
    vtkTimerLog::LoggingOff();
    vtkObject::GlobalWarningDisplayOff();  // It would print a shader that fails, line by line.
  });
  for (const GLenum part : {GL_RENDERER, GL_VERSION})
    driver_ += reinterpret_cast<const char*>(context_->functions()->glGetString(part));
  software_ =
      driver_.contains("llvmpipe") || driver_.contains("softpipe") || driver_.contains("Software");
  if (hasCrashed(driver_))
    throw DriverFailure(Message::tr("This display does not offer OpenGL 3.2."));
  const WithinDriver within(driver_);

  // Unanswered, the first makes Render() do nothing, and say nothing. An error that is observed
  // is not printed: VTK reports a missing GLX, which it can do without, and draw() tells the rest.
  for (const auto event : {vtkCommand::WindowIsCurrentEvent, vtkCommand::ErrorEvent})
    window_->AddObserver(event, this, &VtkCanvas::answer);
  window_->SetFrameBlitModeToNoBlit();
  window_->SetMultiSamples(0);
  window_->SetAlphaBitPlanes(1);
  window_->SwapBuffersOff();
  window_->SetOwnContext(0);
  window_->SetReadyForRendering(true);
  window_->OpenGLInit();
  if (!compilesOurShaders(*window_)) {
    window_->Finalize();
    throw DriverFailure(Message::tr("This display does not offer OpenGL 3.2."));
  }
  renderer_->GetCullers()->RemoveAllItems();  // Only cells in view are given to it.
  window_->AddRenderer(renderer_);
  actors_ = std::make_unique<Actors>(*renderer_);
}

VtkCanvas::~VtkCanvas() {
  const GlSurface::Use use(surface_, *context_);
  window_->Finalize();
  window_->RemoveRenderer(renderer_);
}

QRectF VtkCanvas::load(const Primitives& primitives, double samples) {
  actors_->build(primitives, samples);
  return actors_->box();
}

std::span<const std::uint8_t> VtkCanvas::draw(const QRectF& tile, QSize size,
                                              const QColor& background) {
  const GlSurface::Use use(surface_, *context_);
  if (!use) throw lostContext();
  const WithinDriver within(driver_);
  actors_->aim(tile);
  renderer_->SetBackground(background.redF(), background.greenF(), background.blueF());
  renderer_->SetBackgroundAlpha(background.alphaF());
  window_->SetSize(size.width(), size.height());
  window_->Render();

  // VTK swallows OpenGL's errors, and a failed read would leave the picture before. So the first
  // and the last pixel are given an opacity that nothing drawn has.
  constexpr unsigned char unread = 1;
  const vtkIdType bytes = vtkIdType{4} * size.width() * size.height();
  pixels_->SetNumberOfComponents(4);
  if (!pixels_->SetNumberOfValues(bytes)) throw std::bad_alloc();
  for (const vtkIdType alpha : {vtkIdType{3}, bytes - 1}) pixels_->SetValue(alpha, unread);
  if (window_->GetRGBACharPixelData(0, 0, size.width() - 1, size.height() - 1, 0, pixels_, 0) !=
          VTK_OK ||
      pixels_->GetValue(3) == unread || pixels_->GetValue(bytes - 1) == unread) {
    throw DriverFailure(Message::tr("The graphics driver could not draw %1×%2 pixels.")
                            .arg(size.width())
                            .arg(size.height()));
  }
  return {pixels_->GetPointer(0), static_cast<std::size_t>(pixels_->GetNumberOfValues())};
}

void VtkCanvas::answer(vtkObject* /*caller*/, unsigned long event, void* result) {
  if (event == vtkCommand::WindowIsCurrentEvent)
    *static_cast<bool*>(result) = QOpenGLContext::currentContext() == context_.get();
}

}  // namespace sierpinski
