#include "ui/panels/step_strip.hpp"

#include "ui/panels/run_tabs.hpp"
#include "ui/panels/step_controls.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/folding_row.hpp"

namespace sierpinski {

StepStrip::StepStrip(Document& document) {
  auto* runs = new RunTabs(document);
  runs->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
  const auto* step = new StepControls(document, this);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(12, 0, 12, 0);
  row->addWidget(new FoldingRow(
      sideBySide({runs, plainLabel("h ="), step->field(), step->slider()}, 3), step->lock()));
  connect(&document, &Document::changed, this,
          [runs, &document] { runs->setVisible(document.scene().runs.size() > 1); });
}

}  // namespace sierpinski
