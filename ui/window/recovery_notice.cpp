#include "ui/window/recovery_notice.hpp"

namespace sierpinski {

RecoveryNotice::RecoveryNotice(Recovery& recovery, Document& document, Player& player,
                               SceneFiles& files)
    : Notice("recovered", Tone::Calm), recovery_(recovery), files_(files) {
  // Memory may be as short as it was at the kill, so the copy counts as restored only once solved.
  connect(&document, &Document::opened, this, [this] { restoring_ = false; });
  connect(&player, &Player::framesChanged, this, [this] {
    if (!std::exchange(restoring_, false)) return;
    recovery_.adoptOrphan();
    hide();
  });
  connect(&recovery, &Recovery::orphanDropped, this, &RecoveryNotice::offer, Qt::QueuedConnection);
}

void RecoveryNotice::offer() {
  const std::optional<Scene> orphan = recovery_.claimOrphan();
  if (!orphan) return;
  const auto restore = [this, scene = *orphan] {
    files_.turnTo(Draft(scene, {}, true));
    restoring_ = true;
  };
  const auto discard = [this] {
    recovery_.dropOrphan();
    hide();
  };
  present(tr("The program ended before a scene was saved."),
          {{"restore", tr("Restore that scene"), restore}, {"discard", tr("Discard it"), discard}});
}

}  // namespace sierpinski
