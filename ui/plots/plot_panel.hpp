#pragma once

#include <QWidget>

#include "ui/playback/player.hpp"

namespace sierpinski {

/// The plots beside the view. Its list holds the scene's choice of plot.
class PlotPanel : public QWidget {
  Q_OBJECT

 public:
  PlotPanel(Document& document, Player& player);
};

}  // namespace sierpinski
