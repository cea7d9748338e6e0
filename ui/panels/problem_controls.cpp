#include "ui/panels/problem_controls.hpp"

#include "core/domain/solving.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/values.hpp"
#include "ui/panels/equation_choice.hpp"
#include "ui/panels/setting_rows.hpp"
#include "ui/panels/start_controls.hpp"
#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"

namespace sierpinski {

ProblemControls::ProblemControls(Document& document, QFormLayout& form)
    : QObject(&form), document_(document), form_(form) {
  addRow(form, equation_ = makeEquationChoice(document));
  const auto addField = [&](Role role) {
    auto* field = new StartControls(document, form, role);
    connect(field, &StartControls::placeWanted, this, &ProblemControls::placeWanted);
    return field;
  };
  addSettingRows(document, Control::Group::ShownField, form);
  start_ = addField(Role::Initial);
  addField(Role::Source);
  addSettingRows(document, Control::Group::Diffusivity, form);
  addField(Role::SourceOfV);
  addField(Role::InitialOfV);
  addSettingRows(document, Control::Group::DiffusivityOfV, form);
  for (int part = 0; part < maxCorners; ++part) addBoundaryRow(part);
  nameBoundaryRows(document.run().shape());
  connect(&document, &Document::changed, this, &ProblemControls::refresh);
}

void ProblemControls::addBoundaryRow(int part) {
  // A condition is edited as its text, so that a number and a formula are treated alike.
  const auto set = [this, part](const std::string& text) {
    const Condition condition = parseCondition(text, document_.run().parameters);
    document_.editRun(Message::tr("Change the boundary"),
                      [&](Run& run) { run.problem.boundary.at(part) = condition; });
  };
  BoundaryRow& row = boundary_.at(part);
  const auto now = [this, part] { return document_.run().problem.boundary.at(part); };
  row.condition =
      makeChoice({tr("Held at"), tr("Insulated"), tr("Leaks to")}, [set, now](int choice) {
        const auto kind = static_cast<Condition::Kind>(choice);
        set(kind == typedKind(now())         ? toString(now())
            : kind == Condition::Kind::Held  ? outsideText(now())
            : kind == Condition::Kind::Robin ? "robin:1:" + outsideText(now())
                                             : "insulated");
      });
  row.temperature = new Entry(6, [this, set, now](const std::string& text) {
    parseHeld(text, document_.run().parameters);  // The list beside the field chooses the kind.
    set(typedKind(now()) == Condition::Kind::Robin ? "robin:" + conductanceText(now()) + ":" + text
                                                   : text);
  });
  row.conductance = new Entry(6, [this, set, now](const std::string& text) {
    set("robin:" + toString(parseNumberOrFormula(text, document_.run().parameters)) + ":" +
        outsideText(now()));
  });
  row.row = sideBySide({row.condition, row.temperature}, 1);
  addRow(form_, row.condition, row.row);
  row.conductanceRow = sideBySide({plainLabel(tr("through H =")), row.conductance}, 1);
  form_.addRow(QString(), row.conductanceRow);
}

void ProblemControls::nameBoundaryRows(const Shape& shape) {
  const BoundaryWords& words = shape.words();
  for (int part = 0; part < maxCorners; ++part) {
    const BoundaryRow& row = boundary_.at(part);
    setRowShown(form_, row.row, part < shape.legCount());
    setRowShown(form_, row.conductanceRow, false);
    if (part >= shape.legCount()) continue;
    const std::string& own = shape.boundaryParts[part];
    QString name = translated(words.heading.arg(shape.partTitles[part]));
    name[0] = name[0].toUpper();
    const QString leak =
        tr("One that leaks (a Robin condition) is joined to the temperature outside by the "
           "conductance H: 0 insulates, and a large H holds.");
    const QString tip = translated(words.meaning.arg(own)) + " " + leak;
    setDescription(*row.conductance, ("conductance-" + own).c_str(), name + ", H", leak);
    setDescription(*row.condition, (words.one + "-" + own).c_str(), name, tip);
    setDescription(*row.temperature, ("temperature-" + own).c_str(), name,
                   tip + " " + tr("The temperature may be a formula, such as sin(20t)."));
    auto* label = qobject_cast<QLabel*>(form_.labelForField(row.row));
    label->setText(name);
    label->setToolTip(row.condition->toolTip());
  }
}

void ProblemControls::refresh() {
  const Run& run = document_.run();
  if (std::exchange(named_, run.shape().name) != run.shape().name) nameBoundaryRows(run.shape());
  setRowShown(form_, equation_, showsLaboratory(document_.scene()));

  for (int part = 0; part < run.shape().legCount(); ++part) {
    const BoundaryRow& row = boundary_.at(part);
    const Condition& condition = run.problem.boundary.at(part);
    display(*row.condition, typedKind(condition));
    const bool open = typedKind(condition) != Condition::Kind::Insulated;
    row.temperature->setEnabled(open);
    row.temperature->display(open ? outsideText(condition) : "");
    const bool robin = typedKind(condition) == Condition::Kind::Robin;
    setRowShown(form_, row.conductanceRow, robin);
    row.conductance->display(robin ? conductanceText(condition) : "");
  }
}

}  // namespace sierpinski
