#include "ui/panels/start_controls.hpp"

#include <QToolButton>
#include <array>

#include "core/domain/simplex_problem.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {

StartControls::StartControls(Document& document, QFormLayout& form, Role role)
    : QObject(&form),
      document_(document),
      form_(form),
      role_(role),
      value_(new Entry(9, [this](const std::string& text) { enter(text); })),
      pick_(new QToolButton) {
  const bool source = isSource(role);
  const auto number = static_cast<std::size_t>(role);
  const std::string id = std::array{"start", "source", "start-v", "source-v"}.at(number);
  const QString name =
      std::array{tr("Start"), tr("Source"), tr("Start of v"), tr("Source of v")}.at(number);
  QStringList kinds = source ? QStringList{tr("None")} : QStringList();
  for (const StartKind& kind : startKinds())
    kinds << (source && kind.name == "formula" ? tr("Formula in x, y, z, t, u, v")
                                               : translated(kind.label));
  kind_ = makeChoice(kinds, [this](int index) { chooseKind(index - firstKind()); });
  const std::array tips{
      tr("The temperatures at t = 0: the initial condition. A hot point is a harmonic spline, "
         "which is 1 at one vertex and 0 at the others of its level."),
      tr("The heat that is added in a unit of time. A formula such as r*u*(1-u) makes it a "
         "reaction."),
      tr("The values of v at t = 0."),
      tr("What is added to a second field v in a unit of time. Without a source there is no v.")};
  addRow(form, described(kind_, id.c_str(), name, tips.at(number)));

  setDescription(*value_, (id + "-value").c_str(), name,
                 tr("A vertex such as ABB.C, a cell such as AB, a temperature, a seed, a formula "
                    "such as exp(-x^2), a mode's number, or a file."));
  value_->allowSpaces();
  setDescription(*pick_, (id + "-place").c_str(), tr("Choose on the picture"),
                 tr("Choose the place by a click on the picture."));
  pick_->setIcon(symbolIcon(Symbol::Target));
  pick_->setText(pick_->accessibleName());
  connect(pick_, &QToolButton::clicked, this, [this] { emit placeWanted(role_); });
  valueRow_ = sideBySide({value_, pick_});
  form.addRow(QString(), valueRow_);

  connect(&document, &Document::changed, this, &StartControls::refresh);
  connect(&document, &Document::opened, &fileReader_, &Worker::cancel);
  connect(&fileReader_, &Worker::failed, &document, &Document::refused);
}

void StartControls::setAddressShown(bool shown) {
  addressShown_ = shown;
  refresh();
}

void StartControls::chooseKind(int index) {
  if (index < 0) return set(std::nullopt);
  const Run& run = document_.run();
  const StartKind& kind = startKinds().at(index);
  const Start opening = openingStart(run.domain());
  const std::optional<Start> present = fieldOf(run, role_);
  if (kind.name == "file") {
    refresh();
    askForFile(form_.parentWidget(), QFileDialog::AcceptOpen, tr("Take the values from a table"),
               tr("Tables (*.csv *.tsv *.txt);;All files (*)"), {},
               [this](const QString& file) { read(file.toStdString()); });
  } else if (!present || index != static_cast<int>(present->index())) {
    set(index == static_cast<int>(opening.index())
            ? opening
            : parseStart(kind.name + ":" + kind.example, run.domain()));
  }
}

void StartControls::enter(const std::string& value) {
  const Run& run = document_.run();
  const std::optional<Start> present = fieldOf(run, role_);
  if (!present) return;
  if (std::holds_alternative<FileStart>(*present)) return read(value);
  set(parseField(startKinds().at(present->index()).name + ":" + value, run, role_));
}

void StartControls::read(const std::string& path) {
  fileReader_.submit([this, path, index = document_.activeIndex(),
                      domain = document_.run().domain()](const auto& stop, const auto& deliver) {
    deliver([this, index, domain,
             table = loadTable(std::get<FileStart>(parseStart("file:" + path, domain)).path,
                               domain.shape(), role_, stop)] {
      document_.edit(changeOf(role_), [&](Scene& scene) {
        if (index >= scene.runs.size() || scene.runs[index].shape() != domain.shape()) {
          throw InputError(
              Message::tr("The table was not used, because its run has changed shape or gone."));
        }
        setField(scene.runs[index], role_, table);
      });
    });
  });
}

void StartControls::set(const std::optional<Start>& field) {
  fileReader_.cancel();
  document_.editRun(changeOf(role_), [&](Run& run) { setField(run, role_, field); });
}

void StartControls::refresh() {
  const Run& run = document_.run();
  const std::optional<Start> field = fieldOf(run, role_);
  setRowShown(form_, kind_,
              isSource(role_)
                  ? showsLaboratory(document_.scene()) &&
                        (role_ == Role::Source || run.experiment.equation == Equation::Heat)
                  : field.has_value());
  setRowShown(form_, valueRow_, field.has_value());
  display(*kind_, field ? static_cast<int>(field->index()) + firstKind() : 0);
  setObstacle(*kind_, static_cast<int>(Start(SplineStart{}).index()) + firstKind(),
              obstacleTo([&] { requireSplines(run.shape()); }));
  value_->display(field ? valueOf(*field, run.shape()) : "");
  const bool placed = field && (std::holds_alternative<SplineStart>(*field) ||
                                std::holds_alternative<CellStart>(*field));
  pick_->setVisible(placed);
  value_->setVisible(!placed || addressShown_);
  pick_->setToolButtonStyle(addressShown_ ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
  pick_->setSizePolicy(addressShown_ ? QSizePolicy::Fixed : QSizePolicy::Expanding,
                       QSizePolicy::Fixed);
}

}  // namespace sierpinski
