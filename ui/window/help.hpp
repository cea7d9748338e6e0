#pragma once

#include <QCoreApplication>

class QWidget;

namespace sierpinski {

class Help {
  Q_DECLARE_TR_FUNCTIONS(Help)

 public:
  /// Lists the keys of the window's actions, and what the mouse and the keys do in the view.
  static void showShortcuts(QWidget& window);
  static void showAbout(QWidget& window);
};

}  // namespace sierpinski
