#include "ui/panels/problem_controls.hpp"

#include "core/domain/simplex_problem.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/values.hpp"
#include "ui/panels/shape_picker.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/marked_slider.hpp"

namespace sierpinski {

ProblemControls::ProblemControls(Document& document, QFormLayout& form)
    : QObject(&form), document_(document), form_(form) {
  addShapeAndLevel();
  addStart();
  for (int part = 0; part < maxCorners; ++part) addBoundaryRow(part);
  nameBoundaryRows(document.run().shape());
  connect(&document, &Document::changed, this, &ProblemControls::refresh);
  connect(&document, &Document::opened, &fileReader_, &Worker::cancel);
  connect(&fileReader_, &Worker::failed, &document, &Document::refused);
}

void ProblemControls::addShapeAndLevel() {
  addRow(form_, new ShapePicker(document_));

  level_ = described(new MarkedSlider, "level", tr("Level m"),
                     tr("How many times the shape is cut into smaller cells."));
  level_->setPageStep(1);
  connect(level_, &QSlider::valueChanged, this, [this](int level) {
    document_.editRun(
        Message::tr("Change the level"), [&](Run& run) { setLevel(run, level); },
        level_->continuesDrag() ? Document::Merge::WithLast : Document::Merge::No);
  });
  levelText_ = plainLabel();
  levelText_->setMinimumWidth(levelText_->fontMetrics().horizontalAdvance("24 "));
  levelText_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  addRow(form_, level_, sideBySide({level_, levelText_}));
  cellCount_ = plainLabel();
  cellCount_->setForegroundRole(QPalette::PlaceholderText);
  form_.addRow(QString(), cellCount_);
}

void ProblemControls::addStart() {
  QStringList kinds;
  for (const StartKind& kind : startKinds()) kinds << translated(kind.label);
  startKind_ = makeChoice(kinds, [this](int kind) { chooseStart(kind); });
  addRow(form_, described(startKind_, "start", tr("Start"), tr("The temperatures at t = 0.")));
  startValue_ = described(new Entry(12, [this](const std::string& text) { enterStart(text); }),
                          "start-value", tr("Start"),
                          tr("A vertex such as ABB.C, a cell such as AB, a temperature, a seed, a "
                             "formula such as exp(-x^2), a mode's number, or a file."));
  startValue_->allowSpaces();
  form_.addRow(QString(), startValue_);
}

void ProblemControls::addBoundaryRow(int part) {
  const auto set = [this, part](Corner condition) {
    document_.editRun(Message::tr("Change the boundary"),
                      [&](Run& run) { run.problem.boundary.at(part) = condition; });
  };
  BoundaryRow& row = boundary_.at(part);
  row.condition = makeChoice({tr("Held at"), tr("Insulated")}, [this, set, part](int choice) {
    set(choice == 0 ? Corner(document_.run().problem.boundary.at(part).value_or(0)) : insulated);
  });
  row.temperature = new Entry(6, [set](const std::string& text) { set(parseCondition(text)); });

  row.row = sideBySide({row.condition, row.temperature}, 1);
  addRow(form_, row.condition, row.row);
}

void ProblemControls::nameBoundaryRows(const Shape& shape) {
  const QString meaning =
      shape.hasSides()
          ? tr("A held side keeps its temperature. No heat passes an insulated one, nor the walls "
               "of the holes.")
          : tr("A held corner keeps its temperature. No heat passes an insulated one.");
  for (int part = 0; part < maxCorners; ++part) {
    const BoundaryRow& row = boundary_.at(part);
    setRowShown(form_, row.row, part < shape.legCount());
    if (part >= shape.legCount()) continue;
    const std::string& own = shape.boundaryParts[part];
    QString name = Labels::partName(shape, part);
    name = shape.hasSides() ? name.first(1).toUpper() + name.sliced(1) : tr("Corner %1").arg(name);
    const QString tip =
        shape.hasSides()
            ? meaning + " " +
                  tr("On the command line this side is %1.").arg(QString::fromStdString(own))
            : meaning;
    setDescription(*row.condition, ((shape.hasSides() ? "side-" : "corner-") + own).c_str(), name,
                   tip);
    setDescription(*row.temperature, ("temperature-" + own).c_str(), name, tip);
    auto* label = qobject_cast<QLabel*>(form_.labelForField(row.row));
    label->setText(name);
    label->setToolTip(row.condition->toolTip());
  }
}

void ProblemControls::chooseStart(int index) {
  const Run& run = document_.run();
  const StartKind& kind = startKinds().at(index);
  const Start opening = openingStart(run.domain());
  if (kind.name == "file") {
    refresh();
    askForFile(form_.parentWidget(), QFileDialog::AcceptOpen, tr("Start from a table"),
               tr("Tables (*.csv *.tsv *.txt);;All files (*)"), {},
               [this](const QString& file) { readStart(file.toStdString()); });
  } else if (index != static_cast<int>(run.start.index())) {
    setStart(index == static_cast<int>(opening.index())
                 ? opening
                 : parseStart(kind.name + ":" + kind.example, run.domain()));
  }
}

void ProblemControls::enterStart(const std::string& value) {
  const Run& run = document_.run();
  if (std::holds_alternative<FileStart>(run.start)) {
    readStart(value);
    return;
  }
  setStart(parseStart(startKinds().at(run.start.index()).name + ":" + value, run.domain()));
}

void ProblemControls::readStart(const std::string& path) {
  fileReader_.submit([this, path, index = document_.activeIndex(),
                      domain = document_.run().domain()](const auto& stop, const auto& deliver) {
    deliver([this, index, domain, start = parseStart("file:" + path, domain, {}, stop)] {
      document_.edit(Message::tr("Change the start"), [&](Scene& scene) {
        if (index >= scene.runs.size() || scene.runs[index].shape() != domain.shape()) {
          throw InputError(
              Message::tr("The table was not used, because its run has changed shape or gone."));
        }
        scene.runs[index].start = start;
      });
    });
  });
}

void ProblemControls::setStart(const Start& start) {
  fileReader_.cancel();
  document_.editRun(Message::tr("Change the start"), [&](Run& run) { run.start = start; });
}

void ProblemControls::refresh() {
  const Run& run = document_.run();
  const Domain& domain = run.domain();
  if (std::exchange(named_, &run.shape()) != &run.shape()) nameBoundaryRows(run.shape());
  {
    const QSignalBlocker quiet(level_);
    level_->setRange(1, run.shape().deepestLevel);
    level_->setValue(domain.level());
  }
  levelText_->setNum(domain.level());
  const QString count = Labels::count(static_cast<std::int64_t>(run.problem.unknowns()));
  cellCount_->setText(
      (run.problem.method == Method::FiniteVolumes ? tr("%1 cells") : tr("%1 vertices"))
          .arg(count));

  display(*startKind_, run.start.index());
  setObstacle(*startKind_, static_cast<int>(Start(SplineStart{}).index()),
              obstacleTo([&] { requireSplines(run.shape()); }));
  startValue_->display(valueOf(run.start, run.shape()));

  for (int part = 0; part < run.shape().legCount(); ++part) {
    const BoundaryRow& row = boundary_.at(part);
    const Corner& condition = run.problem.boundary.at(part);
    display(*row.condition, condition ? 0 : 1);
    row.temperature->setEnabled(condition.has_value());
    row.temperature->display(condition ? formatNumber(*condition) : "");
  }
}

}  // namespace sierpinski
