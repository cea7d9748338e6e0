#include "core/picture/projection.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <tuple>
#include <vector>

#include "core/picture/look.hpp"

namespace sierpinski {
namespace {

double homeGraphHeight(const Shape& shape) { return 0.42 * lookOf(shape).girth; }

struct Angles {
  double azimuth;
  double elevation;
};

Angles homeAngles(const Shape& shape, Style style) {
  if (shape.dimension == 1) return {0, 0};
  if (shape.dimension == 2) return hasHeights(style) ? Angles{-14, 46} : Angles{0, 90};
  const Look look = lookOf(shape);
  return {look.azimuth, look.elevation};
}

/// To the right, up, and towards the viewer.
std::tuple<Point, Point, Point> axesAt(Angles angles) {
  const double a = angles.azimuth * std::numbers::pi / 180;
  const double e = angles.elevation * std::numbers::pi / 180;
  return {{std::cos(a), std::sin(a), 0},
          {-std::sin(a) * std::sin(e), std::cos(a) * std::sin(e), std::cos(e)},
          {std::sin(a) * std::cos(e), -std::cos(a) * std::cos(e), std::sin(e)}};
}

}  // namespace

std::vector<Point> outline(const Shape& shape, Style style) {
  std::vector<Point> points;
  for (const Point corner : shape.corners) {
    points.push_back(corner);
    if (hasHeights(style)) points.push_back(corner + Point{0, 0, homeGraphHeight(shape)});
  }
  return points;
}

Framing framingOf(const Shape& shape, Style style) {
  const Angles home = homeAngles(shape, style);
  const auto [right, up, toward] = axesAt(home);
  Interval across{0, 0};
  Interval along{0, 0};
  for (const Point point : outline(shape, style)) {
    const double x = dot(point - shape.middle, right);
    const double y = dot(point - shape.middle, up);
    across = hull(across, {x, x});
    along = hull(along, {y, y});
  }
  return {home.azimuth, home.elevation,
          shape.middle + (across.low + across.high) / 2 * right + (along.low + along.high) / 2 * up,
          across.high - across.low, std::max(along.high - along.low, 0.1)};
}

Projection::Projection(const Domain& domain, Style style, const Camera& camera, const Pane& pane)
    : camera_(camera), pane_(pane), cellSize_(domain.cellSize()) {
  style = styleFor(domain.shape(), style);
  const Framing home = framingOf(domain.shape(), style);
  homeElevation_ = home.elevation;
  if (hasHeights(style))
    graphHeight_ = homeGraphHeight(domain.shape()) / std::max(1.0, camera.zoom);
  scale_ = std::max(std::min(pane.fit.width / home.width, pane.fit.height / home.height), 1.0) *
           camera.zoom;
  focus_ = home.focus + camera.pan;
  std::tie(right_, up_, toward_) =
      axesAt({home.azimuth + camera.turn, std::clamp(home.elevation + camera.tilt, -90.0, 90.0)});
}

Point Projection::unproject(Pixel pixel) const {
  const Pixel centre = pane_.fit.centre();
  return focus_ + (pixel.x - centre.x) / scale_ * right_ - (pixel.y - centre.y) / scale_ * up_;
}

Camera Projection::orbited(double turn, double tilt) const {
  Camera camera = camera_;
  camera.turn = std::remainder(camera.turn + turn, 360);
  const auto upright = [&](double t) {
    return std::clamp(t, -90 - homeElevation_, 90 - homeElevation_);
  };
  camera.tilt = upright(upright(camera.tilt) + tilt);
  return camera;
}

Camera Projection::panned(double dx, double dy) const {
  return movedBy(dy / scale_ * up_ - dx / scale_ * right_);
}

Camera Projection::zoomed(double factor, Point anchor) const {
  // There is nothing more to see once a single cell fills the pane.
  const double closest = std::clamp(1 / cellSize_, camera_.zoom, greatestZoom);
  const double zoom = std::clamp(camera_.zoom * factor, leastZoom, closest);
  const Point depth = nearness(anchor) * toward_;
  Camera camera = movedBy(depth + (1 - camera_.zoom / zoom) * (anchor - focus_ - depth));
  camera.zoom = zoom;
  return camera;
}

Camera Projection::movedBy(Point offset) const {
  Camera camera = camera_;
  camera.pan = camera.pan + offset;
  camera.pan = farthestPan / std::max(length(camera.pan), farthestPan) * camera.pan;
  return camera;
}

Camera fitForOrbit(const Domain& domain, Style style, Camera camera, const Pane& pane) {
  if (camera.zoom > 1) return camera;
  camera.pan = {};
  const Point focus = Projection(domain, style, camera, pane).unproject(pane.fit.centre());
  const Point middle = domain.shape().middle;
  camera.pan = {middle.x - focus.x, middle.y - focus.y, 0};

  double overshoot = 1;
  for (int turn = 0; turn < 360; turn += 5) {
    Camera turned = camera;
    turned.turn = turn;
    const Projection projection(domain, style, turned, pane);
    for (const Point point : outline(domain.shape(), styleFor(domain.shape(), style))) {
      const Pixel pixel = projection.project(point);
      const Pixel centre = pane.fit.centre();
      overshoot = std::max({overshoot, 2 * std::abs(pixel.x - centre.x) / pane.fit.width,
                            2 * std::abs(pixel.y - centre.y) / pane.fit.height});
    }
  }
  camera.zoom = std::max(camera.zoom / overshoot, leastZoom);
  return camera;
}

}  // namespace sierpinski
