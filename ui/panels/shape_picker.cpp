#include "ui/panels/shape_picker.hpp"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QListWidget>
#include <QScreen>

#include "ui/panels/shape_editor.hpp"
#include "ui/panels/shape_pictures.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {
namespace {

constexpr int pictureSide = 84;
constexpr int columns = 5;
constexpr int buttonSide = 44;
constexpr std::array shapesOfThePaper{"gasket", "tetrahedron"};

QIcon iconOf(QImage picture, double ratio) {
  picture.setDevicePixelRatio(ratio);
  return untinted(QPixmap::fromImage(std::move(picture)));
}

/// Qt's own list cannot lay its items out in a grid.
class PictureList : public QListWidget {
 public:
  explicit PictureList(QWidget* parent) : QListWidget(parent) {
    setWindowFlag(Qt::Popup);
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(
        Qt::WA_NoMouseReplay);  // A click on the button closes this, and is not to open it again.
    setViewMode(IconMode);
    setMovement(Static);
    setWordWrap(true);
    setIconSize({pictureSide, pictureSide});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
    connect(this, &QListWidget::itemEntered, this,
            qOverload<QListWidgetItem*>(&QListWidget::setCurrentItem));
  }

 protected:
  bool event(QEvent* event) override {
    // Clicks inside go to the viewport.
    const bool escape = event->type() == QEvent::KeyPress &&
                        dynamic_cast<QKeyEvent*>(event)->matches(QKeySequence::Cancel);
    if (escape || event->type() == QEvent::MouseButtonPress) return close();
    return QListWidget::event(event);
  }
};

}  // namespace

ShapePicker::ShapePicker(Document& document) : document_(document) {
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  row->setSpacing(3);
  for (std::size_t i = 0; i < shapesOfThePaper.size(); ++i) {
    const Shape& shape = shapeNamed(shapesOfThePaper.at(i));
    buttons_.at(i) = addButton(("shape-" + shape.name).c_str(), Labels::shape(shape),
                               [this, &shape] { take(shape); });
  }
  buttons_.back() = addButton("shape", tr("More shapes…"), [this] { showAll(); });
  connect(&document, &Document::changed, this, &ShapePicker::refresh);
}

QToolButton* ShapePicker::addButton(const char* id, const QString& name,
                                    const std::function<void()>& clicked) {
  auto* button =
      described(makeOption(name, clicked), id, name, tr("The set that heat flows through."));
  button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
  button->setIconSize({buttonSide, buttonSide});
  layout()->addWidget(button);
  return button;
}

void ShapePicker::refresh() {
  const Shape& own = document_.run().shape();
  const Theme theme = document_.scene().view.theme;
  if (std::exchange(shown_, {own.name, theme}) == std::pair{own.name, theme}) return;
  const bool isOther = std::ranges::count(shapesOfThePaper, own.name) == 0;
  const double ratio = devicePixelRatioF();
  for (std::size_t i = 0; i < buttons_.size(); ++i) {
    const Shape& shape = i < shapesOfThePaper.size() ? shapeNamed(shapesOfThePaper.at(i))
                         : isOther                   ? own
                                                     : shapeNamed("carpet");
    buttons_.at(i)->setChecked(shape.name == own.name);
    buttons_.at(i)->setIcon(iconOf(
        warmPicture(levelToShow(shape, buttonSide, 3, 100), theme, qRound(buttonSide * ratio)),
        ratio));
  }
}

void ShapePicker::showAll() {
  auto* list = described(new PictureList(this), "shapes", tr("Shape"), {});
  list->setFont(font());
  const QSize cell(std::max(pictureSide + 12, 15 * fontMetrics().averageCharWidth()),
                   pictureSide + 2 * fontMetrics().height() + 14);
  list->setGridSize(cell);
  const auto add = [&](const QIcon& picture, const QString& name) {
    (new QListWidgetItem(picture, name, list))->setSizeHint(cell - QSize(4, 4));
  };
  const double ratio = devicePixelRatioF();
  for (const Shape& shape : allShapes()) {
    // Deep enough to show the pattern, and with cells that the eye can count.
    const Domain level = levelToShow(shape, pictureSide, 3, 700);
    add(iconOf(warmPicture(level, document_.scene().view.theme, qRound(pictureSide * ratio)),
               ratio),
        Labels::shape(shape));
  }
  add(symbolIcon(Symbol::Drawing), tr("Draw your own…"));
  list->setCurrentRow(placeInTable(document_.run().shape()));
  for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
    connect(list, signal, this, [this, list] {
      if (list->isVisible() && list->close()) choose(list->currentRow());
    });
  }

  const QRect room = screen()->availableGeometry();
  const QSize border(style()->pixelMetric(QStyle::PM_ScrollBarExtent) + 8, 8);
  QRect place(
      mapToGlobal(rect().bottomLeft()),
      (QSize(columns * cell.width(), (list->count() + columns - 1) / columns * cell.height()) +
       border)
          .boundedTo(room.size()));
  place.moveRight(std::min(place.right(), room.right()));
  place.moveBottom(std::min(place.bottom(), room.bottom()));
  list->setGeometry(place);
  list->show();
  list->setFocus();
}

void ShapePicker::choose(int index) {
  if (index < std::ssize(allShapes())) return take(allShapes().at(index));
  auto* editor = new ShapeEditor(document_.run().shape(), document_.scene().view.theme, this);
  connect(editor, &ShapeEditor::chosen, this, &ShapePicker::take);
  editor->open();
}

void ShapePicker::take(const Shape& shape) {
  document_.editRun(Message::tr("Change the shape"), [&](Run& run) {
    if (shape.drawn && shape.name == run.shape().name) {
      run.problem.domain = run.domain().withSpeedUp(shape.speedUp());
    } else {
      setShape(run, shape);
    }
  });
}

}  // namespace sierpinski
