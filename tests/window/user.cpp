#include "tests/window/user.hpp"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QScreen>
#include <QScrollArea>

#include "ui/widgets/marked_slider.hpp"
#include "ui/widgets/notice.hpp"

namespace sierpinski::test {
namespace {

QPoint inWindow(const QWidget& widget, QPointF at) {
  return widget.mapTo(widget.window(), at.toPoint());
}

template <class Dialog>
Dialog& openDialog() {
  waitUntil([] { return qobject_cast<Dialog*>(QApplication::activeModalWidget()) != nullptr; },
            "a dialog is open");
  return *qobject_cast<Dialog*>(QApplication::activeModalWidget());
}

}  // namespace

void waitUntil(const std::function<bool()>& condition, const char* what) {
  if (!QTest::qWaitFor(condition, 60'000)) throw std::runtime_error(std::string("never: ") + what);
}

Scene pausedAt(double time, const std::function<void(Run&)>& change) {
  Scene scene = loadPreset(defaultPreset);
  scene.timeline.now = time;
  if (change) change(scene.runs.front());
  return scene;
}

User::User(Scene scene, Origin origin, const Preferences& preferences)
    : window_(std::make_unique<MainWindow>(std::move(scene), std::move(origin), preferences)) {
  if (preferences.geometry.isEmpty()) {
    window_->setWindowState({});
    window_->setGeometry(0, 0, 1280, 720);
  }
  window_->show();
  waitUntil([&] { return window_->view().picture() != nullptr; }, "there is a picture");
}

QWidget* User::visible(const QString& id) const {
  const QList<QWidget*> named = window_->findChildren<QWidget*>(id);
  const auto shown = std::find_if(named.rbegin(), named.rend(),
                                  [](QWidget* widget) { return widget->isVisible(); });
  return shown == named.rend() ? nullptr : *shown;
}

QString User::textOf(const QString& id) const {
  const QWidget& widget = find(id);
  const auto* notice = qobject_cast<const Notice*>(&widget);
  return notice != nullptr ? notice->text() : widget.property("text").toString();
}

void User::click(QWidget& widget, std::optional<QPointF> at) {
  QTest::mouseClick(widget.window()->windowHandle(), Qt::LeftButton, {},
                    inWindow(widget, at.value_or(QPointF(std::min(10, widget.width() / 2),
                                                         widget.height() / 2.0))));
}

void User::move(QWidget& widget, QPointF to) {
  QTest::mouseMove(widget.window()->windowHandle(), inWindow(widget, to));
}

void User::drag(QWidget& widget, QPointF from, QPointF to, Qt::MouseButton button, int moves) {
  QWindow* window = widget.window()->windowHandle();
  const QPointF start = inWindow(widget, from);
  const QPointF end = inWindow(widget, to);
  QTest::mousePress(window, button, {}, start.toPoint());
  for (int i = 1; i <= moves; ++i)
    QTest::mouseMove(window, (start + (end - start) * i / moves).toPoint());
  QTest::mouseRelease(window, button, {}, end.toPoint());
}

void User::wheel(QWidget& widget, QPointF at, int notches) {
  QWheelEvent event(at, widget.mapToGlobal(at), {}, {0, 120 * notches}, Qt::NoButton, {},
                    Qt::NoScrollPhase, false);
  QApplication::sendEvent(&widget, &event);
}

void User::type(QWidget& field, const QString& text) {
  QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
  QKeyEvent typed(QEvent::KeyPress, Qt::Key_unknown, {}, text);
  QApplication::sendEvent(&field, &typed);
  QTest::keyClick(&field, Qt::Key_Return);
}

void User::click(const QString& id) const {
  QWidget& widget = find(id);
  QTest::qWait(10);  // For the layout of what has only just appeared.
  auto* area = window_->findChild<QScrollArea*>();
  if (area->isAncestorOf(&widget)) area->ensureWidgetVisible(&widget);
  click(widget);
}

void User::choose(const QString& id, int index) const {
  auto& box = find<QComboBox>(id);
  box.showPopup();
  QWidget& list = *QApplication::activePopupWidget()->focusWidget();
  QTest::keyClick(&list, Qt::Key_Home);
  for (int i = 0; i < index; ++i) QTest::keyClick(&list, Qt::Key_Down);
  QTest::keyClick(&list, Qt::Key_Return);
}

void User::slide(const QString& id, double value) const {
  auto& slider = find<MarkedSlider>(id);
  drag(slider, slider.placeOf(slider.value()), slider.placeOf(value));
}

void User::press(Qt::Key key, Qt::KeyboardModifiers modifiers) const {
  waitUntil(
      [&] {
        window_->activateWindow();
        return QApplication::activeWindow() == window_.get();
      },
      "the window is active");
  window_->view().setFocus();
  QTest::keyClick(window_->windowHandle(), key, modifiers);
}

void User::answer(QMessageBox::StandardButton button) {
  QTest::mouseClick(openDialog<QMessageBox>().button(button), Qt::LeftButton);
  QTest::qWait(10);
}

void User::giveFile(const std::filesystem::path& file) {
  auto& dialog = openDialog<QFileDialog>();
  dialog.findChild<QLineEdit*>("fileNameEdit")->setText(toQString(file));
  static_cast<QDialog&>(dialog).accept();
  QTest::qWait(10);
}

const Picture& User::settle() const {
  waitUntil([&] { return player().isSettled() && window_->view().isCurrent(); },
            "the picture is current");
  return *window_->view().picture();
}

QPointF User::placeOf(Point point, int pane) const {
  return toQPoint(settle().drawings.at(pane).projection().project(point)) /
         window_->devicePixelRatioF();
}

QColor User::colourAt(QPointF place) const {
  settle();
  window_->view().repaint();
  QTest::qWait(20);
  const QImage screen = window_->screen()->grabWindow(window_->winId()).toImage();
  const QPointF pixel =
      (window_->view().mapTo(window_.get(), QPoint()) + place) * window_->devicePixelRatioF();
  return screen.pixelColor(static_cast<int>(pixel.x()), static_cast<int>(pixel.y()));
}

}  // namespace sierpinski::test
