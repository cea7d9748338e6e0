#pragma once

#include "ui/playback/player.hpp"
#include "ui/plots/plot_page.hpp"

namespace sierpinski {

/// The values along an edge, which follow the playhead.
class ProfilePage : public PlotPage {
  Q_OBJECT

 public:
  ProfilePage(Document& document, Player& player);

 private:
  void follow() override;

  Player& player_;
};

}  // namespace sierpinski
