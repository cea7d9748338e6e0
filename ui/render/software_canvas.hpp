#pragma once

#include <vector>

#include "ui/render/canvas.hpp"

namespace sierpinski {

/// Draws without OpenGL, and by its rules: a pixel takes the colour of the nearest primitive that
/// holds its middle. QPainter has neither a depth buffer nor colours that run across a triangle.
class SoftwareCanvas final : public Canvas {
 public:
  [[nodiscard]] bool isSoftware() const override { return true; }
  QRectF load(const Primitives& primitives, double samples) override;
  std::span<const std::uint8_t> draw(const QRectF& tile, QSize size,
                                     const QColor& background) override;

 private:
  const Primitives* primitives_ = nullptr;
  DiscForm form_{{}, 1};
  std::vector<std::array<std::uint8_t, 4>> pixels_;
  std::vector<float> depths_;
};

}  // namespace sierpinski
