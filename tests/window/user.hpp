#pragma once

#include <QAbstractButton>
#include <QMessageBox>
#include <memory>
#include <stdexcept>

#include "tests/support/desktop.hpp"
#include "tests/support/files.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/platform/paths.hpp"
#include "ui/view/fractal_view.hpp"
#include "ui/window/main_window.hpp"

namespace sierpinski::test {

/// Throws, and so fails the test, unless `condition` comes true.
void waitUntil(const std::function<bool()>& condition, const char* what);

/// The paper's gasket experiment, paused at a time.
Scene pausedAt(double time, const std::function<void(Run&)>& change = {});

/// A shipped lesson without its stages: the sections of its file that they are laid over.
Scene withoutStages(const std::string& lesson);

/// Opens the real window, and works it with the mouse and the keyboard.
class User {
 public:
  explicit User(Scene scene, Origin origin = {}, const Preferences& preferences = {});

  User(const User&) = delete;
  User& operator=(const User&) = delete;
  /// Gives up unsaved work, unless an exception is unwinding.
  ~User();

  [[nodiscard]] MainWindow& window() const { return *window_; }
  [[nodiscard]] const Scene& scene() const { return window_->document().scene(); }
  [[nodiscard]] const Run& run() const { return window_->document().run(); }
  [[nodiscard]] Player& player() const { return window_->player(); }

  /// The widget of that name which is in sight, or null.
  [[nodiscard]] QWidget* visible(const QString& id) const;
  template <class Widget = QWidget>
  Widget& find(const QString& id) const {
    waitUntil([&] { return visible(id) != nullptr; }, qPrintable(id + " is shown"));
    return dynamic_cast<Widget&>(*visible(id));
  }
  [[nodiscard]] QString textOf(const QString& id) const;

  static void scrollTo(QWidget& widget);
  static void click(QWidget& widget, std::optional<QPointF> at = {});
  static void move(QWidget& widget, QPointF to);
  static void drag(QWidget& widget, QPointF from, QPointF to,
                   Qt::MouseButton button = Qt::LeftButton, int moves = 6);
  /// Two fingers come down one after the other, `from` pixels apart, and move until they are `to`.
  static void pinch(QWidget& widget, QPointF around, int from, int to);
  static void wheel(QWidget& widget, QPointF at, int notches);
  static void type(QWidget& field, const QString& text);

  void click(const QString& id) const;
  void type(const QString& id, const QString& text) const { type(find(id), text); }
  void choose(const QString& id, int index) const;
  /// By a click on its picture.
  void chooseShape(const char* name) const;
  void openShapeEditor() const;
  /// Opens the gallery, and clicks the picture of a preset.
  void chooseShowpiece(const std::string& preset) const;
  /// Answers the question that a comparison begins with.
  void chooseWhatDiffers(const QString& id) const;
  void slide(const QString& id, double value) const;
  /// A key for the picture, and so for the window's shortcuts.
  void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const;
  /// A key for whichever widget has the focus, from a place on the keyboard if that is given.
  void pressHere(int key, const QString& text = {}, quint32 scanCode = 0) const;
  void awaitPreset(const std::string& name) const;
  void drop(const std::filesystem::path& file) const;
  static void answer(QMessageBox::StandardButton button);
  static void answer(QAbstractButton& button);
  static void giveFile(const std::filesystem::path& file);

  /// Waits until the picture on screen is of the scene as it now is.
  const Picture& settle() const;
  [[nodiscard]] const Frame& frame(int pane = 0) const {
    return settle().drawings.at(pane).frame();
  }
  /// Where a point of the shape is in the view.
  [[nodiscard]] QPointF placeOf(Point point, int pane = 0) const;
  /// The colour that the X server shows at a place in the view.
  [[nodiscard]] QColor colourAt(QPointF place) const;

 private:
  void clickShape(int place) const;

  std::unique_ptr<MainWindow> window_;
};

}  // namespace sierpinski::test
