#include "ui/render/label_placer.hpp"

#include <QLineF>
#include <QtMath>
#include <algorithm>

#include "ui/render/picture.hpp"

namespace sierpinski {
namespace {

constexpr double tileSide = 4;

}  // namespace

LabelPlacer::LabelPlacer(const Drawing& drawing, double unit) {
  const QRectF pane = toQRect(drawing.projection().pane().whole);
  area_ = {pane.topLeft() / unit, pane.size() / unit};
  tiles_ =
      QSize(qCeil(area_.width() / tileSide), qCeil(area_.height() / tileSide)).expandedTo({1, 1});
  covered_.resize(static_cast<std::size_t>(tiles_.width()) * tiles_.height());
  markCells(drawing.primitives(), unit);
}

void LabelPlacer::markCells(const Primitives& primitives, double unit) {
  // Many primitives are small ones, several to a tile. A prime stride is in step with no shape's
  // pattern.
  const std::size_t count = primitives.discs.size() + primitives.facets.size();
  const std::size_t stride = count < 15'000 ? 1 : count < 200'000 ? 7 : 23;
  const auto inUnits = [&](Spot spot) { return QPointF(spot.x, spot.y) / unit; };
  for (std::size_t i = 0; i < primitives.discs.size(); i += stride) {
    const Disc& disc = primitives.discs[i];
    const QPointF reach = QPointF(0.8, 0.8) * disc.radius / unit;
    const QRect part = tilesOf({inUnits(disc.centre) - reach, inUnits(disc.centre) + reach});
    for (int y = part.top(); y <= part.bottom() && !part.isEmpty(); ++y)
      std::fill_n(&covered_[y * tiles_.width() + part.left()], part.width(), 1);
  }
  for (std::size_t i = 0; i < primitives.facets.size(); i += stride) {
    const auto& [a, b, c] = primitives.facets[i].corners;
    if (primitives.facets[i].tag.cell != Tag::noCell)
      markFacet({inUnits(a), inUnits(b), inUnits(c)});
  }
}

void LabelPlacer::markFacet(const std::array<QPointF, 3>& corners) {
  const auto [left, right] = std::minmax({corners[0].x(), corners[1].x(), corners[2].x()});
  const auto [top, bottom] = std::minmax({corners[0].y(), corners[1].y(), corners[2].y()});
  const QRect part = tilesOf(QRectF(QPointF(left, top), QPointF(right, bottom)));
  const bool small = part.width() <= 3 || part.height() <= 3;
  for (int y = part.top(); y <= part.bottom(); ++y) {
    for (int x = part.left(); x <= part.right(); ++x) {
      const QPointF middle = area_.topLeft() + QPointF(x + 0.5, y + 0.5) * tileSide;
      int turns = 0;
      for (std::size_t i = 0; i < 3 && !small; ++i) {
        const QPointF a = corners[i] - middle;
        const QPointF b = corners[(i + 1) % 3] - middle;
        turns += a.x() * b.y() > a.y() * b.x() ? 1 : 0;
      }
      if (turns % 3 == 0) covered_[y * tiles_.width() + x] = 1;
    }
  }
}

QRect LabelPlacer::tilesOf(const QRectF& box) const {
  const auto tile = [&](QPointF at) {
    const QPointF place = (at - area_.topLeft()) / tileSide;
    return QPoint(qFloor(std::clamp<double>(place.x(), -1, tiles_.width())),
                  qFloor(std::clamp<double>(place.y(), -1, tiles_.height())));
  };
  return QRect(tile(box.topLeft()), tile(box.bottomRight())) & QRect({}, tiles_);
}

bool LabelPlacer::standsOnCells(const QRectF& box) const {
  const QRect part = tilesOf(box.adjusted(2, 2, -2, -2));
  for (int y = part.top(); y <= part.bottom(); ++y) {
    if (std::ranges::count(
            std::span(covered_).subspan(y * tiles_.width() + part.left(), part.width()), 1) > 0)
      return true;
  }
  return false;
}

void LabelPlacer::takePin(QPointF centre) {
  take(QRectF(centre, QSizeF(0, 0)).adjusted(-11, -11, 11, 11));
  pins_.push_back(centre);
}

bool LabelPlacer::isTaken(const QRectF& box) const {
  return std::ranges::any_of(taken_, [&](const QRectF& other) { return other.intersects(box); });
}

bool LabelPlacer::isCrossed(const QLineF& leader) const {
  const int steps = static_cast<int>(leader.length() / tileSide);
  return std::ranges::any_of(taken_, [&](const QRectF& other) {
    for (int step = 1; step < steps && !other.contains(leader.p1()); ++step) {
      if (other.contains(leader.pointAt(1.0 * step / steps))) return true;
    }
    return false;
  });
}

QRectF LabelPlacer::place(const Wish& wish) {
  // Costs are lengths: how much further off a label would rather stand than do that.
  constexpr double ofATurn = 3;
  constexpr double ofACrossing = 120;
  constexpr double ofCells = 400;
  constexpr double ofALabel = 1e5;
  constexpr int directions = 16;
  const double preferred = std::atan2(wish.towards.y(), wish.towards.x());
  const QRectF room = area_.adjusted(3, 1, -3, -1);
  QRectF best;
  double least = HUGE_VAL;
  for (double further = 0; further < std::min(least, 2 * ofCells); further += 6 + further / 5) {
    for (int i = 0; i < directions; ++i) {
      const int turn = (i + 1) / 2;
      const double angle = preferred + (i % 2 == 0 ? turn : -turn) * 2 * M_PI / directions;
      const QPointF way(std::cos(angle), std::sin(angle));
      const QPointF side = way / std::max(std::abs(way.x()), std::abs(way.y()));
      QRectF box({}, wish.size);
      box.moveCenter(wish.anchor + way * (wish.gap + further));
      if (wish.gap + further > 0)
        box.translate(side.x() * box.width() / 2, side.y() * box.height() / 2);
      box.moveLeft(std::max(room.left(), std::min(box.left(), room.right() - box.width())));
      box.moveTop(std::max(room.top(), std::min(box.top(), room.bottom() - box.height())));

      double cost = further + ofATurn * turn;
      if (cost >= least) continue;
      if (isTaken(box.adjusted(-1, -1, 1, 1))) cost += ofALabel;
      if (cost < least && !wish.onCells && standsOnCells(box)) cost += ofCells;
      if (cost < least && isCrossed({wish.anchor, nearestIn(box, wish.anchor)}))
        cost += ofACrossing;
      const auto distance = [&](QPointF to) { return QLineF(to, nearestIn(box, to)).length(); };
      if (std::ranges::any_of(pins_, [&](QPointF pin) {
            return pin != wish.anchor && distance(pin) < distance(wish.anchor) + 5;
          }))
        cost += ofACrossing;
      if (cost < least) best = box;
      least = std::min(least, cost);
    }
  }
  take(best);
  return best;
}

}  // namespace sierpinski
