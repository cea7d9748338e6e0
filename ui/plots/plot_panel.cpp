#include "ui/plots/plot_panel.hpp"

#include <QStackedWidget>
#include <QVBoxLayout>

#include "ui/plots/convergence_page.hpp"
#include "ui/plots/history_page.hpp"
#include "ui/plots/profile_page.hpp"
#include "ui/plots/spectrum_page.hpp"
#include "ui/plots/trace_page.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/occasional.hpp"

namespace sierpinski {
namespace {

PlotPage* makePage(Plot plot, Document& document, Player& player) {
  if (plot == Plot::Spectrum) return new SpectrumPage(document, player);
  if (plot == Plot::Convergence) return new ConvergencePage(document);
  if (plot == Plot::Profile) return new ProfilePage(document, player);
  if (plot == Plot::Trace) return new TracePage(document, player);
  return new HistoryPage(document, player, plot);
}

}  // namespace

PlotPanel::PlotPanel(Document& document, Player& player) {
  setObjectName("plots");
  const QStringList names = Labels::choices<Plot>().mid(1);  // All but Plot::None.
  QComboBox* list = makeChoice(names, [&document](int index) {
    document.adjust([&](View& view) { view.plot = static_cast<Plot>(index + 1); });
  });
  setDescription(*list, "plot-shown", tr("Plots"), tr("What is plotted."));
  auto* pages = new QStackedWidget;
  for (int index = 0; index < names.size(); ++index)
    pages->addWidget(scrolling(makePage(static_cast<Plot>(index + 1), document, player)));
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 4, 0, 0);
  column->setSpacing(0);
  QWidget* top = sideBySide({list});
  top->setContentsMargins(4, 0, 4, 0);
  setOccasional(*top);
  column->addWidget(top);
  column->addWidget(pages, 1);
  connect(&document, &Document::changed, this, [&document, list, pages] {
    const int index = std::max(static_cast<int>(document.scene().view.plot) - 1, 0);
    display(*list, index);
    pages->setCurrentIndex(index);
  });
}

}  // namespace sierpinski
