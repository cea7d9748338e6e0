#include "ui/widgets/folding_row.hpp"

#include <QBoxLayout>
#include <QEvent>

namespace sierpinski {

FoldingRow::FoldingRow(QWidget* first, QWidget* second)
    : box_(new QBoxLayout(QBoxLayout::LeftToRight, this)) {
  box_->setContentsMargins({});
  box_->setSpacing(6);
  box_->addWidget(first, 1);
  box_->addWidget(second);
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

QSize FoldingRow::minimumSizeHint() const {
  return {std::max(box_->itemAt(0)->minimumSize().width(), box_->itemAt(1)->minimumSize().width()),
          box_->minimumSize().height()};
}

bool FoldingRow::event(QEvent* event) {
  if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
    const int needed =
        box_->itemAt(0)->sizeHint().width() + box_->spacing() + box_->itemAt(1)->sizeHint().width();
    box_->setDirection(needed > width() ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
  }
  return QWidget::event(event);
}

}  // namespace sierpinski
