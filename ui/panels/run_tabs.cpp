#include "ui/panels/run_tabs.hpp"

#include "ui/render/labels.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

RunTabs::RunTabs(Document& document) {
  setDescription(*this, "runs", tr("Run to edit"), tr("The controls change this run."));
  setUsesScrollButtons(false);
  for (const std::size_t run : {0, 1}) addTab(Labels::runName(run));
  connect(this, &QTabBar::currentChanged, &document, &Document::activate);
  connect(&document, &Document::changed, this, [this, &document] {
    const QSignalBlocker quiet(this);
    setCurrentIndex(static_cast<int>(document.activeIndex()));
    // The style's own mark is too faint on a dark panel.
    const ThemeColours colours(document.scene().view.theme);
    for (const int tab : {0, 1})
      setTabTextColor(tab, tab == currentIndex() ? colours.accent : colours.muted);
  });
}

}  // namespace sierpinski
