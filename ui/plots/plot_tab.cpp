#include "ui/plots/plot_tab.hpp"

#include <QVBoxLayout>
#include <algorithm>

#include "core/plot/curves.hpp"
#include "core/simulation/time_axis.hpp"
#include "ui/render/labels.hpp"

namespace sierpinski {

PlotTab::PlotTab(Document& document, Plot plot)
    : document_(document),
      plot_(plot),
      obstacle_(plainLabel({}, true)),
      contents_(new QWidget),
      chart_(new Chart(Labels::choice(plot))),
      column_(new QVBoxLayout(contents_)) {
  obstacle_->setObjectName("no-plot");
  obstacle_->setAlignment(Qt::AlignCenter);
  obstacle_->setMargin(16);
  auto* whole = new QVBoxLayout(this);
  whole->setContentsMargins({});
  whole->addWidget(obstacle_);
  whole->addWidget(contents_);
  Chart* chart = chart_;

  connect(chart, &Chart::axesChosen, this, [this](Axes axes) {
    document_.adjust([&](View& view) { view.plots.axes[plot_] = axes; });
  });
  column_->setContentsMargins(4, 4, 4, 4);
  column_->setSpacing(4);
  column_->addWidget(chart, 3);
  connect(&document, &Document::changed, this, &PlotTab::refresh);
  // Old curves stay for a moment, so that a quick measurement does not flicker.
  outdated_.setSingleShot(true);
  outdated_.setInterval(150);
  connect(&outdated_, &QTimer::timeout, chart, [chart] { chart->setData({}); });
  connect(chart, &Chart::dataChanged, &outdated_, &QTimer::stop);
  connect(&worker_, &Worker::failed, &document, &Document::refused);
  connect(chart, &Chart::failed, &document, &Document::refused);
}

void PlotTab::followPlayhead(Player& player) {
  const auto pace = [this] { return Charts::timeUnit(plot_, document_.run()).value_or(1); };
  const auto mark = [this, &player, pace] { chart_->setMarker(player.time() * pace()); };
  connect(&player, &Player::stateChanged, this, mark);
  connect(chart_, &Chart::pointed, this, [this, &player, pace](double time) {
    player.seek(snapToStep(document_.scene(), time / pace()));
  });
  mark();
}

void PlotTab::showEvent(QShowEvent* /*event*/) { refresh(); }

void PlotTab::hideEvent(QHideEvent* /*event*/) {
  worker_.cancel();
  measured_.reset();
}

void PlotTab::refresh() {
  if (!isVisible()) return;
  chart_->setTheme(document_.scene().view.theme);
  chart_->setLogAxes(Charts::logAxes(plot_, document_.scene()));
  if (Scene wanted = subject(); wanted != measured_) {
    measured_ = std::move(wanted);
    const bool suited =
        std::ranges::any_of(measured_->runs, [&](const Run& run) { return suits(plot_, run); });
    obstacle_->setText(obstacleTo([&] { checkPlot(plot_, measured_->runs.front()); }));
    obstacle_->setVisible(!suited);
    contents_->setVisible(suited);
    outdated_.start();
    suited ? worker_.submit(measure(*measured_)) : worker_.cancel();
  }
  follow();
}

}  // namespace sierpinski
