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
/// height is the same for all stages, so that the picture does not move: two lines, or what the
/// longest text needs.
class StageRow : public QWidget {
  Q_OBJECT

 public:
  StageRow(Document& document, Player& player);

 signals:
  void chosen(std::size_t number);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
  void changeEvent(QEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  [[nodiscard]] QFont largeType() const;
  [[nodiscard]] int smallestType() const;
  void refreshButtons();
  void refreshSentence();
  void makeRoom();
  /// Shows the sentence, in smaller type if two lines do not hold it.
  void fitSentence();

  Document& document_;
  Player& player_;
  std::vector<QToolButton*> buttons_;
  QStringList texts_;  // The sentences and the questions of all stages.
  QLabel* sentence_;
  QPushButton* answer_;
};

}  // namespace sierpinski
