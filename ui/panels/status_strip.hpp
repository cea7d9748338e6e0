#pragma once

#include <QStatusBar>

#include "ui/playback/player.hpp"

class QLabel;
class QProgressBar;

namespace sierpinski {

/// The frame's figures, and the progress of stepping that takes long.
class StatusStrip : public QStatusBar {
  Q_OBJECT

 public:
  StatusStrip(Document& document, Player& player);

 private:
  void refresh();

  Document& document_;
  Player& player_;
  QLabel* figures_;
  QLabel* estimate_;
  QProgressBar* progress_;
  QWidget* wait_ = nullptr;
};

}  // namespace sierpinski
