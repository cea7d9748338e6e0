#pragma once

#include <QSize>
#include <cstdint>
#include <memory>
#include <span>

#include <vtkNew.h>

#include "ui/render/gl_surface.hpp"

class QOpenGLContext;
class vtkGenericOpenGLRenderWindow;
class vtkObject;
class vtkRenderer;
class vtkUnsignedCharArray;

namespace sierpinski {

/// A VTK render window on an OpenGL context of Qt's, which belongs to the thread that made it.
///
/// Debian builds VTK's own Qt module for Qt 5, so it cannot be used. Drawing off screen also keeps
/// slow frames off the GUI thread, and makes the window and the exports one and the same code.
class Canvas {
 public:
  /// Throws Error unless OpenGL 3.2 is there.
  explicit Canvas(GlSurface& surface);
  Canvas(const Canvas&) = delete;
  Canvas& operator=(const Canvas&) = delete;
  ~Canvas();

  [[nodiscard]] bool isSoftware() const { return software_; }
  [[nodiscard]] vtkRenderer& renderer() { return *renderer_; }

  /// Renders, and returns RGBA pixels from the bottom row up. They last until the next call.
  /// Throws Error if the driver fails.
  std::span<const std::uint8_t> draw(QSize size);

 private:
  bool makeCurrent();
  void answer(vtkObject* caller, unsigned long event, void* result);

  GlSurface& surface_;
  std::unique_ptr<QOpenGLContext> context_;
  vtkNew<vtkGenericOpenGLRenderWindow> window_;
  vtkNew<vtkRenderer> renderer_;
  bool software_ = false;
  vtkNew<vtkUnsignedCharArray> pixels_;
};

}  // namespace sierpinski
