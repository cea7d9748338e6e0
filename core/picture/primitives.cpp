#include "core/picture/primitives.hpp"

#include <cmath>

namespace sierpinski {

void Primitives::addSegment(Spot from, Spot to, double width, Colour colour, Tag tag) {
  const float length = std::hypot(to.x - from.x, to.y - from.y);
  if (length == 0) return;
  const float half = static_cast<float>(width) / 2 / length;
  const auto beside = [&](Spot end, float side) {
    return Spot{end.x + side * half * (to.y - from.y), end.y - side * half * (to.x - from.x),
                end.z};
  };
  facets.push_back(
      {{beside(from, -1), beside(from, 1), beside(to, -1)}, {colour, colour, colour}, tag});
  facets.push_back(
      {{beside(to, -1), beside(from, 1), beside(to, 1)}, {colour, colour, colour}, tag});
}

}  // namespace sierpinski
