#include "ui/render/lettering.hpp"

#include <algorithm>
#include <utility>

#include "ui/platform/anchored_text.hpp"

namespace sierpinski {

namespace {

/// Whether letters join, change places or carry marks, as in Arabic, Hindi or a decomposed é.
bool needsShaping(const QString& text) {
  return std::ranges::any_of(text, [](QChar c) {
    return c.isMark() || c.isSurrogate() || c.script() > QChar::Script_Cyrillic;
  });
}

}  // namespace

Lettering::Lettering(QPainter& painter, const Shot& shot, double unit, const QRectF& area,
                     Plates plates)
    : painter_(painter),
      colours_(shot.scene->view.theme),
      unit_(unit),
      area_(area.topLeft() / unit, area.size() / unit),
      plates_(plates == Plates::Yes && !shot.transparent),
      slide_(shot.slide) {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.scale(unit, unit);
}

bool Lettering::holds(const QString& text, QFont font) const {
  font.setPixelSize(smallestOnASlide);
  return !slide_ || QFontMetricsF(font).horizontalAdvance(text) <= area_.width() - 16;
}

QRectF Lettering::write(QString text, QFont font, const QColor& ink, QPointF at, QPointF pivot) {
  const int smallestType = slide_ ? smallestOnASlide : 4;
  const QMarginsF padding(5, 1, 5, 1);
  if (needsShaping(text)) font.setStyleStrategy(QFont::NoSubpixelAntialias);
  const auto measure = [&] {
    return QSizeF(QFontMetricsF(font).horizontalAdvance(text), 1.25 * font.pixelSize());
  };
  // The reader of an SVG may lack our font, and then a long, centred line must still fit.
  const double widest = (area_.width() - 16) / (pivot.x() == 0.5 ? 1.18 : 1);
  while (measure().width() > widest && font.pixelSize() > smallestType)
    font.setPixelSize(font.pixelSize() - 1);
  if (!holds(text, font))
    text = QFontMetricsF(font).elidedText(text, Qt::ElideRight, area_.width() - 16);
  const QSizeF size = measure();
  QRectF box(at - QPointF(pivot.x() * size.width(), pivot.y() * size.height()), size);
  const double wanted = box.left();
  box.moveLeft(std::max(area_.left() + 8, std::min(box.left(), area_.right() - 8 - size.width())));
  box.moveTop(std::max(area_.top(), std::min(box.top(), area_.bottom() - size.height())));
  if (plates_) {
    QColor plate = colours_.background;
    plate.setAlpha(215);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(plate);
    painter_.drawRoundedRect(box + padding, 5, 5);
  }
  painter_.setFont(font);
  painter_.setPen(ink);
  const double anchor = box.left() > wanted ? 0 : box.left() < wanted ? 1 : pivot.x();
  drawAnchoredText(painter_, box.topLeft() + QPointF(0, 0.98 * font.pixelSize()), text, anchor);
  return box + padding;
}

void Lettering::line(QPointF from, QPointF to, const QColor& ink, double width) {
  painter_.setPen(QPen(ink, width));
  painter_.drawLine(from, to);
}

void Lettering::fill(const QPolygonF& shape, const QBrush& brush) {
  painter_.setPen(Qt::NoPen);
  painter_.setBrush(brush);
  painter_.drawPolygon(shape);
}

std::optional<QLineF> partWithin(const QLineF& line, const QRectF& box) {
  Interval part{0, 1};
  const auto limit = [&](double from, double way, double low, double high) {
    if (way == 0 && (from < low || from > high)) part.high = -1;
    if (way == 0) return;
    part.low = std::max(part.low, std::min((low - from) / way, (high - from) / way));
    part.high = std::min(part.high, std::max((low - from) / way, (high - from) / way));
  };
  limit(line.x1(), line.dx(), box.left(), box.right());
  limit(line.y1(), line.dy(), box.top(), box.bottom());
  if (part.low >= part.high) return std::nullopt;
  return QLineF(line.pointAt(part.low), line.pointAt(part.high));
}

}  // namespace sierpinski
