#include "ui/panels/status_strip.hpp"

#include <QProgressBar>

#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

StatusStrip::StatusStrip(Document& document, Player& player)
    : document_(document),
      player_(player),
      figures_(plainLabel()),
      estimate_(plainLabel()),
      progress_(described(new QProgressBar, "wait-progress", tr("Progress"), {})) {
  setSizeGripEnabled(false);
  setContentsMargins(10, 0, 10, 0);
  figures_->setObjectName("figures");
  figures_->setForegroundRole(QPalette::PlaceholderText);
  figures_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  addWidget(figures_, 1);

  QPushButton* exact = makeButton(tr("Use the exact scheme"), [this] {
    document_.edit(tr("Change the scheme"), [](Scene& scene) {
      for (Run& run : scene.runs) run.scheme = Scheme::Exact;
    });
  });
  QPushButton* cancel = makeButton(tr("Cancel"), [this] { player_.stopHere(); });
  setDescription(*exact, "use-exact", exact->text(),
                 tr("It reaches any time at once, on any level."));
  setDescription(*cancel, "cancel-wait", cancel->text(), tr("Stay at the time reached so far."));
  estimate_->setObjectName("estimate");
  progress_->setFixedWidth(140);
  wait_ = sideBySide({estimate_, progress_, exact, cancel});
  addPermanentWidget(wait_);
  // The same height with and without the buttons, so that the picture does not jump.
  setFixedHeight(wait_->sizeHint().height() + 6);
  wait_->hide();
  connect(&player, &Player::stateChanged, this, &StatusStrip::refresh);
  connect(&document, &Document::changed, this, &StatusStrip::refresh);
}

void StatusStrip::refresh() {
  if (const auto& wait = player_.wait()) {
    estimate_->setText(tr("Stepping: about %1 left").arg(Labels::duration(wait->left)));
    progress_->setValue(static_cast<int>(wait->done * 100));
  }
  wait_->setVisible(player_.wait().has_value());

  if (document_.activeIndex() >= player_.frames().size()) return;
  const Frame& frame = *player_.frames()[document_.activeIndex()];
  const Summary& summary = frame.summary();
  const auto reading = [&](double u) { return Labels::number(frame.withoutNoise(u), 4); };
  figures_->setText(tr("Total heat %1      Minimum %2      Maximum %3      L² norm %4")
                        .arg(reading(summary.heat), reading(summary.minimum),
                             reading(summary.maximum), reading(summary.norm)));
}

}  // namespace sierpinski
