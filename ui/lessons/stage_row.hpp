#pragma once

#include <QWidget>

#include "ui/document/document.hpp"
#include "ui/playback/player.hpp"

class QHBoxLayout;
class QLabel;
class QPushButton;
class QToolButton;

namespace sierpinski {

/// A button for each of a lesson's stages, and the sentence or the question of the open one. Its
/// height is that of two lines whatever they say, so that the picture does not move.
class StageRow : public QWidget {
  Q_OBJECT

 public:
  StageRow(Document& document, Player& player);

 signals:
  void chosen(std::size_t number);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
  void changeEvent(QEvent* event) override;

 private:
  [[nodiscard]] QFont largeType() const;
  void refreshButtons();
  void refreshSentence();
  void makeRoom();
  /// Shows the sentence, in smaller type if two lines do not hold it.
  void fitSentence();

  Document& document_;
  Player& player_;
  std::vector<QToolButton*> buttons_;
  QLabel* sentence_;
  QPushButton* answer_;
};

}  // namespace sierpinski
