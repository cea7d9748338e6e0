#pragma once

#include <QFontInfo>
#include <QPaintDevice>
#include <QPaintEngine>
#include <QPolygonF>
#include <vector>

namespace sierpinski::test {

/// Paints nothing, and notes where the letters of each text would be.
class TextBoxes : public QPaintDevice {
 public:
  struct Text {
    QString words;
    QPolygonF outline;
    double size = 0;  ///< The size of the type, in pixels of the device.
  };

  explicit TextBoxes(QSize size) : size_(size) {}
  [[nodiscard]] const std::vector<Text>& texts() const { return engine_.texts; }
  [[nodiscard]] QPaintEngine* paintEngine() const override { return &engine_; }

 protected:
  [[nodiscard]] int metric(PaintDeviceMetric metric) const override {
    if (metric == PdmWidth || metric == PdmHeight)
      return metric == PdmWidth ? size_.width() : size_.height();
    if (metric == PdmDevicePixelRatioScaled) return static_cast<int>(devicePixelRatioFScale());
    return metric == PdmDevicePixelRatio ? 1 : 96;
  }

 private:
  struct Engine : QPaintEngine {
    Engine() : QPaintEngine(AllFeatures) {}
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*image*/,
                    const QRectF& /*from*/) override {}
    [[nodiscard]] Type type() const override { return User; }

    void drawTextItem(const QPointF& at, const QTextItem& item) override {
      const double size = QFontInfo(item.font()).pixelSize();
      const QRectF letters(at.x() + 0.1, at.y() - 0.8 * size, item.width() - 0.2, size);
      const QTransform place = painter()->combinedTransform();
      texts.push_back({item.text(), place.map(QPolygonF(letters)),
                       size * std::sqrt(std::abs(place.determinant()))});
    }

    std::vector<Text> texts;
  };

  QSize size_;
  mutable Engine engine_;
};

}  // namespace sierpinski::test
