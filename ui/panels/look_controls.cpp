#include "ui/panels/look_controls.hpp"

#include <QStandardItemModel>
#include <algorithm>

#include "core/picture/projection.hpp"
#include "ui/panels/range_controls.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

void LookControls::edit(const std::function<void(View&)>& change) {
  document_.edit(Message::tr("Change the look"), [&](Scene& scene) { change(scene.view); });
}

LookControls::LookControls(Document& document, QFormLayout& form, QFormLayout& more)
    : QObject(&form), document_(document) {
  style_ = makeChoice({tr("Points"), tr("Solid cells"), tr("Graph (height)")}, [this](int index) {
    edit([&](View& view) { view.style = static_cast<Style>(index); });
  });
  addRow(form,
         described(style_, "style", tr("Style"),
                   tr("A point for each cell, the cells themselves, or on flat shapes columns "
                      "as high as the temperature.")));
  scale_ = makeChoice({tr("Linear"), tr("Logarithmic")}, [this](int index) {
    edit([&](View& view) { view.scale = static_cast<Spacing>(index); });
  });
  addRow(form, described(scale_, "scale", tr("Scale"),
                         tr("A logarithmic scale shows the faint heat that runs ahead.")));
  range_ = new RangeControls(form, [this](Range range, Interval fixed) {
    edit([&](View& view) {
      view.range = range;
      view.fixedRange = fixed;
    });
  });

  colours_ = makeChoice({tr("Blue to red"), "Viridis", "Inferno", "Plasma", tr("Cool to warm")},
                        [this](int index) {
                          edit([&](View& view) { view.colours = static_cast<ColourMap>(index); });
                        });
  addRow(more, described(colours_, "colours", tr("Colours"),
                         tr("Viridis, inferno and plasma also read well in grey print and with "
                            "colour blindness.")));
  theme_ = makeChoice({tr("Dark"), tr("Light")}, [this](int index) {
    document_.adjust([&](View& view) { view.theme = static_cast<Theme>(index); });
  });
  addRow(more,
         described(theme_, "theme", tr("Theme"), tr("Light suits a bright room, and print.")));
  edges_ = makeCheck(tr("Edges of the cell graph"),
                     [this](bool on) { edit([&](View& view) { view.edges = on; }); });
  more.addRow(
      described(edges_, "edges", edges_->text(),
                tr("Join the cells that exchange heat. Zoom in to see them on deep levels.")));
  overlay_ = makeCheck(tr("Colour bar and labels"),
                       [this](bool on) { edit([&](View& view) { view.overlay = on; }); });
  more.addRow(described(overlay_, "overlay", overlay_->text(),
                        tr("Without them, the shape alone is drawn.")));
  connect(&document, &Document::changed, this, &LookControls::refresh);
}

void LookControls::refresh() {
  const Scene& scene = document_.scene();
  const View& view = scene.view;
  const bool anyFlat = std::ranges::any_of(scene.runs, [](const Run& run) {
    return styleFor(run.simplex(), Style::Graph) == Style::Graph;
  });
  qobject_cast<QStandardItemModel*>(style_->model())
      ->item(static_cast<int>(Style::Graph))
      ->setEnabled(anyFlat);
  display(*style_, anyFlat ? view.style : styleFor(scene.runs.front().simplex(), view.style));
  display(*scale_, view.scale);
  range_->display(view.range, view.fixedRange);
  display(*colours_, view.colours);
  display(*theme_, view.theme);
  edges_->setChecked(view.edges);
  overlay_->setChecked(view.overlay);
}

}  // namespace sierpinski
