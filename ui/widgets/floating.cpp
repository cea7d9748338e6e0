#include "ui/widgets/floating.hpp"

#include <QEvent>
#include <QWidget>

namespace sierpinski {

Floating::Floating(QWidget& host) : QObject(&host), host_(host) { host.installEventFilter(this); }

void Floating::add(QWidget* widget) {
  widget->setParent(&host_);
  widget->hide();
  widget->installEventFilter(this);
  widgets_.push_back(widget);
}

bool Floating::eventFilter(QObject* watched, QEvent* event) {
  const QEvent::Type type = event->type();
  const bool moves = watched == &host_
                         ? type == QEvent::Resize
                         : type == QEvent::ShowToParent || type == QEvent::HideToParent ||
                               type == QEvent::LayoutRequest;
  // Once the widget's own layout has taken note.
  if (moves) QMetaObject::invokeMethod(this, &Floating::arrange, Qt::QueuedConnection);
  if (moves) arrange();
  return false;
}

void Floating::arrange() {
  int bottom = host_.height();
  for (QWidget* widget : widgets_) {
    if (widget->isHidden()) continue;
    const bool spans = widget->sizePolicy().horizontalPolicy() == QSizePolicy::Expanding;
    const int gap = spans ? 0 : 3;
    const int width =
        spans ? host_.width() : std::min(widget->sizeHint().width(), host_.width() - 2 * gap);
    const int height =
        widget->hasHeightForWidth() ? widget->heightForWidth(width) : widget->sizeHint().height();
    bottom -= height + gap;
    widget->setGeometry((host_.width() - width) / 2, bottom, width, height);
    widget->raise();
  }
}

}  // namespace sierpinski
