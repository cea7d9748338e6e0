#include "ui/widgets/notice.hpp"

#include <QAccessible>
#include <QHBoxLayout>
#include <QPainter>

#include "ui/widgets/controls.hpp"

namespace sierpinski {

Notice::Notice(const char* id, Tone tone)
    : tint_(tone == Tone::Calm      ? 0x3b82f6
            : tone == Tone::Warning ? 0xf5a524
                                    : 0xe5484d),
      label_(plainLabel({}, true)),
      row_(new QHBoxLayout(this)) {
  setObjectName(id);
  label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  label_->setMinimumWidth(120);  // A long path must not widen the window.
  row_->setContentsMargins(12, 5, 8, 5);
  fading_.setSingleShot(true);
  connect(&fading_, &QTimer::timeout, this, &QWidget::hide);
  row_->addWidget(label_, 1);
  hide();
}

void Notice::present(const QString& text, const std::vector<Offer>& offers) {
  fading_.stop();
  age_.start();
  if (!isHidden() && text == label_->text()) return;
  label_->setText(text);
  for (QWidget* button : std::exchange(buttons_, {})) {
    button->hide();
    button->setObjectName({});
    button->deleteLater();  // This may be its own click.
  }
  for (const Offer& offer : offers) {
    buttons_.push_back(described(makeButton(offer.text, offer.accept), offer.id, offer.text, {}));
    row_->addWidget(buttons_.back());
  }
  show();
  setAccessibleName(text);
  QAccessibleEvent alert(this, QAccessible::Alert);
  QAccessible::updateAccessibility(&alert);
}

void Notice::complain(const QString& text) {
  present(text, {{"dismiss", tr("Close"), [this] { hide(); }}});
}

void Notice::mention(const QString& text) {
  setAttribute(Qt::WA_TransparentForMouseEvents);
  present(text, {});
  outdate();
}

void Notice::outdate() {
  if (isHidden()) return;
  constexpr qint64 millisecondsToALetter = 60;
  const qint64 reading = 3000 + millisecondsToALetter * text().size();
  fading_.start(static_cast<int>(std::max<qint64>(reading - age_.elapsed(), 0)));
}

QString Notice::text() const { return label_->text(); }

QSize Notice::sizeHint() const {
  // A label that wraps would ask for a few lines, and so cover more of the picture.
  const int oneLine = label_->fontMetrics().size(0, label_->text()).width() + 4;
  return QFrame::sizeHint() + QSize(std::max(oneLine - label_->sizeHint().width(), 0), 0);
}

void Notice::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(tint_, 1.5));
  QColor wash = tint_;
  wash.setAlpha(46);
  for (const QColor& fill : {palette().color(QPalette::Window), wash}) {
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 6, 6);
  }
}

}  // namespace sierpinski
