#pragma once

#include <QKeySequence>
#include <QObject>
#include <functional>

class QAction;
class QMenu;

namespace sierpinski {

class MainWindow;

/// The menu bar, and with it every command that has a key.
class Menus : public QObject {
  Q_OBJECT

 public:
  explicit Menus(MainWindow& window);

  /// While presenting, a clicker's full stop plays and pauses.
  void setPresenting(bool presenting);

 private:
  QAction* add(QMenu& menu, const char* id, const QString& text, const QKeySequence& key,
               const std::function<void()>& run);
  /// Adds a menu item with a tick.
  void addSwitch(QMenu& menu, const char* id, const QString& text, const QKeySequence& key,
                 const std::function<bool()>& isOn, const std::function<void(bool)>& set);
  void addFileMenu(QMenu& menu);
  void addEditMenu(QMenu& menu);
  void addViewMenu(QMenu& menu);
  void addPlayMenu(QMenu& menu);
  void addToolsMenu(QMenu& menu);
  void addLessonsMenu(QMenu& menu);
  void addHelpMenu(QMenu& menu);
  void listRecentFiles(QMenu& menu);
  void addLanguages(QMenu& menu);

  MainWindow& window_;
  QAction* play_ = nullptr;
  QAction* forward_ = nullptr;
};

}  // namespace sierpinski
