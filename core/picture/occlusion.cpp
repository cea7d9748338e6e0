#include "core/picture/occlusion.hpp"

#include <algorithm>

namespace sierpinski {

Occlusion::Occlusion(const Figure& figure)
    : projection_(figure.projection()),
      side_(std::max(figure.cellPixels() * figure.look().cover, figure.panePixels() / 160)),
      columns_(static_cast<std::size_t>(projection_.pane().whole.width / side_) + 1) {
  if (figure.shape().dimension < 3) return;
  nearest_.assign(
      columns_ * (static_cast<std::size_t>(projection_.pane().whole.height / side_) + 1),
      -HUGE_VAL);
  for (const Point centre : figure.detail().centres) {
    if (const auto tile = tileOf(centre))
      nearest_[*tile] = std::max(nearest_[*tile], projection_.nearness(centre));
  }
}

bool Occlusion::hides(Point point, double slack) const {
  const auto tile = nearest_.empty() ? std::nullopt : tileOf(point);
  return tile &&
         nearest_[*tile] > projection_.nearness(point) + slack + side_ / projection_.scale();
}

std::optional<std::size_t> Occlusion::tileOf(Point point) const {
  const Box& pane = projection_.pane().whole;
  const Pixel pixel = projection_.project(point);
  if (!pane.contains(pixel)) return std::nullopt;
  return static_cast<std::size_t>((pixel.y - pane.top) / side_) * columns_ +
         static_cast<std::size_t>((pixel.x - pane.left) / side_);
}

}  // namespace sierpinski
