#include "ui/render/vector_painter.hpp"

#include <QPainter>
#include <QPainterPath>
#include <algorithm>
#include <cmath>
#include <tuple>

#include "ui/render/theme_colours.hpp"

namespace sierpinski {
namespace {

QPointF pointOf(Spot spot) { return {spot.x, spot.y}; }
double cross(QPointF a, QPointF b) { return a.x() * b.y() - a.y() * b.x(); }
double norm(QPointF p) { return std::hypot(p.x(), p.y()); }
Point channels(Colour colour) { return {1.0 * colour.red, 1.0 * colour.green, 1.0 * colour.blue}; }

/// The facet with each side moved out by half of `seam`. All go round the same way, so that they
/// do not cancel where they overlap in one path.
QPolygonF outlineOf(const Facet& facet, double seam) {
  QPolygonF corners(
      {pointOf(facet.corners[0]), pointOf(facet.corners[1]), pointOf(facet.corners[2])});
  if (cross(corners[1] - corners[0], corners[2] - corners[0]) < 0)
    std::swap(corners[1], corners[2]);
  QPolygonF grown = corners;
  for (int i = 0; i < 3 && seam > 0; ++i) {
    QPointF a = corners[i] - corners[(i + 1) % 3];
    QPointF b = corners[i] - corners[(i + 2) % 3];
    if (norm(a) == 0 || norm(b) == 0) return corners;
    a /= norm(a);
    b /= norm(b);
    constexpr double sharpest = 0.7;  // The sine of an angle below which a corner grows no longer.
    grown[i] += (a + b) * seam / 2 /
                std::max(std::abs(cross(a, b)), QPointF::dotProduct(a, b) > 0 ? sharpest : 0.05);
  }
  return grown;
}

/// Joins shapes of one colour that follow each other into one path: it is smaller, and has no
/// seams.
class Brush {
 public:
  /// Without a painter, it only counts.
  Brush(QPainter* painter, const QRectF& pane) : painter_(painter), pane_(pane) {}

  [[nodiscard]] const ShapeTally& tally() const { return tally_; }

  /// The facets are numbered first, and the discs after them.
  void add(const Primitives& primitives, std::size_t index) {
    const std::size_t facets = primitives.facets.size();
    if (index < facets) {
      const Facet& facet = primitives.facets[index];
      add(facet, facet.tag.cell == Tag::noCell ? 0 : primitives.seam);
    } else if (primitives.squareDiscs) {
      addSquare(primitives.discs[index - facets], primitives.seam);
    } else {
      add(primitives.discs[index - facets]);
    }
  }

  void add(const Disc& disc) {
    QPainterPath shape;
    shape.addEllipse(pointOf(disc.centre), disc.radius, disc.radius);
    add(shape, disc.colour);
  }

  void addSquare(const Disc& disc, double seam) {
    const double half = disc.radius + seam / 2;
    add(pathOf(QRectF(disc.centre.x - half, disc.centre.y - half, 2 * half, 2 * half)),
        disc.colour);
  }

  void add(const Facet& facet, double seam) {
    const auto [a, b, c] = facet.colours;
    if (a != b || b != c) return addBlend(facet, seam);
    add(pathOf(outlineOf(facet, seam)), a);
  }

  void flush() {
    if (!path_.isEmpty()) fill(path_, toQColor(colour_));
    path_.clear();
  }

 private:
  static QPainterPath pathOf(const QPolygonF& corners) {
    QPainterPath shape;
    shape.addPolygon(corners);
    return shape;
  }

  /// At a deep zoom one cell may be millions of pixels wide, which readers cannot draw.
  [[nodiscard]] QPainterPath clipped(const QPainterPath& shape) const {
    const QRectF near = pane_ + QMarginsF(1000, 1000, 1000, 1000);
    if (near.contains(shape.controlPointRect())) return shape;
    return shape & pathOf(near);
  }

  void fill(QPainterPath shape, const QBrush& brush) {
    shape.setFillRule(Qt::WindingFill);
    painter_->setBrush(brush);
    painter_->drawPath(shape);
  }

  void add(const QPainterPath& shape, Colour colour) {
    const int points = shape.elementCount();
    (points == 3 ? tally_.triangles : points < 8 ? tally_.squares : tally_.discs) += 1;
    if (painter_ == nullptr) return;
    constexpr int longestPath = 4000;  // Some readers refuse a very long attribute.
    if (colour != colour_ || path_.elementCount() > longestPath) flush();
    colour_ = colour;
    path_.addPath(clipped(shape));
  }

  /// A gradient runs between two colours only, so a facet is quartered until its third lies
  /// between.
  void addBlend(const Facet& facet, double seam) {
    const auto gap = [&](int i) {
      return length(channels(facet.colours.at((i + 1) % 3)) -
                    channels(facet.colours.at((i + 2) % 3)));
    };
    const int third = std::ranges::max(std::array{0, 1, 2}, {}, gap);
    const int first = (third + 1) % 3;
    const int last = (third + 2) % 3;
    const Point run = channels(facet.colours.at(last)) - channels(facet.colours.at(first));
    const Point toThird = channels(facet.colours.at(third)) - channels(facet.colours.at(first));
    const double part = dot(toThird, run) / dot(run, run);
    const QPointF origin = pointOf(facet.corners.at(first));
    const QPointF along = pointOf(facet.corners.at(last)) - origin;
    const QPointF aside = pointOf(facet.corners.at(third)) - origin;

    constexpr double unnoticed = 8;  // Of 255.
    constexpr double smallestArea = 6;
    if (length(toThird - part * run) > unnoticed &&
        std::abs(cross(along, aside)) > 2 * smallestArea)
      return addQuarters(facet, std::max(seam, 0.5));
    // Colours are constant along the line from the third corner to its like on the opposite side.
    const QPointF level = aside - part * along;
    const QPointF normal(-level.y(), level.x());
    if (gap(third) < unnoticed || cross(along, aside) == 0)
      return add(pathOf(outlineOf(facet, seam)),
                 mixed(facet.colours.at(first), facet.colours.at(last), (1 + part) / 3));
    tally_.gradients += 1;
    if (painter_ == nullptr) return;
    QLinearGradient gradient(origin, origin + normal * QPointF::dotProduct(along, normal) /
                                                  QPointF::dotProduct(normal, normal));
    gradient.setStops(
        {{0, toQColor(facet.colours.at(first))}, {1, toQColor(facet.colours.at(last))}});
    flush();
    fill(clipped(pathOf(outlineOf(facet, seam))), gradient);
  }

  void addQuarters(const Facet& facet, double seam) {
    Facet middle = facet;
    for (std::size_t i = 0; i < 3; ++i) {
      const std::size_t j = (i + 1) % 3;
      middle.corners[i] = {(facet.corners[i].x + facet.corners[j].x) / 2,
                           (facet.corners[i].y + facet.corners[j].y) / 2};
      middle.colours[i] = mixed(facet.colours[i], facet.colours[j], 0.5);
    }
    add(middle, seam);
    for (std::size_t i = 0; i < 3; ++i) {
      const std::size_t j = (i + 2) % 3;
      add({{facet.corners[i], middle.corners[i], middle.corners[j]},
           {facet.colours[i], middle.colours[i], middle.colours[j]}},
          seam);
    }
  }

  QPainter* painter_;
  QRectF pane_;
  ShapeTally tally_;
  QPainterPath path_;
  Colour colour_;
};

}  // namespace

ShapeTally tallyOf(const Drawing& drawing) {
  const Primitives& primitives = drawing.primitives();
  Brush brush(nullptr, toQRect(drawing.projection().pane().whole));
  for (std::size_t i = 0; i < primitives.facets.size() + primitives.discs.size(); ++i)
    brush.add(primitives, i);
  return brush.tally();
}

void paintPrimitives(QPainter& painter, const Drawing& drawing) {
  const Primitives& primitives = drawing.primitives();
  const std::size_t facets = primitives.facets.size();
  std::vector<std::tuple<float, QRgb, std::size_t>> sequence;
  sequence.reserve(facets + primitives.discs.size());
  for (const Facet& facet : primitives.facets)
    sequence.emplace_back(facet.tag.order, toQColor(facet.colours[0]).rgb(), sequence.size());
  for (const Disc& disc : primitives.discs)
    sequence.emplace_back(disc.tag.order, toQColor(disc.colour).rgb(), sequence.size());
  std::ranges::sort(sequence);

  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(Qt::NoPen);
  const QRectF pane = toQRect(drawing.projection().pane().whole);
  painter.setClipRect(pane, Qt::IntersectClip);
  Brush brush(&painter, pane);
  for (const auto& [order, colour, index] : sequence) brush.add(primitives, index);
  brush.flush();
  painter.restore();
}

}  // namespace sierpinski
