#include "ui/widgets/equation_label.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QtMath>
#include <algorithm>

#include "ui/widgets/controls.hpp"

namespace sierpinski {
namespace {

constexpr QSize margins(28, 8);

}  // namespace

EquationLabel::EquationLabel(double magnified) : magnified_(magnified) {
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  setMouseTracking(true);
}

void EquationLabel::setTerms(std::vector<Term> terms) {
  if (terms == terms_) return;
  terms_ = std::move(terms);
  hover(std::nullopt);
  typeset();
}

QRectF EquationLabel::boxOf(std::size_t term) const {
  const QRectF box(lefts_.at(term), -whole_.ascent, set_[term].width,
                   whole_.ascent + whole_.descent);
  const QRectF placed = placement().mapRect(box);
  return {placed.left() - 3, 1, placed.width() + 6, height() - 2.0};
}

QSize EquationLabel::sizeHint() const {
  if (whole_.width == 0) return {0, 0};
  return {qCeil(whole_.width) + margins.width(), height_};
}

bool EquationLabel::event(QEvent* event) {
  if (event->type() == QEvent::FontChange || event->type() == QEvent::Resize) typeset();
  if (event->type() == QEvent::Leave) hover(std::nullopt);
  if (event->type() == QEvent::Enter || event->type() == QEvent::Leave) update();
  if (const auto* mouse = dynamic_cast<QMouseEvent*>(event)) {
    hover(termAt(mouse->position()));
    if (event->type() == QEvent::MouseButtonPress && mouse->button() == Qt::LeftButton &&
        hovered_) {
      emit clicked(std::size_t{*hovered_});
      return true;
    }
  }
  return QWidget::event(event);
}

void EquationLabel::typeset() {
  const int smallest = smallestTypeIn(*this);
  double size = magnified_ * fontInfo().pixelSize();
  typesetAt(size, smallest);
  height_ = std::min(qCeil(whole_.ascent + whole_.descent) + margins.height(),
                     5 * fontMetrics().height());
  // Scaling would take the exponents below the smallest type, so the equation is set anew.
  while (smallest > 0 && whole_.width > 0 && placement().m11() < 1 && size > smallest)
    typesetAt(size = std::max<double>(size - 2, smallest), smallest);
  setAccessibleDescription(whole_.spoken.simplified());
  updateGeometry();
  update();
}

void EquationLabel::typesetAt(double size, int smallest) {
  set_.clear();
  lefts_.clear();
  whole_ = {};
  double left = 0;
  for (const Term& term : terms_) {
    const SetEquation& set = set_.emplace_back(typesetEquation(term.source, size, smallest));
    lefts_.push_back(left);
    left += set.width + 0.26 * size;
    if (term.offered) continue;
    whole_.width = lefts_.back() + set.width;
    whole_.ascent = std::max(whole_.ascent, set.ascent);
    whole_.descent = std::max(whole_.descent, set.descent);
    whole_.spoken += " " + set.spoken;
  }
}

QTransform EquationLabel::placement() const {
  const double scale = std::min({1.0, (width() - margins.width()) / whole_.width,
                                 (height() - margins.height()) / (whole_.ascent + whole_.descent)});
  return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
      .scale(scale, scale)
      .translate(-whole_.width / 2, (whole_.ascent - whole_.descent) / 2);
}

std::optional<std::size_t> EquationLabel::termAt(QPointF place) const {
  for (std::size_t term = 0; term < terms_.size(); ++term) {
    if (!terms_[term].tip.isEmpty() && boxOf(term).contains(place)) return term;
  }
  return std::nullopt;
}

void EquationLabel::hover(std::optional<std::size_t> term) {
  if (std::exchange(hovered_, term) == term) return;
  term ? setCursor(Qt::PointingHandCursor) : unsetCursor();
  setToolTip(term ? terms_[*term].tip : QString());
  update();
}

void EquationLabel::paintEvent(QPaintEvent* /*event*/) {
  if (!(whole_.width > 0 && placement().m11() > 0)) return;
  if (smallestTypeIn(*this) > 0 && placement().m11() < 1) return;
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  if (hovered_) {
    QColor tint = palette().color(QPalette::Highlight);
    tint.setAlphaF(0.3F);
    painter.setPen(Qt::NoPen);
    painter.setBrush(tint);
    painter.drawRoundedRect(boxOf(*hovered_), 4, 4);
  }
  for (std::size_t term = 0; term < terms_.size(); ++term) {
    const bool offered = terms_[term].offered;
    if (offered && !underMouse()) continue;
    painter.setPen(palette().color(offered ? QPalette::PlaceholderText : QPalette::WindowText));
    painter.setTransform(placement().translate(lefts_[term], 0));
    paintEquation(painter, set_[term]);
  }
}

}  // namespace sierpinski
