#pragma once

#include <memory>

#include <vtkNew.h>

#include "ui/render/canvas.hpp"
#include "ui/render/gl_surface.hpp"

class QOpenGLContext;
class vtkGenericOpenGLRenderWindow;
class vtkObject;
class vtkRenderer;
class vtkUnsignedCharArray;

namespace sierpinski {

class Actors;

/// A VTK render window on an OpenGL context of Qt's, which belongs to the thread that made it.
///
/// Debian builds VTK's own Qt module for Qt 5, so it cannot be used. Drawing off screen also keeps
/// slow frames off the GUI thread, and makes the window and the exports one and the same code.
class VtkCanvas final : public Canvas {
 public:
  /// Makes the context and the render window. Throws Error unless OpenGL 3.2 is there.
  explicit VtkCanvas(GlSurface& surface);
  Q_DISABLE_COPY_MOVE(VtkCanvas)
  ~VtkCanvas() override;

  [[nodiscard]] bool isSoftware() const override { return software_; }
  QRectF load(const Primitives& primitives, double samples) override;
  std::span<const std::uint8_t> draw(const QRectF& tile, QSize size,
                                     const QColor& background) override;

 private:
  void answer(vtkObject* caller, unsigned long event, void* result);

  GlSurface& surface_;
  std::unique_ptr<QOpenGLContext> context_;
  vtkNew<vtkGenericOpenGLRenderWindow> window_;
  vtkNew<vtkRenderer> renderer_;
  std::unique_ptr<Actors> actors_;
  QByteArray driver_;  // The graphics driver's name and version.
  bool software_ = false;
  vtkNew<vtkUnsignedCharArray> pixels_;
};

}  // namespace sierpinski
