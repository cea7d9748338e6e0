#include "ui/widgets/equation_label.hpp"

#include <QEvent>
#include <QPainter>
#include <QtMath>
#include <algorithm>

namespace sierpinski {
namespace {

constexpr QSize margins(20, 2);

}  // namespace

EquationLabel::EquationLabel() { setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed); }

void EquationLabel::setSource(const QString& source) {
  if (std::exchange(source_, source) != source) typeset();
}

QSize EquationLabel::sizeHint() const {
  if (source_.isEmpty()) return {0, 0};
  return {qCeil(equation_.width) + margins.width(),
          std::min(qCeil(equation_.ascent + equation_.descent) + margins.height(),
                   5 * fontMetrics().height())};
}

void EquationLabel::changeEvent(QEvent* event) {
  if (event->type() == QEvent::FontChange) typeset();
}

void EquationLabel::typeset() {
  equation_ = typesetEquation(source_, 1.4 * fontInfo().pixelSize());
  setAccessibleDescription(equation_.spoken);
  updateGeometry();
  update();
}

void EquationLabel::paintEvent(QPaintEvent* /*event*/) {
  const double scale =
      std::min({1.0, (width() - margins.width()) / equation_.width,
                (height() - margins.height()) / (equation_.ascent + equation_.descent)});
  if (!(scale > 0)) return;
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.translate(width() / 2.0, height() / 2.0);
  painter.scale(scale, scale);
  painter.translate(-equation_.width / 2, (equation_.ascent - equation_.descent) / 2);
  for (const QRectF& rule : equation_.rules) painter.fillRect(rule, painter.pen().color());
  for (const SetEquation::Letters& letters : equation_.letters) {
    painter.setFont(letters.font);
    painter.drawText(letters.at, letters.text);
  }
}

}  // namespace sierpinski
