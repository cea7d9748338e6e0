#include "ui/render/boundary_painter.hpp"

#include <QFontMetricsF>
#include <QtMath>

#include "core/picture/marks.hpp"
#include "core/picture/proportions.hpp"
#include "ui/platform/anchored_text.hpp"
#include "ui/render/pins.hpp"

namespace sierpinski {
namespace {

constexpr double stripWidth = proportions.stripWidth;
constexpr auto stripType = static_cast<int>(proportions.stripType);

class BoundaryPainter {
 public:
  BoundaryPainter(Lettering& pen, LabelPlacer& placer, Picture& picture, int pane)
      : pen_(pen),
        placer_(placer),
        picture_(picture),
        pane_(pane),
        drawing_(picture.drawings[pane]) {}

  void paint() {
    const Shape& shape = drawing_.shape();
    const bool sided = drawing_.look().plate;
    std::vector<BoundaryMark> marks = boundaryMarks(drawing_);
    for (int part = 0; sided && part < shape.legCount(); ++part) {
      const auto mark = std::ranges::find(marks, part, &BoundaryMark::part);
      if (!hasHeights(drawing_.style())) {
        const bool named = paintSide(part, pixelOf(shape.legEnds[part]), stripWidth);
        if (named && mark != marks.end()) marks.erase(mark);
      } else if (mark != marks.end() && isInSight(*mark)) {
        paintSide(part, pen_.inUnits(mark->tip), 8);
      }
    }
    for (const BoundaryMark& mark : marks) paintTag(mark);
  }

 private:
  [[nodiscard]] QPointF pixelOf(Point point) const {
    return pen_.inUnits(drawing_.projection().project(point));
  }

  /// Behind a graph, only a held side is a straight line that nothing hides.
  [[nodiscard]] bool isInSight(const BoundaryMark& mark) const {
    const Condition& condition = drawing_.frame().problem().boundary.at(mark.part);
    return mark.outwards.y >= -1 ||
           (drawing_.style() == Style::Graph && condition.held() && !condition.variesInSpace());
  }

  /// A bar about the painter's origin, with the text in its middle.
  void paintBar(const BoundaryLook& look, QSizeF size, bool worded) {
    QPainter& painter = pen_.painter();
    const QRectF bar(QPointF(-size.width(), -size.height()) / 2, size);
    const bool hatched = look.isHatched();
    painter.setPen(hatched || drawing_.scale().palette().faint ? QPen(pen_.colours().muted, 1)
                                                               : Qt::NoPen);
    painter.setBrush(!look.isFilled() && picture_.shot.transparent ? QBrush() : look.fill);
    painter.drawRoundedRect(bar, 3, 3);

    const QFont font = pictureFont(stripType, QFont::Medium);
    const double text = worded ? QFontMetricsF(font).horizontalAdvance(look.text) : 0;
    const double clear = worded ? text / 2 + 5 : 0;
    constexpr double pitch = proportions.hatchPitch;
    for (int i = 0; hatched && i * pitch < bar.width() + bar.height(); ++i) {
      const QPointF top = bar.topLeft() + QPointF(i * pitch, 0);
      const QLineF stroke(top, top + QPointF(-bar.height(), bar.height()));
      for (const QRectF& end : {bar.adjusted(0, 0, -bar.right() - clear, 0),
                                bar.adjusted(bar.right() + clear, 0, 0, 0)}) {
        if (const auto part = partWithin(stroke, end))
          pen_.line(part->p1(), part->p2(), look.isFilled() ? look.ink : pen_.colours().muted, 1.5);
      }
    }
    if (!worded) return;
    painter.setFont(font);
    painter.setPen(look.ink);
    drawAnchoredText(painter, {-text / 2, 0.36 * stripType}, look.text, 0.5);
  }

  static double widthOf(const BoundaryLook& look) {
    return QFontMetricsF(pictureFont(stripType, QFont::Medium)).horizontalAdvance(look.text) +
           (look.isHatched() ? proportions.hatchedPadding : proportions.stripPadding);
  }

  /// A strip outside the side whose middle is there. True if it had room for its words.
  bool paintSide(int part, QPointF middle, double width) {
    const Shape& shape = drawing_.shape();
    const Point out = shape.legEnds[part] - shape.middle;
    const QPointF half = pixelOf(shape.middle + Point{out.y, -out.x, 0}) - pixelOf(shape.middle);
    const double reach = std::hypot(half.x(), half.y());
    if (reach < 1) return false;
    QPointF across = QPointF(half.y(), -half.x()) / reach;
    if (QPointF::dotProduct(across, pixelOf(shape.legEnds[part]) - pixelOf(shape.middle)) < 0)
      across = -across;
    middle += across * (3 + width / 2);
    const auto line =
        partWithin({middle - half, middle + half},
                   pen_.area().adjusted(width / 2, width / 2, -width / 2, -width / 2));
    if (!line) return false;

    // Words read from the left, or from the bottom up.
    const double angle = std::remainder(-line->angle(), 180);
    const QTransform place = QTransform::fromTranslate(line->center().x(), line->center().y())
                                 .rotate(std::abs(angle) > 89.9 ? -90 : angle);
    const BoundaryLook look = boundaryLook(picture_, pane_, part);
    const auto boxOf = [&](double length) {
      return place.mapRect(QRectF(-length / 2, -width / 2, length, width));
    };
    const bool worded = width == stripWidth && line->length() > widthOf(look) &&
                        !placer_.isTaken(boxOf(widthOf(look)));
    if (look.kind == BoundaryLook::Kind::Named && !worded) return false;

    pen_.painter().save();
    pen_.painter().setTransform(place, true);
    paintBar(look, {line->length(), width}, worded);
    pen_.painter().restore();
    if (!worded) return false;
    // The box around a slanting strip would hold cells too.
    const bool slants = std::abs(std::remainder(angle, 90)) > 1;
    const QRectF box = boxOf(slants ? widthOf(look) : line->length());
    placer_.take(box);
    note(part, box);
    return true;
  }

  void paintTag(const BoundaryMark& mark) {
    const Shape& shape = drawing_.shape();
    const BoundaryLook look = boundaryLook(picture_, pane_, mark.part);
    const double radius =
        drawing_.discRadius() * drawing_.projection().scale() / picture_.layout.unit;
    LabelPlacer::Wish wish{{widthOf(look), stripWidth},
                           pen_.inUnits(mark.tip),
                           {0, mark.outwards.y < -1 && shape.dimension > 1 ? -1.0 : 1.0},
                           7};
    if (drawing_.look().solidCells) {
      wish.onCells = drawing_.look().cubes && !drawing_.look().openwork;
      // On a small cube, a slide's large labels would cover most of the cells.
      if (wish.onCells && picture_.shot.slide && wish.size.width() > 0.4 * pen_.area().width())
        return;
      wish.gap = wish.onCells ? 0 : 15;
      wish.towards = toQPoint(mark.outwards);
    } else if (drawing_.style() != Style::Graph) {
      wish.gap += shape.dimension == 1       ? std::max(radius, 24.0)
                  : drawing_.showsVertices() ? radius
                                             : 0;
    }
    const QRectF box = placer_.place(wish);
    paintLeader(pen_, wish, box, pen_.colours().text);
    pen_.painter().save();
    pen_.painter().translate(box.center());
    paintBar(look, box.size(), true);
    pen_.painter().restore();
    note(mark.part, box);
  }

  void note(int part, const QRectF& box) {
    const double unit = picture_.layout.unit;
    picture_.boundaryLabels.push_back(
        {pane_, part, QRectF(box.topLeft() * unit, box.size() * unit)});
  }

  Lettering& pen_;
  LabelPlacer& placer_;
  Picture& picture_;
  int pane_;
  const Drawing& drawing_;
};

}  // namespace

void paintBoundary(Lettering& pen, LabelPlacer& placer, Picture& picture, int pane) {
  BoundaryPainter(pen, placer, picture, pane).paint();
}

void paintLeader(Lettering& pen, const LabelPlacer::Wish& wish, const QRectF& label,
                 const QColor& ink) {
  const QLineF line(wish.anchor, nearestIn(label, wish.anchor));
  if (line.length() < wish.gap + 9) return;
  const QPointF from = line.pointAt(std::max(wish.gap - 5, 0.0) / line.length());
  pen.line(from, line.p2(), pen.colours().background, 3.5);
  pen.line(from, line.p2(), ink, 1.3);
}

}  // namespace sierpinski
