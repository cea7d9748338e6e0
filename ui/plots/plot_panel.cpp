#include "ui/plots/plot_panel.hpp"

#include <QLabel>
#include <QStackedWidget>
#include <QVBoxLayout>

#include "ui/plots/convergence_tab.hpp"
#include "ui/plots/history_tab.hpp"
#include "ui/plots/profile_tab.hpp"
#include "ui/plots/spectrum_tab.hpp"
#include "ui/plots/trace_tab.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/occasional.hpp"

namespace sierpinski {
namespace {

PlotTab* makeTab(Plot plot, Document& document, Player& player) {
  if (plot == Plot::Spectrum) return new SpectrumTab(document, player);
  if (plot == Plot::Convergence) return new ConvergenceTab(document);
  if (plot == Plot::Profile) return new ProfileTab(document, player);
  if (plot == Plot::Trace) return new TraceTab(document, player);
  return new HistoryTab(document, player, plot);
}

}  // namespace

PlotPanel::PlotPanel(Document& document, Player& player) {
  setObjectName("plots");
  const QStringList names = Labels::choices<Plot>().mid(1);  // All but Plot::None.
  QComboBox* list = makeChoice(names, [&document](int index) {
    document.adjust([&](View& view) { view.plot = static_cast<Plot>(index + 1); });
  });
  setDescription(*list, "plot-shown", tr("Plots"), tr("What is plotted."));
  auto* tabs = new QStackedWidget;
  for (int index = 0; index < names.size(); ++index)
    tabs->addWidget(scrolling(makeTab(static_cast<Plot>(index + 1), document, player)));
  QLabel* withheld = plainLabel(tr("The plot comes with the answer."), true);
  withheld->setAlignment(Qt::AlignCenter);
  tabs->addWidget(withheld);

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 4, 0, 0);
  column->setSpacing(0);
  QWidget* top = sideBySide({list});
  top->setContentsMargins(4, 0, 4, 0);
  setOccasional(*top);
  column->addWidget(top);
  column->addWidget(tabs, 1);
  const auto refresh = [&document, &player, list, tabs] {
    const int index = std::max(static_cast<int>(document.scene().view.plot) - 1, 0);
    display(*list, index);
    tabs->setCurrentIndex(player.isAsking() ? tabs->count() - 1 : index);
  };
  connect(&document, &Document::changed, this, refresh);
  connect(&player, &Player::askingChanged, this, refresh);
}

}  // namespace sierpinski
