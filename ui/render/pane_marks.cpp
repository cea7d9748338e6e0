#include "ui/render/pane_marks.hpp"

#include <algorithm>
#include <cmath>

#include "core/picture/marks.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/pins.hpp"

namespace sierpinski {
namespace {

class Marks {
 public:
  Marks(Lettering& pen, Picture& picture, int pane)
      : pen_(pen),
        picture_(picture),
        pane_(pane),
        drawing_(picture.drawings[pane]),
        unit_(picture.layout.unit) {}

  void paint() {
    if (const auto axis = heightAxis(drawing_)) paintHeightAxis(*axis);
    for (const BoundaryMark& mark : boundaryMarks(drawing_))
      drawing_.shape().hasSides() ? paintSide(mark) : paintCorner(mark);
    for (const Pin& pin : pinsOf(picture_, pane_)) {
      const Pixel pixel = drawing_.projection().project(pin.place);
      if (!drawing_.projection().pane().whole.contains(pixel)) continue;
      const auto paintPin = pin.kind == Pin::Kind::Vertex ? &Marks::paintVertex
                            : pin.kind == Pin::Kind::Ring || pin.kind == Pin::Kind::Probe
                                ? &Marks::paintRing
                                : &Marks::paintHeater;
      (this->*paintPin)(pin, pen_.inUnits(pixel));
    }
  }

 private:
  void paintHeightAxis(const HeightAxis& axis) {
    const ThemeColours& colours = pen_.colours();
    const QPointF bottom = pen_.inUnits({axis.x, axis.bottom});
    const QPointF top = pen_.inUnits({axis.x, axis.top});
    constexpr double lineHeight = 21;
    if (std::abs(bottom.y() - top.y()) < 2 * lineHeight || !pen_.area().contains(top)) return;
    pen_.line(bottom, top, colours.muted, 1.5);

    for (const Tick& tick : heightTicks(drawing_, unit_)) {
      const QPointF at = pen_.inUnits({axis.x, axis.heightOf(tick.value)});
      axis_ |=
          pen_.write(tick.label, pictureFont(17), colours.muted, at - QPointF(12, 0), {1, 0.5});
      pen_.line(at, at - QPointF(5, 0), colours.muted, 1.5);
    }
    QFont italic = pictureFont(20, QFont::Medium);
    italic.setItalic(true);
    axis_ |= pen_.write(Labels::quantity(picture_.spread.isDifference), italic, colours.text,
                        top - QPointF(0, 11), {0.5, 1});
    axis_ |= QRectF(top, bottom + QPointF(1, 0));
    taken_.push_back(axis_);
  }

  void paintCorner(const BoundaryMark& mark) {
    const bool interval = drawing_.shape().dimension == 1;
    const double radius = drawing_.discRadius() * drawing_.projection().scale() / unit_;
    const double gap = 9 + (drawing_.style() == Style::Graph ? 4
                            : interval                       ? std::max(radius, 24.0)
                            : drawing_.showsVertices()       ? radius
                                                             : 0);
    const QString text = boundaryText(picture_, pane_, mark.part);
    const QFont font = pictureFont(20, QFont::Medium);
    // Away from the shape: above or below it, or if there is room, beside a corner at half height.
    const QPointF tip = pen_.inUnits(mark.tip);
    const Pixel out = mark.outwards;
    const double width = QFontMetricsF(font).horizontalAdvance(text);
    QPointF side(0, out.y < -1 && !interval ? -1 : 1);
    if (!interval && !hasHeights(drawing_.style()) &&
        std::abs(out.y) < (drawing_.shape().dimension > 2 ? 1 : 0.3) * std::abs(out.x) &&
        pen_.area().contains(tip + QPointF(std::copysign(width + gap + 8, out.x), 0))) {
      side = {std::copysign(1.0, out.x), 0};
    }
    QPointF at = tip + gap * side;
    // Across the height axis and its numbers, a label would hide them.
    if (axis_.intersects({at - QPointF(width / 2, side.y() < 0 ? 25 : 0), QSizeF(width, 25)})) {
      const double below = axis_.bottom() - at.y();
      at += side.y() > 0 && below < 12 ? QPointF(0, below) : QPointF(width / 2 + 14, 0);
    }
    noteLabel(mark, pen_.write(text, font, pen_.colours().text, at, (QPointF(1, 1) - side) / 2));
  }

  /// On the face of a solid. Outside a flat shape, and along the side if that is upright.
  void paintSide(const BoundaryMark& mark) {
    const QString text = boundaryText(picture_, pane_, mark.part);
    const QFont font = pictureFont(20, QFont::Medium);
    const QColor ink = pen_.colours().text;
    const QPointF tip = pen_.inUnits(mark.tip);
    if (drawing_.shape().dimension > 2)
      return noteLabel(mark, pen_.write(text, font, ink, tip, {0.5, 0.5}));

    const QPointF out =
        toQPoint(mark.outwards) / std::max(std::hypot(mark.outwards.x, mark.outwards.y), 1e-9);
    const QPointF at = tip + 7 * out;
    constexpr double upright = 0.95;
    if (std::abs(out.x()) > upright && !hasHeights(drawing_.style()))
      return noteLabel(mark,
                       pen_.writeUpwards(text, font, ink, at, {0.5, out.x() < 0 ? 1.0 : 0.0}));
    const auto pivotFor = [](double part) { return std::clamp(0.5 - 2 * part, 0.0, 1.0); };
    QPointF pivot(pivotFor(out.x()), pivotFor(out.y()));
    if (axis_.contains(at - QPointF(QFontMetricsF(font).horizontalAdvance(text) * pivot.x(), 0)) ||
        axis_.contains(at))
      pivot.setX(0);
    noteLabel(mark, pen_.write(text, font, ink, at, pivot));
  }

  void noteLabel(const BoundaryMark& mark, const QRectF& box) {
    taken_.push_back(box);
    picture_.boundaryLabels.push_back(
        {pane_, mark.part, QRectF(box.topLeft() * unit_, box.size() * unit_)});
  }

  [[nodiscard]] bool isTaken(const QRectF& box) const {
    return std::ranges::any_of(taken_, [&](const QRectF& other) { return other.intersects(box); });
  }

  /// Above `centre`, or below it if that is wanted and there is room.
  void paintLabel(const QString& label, const QColor& ink, QPointF centre, bool below) {
    const QFont font = pictureFont(17, QFont::DemiBold);
    const auto firstFree = [&](double side) {
      QRectF box(0, 0, QFontMetricsF(font).horizontalAdvance(label) + 10, 20);
      box.moveCenter(centre + QPointF(0, side * 26));
      while (isTaken(box)) box.translate(0, side * 3);
      return box;
    };
    QRectF box = firstFree(below ? 1 : -1);
    if (box.bottom() > pen_.area().bottom()) box = firstFree(-1);
    taken_.push_back(pen_.write(label, font, ink, box.center(), {0.5, 0.5}));
  }

  /// An arrowhead, since a ring stands for a cell.
  void paintVertex(const Pin& pin, QPointF tip) {
    const QPointF at =
        tip + QPointF(0, drawing_.shape().dimension == 1 && !hasHeights(drawing_.style()) ? 24 : 0);
    for (const auto& [grow, ink] :
         {std::pair(2.0, pen_.colours().background), std::pair(0.0, pen_.colours().text)}) {
      pen_.fill(QPolygonF({at + QPointF(0, 3 - grow), at + QPointF(6 + grow, 14 + grow),
                           at + QPointF(-6 - grow, 14 + grow)}),
                ink);
    }
    paintLabel(pin.label, pin.ink, at + QPointF(0, 3), true);
  }

  /// A plus or a minus on a disc, within the outline of a cell that is larger than that.
  void paintHeater(const Pin& heater, QPointF centre) {
    const ThemeColours& colours = pen_.colours();
    const QColor& ink = heater.ink;
    const Domain level = drawing_.domain().atLevel(heater.address.level);
    constexpr double radius = 8;
    if (level.cellSize() * drawing_.projection().scale() > 6 * radius * unit_) {
      const auto cornerAt = [&](int corner) {
        return pen_.inUnits(drawing_.projection().project(
            cornerOf(level, heater.address.cell, corner) + drawing_.rise(0)));
      };
      for (const auto& [from, to] : level.shape().edges)
        pen_.line(cornerAt(from), cornerAt(to), ink, 1.5);
    }
    pen_.painter().setPen(QPen(colours.background, 2));
    pen_.painter().setBrush(ink);
    pen_.painter().drawEllipse(centre, radius + 1, radius + 1);
    pen_.line(centre - QPointF(4, 0), centre + QPointF(4, 0), colours.background, 2.4);
    if (heater.kind == Pin::Kind::Heater)
      pen_.line(centre - QPointF(0, 4), centre + QPointF(0, 4), colours.background, 2.4);
    if (!heater.label.isEmpty()) paintLabel(heater.label, ink, centre, false);
  }

  /// A ring around a cell of any level, with a label beside it.
  void paintRing(const Pin& pin, QPointF centre) {
    const Domain& level = drawing_.domain();
    constexpr double radius = 11;
    QPainter& painter = pen_.painter();
    painter.setBrush(Qt::NoBrush);
    for (const QPen& stroke : {QPen(pen_.colours().background, 5), QPen(pin.ink, 2.4)}) {
      painter.setPen(stroke);
      painter.drawEllipse(centre, radius, radius);
    }
    // Under the gasket's lower edge, a label hides no cells.
    const auto onEdge = [&](int corner) {
      return std::abs(
                 pen_.inUnits(drawing_.projection().project(level.shape().corners[corner])).y() -
                 centre.y()) < radius;
    };
    paintLabel(pin.label, pin.ink, centre,
               level.shape().cornerCount() == 3 && onEdge(0) && onEdge(1));
  }

  Lettering& pen_;
  Picture& picture_;
  int pane_;
  const Drawing& drawing_;
  double unit_;
  QRectF axis_;                // With its numbers.
  std::vector<QRectF> taken_;  // By the labels so far.
};

}  // namespace

void paintMarks(Lettering& pen, Picture& picture, int pane) { Marks(pen, picture, pane).paint(); }

}  // namespace sierpinski
