#include "ui/window/keys.hpp"

#include <QAbstractButton>
#include <QGuiApplication>
#include <QKeyEvent>

#include "ui/window/main_window.hpp"

namespace sierpinski {
namespace {

/// The tool of a key in the row of digits, on a layout such as AZERTY that needs Shift for them.
/// Keys that zoom go on zooming.
std::optional<Tool> toolOfKey(const QKeyEvent& key) {
  // X11 and Windows number keys by their place.
  const QString platform = QGuiApplication::platformName();
  const quint32 keyOfOne = platform == "xcb" ? 10 : 2;
  const quint32 place = key.nativeScanCode() - keyOfOne;
  if ((platform != "xcb" && platform != "windows") || key.modifiers() != Qt::NoModifier ||
      key.key() == Qt::Key_Plus || key.key() == Qt::Key_Minus || place >= 10) {
    return std::nullopt;
  }
  return static_cast<Tool>(place);
}

bool isOnClickers(int key) {
  return QList<int>{Qt::Key_PageUp, Qt::Key_PageDown, Qt::Key_B,     Qt::Key_Period,
                    Qt::Key_Colon,  Qt::Key_Shift,    Qt::Key_Escape}
      .contains(key);
}

}  // namespace

Keys::Keys(MainWindow& window) : QObject(&window), window_(window) {
  window.installEventFilter(this);
}

bool Keys::eventFilter(QObject* /*watched*/, QEvent* event) {
  const auto* key = dynamic_cast<QKeyEvent*>(event);
  if (key == nullptr) return false;
  if (event->type() == QEvent::KeyPress && key->key() == Qt::Key_Escape) escape();
  if (event->type() == QEvent::KeyRelease &&
      (key->key() == Qt::Key_Tab || key->key() == Qt::Key_Backtab))
    tabbedTo_ = qobject_cast<QAbstractButton*>(window_.focusWidget());
  if (event->type() != QEvent::ShortcutOverride || !claim(*key)) return false;
  event->accept();
  return true;
}

bool Keys::claim(const QKeyEvent& key) {
  afterF5_ = key.key() == Qt::Key_F5 || (afterF5_ && isOnClickers(key.key()));
  if (const std::optional<Tool> tool = toolOfKey(key)) {
    window_.tools().choose(*tool);
    return true;
  }
  // A button that was reached with Tab is pressed with Space. One that merely inherited the focus
  // from a vanished control is not: Space then plays and pauses.
  return key.key() == Qt::Key_Space && tabbedTo_ != nullptr && window_.focusWidget() == tabbedTo_;
}

void Keys::escape() {
  // The play button of many clickers sends F5 and Escape in turn.
  if (std::exchange(afterF5_, false) && window_.isPresenting()) {
    window_.player().setPlaying(!window_.player().isPlaying());
  } else {
    window_.setPresenting(false);
  }
}

}  // namespace sierpinski
