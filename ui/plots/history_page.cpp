#include "ui/plots/history_page.hpp"

#include <algorithm>

#include "core/simulation/time_axis.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

HistoryPage::HistoryPage(Document& document, Player& player, Plot plot)
    : PlotPage(document, plot),
      figures_(makeChoice(
          {tr("All figures"), tr("Maximum"), tr("L² norm"), tr("Total heat"), tr("Probes")},
          [this](int) { present(); })) {
  column().insertWidget(
      0, described(figures_, "figures-shown", tr("Curves"), tr("Which curves the plot shows.")));
  figures_->setVisible(plot == Plot::History);
  connect(&player, &Player::stateChanged, this,
          [this, &player] { chart().setMarker(player.time()); });
  connect(&chart(), &Chart::pointed, this,
          [&document, &player](double time) { player.seek(snapToStep(document.scene(), time)); });
  connect(&document, &Document::opened, this, &HistoryPage::suitScene);
  suitScene();
  chart().setMarker(player.time());
}

Scene HistoryPage::subject() const { return recorded(document().scene(), plot()); }

Worker::Job HistoryPage::measure(const Scene& scene) {
  history_.clear();
  return [this, scene](const std::stop_token& stop, const Worker::Deliver& deliver) {
    const auto handOver = [&](const History& history) {
      deliver([this, history] {
        history_ = history;
        present();
      });
    };
    handOver(recordHistory(scene, stop, handOver));
  };
}

void HistoryPage::suitScene() {
  const Scene& scene = document().scene();
  display(*figures_,
          scene.runs.front().probes.empty() ? Charts::Figures::All : Charts::Figures::Probes);
}

void HistoryPage::present() {
  const auto hasProbes = [](const Run& run) { return !run.probes.empty(); };
  const bool probed = std::ranges::any_of(document().scene().runs, hasProbes);
  setObstacle(*figures_, static_cast<int>(Charts::Figures::Probes),
              probed ? QString() : tr("No probe is pinned."));
  if (!probed && figures_->currentIndex() == static_cast<int>(Charts::Figures::Probes))
    display(*figures_, Charts::Figures::All);
  const auto shown = static_cast<Charts::Figures>(figures_->currentIndex());
  chart().setData(Charts::overTime(plot(), document().scene(), history_, shown));
}

}  // namespace sierpinski
