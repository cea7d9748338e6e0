#pragma once

#include <memory>
#include <optional>
#include <stop_token>

#include "sierpinski/error.hpp"
#include "ui/render/picture.hpp"

namespace sierpinski {

class Canvas;
class GlSurface;

/// Makes every picture: the window's, the exports' and the thumbnails'. It must be made, used and
/// destroyed on one thread.
class Renderer {
 public:
  /// Draws in software.
  Renderer();
  /// Draws with VTK if the surface offers OpenGL 3.2, and in software if it does not or once
  /// the driver fails.
  explicit Renderer(GlSurface& surface);
  ~Renderer();

  /// What a user is to be told, once, of how pictures are drawn.
  [[nodiscard]] const std::optional<Message>& note() const { return note_; }

  /// Composes and draws a shot. Throws Cancelled when asked to stop.
  Picture render(const Shot& shot, const std::stop_token& stop = {});

 private:
  /// How finely a picture is rendered: `samples` rendered pixels lie across a pixel of the image,
  /// and that spans `shrink` pixels of the shot.
  struct Grain {
    int samples = 1;
    int shrink = 1;
  };

  Picture renderOnCanvas(const Shot& shot, const std::stop_token& stop);
  [[nodiscard]] Grain grainFor(const Shot& shot) const;
  [[nodiscard]] Budget budgetFor(const Shot& shot, Grain grain) const;
  void drawPane(const Drawing& drawing, bool alone, Grain grain, const QColor& background,
                QImage& image, const std::stop_token& stop);

  std::unique_ptr<Canvas> canvas_;
  std::optional<Message> note_;
};

}  // namespace sierpinski
