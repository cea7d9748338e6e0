#pragma once

#include <QPaintDevice>
#include <memory>

#include "ui/export/encoders/pdf_svg.hpp"
#include "ui/platform/anchored_text.hpp"

namespace sierpinski {

/// Writes what one painter draws as SVG: paths, clips, linear gradients, and text as text.
class SvgDevice final : public QPaintDevice, public AnchoringDevice {
 public:
  explicit SvgDevice(Artboard artboard);
  ~SvgDevice() override;

  /// The file, once the painter has ended. The ids in it follow from its contents, so that
  /// different figures can stand in one HTML page.
  [[nodiscard]] QByteArray bytes() const;

  [[nodiscard]] QPaintEngine* paintEngine() const override;
  void writeLine(QPointF left, const QString& text, double anchor) override;
  void setAnchor(double anchor) override;

 protected:
  [[nodiscard]] int metric(PaintDeviceMetric metric) const override;

 private:
  class Engine;

  Artboard artboard_;
  std::unique_ptr<Engine> engine_;
};

}  // namespace sierpinski
