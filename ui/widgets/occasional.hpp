#pragma once

#include <QPointF>
#include <QTimer>

class QWidget;

namespace sierpinski {

enum class Presence {
  Shown,
  Withheld,  ///< Hidden, but it keeps its room, so that nothing moves when it is shown.
  Absent,
};
void setPresence(QWidget& widget, Presence presence);

/// Marks a control that a lecture can do without. It keeps its room while it is hidden.
void setOccasional(QWidget& control, bool occasional = true);

/// While it is on, hides the occasional controls within a widget, except for some seconds after
/// the mouse has moved or Tab was pressed.
class Reveal : public QObject {
 public:
  explicit Reveal(QWidget& root);

  void setOn(bool on);
  void wake();
  /// Keeps an occasional control in sight while it is `needed`, whatever the mouse does.
  void setNeeded(QWidget& control, bool needed);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  [[nodiscard]] QList<QWidget*> controls() const;
  void sleep();
  void refresh();

  QWidget& root_;
  bool on_ = false;
  QPointF mouse_;
  QTimer awake_;
};

}  // namespace sierpinski
