#include "ui/view/zoom_buttons.hpp"

#include <QBoxLayout>
#include <QToolButton>

#include "ui/widgets/controls.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {

ZoomButtons::ZoomButtons(Document& document, ViewInput& input) {
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(0, 0, 6, 0);
  row->setSpacing(3);
  const auto add = [&](const char* id, Symbol symbol, const QString& name, const auto& act) {
    auto* button = described(new QToolButton, id, name, name);
    button->setIcon(symbolIcon(symbol));
    button->setIconSize({18, 18});
    button->setAutoRepeat(symbol != Symbol::Whole);
    connect(button, &QToolButton::clicked, this, act);
    row->addWidget(button);
  };
  add("zoom-out", Symbol::ZoomOut, tr("Zoom out (−)"), [&input] { input.zoomBy(-1); });
  add("zoom-in", Symbol::ZoomIn, tr("Zoom in (+)"), [&input] { input.zoomBy(1); });
  add("zoom-whole", Symbol::Whole, tr("Show the whole shape (V)"),
      [&document] { document.adjust([](View& view) { view.camera = {}; }); });
}

}  // namespace sierpinski
