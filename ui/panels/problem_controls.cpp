#include "ui/panels/problem_controls.hpp"

#include "core/io/numbers.hpp"
#include "core/scene/names.hpp"
#include "core/scene/settings.hpp"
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
  for (int corner = 0; corner < maxCorners; ++corner) addCorner(corner);
  connect(&document, &Document::changed, this, &ProblemControls::refresh);
  connect(&document, &Document::opened, &fileReader_, &Worker::cancel);
  connect(&fileReader_, &Worker::failed, &document, &Document::refused);
}

void ProblemControls::addShapeAndLevel() {
  QStringList shapes;
  for (int corners = minCorners; corners <= maxCorners; ++corners) shapes << Labels::shape(corners);
  shape_ = makeChoice(shapes, [this](int index) {
    document_.editRun(Message::tr("Change the shape"),
                      [&](Run& run) { setShape(run, minCorners + index); });
  });
  addRow(form_, described(shape_, "shape", tr("Shape"),
                          tr("The Sierpiński simplex that heat flows through.")));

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
  // In the order of the alternatives of Start.
  startKind_ =
      makeChoice({tr("Spline at a vertex"), tr("One hot cell"), tr("Uniform"), tr("Random"),
                  tr("Formula in x, y, z"), tr("Eigenmode"), tr("From a CSV file…")},
                 [this](int kind) { chooseStart(kind); });
  addRow(form_, described(startKind_, "start", tr("Start"), tr("The temperatures at t = 0.")));
  startValue_ = described(new Entry(12, [this](const std::string& text) { enterStart(text); }),
                          "start-value", tr("Start"),
                          tr("A vertex such as ABB.C, a cell such as AB, a temperature, a seed, a "
                             "formula such as exp(-x^2), a mode's number, or a file."));
  startValue_->allowSpaces();
  form_.addRow(QString(), startValue_);
}

void ProblemControls::addCorner(int corner) {
  const auto set = [this, corner](Corner condition) {
    document_.editRun(Message::tr("Change a corner"),
                      [&](Run& run) { run.problem.corners.at(corner) = condition; });
  };
  const QString name = tr("Corner %1").arg(QString::fromStdString(cornerName(corner)));
  const QString tip = tr("A held corner keeps its temperature. No heat passes an insulated one.");
  CornerRow& row = corners_.at(corner);
  row.condition = makeChoice({tr("Held at"), tr("Insulated")}, [this, set, corner](int choice) {
    set(choice == 0 ? Corner(document_.run().problem.corners.at(corner).value_or(0)) : insulated);
  });
  row.temperature = new Entry(6, [set](const std::string& text) { set(parseCorner(text)); });
  setDescription(*row.condition, ("corner-" + cornerName(corner)).c_str(), name, tip);
  setDescription(*row.temperature, ("temperature-" + cornerName(corner)).c_str(), name, tip);
  row.row = sideBySide({row.condition, row.temperature}, 1);
  addRow(form_, row.condition, row.row);
}

void ProblemControls::chooseStart(int kind) {
  const Simplex simplex = document_.run().simplex();
  const std::array<Start, 6> examples{
      midpointSpline(simplex), CellStart{{2, 1}},           UniformStart{},
      RandomStart{},           FormulaStart{"sin(3*pi*x)"}, ModeStart{}};
  if (kind >= std::ssize(examples)) {
    refresh();
    askForFile(form_.parentWidget(), QFileDialog::AcceptOpen, tr("Start from a table"),
               tr("Tables (*.csv *.tsv *.txt);;All files (*)"), {},
               [this](const QString& file) { readStart(file.toStdString()); });
  } else if (kind != static_cast<int>(document_.run().start.index())) {
    setStart(examples.at(kind));
  }
}

void ProblemControls::enterStart(const std::string& value) {
  const Run& run = document_.run();
  if (std::holds_alternative<FileStart>(run.start)) {
    readStart(value);
    return;
  }
  const std::string current = toString(run.start, run.simplex().corners());
  setStart(parseStart(current.substr(0, current.find(':') + 1) + value, run.simplex()));
}

void ProblemControls::readStart(const std::string& path) {
  fileReader_.submit([this, path, index = document_.activeIndex(),
                      simplex = document_.run().simplex()](const auto& stop, const auto& deliver) {
    deliver([this, index, simplex, start = parseStart("file:" + path, simplex, {}, stop)] {
      document_.edit(Message::tr("Change the start"), [&](Scene& scene) {
        if (index >= scene.runs.size() ||
            scene.runs[index].simplex().corners() != simplex.corners()) {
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
  const Simplex& simplex = run.simplex();
  display(*shape_, simplex.corners() - minCorners);
  {
    const QSignalBlocker quiet(level_);
    level_->setRange(1, Simplex::deepestLevel(simplex.corners()));
    level_->setValue(simplex.level());
  }
  levelText_->setNum(simplex.level());
  const QString count = Labels::count(static_cast<std::int64_t>(run.problem.unknowns()));
  cellCount_->setText(
      (run.problem.method == Method::FiniteVolumes ? tr("%1 cells") : tr("%1 vertices"))
          .arg(count));

  const std::string start = toString(run.start, simplex.corners());
  display(*startKind_, run.start.index());
  startValue_->display(start.substr(start.find(':') + 1));

  for (int corner = 0; corner < maxCorners; ++corner) {
    const CornerRow& row = corners_.at(corner);
    const Corner& condition = run.problem.corners.at(corner);
    setRowShown(form_, row.row, corner < simplex.corners());
    display(*row.condition, condition ? 0 : 1);
    row.temperature->setEnabled(condition.has_value());
    row.temperature->display(condition ? formatNumber(*condition) : "");
  }
}

}  // namespace sierpinski
