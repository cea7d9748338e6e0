#pragma once

#include "core/picture/figure.hpp"
#include "core/picture/markings.hpp"
#include "core/picture/styles.hpp"

namespace sierpinski {

/// A figure with the primitives that show it. Painters and the mouse read nothing but these.
class Drawing : public Figure {
 public:
  Drawing(std::shared_ptr<const Frame> frame, const View& view, const ColourScale& scale,
          const Pane& pane, Budget budget);

  [[nodiscard]] const Primitives& primitives() const { return primitives_; }
  [[nodiscard]] const Markings& markings() const { return markings_; }
  void shrinkArrows(double factor) { markings_.flow.shrink(factor); }

  /// The radius of the cells' discs in the shape's units, or 0 if they are not discs.
  [[nodiscard]] double discRadius() const { return discRadius_; }

  /// The fraction of its full size at which a solid cell is drawn, or 0 if cells are not solids.
  [[nodiscard]] double solidPart() const { return solidPart_; }

  [[nodiscard]] const Strokes& edges() const { return edges_; }

 private:
  Primitives primitives_;
  Markings markings_;
  double discRadius_ = 0;
  double solidPart_ = 0;
  Strokes edges_;
};

}  // namespace sierpinski
