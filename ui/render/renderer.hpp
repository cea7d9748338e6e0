#pragma once

#include <memory>
#include <stop_token>

#include "ui/render/picture.hpp"

namespace sierpinski {

class Canvas;
class GlSurface;
class Stage;

/// Makes every picture: the window's, the exports' and the thumbnails'. It must be made, used and
/// destroyed on one thread.
class Renderer {
 public:
  /// Throws Error unless OpenGL 3.2 is there.
  explicit Renderer(GlSurface& surface);
  ~Renderer();

  /// Throws Cancelled when asked to stop.
  Picture render(const Shot& shot, const std::stop_token& stop = {});

 private:
  [[nodiscard]] int samplesFor(const Shot& shot) const;
  [[nodiscard]] Budget budgetFor(const Shot& shot) const;
  void drawPane(const Drawing& drawing, int samples, QImage& image, const std::stop_token& stop);

  std::unique_ptr<Canvas> canvas_;
  std::unique_ptr<Stage> stage_;
};

}  // namespace sierpinski
