#include "ui/panels/status_strip.hpp"

#include <QEvent>
#include <QHBoxLayout>
#include <QProgressBar>

#include "core/domain/materials.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

StatusStrip::StatusStrip(Document& document, Player& player)
    : document_(document),
      player_(player),
      figures_(plainLabel()),
      estimate_(plainLabel()),
      progress_(described(new QProgressBar, "wait-progress", tr("Progress"), {})) {
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(12, 0, 10, 1);
  figures_->setObjectName("figures");
  figures_->setForegroundRole(QPalette::PlaceholderText);
  figures_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  row->addWidget(figures_, 1);

  exact_ = makeButton(tr("Use the exact scheme"), [this] {
    document_.edit(Message::tr("Change the scheme"), [](Scene& scene) {
      for (Run& run : scene.runs) run.scheme = Scheme::Exact;
    });
  });
  cancel_ = makeButton(tr("Cancel"), [this] { cancel(); });
  setDescription(*exact_, "use-exact", exact_->text(),
                 tr("It reaches any time at once, on any level."));
  setDescription(*cancel_, "cancel-wait", cancel_->text(),
                 tr("Stay at the time, or on the level, that is shown."));
  estimate_->setObjectName("estimate");
  estimate_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  progress_->setFixedWidth(100);
  progress_->setTextVisible(false);
  // It takes the place of the figures, which are not those of the playhead's time.
  wait_ = sideBySide({estimate_, progress_, exact_, cancel_});
  row->addWidget(wait_, 1);
  fitHeight();
  wait_->hide();

  connect(&player, &Player::stateChanged, this, &StatusStrip::refresh);
  connect(&document, &Document::changed, this, &StatusStrip::refresh);
}

void StatusStrip::changeEvent(QEvent* event) {
  if (event->type() == QEvent::FontChange) fitHeight();
}

void StatusStrip::resizeEvent(QResizeEvent* /*event*/) { refresh(); }

/// Gives the strip one height with and without its buttons, so that the picture does not jump.
void StatusStrip::fitHeight() { setFixedHeight(fontMetrics().height() + 10); }

void StatusStrip::cancel() {
  if (!player_.setUp()) return player_.stopHere();
  document_.edit(Message::tr("Change the level"),
                 [](Scene& scene) { std::ranges::for_each(scene.runs, makeQuick); });
}

void StatusStrip::tellWait(const QString& whole, const QString& brief) {
  const int gap = wait_->layout()->spacing();
  int room = rect().marginsRemoved(layout()->contentsMargins()).width();
  for (const QWidget* button : {exact_, cancel_})
    room -= button->isHidden() ? 0 : button->sizeHint().width() + gap;
  const auto fits = [&](const QString& text, int beside) {
    return fontMetrics().horizontalAdvance(text) + beside + 2 <= room;
  };
  const int bar = progress_->width() + gap;
  estimate_->setText(fits(whole, bar) ? whole : brief);
  progress_->setVisible(fits(estimate_->text(), bar));
}

void StatusStrip::refresh() {
  const std::optional<Wait>& wait = player_.wait();
  const std::optional<double> setUp = player_.setUp();
  if (setUp) {
    progress_->setMaximum(100);
    progress_->setValue(static_cast<int>(100 * *setUp));
    cancel_->show();
    exact_->hide();
    tellWait(tr("Setting up. Meanwhile a coarser level is shown."), tr("Setting up…"));
  } else if (wait) {
    progress_->setMaximum(wait->left ? 100 : 0);
    progress_->setValue(static_cast<int>(100 * wait->reached /
                                         std::max(player_.time(), wait->reached + shortestStep)));
    cancel_->setVisible(wait->left.has_value());
    const auto mustMarch = [](Run run) {
      run.scheme = Scheme::Exact;
      return needsEveryStep(run);
    };
    exact_->setVisible(wait->left && clockStep(document_.scene()) &&
                       std::ranges::none_of(document_.scene().runs, mustMarch));
    const QString target = Labels::number(player_.time());
    if (wait->left) {
      const QString left = Labels::duration(*wait->left);
      tellWait(tr("On the way to t = %1: about %2 left").arg(target, left),
               tr("%1 left").arg(left));
    } else {
      tellWait(tr("Computing t = %1…").arg(target), tr("Computing…"));
    }
  }
  wait_->setVisible(wait || setUp);
  figures_->setVisible(!wait && !setUp);

  if (document_.activeIndex() >= player_.frames().size()) return;
  const Frame& frame = *player_.frames()[document_.activeIndex()];
  const Summary& summary = frame.summary();
  const auto reading = [&](double u) { return Labels::reading(frame, u, 4); };
  const bool ofHeat =
      document_.run().traits().offers(Feature::SteadyState) && frame.measurement() == nullptr;
  const double left = static_cast<double>(remainingCells(frame.domain()).size()) /
                      static_cast<double>(frame.domain().cells());
  QString figures =
      (ofHeat ? tr("Total heat %1      Minimum %2      Maximum %3      L² norm %4")
              : tr("Mean %1      Minimum %2      Maximum %3      L² norm %4"))
          .arg(reading(ofHeat ? summary.heat : summary.heat / left), reading(summary.minimum),
               reading(summary.maximum), reading(summary.norm));
  // A number that is cut short would read as another, so the last ones are left out whole.
  // The layout's own rectangle is empty between a change and its next turn.
  const int room = rect().marginsRemoved(layout()->contentsMargins()).width();
  while (!figures.isEmpty() && fontMetrics().horizontalAdvance(figures) > room)
    figures = figures.left(std::max<qsizetype>(figures.lastIndexOf("  "), 0)).trimmed();
  figures_->setText(figures);
}

}  // namespace sierpinski
