#include "ui/plots/history_page.hpp"

#include "core/simulation/time_axis.hpp"

namespace sierpinski {

HistoryPage::HistoryPage(Document& document, Player& player, Plot plot)
    : PlotPage(document, new Chart(tr("Plot over time"), true, plot == Plot::Decay)), plot_(plot) {
  connect(&player, &Player::stateChanged, this,
          [this, &player] { chart().setMarker(player.time()); });
  connect(&chart(), &Chart::pointed, this,
          [&document, &player](double time) { player.seek(snapToStep(document.scene(), time)); });
  if (plot != Plot::History) return;
  // Each scene opens with the axes that it uses for its timeline and its colours.
  connect(&document, &Document::opened, this, [this, &document] {
    const Scene& scene = document.scene();
    const bool following = scene.view.range == Range::Frame;
    chart().setLogAxes(scene.timeline.spacing == Spacing::Log,
                       following || scene.view.scale == Spacing::Log);
  });
}

Scene HistoryPage::subject() const {
  return {document().scene().runs, {.end = document().scene().timeline.end}};
}

Worker::Job HistoryPage::measure(const Scene& scene) {
  return [this, scene, plot = plot_](const std::stop_token& stop, const Worker::Deliver& deliver) {
    const auto present = [&](const History& history) {
      const ChartData curves =
          plot == Plot::Decay ? Charts::decay(scene, history) : Charts::history(history);
      deliver([this, curves] { chart().setData(curves); });
    };
    present(recordHistory(scene, stop, present));
  };
}

}  // namespace sierpinski
