#include "ui/render/canvas.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sierpinski {

DiscForm::DiscForm(const Primitives& primitives, double samples) : square(primitives.squareDiscs) {
  const std::vector<Disc>& discs = primitives.discs;
  const float radius = discs.empty() ? 0 : discs.front().radius;
  double size = 2 * radius * samples;
  if (size > Canvas::largestPoint ||
      std::ranges::any_of(discs, [&](const Disc& disc) { return disc.radius != radius; }))
    return;
  // A square of the same area is much quicker, and at this size looks alike.
  if (!square && size < 5) {
    square = true;
    size *= std::sqrt(std::numbers::pi) / 2;
  }
  pointSize = std::max(size, 1.0);
}

}  // namespace sierpinski
