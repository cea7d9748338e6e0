#pragma once

#include "core/scene/scene.hpp"

namespace sierpinski {

/// A position in pixels of the picture, with y downwards.
struct Pixel {
  double x = 0;
  double y = 0;
  friend double distance(Pixel a, Pixel b) { return std::hypot(a.x - b.x, a.y - b.y); }
};

struct Box {
  double left = 0;
  double top = 0;
  double width = 0;
  double height = 0;

  [[nodiscard]] Pixel centre() const { return {left + width / 2, top + height / 2}; }
  [[nodiscard]] bool contains(Pixel p, double margin = 0) const {
    return p.x >= left - margin && p.x < left + width + margin && p.y >= top - margin &&
           p.y < top + height + margin;
  }
};

/// The part of a picture that shows one run.
struct Pane {
  Box whole;
  Box fit;  ///< What the opening view fills: the whole, less the room for the overlay.
};

/// Points whose hull holds all that is drawn.
std::vector<Point> outline(const Shape& shape, Style style);

/// The opening view of a shape in a style, which a Camera departs from.
struct Framing {
  double azimuth = 0;  ///< The azimuth in degrees, as is the elevation.
  double elevation = 0;
  Point focus;
  double width = 0;  ///< The width of all that is drawn, in the shape's units.
  double height = 0;
};
Framing framingOf(const Shape& shape, Style style);

/// How far a gesture can move the camera's focus, in the shape's units.
inline constexpr double farthestPan = 4;

/// A camera aimed at one shape in one pane. The projection is parallel, so that all cells of a
/// level have one size on screen and one level of detail suits the whole picture.
class Projection {
 public:
  Projection(const Domain& domain, Style style, const Camera& camera, const Pane& pane);

  [[nodiscard]] const Pane& pane() const { return pane_; }
  [[nodiscard]] Point right() const { return right_; }
  [[nodiscard]] Point up() const { return up_; }
  [[nodiscard]] Point towardViewer() const { return toward_; }
  /// Pixels per unit of length.
  [[nodiscard]] double scale() const { return scale_; }
  /// The height of the graph's axis. It shrinks while zooming, and so stays in view.
  [[nodiscard]] double graphHeight() const { return graphHeight_; }

  [[nodiscard]] Pixel project(Point point) const {
    const Point offset = point - focus_;
    const Pixel centre = pane_.fit.centre();
    return {centre.x + scale_ * dot(offset, right_), centre.y - scale_ * dot(offset, up_)};
  }
  /// How far a point lies in front of the camera's focus, in the shape's units.
  [[nodiscard]] double nearness(Point point) const { return dot(point - focus_, toward_); }
  /// The point under `pixel`, at the depth of the camera's focus.
  [[nodiscard]] Point unproject(Pixel pixel) const;

  // The camera after a gesture.
  [[nodiscard]] Camera orbited(double turn, double tilt) const;
  [[nodiscard]] Camera panned(double dx, double dy) const;
  /// The camera after zooming by `factor`. `anchor` keeps its place on screen, and later orbits
  /// pivot at its depth.
  [[nodiscard]] Camera zoomed(double factor, Point anchor) const;

 private:
  [[nodiscard]] Camera movedBy(Point offset) const;

  Camera camera_;
  Pane pane_;
  double cellSize_;
  double homeElevation_ = 0;
  double graphHeight_ = 0;
  double scale_ = 1;
  Point focus_;
  Point right_;
  Point up_;
  Point toward_;
};

/// `camera`, moved onto the shape's axis and back far enough for a whole turn to stay in `pane`.
/// One that is zoomed in on a detail is left as it is.
Camera fitForOrbit(const Domain& domain, Style style, Camera camera, const Pane& pane);

}  // namespace sierpinski
