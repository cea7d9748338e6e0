#pragma once

#include <QWidget>

#include "ui/document/document.hpp"

class QCheckBox;
class QGridLayout;
class QLabel;

namespace sierpinski {

class EquationLabel;

/// A lesson's text, above the view.
class LessonCard : public QWidget {
  Q_OBJECT

 public:
  explicit LessonCard(Document& document);

  void setTextShown(bool shown);

 signals:
  /// The user asks for the next lesson (+1) or the one before (−1).
  void turned(int direction);

 protected:
  void changeEvent(QEvent* event) override;

 private:
  void enlargeTitle();
  void refresh();

  Document& document_;
  QLabel* title_;
  EquationLabel* equation_;
  QLabel* watch_;
  QLabel* attempt_;
  QLabel* why_;
  QGridLayout* columns_;
  QCheckBox* shown_ = nullptr;
};

}  // namespace sierpinski
