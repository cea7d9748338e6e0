#include "tests/window/user.hpp"

#include <QAbstractButton>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QScrollArea>

#include "core/scene/scene_file.hpp"
#include "tests/support/lessons.hpp"
#include "ui/lessons/showpieces.hpp"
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
#if defined(__SANITIZE_THREAD__) || defined(__SANITIZE_ADDRESS__)
  constexpr int patience = 240'000;  // Here a set-up can take minutes.
#else
  constexpr int patience = 60'000;
#endif
  if (!QTest::qWaitFor(condition, patience))
    throw std::runtime_error(std::string("never: ") + what);
}

Scene pausedAt(double time, const std::function<void(Run&)>& change) {
  Scene scene = loadPreset(defaultPreset);
  scene.timeline.now = time;
  if (change) change(scene.runs.front());
  return scene;
}

Scene withoutStages(const std::string& lesson) {
  const QByteArray text = textWithoutStages(QString::fromStdString(lesson));
  return text.isEmpty() ? loadPreset(lesson) : parseScene(text.toStdString());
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

User::~User() {
  if (std::uncaught_exceptions() == 0) window_->recovery().release();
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

void User::scrollTo(QWidget& widget) {
  for (QScrollArea* area : widget.window()->findChildren<QScrollArea*>()) {
    if (area->widget()->isAncestorOf(&widget)) area->ensureWidgetVisible(&widget);
  }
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

void User::pinch(QWidget& widget, QPointF around, int from, int to) {
  static QPointingDevice* const screen = QTest::createTouchDevice();
  QWindow* window = widget.window()->windowHandle();
  const auto finger = [&](int side, int gap) {
    return inWindow(widget, around) + QPoint(side * gap / 2, 0);
  };
  QTest::touchEvent(window, screen).press(0, finger(-1, from));
  QTest::touchEvent(window, screen).move(0, finger(-1, from)).press(1, finger(1, from));
  constexpr int moves = 8;
  for (int move = 1; move <= moves; ++move) {
    const int gap = from + (to - from) * move / moves;
    QTest::touchEvent(window, screen).move(0, finger(-1, gap)).move(1, finger(1, gap));
  }
  QTest::touchEvent(window, screen).release(0, finger(-1, to)).release(1, finger(1, to));
  QTest::qWait(10);
}

void User::wheel(QWidget& widget, QPointF at, int notches) {
  QWheelEvent event(inWindow(widget, at), widget.mapToGlobal(at), {}, {0, 120 * notches},
                    Qt::NoButton, {}, Qt::NoScrollPhase, false);
  QSpontaneKeyEvent::setSpontaneous(&event);  // Only then does it pass on to a parent.
  QApplication::instance()->notify(widget.window()->windowHandle(), &event);
}

void User::type(QWidget& field, const QString& text) {
  QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
  QKeyEvent typed(QEvent::KeyPress, Qt::Key_unknown, {}, text);
  QApplication::sendEvent(&field, &typed);
  QTest::keyClick(&field, Qt::Key_Return);
}

void User::click(const QString& id) const {
  QWidget& widget = find(id);
  // What has only just appeared is not in its place yet, and each layout asks its parent's in turn.
  QTest::qWait(10);
  for (const QWidget* inner = &widget; inner != nullptr; inner = inner->parentWidget())
    QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
  scrollTo(widget);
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

void User::chooseShape(const char* name) const { clickShape(placeInTable(shapeNamed(name))); }

void User::openShapeEditor() const {
  clickShape(static_cast<int>(allShapes().size()));
  find("shape-editor");
}

void User::chooseShowpiece(const std::string& preset) const {
  click("showpieces");
  auto& list = find<QListWidget>("gallery");
  const QListWidgetItem* item =
      list.item(static_cast<int>(showpieceOf(preset) - showpieces().data()));
  QTest::qWait(20);  // For the layout.
  list.scrollToItem(item);
  click(*list.viewport(), list.visualItemRect(item).center());
  awaitPreset(preset);
}

void User::clickShape(int place) const {
  // Qt closes a popup if the focus that a new window gets comes late.
  waitUntil(
      [&] {
        if (visible("shapes") == nullptr) click("shape");
        QTest::qWait(20);
        return visible("shapes") != nullptr;
      },
      "the pictures are shown");
  auto& list = find<QListWidget>("shapes");
  const QListWidgetItem* item = list.item(place);
  list.scrollToItem(item);
  click(*list.viewport(), list.visualItemRect(item).center());
  waitUntil([&] { return visible("shapes") == nullptr; }, "the pictures are gone");
}

void User::chooseWhatDiffers(const QString& id) const {
  auto& menu = find<QMenu>("what-differs");
  click(menu, menu.actionGeometry(menu.findChild<QAction*>(id)).center());
  waitUntil([&] { return scene().runs.size() == 2; }, "there are two runs");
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

void User::pressHere(int key, const QString& text, quint32 scanCode) const {
  if (scanCode == 0) return QTest::keyClick(window_->windowHandle(), static_cast<Qt::Key>(key));
  QKeyEvent event(QEvent::KeyPress, key, {}, scanCode, 0, 0, text);
  QKeyEvent asked(QEvent::ShortcutOverride, key, {}, scanCode, 0, 0, text);
  asked.ignore();
  for (QKeyEvent* each : {&asked, &event}) QApplication::sendEvent(window_->focusWidget(), each);
}

void User::awaitPreset(const std::string& name) const {
  waitUntil([&] { return window_->document().origin().preset == name; },
            (name + " is open").c_str());
}

void User::drop(const std::filesystem::path& file) const {
  QMimeData data;
  data.setUrls({QUrl::fromLocalFile(toQString(file))});
  QDragEnterEvent enter({500, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(window_.get(), &enter);
  QDropEvent release({500, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(window_.get(), &release);
}

void User::answer(QMessageBox::StandardButton button) {
  answer(*openDialog<QMessageBox>().button(button));
}

void User::answer(QAbstractButton& button) {
  // A box that has only just opened may have buttons of no height, which a click would miss.
  waitUntil([&] { return button.height() >= button.sizeHint().height(); }, "the box is laid out");
  QTest::mouseClick(&button, Qt::LeftButton);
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
