#include "ui/plots/profile_tab.hpp"

namespace sierpinski {

ProfileTab::ProfileTab(Document& document, Player& player)
    : PlotTab(document, Plot::Profile), player_(player) {
  connect(&player, &Player::framesChanged, this, &ProfileTab::follow);
}

void ProfileTab::follow() {
  if (isVisible() && !player_.frames().empty())
    chart().setData(Charts::profile(*player_.scene(), player_.frames()));
}

}  // namespace sierpinski
