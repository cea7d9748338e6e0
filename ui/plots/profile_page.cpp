#include "ui/plots/profile_page.hpp"

namespace sierpinski {

ProfilePage::ProfilePage(Document& document, Player& player)
    : PlotPage(document, Plot::Profile), player_(player) {
  connect(&player, &Player::framesChanged, this, &ProfilePage::follow);
}

void ProfilePage::follow() {
  if (isVisible() && !player_.frames().empty())
    chart().setData(Charts::profile(*player_.scene(), player_.frames()));
}

}  // namespace sierpinski
