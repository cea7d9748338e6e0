#include "ui/plots/plot_panel.hpp"

#include <QTabBar>

#include "ui/plots/convergence_page.hpp"
#include "ui/plots/history_page.hpp"
#include "ui/plots/spectrum_page.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

PlotPanel::PlotPanel(Document& document, Player& player) {
  setObjectName("plots");
  setDescription(*tabBar(), "plot-tabs", tr("Plots"), {});
  setDocumentMode(true);
  setUsesScrollButtons(false);
  // In the order of Plot, after None.
  addTab(scrolling(new HistoryPage(document, player, Plot::History)), tr("Over time"));
  addTab(scrolling(new HistoryPage(document, player, Plot::Decay)), tr("Peak decay"));
  addTab(scrolling(new SpectrumPage(document, player)), tr("Spectrum"));
  addTab(scrolling(new ConvergencePage(document)), tr("Convergence"));

  connect(this, &QTabWidget::currentChanged, this, [&document](int index) {
    document.adjust([&](View& view) { view.plot = static_cast<Plot>(index + 1); });
  });
  connect(&document, &Document::changed, this, [this, &document] {
    const Plot plot = document.scene().view.plot;
    const QSignalBlocker quiet(this);
    if (plot != Plot::None) setCurrentIndex(static_cast<int>(plot) - 1);
  });
}

}  // namespace sierpinski
