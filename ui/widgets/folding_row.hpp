#pragma once

#include <QWidget>

class QBoxLayout;

namespace sierpinski {

/// Two groups of controls in one row, or in two where one would be wider than the window.
class FoldingRow : public QWidget {
 public:
  FoldingRow(QWidget* first, QWidget* second);

  [[nodiscard]] QSize minimumSizeHint() const override;

 protected:
  bool event(QEvent* event) override;

 private:
  QBoxLayout* box_;
};

}  // namespace sierpinski
