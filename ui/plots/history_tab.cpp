#include "ui/plots/history_tab.hpp"

#include <algorithm>
#include <tuple>

#include "core/simulation/time_axis.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/occasional.hpp"

namespace sierpinski {

HistoryTab::HistoryTab(Document& document, Player& player, Plot plot)
    : PlotTab(document, plot),
      figures_(makeChoice(Labels::choices<Curves>(), [&document](int index) {
        document.adjust([&](View& view) { view.plots.curves = static_cast<Curves>(index); });
      })) {
  column().insertWidget(
      0, described(figures_, "figures-shown", tr("Curves"), tr("Which curves the plot shows.")));
  figures_->setVisible(plot == Plot::History);
  setOccasional(*figures_, plot == Plot::History);
  followPlayhead(player);
}

Scene HistoryTab::subject() const { return recorded(document().scene(), plot()); }

Worker::Job HistoryTab::measure(const Scene& scene) {
  history_.clear();
  return [this, scene](const std::stop_token& stop, const Worker::Deliver& deliver) {
    // The slopes of theory need a drawn shape measured, which the window's thread must not wait
    // for.
    for (const Run& run : scene.runs) std::ignore = run.shape().measuredSpeedUps();
    const auto handOver = [&](const History& history) {
      deliver([this, history] {
        history_ = history;
        present();
      });
    };
    handOver(recordHistory(scene, stop, handOver));
  };
}

void HistoryTab::follow() {
  const Scene& scene = document().scene();
  // A scene that the plot does not suit is not measured, and may have lost a run.
  if (history_.size() > scene.runs.size()) history_.clear();
  const auto hasProbes = [](const Run& run) { return !run.probes.empty(); };
  setObstacle(*figures_, static_cast<int>(Curves::Probes),
              std::ranges::any_of(scene.runs, hasProbes) ? QString() : tr("No probe is pinned."));
  const auto shown = Charts::curvesOf(scene);
  display(*figures_, shown);
  const std::tuple wanted{shown, scene.timeline.start(), scene.view.plots.reach};
  if (std::exchange(shown_, wanted) != wanted && !history_.empty()) present();
}

void HistoryTab::present() {
  chart().setData(Charts::overTime(plot(), document().scene(), history_));
}

}  // namespace sierpinski
