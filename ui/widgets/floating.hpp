#pragma once

#include <QObject>
#include <vector>

class QWidget;

namespace sierpinski {

/// Stacks widgets over the foot of another, so that showing one moves nothing beneath it.
class Floating : public QObject {
 public:
  explicit Floating(QWidget& host);

  /// Stacks `widget` above those added before. It gets its preferred width, or the host's if it
  /// expands.
  void add(QWidget* widget);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void arrange();

  QWidget& host_;
  std::vector<QWidget*> widgets_;
};

}  // namespace sierpinski
