#include "ui/widgets/occasional.hpp"

#include <QApplication>
#include <QMouseEvent>
#include <QWidget>

namespace sierpinski {

void setPresence(QWidget& widget, Presence presence) {
  QSizePolicy policy = widget.sizePolicy();
  policy.setRetainSizeWhenHidden(presence == Presence::Withheld);
  widget.setSizePolicy(policy);
  widget.setVisible(presence == Presence::Shown);
}

void setOccasional(QWidget& control, bool occasional) {
  control.setProperty("occasional", occasional);
  QSizePolicy policy = control.sizePolicy();
  policy.setRetainSizeWhenHidden(occasional);
  control.setSizePolicy(policy);
}

Reveal::Reveal(QWidget& root) : QObject(&root), root_(root) {
  awake_.setSingleShot(true);
  awake_.setInterval(2500);
  connect(&awake_, &QTimer::timeout, this, &Reveal::sleep);
}

void Reveal::setOn(bool on) {
  on_ = on;
  on ? qApp->installEventFilter(this) : qApp->removeEventFilter(this);
  mouse_ = QCursor::pos();
  awake_.stop();
  refresh();
}

void Reveal::wake() {
  const bool slept = !awake_.isActive();
  awake_.start();
  if (slept) refresh();
}

void Reveal::setNeeded(QWidget& control, bool needed) {
  if (control.property("needed").toBool() == needed) return;
  control.setProperty("needed", needed);
  refresh();
}

bool Reveal::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() == QEvent::MouseMove && watched->isWindowType()) {
    // A window that grows under the mouse is told of a move too.
    const QPointF at = dynamic_cast<QMouseEvent&>(*event).globalPosition();
    if (std::exchange(mouse_, at) != at) wake();
  } else if (event->type() == QEvent::KeyPress &&
             dynamic_cast<QKeyEvent&>(*event).key() == Qt::Key_Tab) {
    wake();
  }
  return false;
}

QList<QWidget*> Reveal::controls() const {
  QList<QWidget*> all = root_.findChildren<QWidget*>();
  all.removeIf([](const QWidget* widget) { return !widget->property("occasional").toBool(); });
  return all;
}

void Reveal::sleep() {
  const auto isInUse = [](const QWidget* control) {
    return (control->underMouse() && QApplication::mouseButtons() != Qt::NoButton) ||
           control->isAncestorOf(QApplication::focusWidget());
  };
  if (QApplication::activePopupWidget() != nullptr || std::ranges::any_of(controls(), isInUse))
    awake_.start();
  refresh();
}

void Reveal::refresh() {
  for (QWidget* control : controls())
    control->setVisible(!on_ || awake_.isActive() || control->property("needed").toBool());
}

}  // namespace sierpinski
