#pragma once

#include <QWidget>

#include "ui/widgets/typesetting.hpp"

namespace sierpinski {

/// Shows an equation in the middle, smaller if it has too little room.
class EquationLabel : public QWidget {
 public:
  EquationLabel();

  void setSource(const QString& source);
  [[nodiscard]] QSize sizeHint() const override;

 protected:
  void changeEvent(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;

 private:
  void typeset();

  QString source_;
  SetEquation equation_;
};

}  // namespace sierpinski
