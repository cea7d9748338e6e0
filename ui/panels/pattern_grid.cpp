#include "ui/panels/pattern_grid.hpp"

#include <QLabel>
#include <QPainter>

#include "ui/widgets/controls.hpp"

namespace sierpinski {
namespace {

class PlaceButton : public QAbstractButton {
 public:
  PlaceButton(QWidget* parent, bool triangle) : QAbstractButton(parent), triangle_(triangle) {
    setCheckable(true);
    setAttribute(Qt::WA_Hover);
  }

 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    const QRectF box = QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5);
    const bool marked =
        underMouse() || (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange));
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(isChecked() ? palette().highlight() : QBrush());
    painter.setPen(marked        ? QPen(palette().text(), 2.5)
                   : isChecked() ? QPen(Qt::NoPen)
                                 : QPen(palette().placeholderText(), 1, Qt::DotLine));
    painter.drawPolygon(
        triangle_ ? QPolygonF({box.bottomLeft(), box.bottomRight(), {box.center().x(), box.top()}})
                  : QPolygonF(box));
  }

 private:
  bool triangle_;
};

}  // namespace

PatternGrid::PatternGrid(int side) { setFixedSize(side, side); }

void PatternGrid::display(const Pattern& pattern) {
  if (const Pattern empty{pattern.grid, pattern.size}; std::exchange(laidOut_, empty) != empty)
    layOut(pattern);
  for (const auto& [place, button] : buttons_) button->setChecked(pattern.children.contains(place));
}

void PatternGrid::layOut(const Pattern& pattern) {
  qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
  buttons_.clear();
  const bool triangle = pattern.grid == Pattern::Grid::Triangles;
  const int layers = pattern.grid == Pattern::Grid::Cubes ? pattern.size : 1;
  constexpr double gap = 14;
  const double layerSide = (width() - gap * (layers - 1)) / layers;
  const QSizeF size = QSizeF(1, triangle ? std::sqrt(0.75) : 1) * (layerSide / pattern.size);
  const double bottom = (height() + pattern.size * size.height()) / 2;
  const QStringList layerNames =
      layers == 3 ? QStringList{tr("Bottom layer"), tr("Middle layer"), tr("Top layer")}
                  : QStringList{tr("Bottom layer"), tr("Top layer")};
  for (int z = 0; z < layers && layers > 1; ++z) {
    QLabel* name = plainLabel(layerNames[z], true);
    name->setParent(this);
    name->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    name->setGeometry(
        QRectF(z * (layerSide + gap), bottom + 4, layerSide, 2.5 * fontMetrics().height())
            .toRect());
    name->show();
  }
  for (const Pattern::Place place : pattern.places()) {
    auto* button = buttons_[place] = new PlaceButton(this, triangle);
    const QString name = tr("Row %1, place %2").arg(pattern.size - place.y).arg(place.x + 1);
    setDescription(*button,
                   qPrintable(QString("place-%1-%2-%3").arg(place.x).arg(place.y).arg(place.z)),
                   layers > 1 ? layerNames[place.z] + ", " + name : name, {});
    const double left =
        place.z * (layerSide + gap) + (place.x + (triangle ? place.y / 2.0 : 0)) * size.width();
    button->setGeometry(QRectF({left, bottom - (place.y + 1) * size.height()}, size).toRect());
    connect(button, &QAbstractButton::clicked, this, [this, place] { emit clicked(place); });
    button->show();
  }
}

}  // namespace sierpinski
