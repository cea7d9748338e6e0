#include "ui/view/pointer.hpp"

#include <QPainter>
#include <algorithm>
#include <numbers>

#include "core/domain/simplex_problem.hpp"
#include "core/picture/marks.hpp"
#include "core/picture/picking.hpp"
#include "core/picture/regions.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/lettering.hpp"
#include "ui/render/pins.hpp"
#include "ui/render/theme_colours.hpp"

namespace sierpinski {
namespace {

struct PointerText {
  Q_DECLARE_TR_FUNCTIONS(Pointer)
};

bool aimsAtVertex(const Drawing& drawing, Tool tool) {
  return ((tool == Tool::Spline || tool == Tool::PickVertex) && drawing.shape().hasSplines()) ||
         (drawing.showsVertices() && tool == Tool::Look);
}

/// Whether the tool takes a cell that may be larger than those that are drawn.
bool takesCoarseCell(Tool tool) {
  return tool == Tool::Hide || tool == Tool::Material || tool == Tool::PickCell ||
         tool == Tool::Walkers || placesHeaters(tool);
}

/// That cell, with its corner that is nearest to the pointer.
Vertex coarseVertex(const Drawing& drawing, Vertex picked, const Pointer& pointer, double unit) {
  Domain coarse = drawing.domain();
  if (pointer.tool == Tool::Hide || pointer.tool == Tool::Material || picks(pointer.tool)) {
    coarse = coarse.atLevel(std::min(pointer.level, coarse.level()));
  } else {
    // A heater in a speck would only make a peak that nobody sees.
    while (coarse.level() > 1 && coarse.cellSize() * drawing.projection().scale() < 12 * unit)
      coarse = coarse.atLevel(coarse.level() - 1);
  }
  Vertex vertex{{coarse.level(), cellAt(coarse, picked.address)}};
  const auto gap = [&](int corner) {
    return length(cornerOf(coarse, vertex.address.cell, corner) -
                  cornerOf(drawing.domain(), picked.address.cell, picked.corner));
  };
  for (int corner = 1; corner < coarse.shape().cornerCount() && pointer.tool == Tool::PickVertex;
       ++corner) {
    if (gap(corner) < gap(vertex.corner)) vertex.corner = corner;
  }
  return vertex;
}

/// On the floor of a graph.
Point placeOfTerminal(const Drawing& drawing, Vertex terminal) {
  const Point end = drawing.shape().legEnds.at(terminal.corner);
  return pointIn(drawing.domain().atLevel(terminal.address.level), terminal.address.cell, end) +
         drawing.rise(0);
}

/// The nearest side or corner. On a simplex it is the coarsest vertex within reach of the pointer,
/// and the shape's own corners reach further.
Vertex terminalAt(const Drawing& drawing, Vertex picked, Pixel at, double reach) {
  const Shape& shape = drawing.shape();
  const Domain& drawn = drawing.domain();
  if (!shape.hasInnerTerminals()) {
    const auto gap = [&](Point end) { return length(end - drawn.centre(picked.address.cell)); };
    return {
        {},
        static_cast<int>(std::ranges::min_element(shape.legEnds, {}, gap) - shape.legEnds.begin())};
  }
  for (int level = 0; level < drawn.level(); ++level) {
    const Address around{level, cellAt(drawn.atLevel(level), picked.address)};
    for (int corner = 0; corner < shape.cornerCount(); ++corner) {
      const Cell cell =
          cellAt(drawn, around) + cornerCell(drawn.atLevel(drawn.level() - level), corner);
      if (distance(drawing.projection().project(drawing.place(cell, corner)), at) <
          (level == 0 ? 2.5 : 1) * reach)
        return shortened({around, corner}, shape);
    }
  }
  return shortened(picked, shape);
}

Tool toolOf(Pin::Kind kind) {
  switch (kind) {
    case Pin::Kind::Probe:
      return Tool::Probe;
    case Pin::Kind::Heater:
    case Pin::Kind::Cooler:
      return Tool::Heater;
    case Pin::Kind::Removed:
    case Pin::Kind::Material:
      return Tool::Material;
    default:
      return Tool::Look;
  }
}

/// Its mark may stand over a hole, or be of another level than the cells that are drawn.
std::optional<Address> pinUnder(const Picture& picture, int pane, const Pointer& pointer) {
  const Tool tool = placesHeaters(pointer.tool) ? Tool::Heater : pointer.tool;
  const Drawing& drawing = picture.drawings[pane];
  const Projection& projection = drawing.projection();
  if ((tool != Tool::Probe && tool != Tool::Heater && tool != Tool::Material) ||
      !projection.pane().whole.contains(pointer.at))
    return std::nullopt;
  for (const Pin& pin : pinsOf(picture, pane)) {
    if (toolOf(pin.kind) == tool &&
        distance(projection.project(pin.place), pointer.at) < 12 * picture.layout.unit)
      return pin.address;
  }
  return std::nullopt;
}

/// A click takes the nearest cell, and for the tool that restores them removed ones count too.
std::optional<Address> removedNearerThan(double gap, const Drawing& drawing, Pixel at) {
  const Projection& projection = drawing.projection();
  std::optional<Address> nearest;
  for (const auto& [address, conductivity, formula] : drawing.frame().domain().materials()) {
    if (conductivity > 0 || address.level > drawing.frame().domain().level()) continue;
    for (const auto& [from, to] : edgesOfCell(drawing.shape(), address)) {
      const QPointF start = toQPoint(projection.project(from + drawing.rise(0)));
      const QPointF way = toQPoint(projection.project(to + drawing.rise(0))) - start;
      const double along = QPointF::dotProduct(toQPoint(at) - start, way) /
                           std::max(QPointF::dotProduct(way, way), 1.0);
      const double own = QLineF(toQPoint(at), start + std::clamp(along, 0.0, 1.0) * way).length();
      if (own < gap) nearest = address;
      gap = std::min(gap, own);
    }
  }
  return nearest;
}

void paintCircle(QPainter& painter, const ThemeColours& colours, QPointF centre, double radius,
                 const QPen& pen) {
  painter.setBrush(Qt::NoBrush);
  for (const QPen& layer : {QPen(colours.background, pen.widthF() * 2), pen}) {
    painter.setPen(layer);
    painter.drawEllipse(centre, radius, radius);
  }
}

/// Beside the pointer, where it covers none of the rings, or else beside them all.
QRectF placeNote(QSizeF size, const Picture& picture, QPointF pointer,
                 const std::vector<QRectF>& rings) {
  const double gap = 12 * picture.layout.unit;
  const QRectF near = QRectF(pointer, pointer).adjusted(-gap, -gap, gap, gap);
  QRectF all = near;
  for (const QRectF& ring : rings) all |= ring;

  QRectF best;
  double leastCovered = HUGE_VAL;
  for (const QRectF& around : {near, all}) {
    const std::array lefts{around.right() + gap, around.left() - gap - size.width(),
                           pointer.x() - size.width() / 2};
    const std::array tops{around.bottom() + gap, around.top() - gap - size.height(),
                          pointer.y() - size.height() / 2};
    for (std::size_t i = 0; i + 1 < lefts.size() * tops.size(); ++i) {
      const QRectF box(
          {std::max(0.0, std::min(lefts.at(i % 3), picture.shot.size.width() - size.width())),
           std::max(0.0, std::min(tops.at(i / 3), picture.shot.size.height() - size.height()))},
          size);
      const auto covers = [&](const QRectF& ring) { return box.intersects(ring); };
      const double covered =
          static_cast<double>(std::ranges::count_if(rings, covers)) + (covers(near) ? 1.5 : 0);
      if (covered < leastCovered) best = box;
      leastCovered = std::min(leastCovered, covered);
    }
  }
  return best;
}

/// The rings of the target's neighbours, and last its own.
std::vector<QRectF> ringsOf(const Picture& picture, const Target& target, Tool tool) {
  if (target.part || target.pinned || takesCoarseCell(tool) || tool == Tool::Resistance ||
      tool == Tool::PickVertex)
    return {};
  const Drawing& drawing = picture.drawings[target.pane];
  const Domain& domain = drawing.domain();
  const Cell cell = target.vertex.address.cell;
  const bool vertex = aimsAtVertex(drawing, tool);
  const double size =
      vertex || drawing.discRadius() == 0 ? 0.2 * drawing.cellSize() : drawing.discRadius();
  const double radius = std::max(size * drawing.projection().scale(), 4 * picture.layout.unit);
  std::vector<QRectF> rings;
  const auto ring = [&](Point point) {
    const QPointF centre = toQPoint(drawing.projection().project(point));
    rings.push_back(QRectF(centre, centre).adjusted(-radius, -radius, radius, radius));
  };

  for (int leg = 0; leg < domain.shape().legCount() && tool == Tool::Look; ++leg) {
    if (vertex) ring(drawing.place(cell, leg));
    for (const Contact::Side& other :
         contactOf(domain, cell, vertex ? target.vertex.corner : leg)) {
      if (vertex) ring(drawing.place(other.cell, leg));
      if (!vertex && !drawing.isCutAway({domain.level(), other.cell}))
        ring(drawing.place(other.cell));
    }
  }
  ring(vertex ? drawing.place(cell, target.vertex.corner) : drawing.place(cell));
  return rings;
}

/// The edges of a cell of any level, on the plane u = 0 of a graph.
void paintCage(QPainter& painter, const Picture& picture, const Target& target) {
  const Drawing& drawing = picture.drawings[target.pane];
  const auto place = [&](Point corner) {
    return toQPoint(drawing.projection().project(corner + drawing.rise(0)));
  };
  painter.setPen(QPen(ThemeColours(picture.shot.scene->view.theme).text,
                      std::max(1.0, 1.5 * picture.layout.unit)));
  for (const auto& [from, to] : edgesOfCell(drawing.shape(), target.vertex.address))
    painter.drawLine(place(from), place(to));
}

void paintNote(QPainter& painter, const Picture& picture, Pixel at, const QStringList& lines,
               const std::vector<QRectF>& rings) {
  const ThemeColours colours(picture.shot.scene->view.theme);
  painter.setFont(pictureFont(std::max(12, qRound(18 * picture.layout.unit))));
  const QMarginsF padding = QMarginsF(9, 5, 9, 5) * picture.layout.unit;
  const QSizeF size =
      (painter.boundingRect(QRectF(), Qt::AlignLeft, lines.join('\n')) + padding).size();
  const QRectF box = placeNote(size, picture, toQPoint(at), rings);
  painter.setPen(QPen(colours.muted, 1));
  painter.setBrush(colours.background);
  painter.drawRoundedRect(box, 5, 5);
  painter.setPen(colours.text);
  painter.drawText(box - padding, Qt::AlignLeft | Qt::TextDontClip, lines.join('\n'));
}

}  // namespace

bool awaitsSecond(const Picture& picture, const std::optional<FirstTerminal>& first, int pane) {
  return first && first->pane == pane && pane < std::ssize(picture.drawings) &&
         picture.drawings[pane].shape() == *first->shape;
}

std::optional<Target> targetOf(const Picture& picture, const Pointer& pointer, bool goesOn) {
  // The boundary of a difference or of a potential is not that of a run.
  const auto isSwitchable = [&](const Drawing& drawing) {
    return !picture.spread.isDifference && drawing.frame().measurement() == nullptr;
  };
  for (const BoundaryLabel& label : picture.boundaryLabels) {
    if (!label.box.contains(toQPoint(pointer.at))) continue;
    if (pointer.tool == Tool::Resistance) return Target{label.pane, std::nullopt, {{}, label.part}};
    if (pointer.tool == Tool::Look && isSwitchable(picture.drawings[label.pane]))
      return Target{label.pane, label.part};
  }
  for (int pane = 0; pane < std::ssize(picture.drawings); ++pane) {
    const Drawing& drawing = picture.drawings[pane];
    if (const auto address = pinUnder(picture, pane, pointer))
      return Target{pane, std::nullopt, {*address}, true};
    // A fractal is mostly holes, so a tool takes the nearest cell from any distance.
    const double slack = pointer.tool == Tool::Look ? 10 * picture.layout.unit
                         : goesOn                   ? pointer.brushRadius
                                                    : HUGE_VAL;
    const auto vertex = pick(drawing, pointer.at, slack);
    for (const BoundaryMark& mark :
         isSwitchable(drawing) && !drawing.look().solidCells && pointer.tool == Tool::Look
             ? boundaryMarks(drawing)
             : std::vector<BoundaryMark>()) {
      // The very tip of the shape counts as its corner, unless a cell's middle is closer.
      const auto gapTo = [&](Point p) {
        return distance(drawing.projection().project(p), pointer.at);
      };
      const double gap = distance(mark.tip, pointer.at);
      if (gap < 12 * picture.layout.unit &&
          (!vertex || gap < gapTo(drawing.place(vertex->address.cell)))) {
        return Target{pane, mark.part};
      }
    }
    if (vertex && pointer.tool == Tool::Material) {
      const double gap =
          distance(drawing.projection().project(drawing.place(vertex->address.cell)), pointer.at) -
          0.6 * drawing.cellPixels();
      if (const auto removed = removedNearerThan(gap, drawing, pointer.at))
        return Target{pane, std::nullopt, {*removed}, true};
    }
    if (vertex && (takesCoarseCell(pointer.tool) || picks(pointer.tool))) {
      if (drawing.domain().level() == 0) return std::nullopt;
      return Target{pane, std::nullopt,
                    coarseVertex(drawing, *vertex, pointer, picture.layout.unit)};
    }
    if (vertex && pointer.tool == Tool::Resistance)
      return Target{pane, std::nullopt,
                    terminalAt(drawing, *vertex,
                               drawing.projection().project(
                                   drawing.place(vertex->address.cell, vertex->corner)),
                               18 * picture.layout.unit)};
    if (vertex) return Target{pane, std::nullopt, *vertex};
  }
  return std::nullopt;
}

QStringList describeTarget(const Picture& picture, const Target& target, const Pointer& pointer) {
  const Drawing& drawing = picture.drawings[target.pane];
  const Shape& shape = drawing.shape();
  const Tool tool = pointer.tool;
  if (tool == Tool::Resistance) {
    if (awaitsSecond(picture, pointer.first, target.pane)) {
      const Terminals terminals{pointer.first->vertex, target.vertex};
      if (areOnePlace(terminals, shape)) return {PointerText::tr("Now click another place")};
      return {PointerText::tr("Click to measure %1").arg(Labels::terminals(terminals, shape))};
    }
    return {PointerText::tr("Click to begin with: %1").arg(Labels::terminal(target.vertex, shape))};
  }
  if (target.part) {
    const bool held = drawing.frame().problem().boundary.at(*target.part).outside().has_value();
    return {translated(held ? shape.words().clickToInsulate : shape.words().clickToHold)};
  }
  const QString address = QString::fromStdString(toString(target.vertex.address, shape));
  if (tool == Tool::Hide) return {PointerText::tr("Click to hide %1").arg(address)};
  if (tool == Tool::Material) {
    if (std::ranges::count(drawing.domain().materials(),
                           Material{target.vertex.address, pointer.conductivity}) > 0)
      return {PointerText::tr("Click to restore %1").arg(address)};
    return {pointer.conductivity == 0 ? PointerText::tr("Click to remove %1").arg(address)
                                      : PointerText::tr("Click to make %1 conduct ×%2")
                                            .arg(address, Labels::number(pointer.conductivity, 4))};
  }
  if (target.pinned && placesHeaters(tool))
    return {address, PointerText::tr("Click to switch it on or off")};
  if (target.pinned) return {address, PointerText::tr("Click to remove it")};
  if (takesCoarseCell(tool)) return {address};
  if (tool == Tool::PickVertex && shape.hasSplines())
    return {QString::fromStdString(toString(target.vertex, shape))};
  const Cell cell = target.vertex.address.cell;
  const auto reading = [&](double u) { return Labels::reading(drawing.frame(), u, 5); };
  if (aimsAtVertex(drawing, tool)) {
    QStringList lines{QString::fromStdString(toString(target.vertex, shape))};
    if (drawing.showsVertices())
      lines << "u = " + reading(drawing.value(cell, target.vertex.corner));
    return lines;
  }
  QStringList lines{address, Labels::quantity(picture.shot.scene->runs[target.pane],
                                              picture.spread.isDifference) +
                                 " = " + reading(drawing.mean(cell))};
  if (const auto phase = drawing.phase(cell);
      phase && drawing.frame().withoutNoise(drawing.mean(cell)) > 0)
    lines << PointerText::tr("Phase: %1 π")
                 .arg(Labels::number(std::round(100 * *phase / std::numbers::pi) / 100 + 0.0));
  if (const auto v = drawing.meanOfV(cell)) lines << "v = " + Labels::number(*v, 5);
  if (drawing.isCoarsened()) {
    const std::size_t cells = drawing.frame().domain().cells() / drawing.domain().cells();
    lines
        << PointerText::tr("Mean of %1 cells").arg(Labels::count(static_cast<std::int64_t>(cells)));
  }
  return lines;
}

void paintPointer(QPainter& painter, const Picture& picture, const Pointer& pointer) {
  painter.setRenderHint(QPainter::Antialiasing);
  const ThemeColours colours(picture.shot.scene->view.theme);
  if (pointer.tool != Tool::Look) {
    const double radius = isBrush(pointer.tool) || pointer.tool == Tool::Pluck
                              ? pointer.brushRadius
                              : 2 * picture.layout.unit;
    paintCircle(painter, colours, toQPoint(pointer.at), radius,
                QPen(colours.text, 1.5 * picture.layout.unit));
  }
  const auto ringTerminal = [&](int pane, Vertex terminal, const QColor& ink) {
    const Drawing& drawing = picture.drawings.at(pane);
    paintCircle(painter, colours,
                toQPoint(drawing.projection().project(placeOfTerminal(drawing, terminal))),
                9 * picture.layout.unit, QPen(ink, 3 * picture.layout.unit));
  };
  if (pointer.first && awaitsSecond(picture, pointer.first, pointer.first->pane))
    ringTerminal(pointer.first->pane, pointer.first->vertex, colours.warning);
  const auto target = targetOf(picture, pointer);
  if (!target || isBrush(pointer.tool)) return;
  if (pointer.tool == Tool::Resistance ||
      (pointer.tool == Tool::PickVertex && picture.drawings[target->pane].shape().hasSplines()))
    ringTerminal(target->pane, target->vertex, colours.text);
  painter.setClipRect(toQRect(picture.drawings[target->pane].projection().pane().whole));
  const std::vector<QRectF> rings = ringsOf(picture, *target, pointer.tool);
  for (const QRectF& ring : rings) {
    const double width = (&ring == &rings.back() ? 3 : 1.7) * picture.layout.unit;
    paintCircle(painter, colours, ring.center(), ring.width() / 2,
                QPen(colours.text, std::max(1.0, width)));
  }
  if (takesCoarseCell(pointer.tool)) paintCage(painter, picture, *target);
  painter.setClipping(false);
  if (pointer.tool != Tool::Pluck)
    paintNote(painter, picture, pointer.at, describeTarget(picture, *target, pointer), rings);
}

}  // namespace sierpinski
