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
  /// True if the key is to be no shortcut.
  bool claim(const QKeyEvent& key);
  void escape();

  MainWindow& window_;
  QPointer<QWidget> tabbedTo_;
  bool afterF5_ = false;
};

}  // namespace sierpinski
