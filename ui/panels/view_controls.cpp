#include "ui/panels/view_controls.hpp"

#include <QStandardItemModel>
#include <algorithm>

#include "core/picture/projection.hpp"
#include "core/scene/settings.hpp"
#include "ui/panels/range_controls.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"

namespace sierpinski {

void ViewControls::edit(const std::function<void(View&)>& change) {
  document_.edit(Message::tr("Change the look"), [&](Scene& scene) { change(scene.view); });
}

ViewControls::ViewControls(Document& document, QFormLayout& form, QFormLayout& more)
    : QObject(&form), document_(document), form_(form) {
  style_ = makeChoice(
      {tr("Points"), tr("Solid cells"), tr("Graph (height)"), tr("Columns")},
      [this](int index) { edit([&](View& view) { view.style = static_cast<Style>(index); }); });
  addRow(form,
         described(
             style_, "style", tr("Style"),
             tr("A point for each cell, or the cells themselves. On flat shapes, the graph lifts "
                "them to their temperatures, and columns show each cell's mean.")));
  scale_ = makeChoice({tr("Linear"), tr("Logarithmic"), tr("Automatic")}, [this](int index) {
    edit([&](View& view) { view.scale = static_cast<Scale>(index); });
  });
  addRow(form,
         described(scale_, "scale", tr("Scale"),
                   tr("A logarithmic scale shows the faint heat that runs ahead. The automatic one "
                      "is logarithmic for the whole run of a spike, and else linear.")));
  range_ = new RangeControls(form, [this](Range range, Interval fixed) {
    edit([&](View& view) {
      view.range = range;
      view.fixedRange = fixed;
    });
  });

  difference_ = makeCheck(tr("Run 1 minus run 2"),
                          [this](bool on) { edit([&](View& view) { view.difference = on; }); });
  form.addRow(described(difference_, "difference", difference_->text(),
                        tr("Draw the difference of the cell means, on the coarser level. The two "
                           "runs must have one shape.")));

  colours_ = makeChoice(
      {tr("Blue to red"), "Viridis", "Inferno", "Plasma", tr("Cool to warm"), tr("Automatic")},
      [this](int index) {
        edit([&](View& view) { view.colours = static_cast<ColourMap>(index); });
      });
  addRow(more, described(colours_, "colours", tr("Colours"),
                         tr("The automatic colours, viridis, inferno and plasma also read well in "
                            "grey print and with colour blindness. The paper uses blue to red.")));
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
  shading_ = makeCheck(tr("Shade solids"),
                       [this](bool on) { edit([&](View& view) { view.shading = on; }); });
  more.addRow(described(shading_, "shading", shading_->text(),
                        tr("Light and shade show depth. Without them, every cell has exactly its "
                           "colour on the bar.")));
  overlay_ = makeCheck(tr("Colour bar and labels"),
                       [this](bool on) { edit([&](View& view) { view.overlay = on; }); });
  more.addRow(described(overlay_, "overlay", overlay_->text(),
                        tr("Without them, the shape alone is drawn.")));
  caption_ = new Entry(8, [this](const std::string& text) {
    const std::string caption = parseCaption(text);
    edit([&](View& view) { view.caption = caption; });
  });
  caption_->allowSpaces();
  caption_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  addRow(more,
         described(caption_, "caption", tr("Caption"), tr("One plain line under the picture.")));
  connect(&document, &Document::changed, this, &ViewControls::refresh);
}

void ViewControls::refresh() {
  const Scene& scene = document_.scene();
  const View& view = scene.view;
  const bool anyFlat = std::ranges::any_of(scene.runs, [](const Run& run) {
    return styleFor(run.simplex(), Style::Graph) == Style::Graph;
  });
  for (const Style style : {Style::Graph, Style::Columns})
    qobject_cast<QStandardItemModel*>(style_->model())
        ->item(static_cast<int>(style))
        ->setEnabled(anyFlat);
  display(*style_, anyFlat ? view.style : styleFor(scene.runs.front().simplex(), view.style));
  display(*scale_, view.scale);
  range_->display(view.range, view.fixedRange);
  display(*colours_, view.colours);
  display(*theme_, view.theme);
  edges_->setChecked(view.edges);
  shading_->setChecked(view.shading);
  overlay_->setChecked(view.overlay);
  caption_->display(view.caption);
  setRowShown(form_, difference_, scene.runs.size() > 1);
  difference_->setEnabled(hasDifference(scene));
  difference_->setChecked(showsDifference(scene));
}

}  // namespace sierpinski
