#include "ui/panels/shape_editor.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

#include "core/domain/drawn_shape.hpp"
#include "core/domain/pieces.hpp"
#include "core/domain/speed_up.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "ui/panels/pattern_grid.hpp"
#include "ui/panels/shape_pictures.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/undo_steps.hpp"

namespace sierpinski {
namespace {

constexpr int editorSide = 330;

/// The places along the grid's edges, which make a shape that can be solved on every grid.
Pattern rimOf(Pattern::Grid grid, int size) {
  Pattern rim{grid, size};
  const auto atEnd = [&](int along) { return along == 0 || along == size - 1 ? 1 : 0; };
  for (const Pattern::Place p : rim.places()) {
    const bool outer = grid == Pattern::Grid::Triangles
                           ? p.x == 0 || p.y == 0 || p.x + p.y == size - 1
                           : atEnd(p.x) + atEnd(p.y) + atEnd(p.z) >= 2;
    if (outer) rim.children.insert(p);
  }
  return rim;
}

}  // namespace

ShapeEditor::ShapeEditor(const Shape& shape, Theme theme, QWidget* parent)
    : QDialog(parent),
      theme_(theme),
      pattern_(shape.drawn ? parsePattern(shape.name) : rimOf(Pattern::Grid::Squares, 5)),
      steps_(new UndoSteps) {
  setObjectName("shape-editor");
  setWindowTitle(tr("Draw your own shape"));
  setAttribute(Qt::WA_DeleteOnClose);
  if (shape.drawn) typedSpeedUp_ = shape.speedUp();

  remark_ = described(plainLabel({}, true), "shape-remark", {}, {});
  remark_->setFixedHeight(2 * fontMetrics().lineSpacing() + 4);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
  use_ = buttons->addButton(tr("Use this shape"), QDialogButtonBox::AcceptRole);
  setDescription(*use_, "use-shape", use_->text(), {});
  connect(buttons, &QDialogButtonBox::rejected, this, &ShapeEditor::reject);
  connect(buttons, &QDialogButtonBox::accepted, this, [this] {
    if (!speedUp_->commit()) return;
    emit chosen(typedSpeedUp_ ? *drawnShape(pattern_, typedSpeedUp_) : *measured_);
    accept();
  });
  connect(&worker_, &Worker::failed, remark_, &QLabel::setText);

  auto* contents = new QWidget;
  auto* sides = new QHBoxLayout(contents);
  sides->setContentsMargins({});
  sides->setSpacing(24);
  sides->addWidget(makeDrawingSide(), 0, Qt::AlignTop);
  sides->addWidget(makeResultSide(), 0, Qt::AlignTop);
  auto* column = new QVBoxLayout(this);
  column->addWidget(scrolling(contents));
  column->addWidget(remark_);
  column->addWidget(sideBySide({steps_, buttons}, 1));
  follow();
  resize((contents->sizeHint() + QSize(48, remark_->height() + buttons->sizeHint().height() + 48))
             .boundedTo(roomFor(*this)));
}

QWidget* ShapeEditor::makeDrawingSide() {
  auto* side = new QWidget;
  QFormLayout* form = makeForm(side);
  grid_ = new PatternGrid(editorSide);
  connect(grid_, &PatternGrid::clicked, this, &ShapeEditor::toggle);
  form->addRow(grid_);
  QLabel* hint = plainLabel(tr("Click to keep a place or to make it a hole. Each place that is "
                               "kept holds a small copy of the whole."),
                            true);
  hint->setForegroundRole(QPalette::PlaceholderText);
  hint->setFixedWidth(editorSide);
  hint->setFixedHeight(hint->heightForWidth(editorSide));
  form->addRow(hint);
  kind_ = makeChoice({tr("Triangles"), tr("Squares"), tr("Cubes")}, [this](int choice) {
    startAnew(static_cast<Pattern::Grid>(choice), pattern_.size);
  });
  addRow(*form, described(kind_, "pattern-grid", tr("Grid"), tr("What the shape is made of.")));
  size_ = described(new QSpinBox, "pattern-size", tr("Rows"),
                    tr("How many times smaller each copy is than the whole."));
  // A field that can be typed in would keep Ctrl+Z to itself.
  size_->findChild<QLineEdit*>()->setReadOnly(true);
  connect(size_, &QSpinBox::valueChanged, this,
          [this](int size) { startAnew(pattern_.grid, size); });
  addRow(*form, size_);
  mirrored_ = new QCheckBox(tr("Mirror each click"));
  mirrored_->setChecked(true);
  form->addRow(described(mirrored_, "pattern-mirrored", mirrored_->text(),
                         tr("A click also changes the places that are its mirror images.")));
  return side;
}

QWidget* ShapeEditor::makeResultSide() {
  auto* side = new QWidget;
  QFormLayout* form = makeForm(side);
  picture_ = described(plainLabel(), "shape-preview", tr("Preview"), {});
  picture_->setFixedSize(editorSide, editorSide);
  form->addRow(picture_);
  caption_ = described(plainLabel(), "shape-caption", {}, {});
  caption_->setForegroundRole(QPalette::PlaceholderText);
  caption_->setAlignment(Qt::AlignHCenter);
  form->addRow(caption_);
  children_ = described(plainLabel(), "shape-children", tr("Children"),
                        tr("How many copies of itself the shape is made of."));
  dimension_ = described(plainLabel(), "shape-dimension", tr("Dimension"),
                         tr("A line has 1, a plate 2 and a block 3."));
  speedUp_ = new Entry(8, [this](const std::string& text) {
    const bool measured = trimmed(text).empty() || lowerCase(trimmed(text)) == "auto";
    typedSpeedUp_ =
        measured ? std::nullopt : std::optional(drawnShape(pattern_, parseNumber(text))->speedUp());
    showFigures();
  });
  setDescription(*speedUp_, "speed-up", tr("Speed-up"),
                 tr("How many times faster heat crosses a copy than the whole. Type another to "
                    "replace the one that is measured."));
  connect(speedUp_, &Entry::refused, remark_, &QLabel::setText);
  walkDimension_ = described(plainLabel(), "shape-walk-dimension", tr("Walk dimension"),
                             tr("Going twice as far takes 2 to this power times as long. A plain "
                                "plate has 2, and more is slower."));
  for (QWidget* figure :
       std::initializer_list<QWidget*>{children_, dimension_, speedUp_, walkDimension_})
    addRow(*form, figure);
  return side;
}

void ShapeEditor::startAnew(Pattern::Grid grid, int size) {
  size = std::min(size, Pattern::greatestSize(grid));
  if (grid == pattern_.grid && size == pattern_.size) return;
  redraw(rimOf(grid, size));
}

void ShapeEditor::toggle(Pattern::Place place) {
  const bool kept = !pattern_.children.contains(place);
  Pattern pattern = pattern_;
  for (const Pattern::Place each :
       mirrored_->isChecked() ? mirrorImages(pattern_, place) : std::set{place})
    kept ? void(pattern.children.insert(each)) : void(pattern.children.erase(each));
  redraw(pattern);
}

void ShapeEditor::redraw(const Pattern& pattern) {
  const auto showing = [this](const Pattern& shown, std::optional<double> speedUp) {
    return [=, this] {
      pattern_ = shown;
      typedSpeedUp_ = speedUp;
      follow();
    };
  };
  steps_->perform(showing(pattern, std::nullopt), showing(pattern_, typedSpeedUp_));
}

void ShapeEditor::reject() {
  if (!steps_->canUndo()) return QDialog::reject();
  askQuestion(this, tr("Give up what you have drawn?"), QMessageBox::Discard | QMessageBox::Cancel,
              [this](QMessageBox::StandardButton answer) {
                if (answer == QMessageBox::Discard) done(Rejected);
              });
}

void ShapeEditor::follow() {
  display(*kind_, pattern_.grid);
  {
    const QSignalBlocker quiet(size_);
    size_->setRange(Pattern::leastSize, Pattern::greatestSize(pattern_.grid));
    size_->setValue(pattern_.size);
  }
  grid_->display(pattern_);
  measured_.reset();
  fault_.reset();
  showFigures();
  worker_.submit([this, pattern = pattern_, theme = theme_, ratio = devicePixelRatioF()](
                     const std::stop_token& stop, const Worker::Deliver& deliver) {
    const std::optional<PatternFault> fault = faultOf(pattern);
    deliver([this, fault] {
      fault_ = fault ? std::optional(fault->reason) : std::nullopt;
      showFigures();
    });
    if (pattern.children.size() < 2) return deliver([this] { showPicture({}, {}); });

    const auto sketch = sketchOf(pattern);
    const int side = qRound(editorSide * ratio);
    const std::optional<int> broken = fault ? fault->levelInPieces : std::nullopt;
    const Domain shown =
        broken ? Domain(*sketch, *broken)
               : levelToShow(*sketch, editorSide, 1.3, sketch->dimension > 2 ? 8000 : 35'000);
    const QString caption =
        (broken ? tr("Level %1, with a colour for each piece") : tr("Level %1")).arg(shown.level());
    deliver([this, caption, picture = (broken ? piecesPicture : warmPicture)(shown, theme, side)] {
      showPicture(picture, caption);
    });
    if (fault) return;

    const SpeedUps speedUps = measureSpeedUps(*sketch, {stop});
    deliver([this, shape = drawnShape(pattern, speedUps.overall), speedUps] {
      measured_ = shape;
      speedUps_ = speedUps;
      if (typedSpeedUp_ == shape->speedUp()) typedSpeedUp_.reset();
      showFigures();
    });
  });
}

void ShapeEditor::showPicture(QImage picture, const QString& caption) {
  picture.setDevicePixelRatio(devicePixelRatioF());
  picture_->setPixmap(QPixmap::fromImage(std::move(picture)));
  caption_->setText(caption);
}

void ShapeEditor::showFigures() {
  const auto children = static_cast<double>(pattern_.children.size());
  children_->setNum(children);
  dimension_->setText(children > 0 ? Labels::number(std::log(children) / std::log(pattern_.size), 4)
                                   : QString());
  const auto shape = measured_ && typedSpeedUp_ ? drawnShape(pattern_, typedSpeedUp_) : measured_;
  speedUp_->display(shape ? formatNumber(shape->speedUp(), 5) : "");
  speedUp_->setEnabled(shape != nullptr);
  const std::optional<Message> unequal =
      shape ? unequalDirections(*shape, speedUps_) : std::nullopt;
  walkDimension_->setText(unequal  ? tr("Depends on the direction")
                          : shape  ? Labels::number(shape->walkDimension(), 4)
                          : fault_ ? QString()
                                   : tr("Measuring…"));
  const bool estimated = shape && !typedSpeedUp_ && hasEstimatedSpeedUp(*shape);
  remark_->setText(fault_      ? translated(*fault_)
                   : unequal   ? translated(*unequal)
                   : estimated ? translated(estimateCaveat())
                               : QString());
  remark_->setForegroundRole(fault_    ? QPalette::BrightText
                             : unequal ? QPalette::WindowText
                                       : QPalette::PlaceholderText);
  use_->setEnabled(shape != nullptr);
}

}  // namespace sierpinski
