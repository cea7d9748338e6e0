#include "ui/plots/plot_panel.hpp"

#include <QTabBar>

#include "ui/plots/convergence_page.hpp"
#include "ui/plots/history_page.hpp"
#include "ui/plots/spectrum_page.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

PlotPanel::PlotPanel(Document& document, Player& player) {
  setObjectName("plots");
  setDescription(*tabBar(), "plot-tabs", tr("Plots"), {});
  setDocumentMode(true);
  setUsesScrollButtons(false);
  const auto add = [this](Plot plot, PlotPage* page) {
    tabBar()->setTabData(addTab(scrolling(page), Labels::choice(plot)), static_cast<int>(plot));
  };
  add(Plot::History, new HistoryPage(document, player, Plot::History));
  add(Plot::Decay, new HistoryPage(document, player, Plot::Decay));
  add(Plot::Spectrum, new SpectrumPage(document, player));
  add(Plot::Convergence, new ConvergencePage(document));

  connect(this, &QTabWidget::currentChanged, this, [this, &document](int index) {
    document.adjust([&](View& view) { view.plot = plotOf(index); });
  });
  connect(&document, &Document::changed, this, [this, &document] {
    const Plot plot = document.scene().view.plot;
    const QSignalBlocker quiet(this);
    for (int tab = 0; tab < count(); ++tab) {
      if (plotOf(tab) == plot) setCurrentIndex(tab);
    }
  });
}

Plot PlotPanel::plotOf(int tab) const { return static_cast<Plot>(tabBar()->tabData(tab).toInt()); }

}  // namespace sierpinski
