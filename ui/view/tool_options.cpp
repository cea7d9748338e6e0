#include "ui/view/tool_options.hpp"

#include <QComboBox>
#include <QSpinBox>

#include "core/domain/materials.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/values.hpp"
#include "ui/panels/setting_rows.hpp"
#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/marked_slider.hpp"

namespace sierpinski {

ToolOptions::ToolOptions(Document& document, ToolBox& tools)
    : document_(document),
      tools_(tools),
      form_(makeForm(this)),
      name_(headingLabel({})),
      hint_(plainLabel({}, true)),
      size_(described(new MarkedSlider, "brush-size", tr("Size"), tr("The radius on screen."))),
      strength_(new Entry(5, [this](const std::string& text) { setStrength(text); })),
      field_(makeChoice({"u", "v"},
                        [this](int choice) {
                          tools_.adjust([&](HeldTool& held) { held.paintsV = choice == 1; });
                        })),
      level_(described(new QSpinBox, "cut-level", tr("Level of the cell"),
                       tr("A click takes the cell of this level. Level 1 has the largest."))),
      material_(makeChoice({tr("Remove it"), tr("Poor conductor"), tr("Good conductor")},
                           [this](int choice) {
                             tools_.adjust([&](HeldTool& held) {
                               held.conductivity = {std::array{0.0, 0.1, 10.0}.at(choice)};
                             });
                           })),
      conductivity_(new Entry(
          5,
          [this](const std::string& text) {
            const Number conductivity = parseNumberOrFormula(text, document_.run().parameters);
            requireConductivity(conductivity.value);
            tools_.adjust([&](HeldTool& held) { held.conductivity = conductivity; });
          })),
      walkers_(new QWidget) {
  setObjectName("tool-options");
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  setBackgroundRole(QPalette::Button);
  setAutoFillBackground(true);
  form_->setContentsMargins(12, 6, 12, 8);
  QPushButton* clearing = makeButton(tr("Clear"), [this] { clear(); });
  form_->addRow(sideBySide({name_, described(clearing, "clear", clearing->text(),
                                             tr("Remove all that this tool has added."))}));
  hint_->setForegroundRole(QPalette::PlaceholderText);
  form_->addRow(hint_);

  size_->setRange(1, 200);
  connect(size_, &QSlider::valueChanged, this, [this](int radius) {
    tools_.adjust([&](HeldTool& held) {
      (held.tool == Tool::Pluck ? held.pluckRadius : held.brushRadius) = radius;
    });
  });
  setDescription(*strength_, "strength", tr("Strength"),
                 tr("The temperature of the brush, the peak of a spline or a pluck, and the power "
                    "of a heater."));
  setDescription(*field_, "painted-field", tr("Field"), tr("The field that is painted."));
  level_->setRange(1, deepestOfAll);
  connect(level_, &QSpinBox::valueChanged, this, [this](int level) {
    tools_.adjust([&](HeldTool& held) {
      (held.tool == Tool::Material ? held.materialLevel : held.cutLevel) = level;
    });
  });
  setDescription(*material_, "material", tr("The cell"),
                 tr("Heat must go round a cell that is removed."));
  setDescription(
      *conductivity_, "conductivity", tr("Conductivity"),
      tr("From 0.001 to 1000, where the rest of the shape has 1. With 0 the cell is removed."));
  for (QWidget* option :
       std::initializer_list<QWidget*>{field_, size_, strength_, material_, conductivity_, level_})
    addRow(*form_, option);
  addSettingRows(document, Control::Group::Walkers, *makeForm(walkers_));
  form_->addRow(walkers_);

  connect(&tools, &ToolBox::changed, this, &ToolOptions::refresh);
  connect(&document, &Document::changed, this, &ToolOptions::refresh);
}

void ToolOptions::setStrength(const std::string& text) {
  const std::string formula = placesHeaters(tools_.tool())
                                  ? parseNumberOrFormula(text, document_.run().parameters).formula
                                  : "";
  const double strength =
      formula.empty() ? parseBetween(text, 0, largestTemperature) : tools_.held().strength;
  tools_.adjust([&](HeldTool& held) {
    held.strength = strength;
    if (placesHeaters(held.tool)) held.powerFormula = formula;
  });
}

void ToolOptions::clear() {
  const Tool tool = tools_.tool();
  if (tool == Tool::Hide)
    return document_.edit(Message::tr("Clear"), [](Scene& scene) { scene.view.cuts.clear(); });
  document_.editRun(Message::tr("Clear"), [&](Run& run) { clearWhatToolAdded(tool, run); });
}

void ToolOptions::refresh() {
  const HeldTool& held = tools_.held();
  const Tool tool = held.tool;
  setVisible(tool != Tool::Look && !picks(tool));
  if (picks(tool)) return;
  const ToolRow& row = toolRows().at(static_cast<std::size_t>(tool));
  const bool places = tool == Tool::Pluck && document_.run().traits().placesParticle;
  name_->setText(translated(row.name));
  hint_->setText(
      places ? tr("Press on the shape to place the particle there, and let go to release it.")
             : translated(row.hint));

  const bool sized = isBrush(tool) || tool == Tool::Pluck;
  setRowShown(*form_, field_,
              (isBrush(tool) || tool == Tool::Spline) &&
                  document_.run().shownField().blend == Blend::WithV);
  setRowShown(*form_, size_, sized);
  setRowShown(*form_, strength_, sized || tool == Tool::Spline || placesHeaters(tool));
  setRowShown(*form_, level_, tool == Tool::Hide || tool == Tool::Material);
  setRowShown(*form_, material_, tool == Tool::Material);
  setRowShown(*form_, conductivity_, tool == Tool::Material && held.conductivity != Number{0});
  setRowShown(*form_, walkers_, tool == Tool::Walkers);
  qobject_cast<QLabel*>(form_->labelForField(strength_))
      ->setText(placesHeaters(tool) ? tr("Power") : strength_->accessibleName());
  size_->display(held.radius());
  strength_->display(toString(Number{held.strength, placesHeaters(tool) ? held.powerFormula : ""}));
  display(*field_, held.paintsV);
  display(*material_, held.conductivity == Number{0} ? 0 : held.conductivity.value < 1 ? 1 : 2);
  conductivity_->display(toString(held.conductivity));
  const QSignalBlocker quiet(level_);
  level_->setValue(held.level());
}

}  // namespace sierpinski
