#include "ui/panels/shape_picker.hpp"

#include <QKeyEvent>
#include <QListWidget>
#include <QPainter>
#include <QScreen>

#include "ui/render/labels.hpp"
#include "ui/render/vector_painter.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {
namespace {

constexpr int pictureSide = 84;
constexpr int columns = 4;

QIcon pictureOf(const Shape& shape, Theme theme, double ratio) {
  // Deep enough to show the pattern, and with cells that the eye can count.
  constexpr std::size_t mostCells = 700;
  Domain domain(shape, 1);
  while (domain.cells() * shape.children() <= mostCells &&
         domain.cellSize() * shape.ratio * pictureSide > 3)
    domain = domain.atLevel(domain.level() + 1);
  Field u(domain.cells());
  for (Cell cell = 0; cell < u.size(); ++cell)
    u[cell] = std::exp(-0.8 * length(domain.centre(cell)));
  const auto frame = std::make_shared<const Frame>(
      DomainProblem{domain}, Moment{}, std::make_shared<const Field>(u), ValueRange{{0, 1}});

  const View view{.theme = theme};
  const double side = pictureSide * ratio;
  const Pane pane{{0, 0, side, side}, {0.04 * side, 0.04 * side, 0.92 * side, 0.92 * side}};
  QPixmap pixmap(qRound(side), qRound(side));
  pixmap.fill(Qt::transparent);
  QPainter painter(&pixmap);
  paintPrimitives(painter, Drawing(frame, view, ColourScale(view, spreadOf({frame})), pane,
                                   {1, 10 * mostCells}));
  painter.end();
  pixmap.setDevicePixelRatio(ratio);
  return untinted(pixmap);
}

/// Qt's own list cannot lay its items out in a grid.
class PictureList : public QListWidget {
 public:
  explicit PictureList(QWidget* parent) : QListWidget(parent) {
    setWindowFlag(Qt::Popup);
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(
        Qt::WA_NoMouseReplay);  // A click on the box closes this, and is not to open it again.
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
  for (const Shape& shape : allShapes()) addItem(Labels::shape(shape));
  setDescription(*this, "shape", tr("Shape"), tr("The set that heat flows through."));
  connect(this, &QComboBox::activated, this, &ShapePicker::choose);
  connect(&document, &Document::changed, this,
          [this] { display(*this, placeInTable(document_.run().shape())); });
}

void ShapePicker::showPopup() {
  auto* list = described(new PictureList(this), "shapes", accessibleName(), {});
  list->setFont(font());
  const QSize cell(std::max(pictureSide + 12, 15 * fontMetrics().averageCharWidth()),
                   pictureSide + 2 * fontMetrics().height() + 14);
  list->setGridSize(cell);
  for (const Shape& shape : allShapes()) {
    const QIcon picture = pictureOf(shape, document_.scene().view.theme, devicePixelRatioF());
    (new QListWidgetItem(picture, Labels::shape(shape), list))->setSizeHint(cell - QSize(4, 4));
  }
  list->setCurrentRow(currentIndex());
  for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
    connect(list, signal, this, [this, list] {
      if (list->isVisible() && list->close()) choose(list->currentRow());
    });
  }

  const QRect room = screen()->availableGeometry();
  const QSize border(style()->pixelMetric(QStyle::PM_ScrollBarExtent) + 8, 8);
  QRect place(
      mapToGlobal(rect().bottomLeft()),
      (QSize(columns * cell.width(), (count() + columns - 1) / columns * cell.height()) + border)
          .boundedTo(room.size()));
  place.moveRight(std::min(place.right(), room.right()));
  place.moveBottom(std::min(place.bottom(), room.bottom()));
  list->setGeometry(place);
  list->show();
  list->setFocus();
}

void ShapePicker::choose(int index) {
  document_.editRun(Message::tr("Change the shape"),
                    [&](Run& run) { setShape(run, allShapes().at(index)); });
}

}  // namespace sierpinski
