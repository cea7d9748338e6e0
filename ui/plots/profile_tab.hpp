#pragma once

#include "ui/playback/player.hpp"
#include "ui/plots/plot_tab.hpp"

namespace sierpinski {

/// The values along an edge, which follow the playhead.
class ProfileTab : public PlotTab {
  Q_OBJECT

 public:
  ProfileTab(Document& document, Player& player);

 private:
  void follow() override;

  Player& player_;
};

}  // namespace sierpinski
