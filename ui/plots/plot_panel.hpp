#pragma once

#include <QTabWidget>

#include "ui/playback/player.hpp"

namespace sierpinski {

/// The plots beside the view. Its tab is the scene's choice of plot.
class PlotPanel : public QTabWidget {
  Q_OBJECT

 public:
  PlotPanel(Document& document, Player& player);

 private:
  [[nodiscard]] Plot plotOf(int tab) const;
};

}  // namespace sierpinski
