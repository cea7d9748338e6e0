#include "ui/widgets/notice.hpp"

#include <QAccessible>
#include <QHBoxLayout>
#include <QPainter>

#include "ui/widgets/controls.hpp"

namespace sierpinski {

Notice::Notice(const char* id, QColor tint)
    : tint_(tint), label_(plainLabel({}, true)), row_(new QHBoxLayout(this)) {
  setObjectName(id);
  label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  label_->setMinimumWidth(120);  // A long path must not widen the window.
  row_->setContentsMargins(16, 7, 10, 7);
  row_->addWidget(label_, 1);
  hide();
}

void Notice::present(const QString& text, const std::vector<Offer>& offers) {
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

QString Notice::text() const { return label_->text(); }

void Notice::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  QColor wash = tint_;
  wash.setAlpha(46);
  painter.fillRect(rect(), wash);
  painter.fillRect(0, 0, 5, height(), tint_);
}

}  // namespace sierpinski
