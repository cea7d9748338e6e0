#pragma once

#include <QLineF>
#include <QRectF>
#include <vector>

#include "core/picture/drawing.hpp"

namespace sierpinski {

/// Finds room in a pane for one label after another: clear of all before it and, if there is such
/// a place, of the cells. Lengths are in the layout's units.
class LabelPlacer {
 public:
  LabelPlacer(const Drawing& drawing, double unit);

  struct Wish {
    QSizeF size;
    QPointF anchor;
    QPointF towards;  ///< The side of the anchor that is preferred.
    double gap = 0;   ///< The label's distance from the anchor.
    /// Whether the label may stand on cells, as they are those that it is about.
    bool onCells = false;
  };

  /// Finds the box for a label, and marks it as taken.
  QRectF place(const Wish& wish);
  void take(const QRectF& box) { taken_.push_back(box); }
  /// Takes the room of a pin. A label keeps further from it than from its own anchor, if it can.
  void takePin(QPointF centre);
  [[nodiscard]] bool isTaken(const QRectF& box) const;

 private:
  void markCells(const Primitives& primitives, double unit);
  void markFacet(const std::array<QPointF, 3>& corners);
  /// The tiles that a box touches, within the pane.
  [[nodiscard]] QRect tilesOf(const QRectF& box) const;
  [[nodiscard]] bool standsOnCells(const QRectF& box) const;
  /// Whether the line from an anchor to its label would run through another mark.
  [[nodiscard]] bool isCrossed(const QLineF& leader) const;

  QRectF area_;
  QSize tiles_;
  std::vector<std::uint8_t> covered_;  // Whether each tile shows a cell, row by row.
  std::vector<QRectF> taken_;
  std::vector<QPointF> pins_;
};

/// The point of a box that is nearest to `point`.
inline QPointF nearestIn(const QRectF& box, QPointF point) {
  return {std::clamp(point.x(), box.left(), box.right()),
          std::clamp(point.y(), box.top(), box.bottom())};
}

}  // namespace sierpinski
