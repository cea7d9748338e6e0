#include "ui/panels/run_tabs.hpp"

#include "core/scene/run_words.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

RunTabs::RunTabs(Document& document) {
  setDescription(
      *this, "runs", tr("Run to edit"),
      tr("What the runs differ in changes for this one alone. All else changes for both."));
  setUsesScrollButtons(false);
  setElideMode(Qt::ElideRight);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  for (int run = 0; run < 2; ++run) addTab({});
  connect(this, &QTabBar::currentChanged, &document, &Document::activate);
  connect(&document, &Document::changed, this, [this, &document] {
    const QSignalBlocker quiet(this);
    setCurrentIndex(static_cast<int>(document.activeIndex()));
    // The style's own mark is too faint on a dark panel.
    const ThemeColours colours(document.scene().view.theme);
    const RunWords words(document.scene().runs);
    for (const int tab : {0, 1}) {
      if (const QString title = translated(words.titles).value(tab).replace('&', "&&");
          title != tabText(tab))
        setTabText(tab, title);
      setTabTextColor(tab, tab == currentIndex() ? colours.accent : colours.muted);
    }
  });
}

}  // namespace sierpinski
