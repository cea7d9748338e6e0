#include "core/picture/shading.hpp"

#include <algorithm>
#include <cmath>

#include "core/picture/cell_solid.hpp"
#include "core/picture/proportions.hpp"

namespace sierpinski {
namespace {

constexpr std::size_t mostFaces = 12;

}  // namespace

Shading::Shading(const Figure& figure, bool on) : figure_(figure) {
  const Projection& view = figure.projection();
  const Shape& shape = figure.shape();
  lamp_ = proportions.lampRight * view.right() + proportions.lampUp * view.up() +
          proportions.lampToward * view.towardViewer();
  if (!on || shape.dimension <= 2) return;

  const std::vector<Point>& corners = shape.corners;
  for (const Triangle& triangle : convexFaces(corners)) {
    const Point normal = normalOf(corners[triangle[0]], corners[triangle[1]], corners[triangle[2]]);
    const double facing = dot(normal, view.towardViewer());
    if (facing < 1e-6) continue;
    Face& face = faces_.emplace_back(Face{lightOn(normal)});
    for (const Point fixed : shape.fixedPoints) {
      const double depth = dot(corners[triangle[0]] - fixed, normal);
      face.behind.push_back(depth < 1e-9 ? 0 : (1 - shape.ratio) * depth / facing);
    }
  }

  // Hollows count from a few pixels across up to the size of the pane. So they are the same on any
  // level of detail, and zooming into one does not end in the dark.
  for (int up = 1; up <= figure.domain().level(); ++up) {
    const double share = figure.cellShare() * std::pow(shape.divisions, up);
    weights_.push_back(std::clamp(share * proportions.hollowsFrom, 0.0, 1.0) *
                       std::clamp(proportions.hollowsUpTo - share, 0.0, 1.0));
  }
  nearest_ = -HUGE_VAL;
  for (const Point centre : figure.detail().centres)
    nearest_ = std::max(nearest_, view.nearness(centre));
  fading_ = 1 / std::min(1.0, figure.panePixels() / view.scale());
}

double Shading::lightOn(Point normal) const {
  return std::lerp(
      figure_.look().darkestFace, 1.0,
      std::clamp(proportions.faceContrast * dot(normal, lamp_) - proportions.faceOffset, 0.0, 1.0));
}

Shading::Light Shading::lightOn(Cell cell, Point centre) const {
  if (!isOn()) return {};
  const auto d = static_cast<Cell>(figure_.shape().children());
  const double ratio = figure_.shape().ratio;
  const std::size_t count = std::min(faces_.size(), mostFaces);
  // Going up from the cell, `behind` is how far it lies behind each face of that ancestor.
  std::array<double, mostFaces> behind{};
  double hollow = 0;
  double wall = 0;
  double votes = 0;
  double vote = 1;
  int level = figure_.domain().level();
  for (const double weight : weights_) {
    const Cell letter = cell % d;
    cell /= d;
    --level;
    vote *= weight > 0 ? 4 : 1;
    double nearestFace = HUGE_VAL;
    for (std::size_t f = 0; f < count; ++f) {
      behind[f] = behind[f] * ratio + faces_[f].behind[letter];
      nearestFace = std::min(nearestFace, behind[f]);
      const double share = behind[f] == 0 ? vote : 0;
      wall += share * faces_[f].light;
      votes += share;
    }
    // A cut lets light into the cells around it.
    const auto opens = [&](Address cut) { return cut.level == level + 1 && cut.cell / d == cell; };
    hollow += weight * nearestFace *
              (std::ranges::any_of(figure_.cuts(), opens) ? proportions.cutOpening : 1);
  }

  const double distance = std::clamp(
      (nearest_ - figure_.projection().nearness(centre)) * fading_ * proportions.distanceFading -
          proportions.distanceOffset,
      0.0, 1.0);
  hollow *= figure_.look().hollowWeight;
  const double closed =
      (1 + proportions.hollowClosing) * hollow / (1 + proportions.hollowClosing * hollow);
  return {(1 - (1 - proportions.darkestHollow) * std::min(closed, 1.0)) *
              (1 - (1 - proportions.darkestDistance) * distance),
          votes > 0 ? wall / votes : proportions.plainWall};
}

}  // namespace sierpinski
