#include "ui/widgets/marked_slider.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <algorithm>
#include <cmath>

namespace sierpinski {

MarkedSlider::MarkedSlider(bool marked) : QSlider(Qt::Horizontal), marked_(marked) {}

void MarkedSlider::setMarked(bool marked) {
  marked_ = marked;
  updateGeometry();
  update();
}

void MarkedSlider::setMarks(std::vector<Mark> marks) {
  if (marks == marks_) return;
  marks_ = std::move(marks);
  update();
}

void MarkedSlider::setDanger(std::optional<double> from) {
  if (std::exchange(danger_, from) != from) update();
}

void MarkedSlider::setReached(std::optional<double> value) {
  if (std::exchange(reached_, value) != value) update();
}

void MarkedSlider::display(int value) {
  const QSignalBlocker quiet(this);
  setValue(value);
}

QPointF MarkedSlider::placeOf(double value) const {
  const double margin = handleRadius() + 3;
  const double part =
      std::clamp((value - minimum()) / std::max(1, maximum() - minimum()), 0.0, 1.0);
  return {std::lerp(margin, width() - margin, part), marked_ ? margin : height() / 2.0};
}

QSize MarkedSlider::sizeHint() const {
  const int line = fontMetrics().height();
  return {5 * line, line + 6 + (marked_ ? line : 0)};
}

void MarkedSlider::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  const QColor accent = palette().color(isEnabled() ? QPalette::Link : QPalette::Mid);
  const auto groove = [&](double from, double to, const QColor& colour) {
    painter.setPen(QPen(colour, handleRadius() * 0.6, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(placeOf(from), placeOf(to));
  };
  groove(minimum(), maximum(), palette().color(QPalette::Mid));
  groove(minimum(), reached_.value_or(value()), accent);
  if (danger_) groove(*danger_, maximum(), palette().color(QPalette::BrightText));
  if (marked_) paintMarks(painter);

  painter.setPen(QPen(palette().color(hasFocus() ? QPalette::WindowText : QPalette::Window), 2));
  painter.setBrush(accent);
  if (reached_) {
    painter.setPen(QPen(accent, 2));
    painter.setBrush(palette().window());
  }
  painter.drawEllipse(placeOf(value()), handleRadius(), handleRadius());
}

void MarkedSlider::paintMarks(QPainter& painter) const {
  painter.setPen(
      QPen(palette().color(isEnabled() ? QPalette::PlaceholderText : QPalette::Mid), 1.2));
  for (const Mark& mark : marks_) {
    const QPointF at = placeOf(mark.value);
    painter.drawLine(at + QPointF(0, 3), at + QPointF(0, handleRadius() + 2));
  }
  for (const auto& [label, box] : labels())
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
}

std::vector<std::pair<QString, QRectF>> MarkedSlider::labels() const {
  const double line = fontMetrics().height();
  const double gap = 0.8 * line;  // Much wider than a space, or two labels would read as one.
  std::vector<std::pair<QString, QRectF>> placed;
  for (const Mark& mark : marks_) {
    const double at = placeOf(mark.value).x();
    const double length = fontMetrics().horizontalAdvance(mark.label);
    double left = at - length / 2;
    if (mark.side != Qt::AlignHCenter)
      left = mark.side == Qt::AlignLeft ? at - length - gap / 2 : at + gap / 2;
    left = std::max(0.0, left);
    const double free = placed.empty() ? 0 : placed.back().second.right() + gap;
    // A label beside its mark may move further that way.
    if (mark.side == Qt::AlignRight) left = std::max(left, free);
    left = std::min(left, width() - length);
    if (left >= free) placed.emplace_back(mark.label, QRectF(left, height() - line, length, line));
  }
  return placed;
}

void MarkedSlider::mousePressEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton) return;
  setSliderDown(true);
  mouseMoveEvent(event);
}

void MarkedSlider::mouseMoveEvent(QMouseEvent* event) {
  if (!isSliderDown()) return;
  const double left = placeOf(minimum()).x();
  const double part = (event->position().x() - left) / std::max(1.0, placeOf(maximum()).x() - left);
  const int wanted = qRound(std::lerp(minimum(), maximum(), std::clamp(part, 0.0, 1.0)));
  if (wanted == value()) return;
  setValue(wanted);
  dragged_ = true;
}

void MarkedSlider::mouseReleaseEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton) return;
  dragged_ = false;
  setSliderDown(false);
}

}  // namespace sierpinski
