#pragma once

#include "core/picture/figure.hpp"

namespace sierpinski {

/// Tells roughly what a solid hides, for marks that are painted over it. A flat shape hides
/// nothing.
class Occlusion {
 public:
  explicit Occlusion(const Figure& figure);

  /// Whether cells lie in front of a point, by more than `slack`, in the shape's units.
  [[nodiscard]] bool hides(Point point, double slack) const;

 private:
  [[nodiscard]] std::optional<std::size_t> tileOf(Point point) const;

  const Projection& projection_;
  double side_;  // The side of a tile, in pixels.
  std::size_t columns_;
  std::vector<double> nearest_;
};

}  // namespace sierpinski
