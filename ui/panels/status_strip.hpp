#pragma once

#include <QWidget>

#include "ui/playback/player.hpp"

class QLabel;
class QProgressBar;
class QPushButton;

namespace sierpinski {

/// The frame's figures, and the progress of solving that takes long.
class StatusStrip : public QWidget {
  Q_OBJECT

 public:
  StatusStrip(Document& document, Player& player);

 protected:
  void changeEvent(QEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  void fitHeight();
  void cancel();
  /// Where room is short, the words are brief, and the progress bar gives way to them.
  void tellWait(const QString& whole, const QString& brief);
  void refresh();

  Document& document_;
  Player& player_;
  QLabel* figures_;
  QLabel* estimate_;
  QProgressBar* progress_;
  QPushButton* exact_ = nullptr;
  QPushButton* cancel_ = nullptr;
  QWidget* wait_ = nullptr;
};

}  // namespace sierpinski
