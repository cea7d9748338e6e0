#include "ui/render/pane_marks.hpp"

#include <algorithm>
#include <cmath>

#include "core/picture/marks.hpp"
#include "core/picture/proportions.hpp"
#include "core/picture/regions.hpp"
#include "ui/render/boundary_painter.hpp"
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
        unit_(picture.layout.unit),
        placer_(drawing_, unit_) {}

  void paint() {
    for (const Region& region : regionsOf(drawing_)) paintRegion(region, pen_.colours().text);
    if (const auto axis = heightAxis(drawing_)) paintHeightAxis(*axis);
    std::vector<Pin> pins = pinsOf(picture_, pane_);
    std::erase_if(pins, [&](const Pin& pin) {
      return !drawing_.projection().pane().whole.contains(drawing_.projection().project(pin.place));
    });
    // The boundary keeps its place when pins come and go, or move with a graph.
    paintBoundary(pen_, placer_, picture_, pane_);
    for (const Pin& pin : pins) placer_.takePin(centreOf(pin));

    std::vector<QRectF> labels;
    labels.reserve(pins.size());
    for (const Pin& pin : pins) labels.push_back(pin.label.isEmpty() ? QRectF() : placeLabel(pin));
    for (std::size_t i = 0; i < pins.size(); ++i) {
      const Pin& pin = pins[i];
      const auto paintPin = pin.kind == Pin::Kind::Vertex ? &Marks::paintVertex
                            : pin.kind == Pin::Kind::Ring || pin.kind == Pin::Kind::Probe
                                ? &Marks::paintRing
                            : pin.kind == Pin::Kind::Removed || pin.kind == Pin::Kind::Material
                                ? &Marks::paintMaterial
                                : &Marks::paintHeater;
      (this->*paintPin)(pin, centreOf(pin));
      if (!labels[i].isNull())
        pen_.write(pin.label, labelFont(), pin.ink, labels[i].center(), {0.5, 0.5});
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
      placer_.take(
          pen_.write(tick.label, pictureFont(17), colours.muted, at - QPointF(10, 0), {1, 0.5}));
      pen_.line(at, at - QPointF(5, 0), colours.muted, 1.5);
    }
    QFont italic = pictureFont(20, QFont::Medium);
    italic.setItalic(true);
    placer_.take(
        pen_.write(Labels::quantity(picture_.shot.scene->runs[pane_], picture_.spread.isDifference),
                   italic, colours.text, top - QPointF(0, 11), {0.5, 1}));
    placer_.take(QRectF(top, bottom + QPointF(1, 0)));
  }

  static QFont labelFont() { return pictureFont(qRound(proportions.pinType), QFont::DemiBold); }

  /// The arrowhead of a vertex hangs under it, and under its dot.
  [[nodiscard]] QPointF centreOf(const Pin& pin) const {
    const QPointF at = pen_.inUnits(drawing_.projection().project(pin.place));
    if (pin.kind != Pin::Kind::Vertex) return at;
    if (drawing_.shape().dimension == 1 && !hasHeights(drawing_.style()))
      return at + QPointF(0, 32);
    const double dot = drawing_.showsVertices()
                           ? drawing_.discRadius() * drawing_.projection().scale() / unit_
                           : 0;
    return at + QPointF(0, 8 + dot);
  }

  QRectF placeLabel(const Pin& pin) {
    // A value gets more room than it needs, so that its label keeps still while the digits change.
    const QFontMetricsF metrics(labelFont());
    const double least = pin.kind == Pin::Kind::Probe && pin.label.contains('=')
                             ? metrics.horizontalAdvance("P0 = 0.0000")
                             : 0;
    const LabelPlacer::Wish wish{{std::max(metrics.horizontalAdvance(pin.label), least) + 10, 22},
                                 centreOf(pin),
                                 {0, pin.kind == Pin::Kind::Vertex ? 1.0 : -1.0},
                                 15};
    const QRectF box = placer_.place(wish);
    paintLeader(pen_, wish, box, pin.ink);
    return box;
  }

  void paintRegion(const Region& region, const QColor& ink) {
    const auto spot = [&](Point place) {
      return pen_.inUnits(drawing_.projection().project(place + drawing_.rise(0)));
    };
    QList<QLineF> lines;
    for (const auto& [from, to] : region.lines) {
      if (const auto seen = partWithin({spot(from), spot(to)}, pen_.area())) lines << *seen;
    }
    // A rim of the background's colour keeps a line in sight on cells of any colour.
    for (const double rim : {proportions.regionRim, 0.0}) {
      QPen stroke(rim > 0 ? pen_.colours().background : ink, region.width + rim, Qt::SolidLine,
                  Qt::RoundCap);
      if (region.dashed)
        stroke.setDashPattern(
            {proportions.dash / stroke.widthF(), proportions.dash / stroke.widthF()});
      pen_.painter().setPen(stroke);
      pen_.painter().drawLines(lines);
    }
  }

  /// A cross where a cell was, and a dot on one of another material.
  void paintMaterial(const Pin& pin, QPointF centre) {
    for (const double rim : {3.0, 0.0}) {
      const QColor& ink = rim > 0 ? pen_.colours().background : pin.ink;
      const double arm = pin.kind == Pin::Kind::Removed ? proportions.crossArm : 1;
      for (const double slant : {arm, -arm})
        pen_.line(centre - QPointF(arm, slant), centre + QPointF(arm, slant), ink, 2.6 + rim);
    }
  }

  /// An arrowhead, since a ring stands for a cell.
  void paintVertex(const Pin& /*pin*/, QPointF centre) {
    const QPointF at = centre - QPointF(0, 8);
    for (const auto& [grow, ink] :
         {std::pair(2.0, pen_.colours().background), std::pair(0.0, pen_.colours().text)}) {
      pen_.fill(QPolygonF({at + QPointF(0, 3 - grow), at + QPointF(6 + grow, 14 + grow),
                           at + QPointF(-6 - grow, 14 + grow)}),
                ink);
    }
  }

  /// A plus or a minus on a disc, within the outline of a cell that is larger than that.
  void paintHeater(const Pin& heater, QPointF centre) {
    const ThemeColours& colours = pen_.colours();
    const QColor& ink = heater.ink;
    const Domain level = drawing_.domain().atLevel(heater.address.level);
    constexpr double radius = proportions.pinRadius;
    if (level.cellSize() * drawing_.projection().scale() > 6 * radius * unit_) {
      paintRegion({edgesOfCell(level.shape(), heater.address), 1.5}, ink);
    }
    pen_.painter().setPen(QPen(colours.background, 2));
    pen_.painter().setBrush(ink);
    pen_.painter().drawEllipse(centre, radius + 1, radius + 1);
    pen_.line(centre - QPointF(4, 0), centre + QPointF(4, 0), colours.background, 2.4);
    if (heater.kind == Pin::Kind::Heater)
      pen_.line(centre - QPointF(0, 4), centre + QPointF(0, 4), colours.background, 2.4);
  }

  /// A ring around a cell of any level.
  void paintRing(const Pin& pin, QPointF centre) {
    constexpr double radius = proportions.ringRadius;
    QPainter& painter = pen_.painter();
    painter.setBrush(Qt::NoBrush);
    for (const QPen& stroke : {QPen(pen_.colours().background, 5), QPen(pin.ink, 2.4)}) {
      painter.setPen(stroke);
      painter.drawEllipse(centre, radius, radius);
    }
  }

  Lettering& pen_;
  Picture& picture_;
  int pane_;
  const Drawing& drawing_;
  double unit_;
  LabelPlacer placer_;
};

}  // namespace

void paintMarks(Lettering& pen, Picture& picture, int pane) { Marks(pen, picture, pane).paint(); }

}  // namespace sierpinski
