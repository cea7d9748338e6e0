#pragma once

#include <QObject>
#include <vector>

class QWidget;

namespace sierpinski {

/// Stacks widgets over the foot of another, so that showing one moves nothing beneath it.
class Floating : public QObject {
 public:
  explicit Floating(QWidget& host);

  /// It goes above those before it, as wide as it likes, or if it expands as wide as the host.
  void add(QWidget* widget);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void arrange();

  QWidget& host_;
  std::vector<QWidget*> widgets_;
};

}  // namespace sierpinski
