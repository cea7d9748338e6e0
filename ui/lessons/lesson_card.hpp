#pragma once

#include <QWidget>

#include "ui/document/document.hpp"

class QCheckBox;
class QGridLayout;
class QLabel;

namespace sierpinski {

class EquationLabel;
class Player;
class StageRow;

/// A lesson's text, above the view. While a stage waits, it shows nothing but the question.
class LessonCard : public QWidget {
  Q_OBJECT

 public:
  LessonCard(Document& document, Player& player);

  /// While presenting, the card hides the lesson's text and leaves only its sentence.
  void setPresenting(bool presenting);
  void toggleText();
  /// Puts the equation that is solved where the lesson's own would be.
  void takeIntoHeading(QWidget& solved);

 signals:
  /// The user asks for the next stage or lesson (+1), or the one before (−1).
  void turned(int direction);
  void stageChosen(std::size_t number);

 protected:
  void changeEvent(QEvent* event) override;

 private:
  void enlargeTitle();
  void refresh();

  Document& document_;
  Player& player_;
  QLabel* title_;
  EquationLabel* equation_;
  StageRow* stages_;
  QGridLayout* columns_;
  QWidget* heading_ = nullptr;
  QCheckBox* shown_ = nullptr;
  bool presenting_ = false;
};

}  // namespace sierpinski
