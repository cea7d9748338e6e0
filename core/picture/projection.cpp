#include "core/picture/projection.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

namespace sierpinski {
namespace {

constexpr double homeGraphHeight = 0.42;

struct Angles {
  double azimuth;
  double elevation;
};

Angles homeAngles(int corners, Style style) {
  if (corners == 2) return {0, 0};
  if (corners == 3) return hasHeights(style) ? Angles{-14, 46} : Angles{0, 90};
  return corners == 4 ? Angles{48, 17} : Angles{24, 20};
}

}  // namespace

std::vector<Point> outline(const Simplex& simplex, Style style) {
  std::vector<Point> points;
  for (int corner = 0; corner < simplex.corners(); ++corner) {
    const Point point = simplex.corner(corner);
    points.push_back(point);
    if (hasHeights(style)) points.push_back(point + Point{0, 0, homeGraphHeight});
  }
  return points;
}

Style styleFor(const Simplex& simplex, Style wanted) {
  return hasHeights(wanted) && simplex.corners() > 3 ? Style::Cells : wanted;
}

Projection::Projection(const Simplex& simplex, Style style, const Camera& camera, const Pane& pane)
    : camera_(camera), pane_(pane), level_(simplex.level()) {
  style = styleFor(simplex, style);
  const Angles home = homeAngles(simplex.corners(), style);
  homeElevation_ = home.elevation;
  if (hasHeights(style)) graphHeight_ = homeGraphHeight / std::max(1.0, camera.zoom);

  aim(home.azimuth, home.elevation);
  const Point middle = simplex.atLevel(0).centre(0);
  Interval across{0, 0};
  Interval along{0, 0};
  for (const Point point : outline(simplex, style)) {
    const double x = dot(point - middle, right_);
    const double y = dot(point - middle, up_);
    across = {std::min(across.low, x), std::max(across.high, x)};
    along = {std::min(along.low, y), std::max(along.high, y)};
  }
  const double fitting = std::min(pane.fit.width / (across.high - across.low),
                                  pane.fit.height / std::max(along.high - along.low, 0.1));
  scale_ = std::max(fitting, 1.0) * camera.zoom;
  focus_ = middle + (across.low + across.high) / 2 * right_ + (along.low + along.high) / 2 * up_ +
           camera.pan;

  aim(home.azimuth + camera.turn, std::clamp(home.elevation + camera.tilt, -90.0, 90.0));
}

void Projection::aim(double azimuth, double elevation) {
  const double a = azimuth * std::numbers::pi / 180;
  const double e = elevation * std::numbers::pi / 180;
  right_ = {std::cos(a), std::sin(a), 0};
  toward_ = {std::sin(a) * std::cos(e), -std::cos(a) * std::cos(e), std::sin(e)};
  up_ = {-std::sin(a) * std::sin(e), std::cos(a) * std::sin(e), std::cos(e)};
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
  const double closest = std::clamp(std::ldexp(1.0, level_), camera_.zoom, greatestZoom);
  const double zoom = std::clamp(camera_.zoom * factor, leastZoom, closest);
  const Point depth = nearness(anchor) * toward_;
  Camera camera = movedBy(depth + (1 - camera_.zoom / zoom) * (anchor - focus_ - depth));
  camera.zoom = zoom;
  return camera;
}

Camera Projection::movedBy(Point offset) const {
  constexpr double farthest = 4;
  Camera camera = camera_;
  camera.pan = camera.pan + offset;
  camera.pan = farthest / std::max(length(camera.pan), farthest) * camera.pan;
  return camera;
}

Camera fitForOrbit(const Simplex& simplex, Style style, Camera camera, const Pane& pane) {
  if (camera.zoom > 1) return camera;
  camera.pan = {};
  const Point focus = Projection(simplex, style, camera, pane).unproject(pane.fit.centre());
  const Point middle = simplex.atLevel(0).centre(0);
  camera.pan = {middle.x - focus.x, middle.y - focus.y, 0};

  double overshoot = 1;
  for (int turn = 0; turn < 360; turn += 5) {
    Camera turned = camera;
    turned.turn = turn;
    const Projection projection(simplex, style, turned, pane);
    for (const Point point : outline(simplex, styleFor(simplex, style))) {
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
