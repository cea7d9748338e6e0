#pragma once

#include <QObject>
#include <QPointer>
#include <QWidget>

class QKeyEvent;

namespace sierpinski {

class MainWindow;

/// The keys whose meaning depends on more than their name, and so cannot be shortcuts of the menus.
class Keys : public QObject {
 public:
  explicit Keys(MainWindow& window);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  /// Chooses the tool that the key stands for, if any. Returns true if the key must not act as a
  /// shortcut.
  bool claim(const QKeyEvent& key);
  void escape();

  MainWindow& window_;
  QPointer<QWidget> tabbedTo_;
  bool afterF5_ = false;
};

}  // namespace sierpinski
