#pragma once

#include <QPainter>

#include "ui/render/picture.hpp"
#include "ui/render/theme_colours.hpp"

namespace sierpinski {

/// The font of a picture's text. It is unhinted, so that text takes the same share of a picture at
/// every size, and unshaped, since the signs that Inter puts between digits could not be copied or
/// found in a PDF.
inline QFont pictureFont(int pixels, QFont::Weight weight = QFont::Normal) {
  QFont font(QStringList{"Inter", "DejaVu Sans"});
  font.setPixelSize(pixels);
  font.setWeight(weight);
  font.setHintingPreference(QFont::PreferNoHinting);
  font.setStyleStrategy(
      static_cast<QFont::StyleStrategy>(QFont::NoSubpixelAntialias | QFont::PreferNoShaping));
  return font;
}

/// The part of a line that lies in a box. At a deep zoom a side is millions of pixels long.
std::optional<QLineF> partWithin(const QLineF& line, const QRectF& box);

/// Writes within one part of a picture. While it lives, the painter works in the layout's units.
class Lettering {
 public:
  /// Whether text gets a plate of the background's colour, which it needs only where cells may lie
  /// beneath.
  enum class Plates { No, Yes };

  /// `area` is in pixels.
  Lettering(QPainter& painter, const Shot& shot, double unit, const QRectF& area,
            Plates plates = Plates::Yes);
  Lettering(const Lettering&) = delete;
  Lettering& operator=(const Lettering&) = delete;
  ~Lettering() { painter_.restore(); }

  [[nodiscard]] QPainter& painter() const { return painter_; }
  [[nodiscard]] const ThemeColours& colours() const { return colours_; }
  [[nodiscard]] const QRectF& area() const { return area_; }
  [[nodiscard]] QPointF inUnits(Pixel pixel) const { return toQPoint(pixel) / unit_; }

  /// Writes on a plate of the background's colour, which shows only where cells lie beneath, and
  /// returns the plate. `pivot` is the part of the text that lands on `at`, from (0, 0) for its top
  /// left to (1, 1). Text shrinks and shifts to stay within the area. On a slide it is cut short
  /// where it would have to become too small.
  QRectF write(QString text, QFont font, const QColor& ink, QPointF at, QPointF pivot);

  /// Whether write() would show the whole of a text.
  [[nodiscard]] bool holds(const QString& text, QFont font) const;
  void line(QPointF from, QPointF to, const QColor& ink, double width);
  void fill(const QPolygonF& shape, const QBrush& brush);

 private:
  QPainter& painter_;
  ThemeColours colours_;
  double unit_;
  QRectF area_;
  bool plates_;
  bool slide_;
};

}  // namespace sierpinski
