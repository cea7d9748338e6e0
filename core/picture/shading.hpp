#pragma once

#include <vector>

#include "core/picture/figure.hpp"

namespace sierpinski {

/// How much light each part of a solid shape gets, from 0 to 1: less on faces that turn from the
/// lamp, in hollows, and far away. The nearest lit faces get all of it.
///
/// It follows from a cell's address and the camera alone. So it costs no pass over the pixels, is
/// the same in motion, at rest and on paper, and does not flicker.
class Shading {
 public:
  /// Without `on`, and for flat shapes, there is full light everywhere.
  Shading(const Figure& figure, bool on);

  struct Light {
    double depth = 1;  ///< The light that hollows and distance leave.
    double wall = 1;   ///< The light on the largest face of the shape that the cell lies in.
  };

  [[nodiscard]] bool isOn() const { return !faces_.empty(); }
  [[nodiscard]] Light lightOn(Cell cell, Point centre) const;
  /// The light on a face with this unit normal.
  [[nodiscard]] double lightOn(Point normal) const;

 private:
  /// One of the shape's faces that look at the viewer.
  struct Face {
    double light = 1;
    std::vector<double> behind;  ///< How far each child is behind the face, along the view.
  };

  const Figure& figure_;
  Point lamp_;
  std::vector<Face> faces_;
  // The weights of the hollows in a cell's ancestors, from its parent up.
  std::vector<double> weights_;
  double nearest_ = 0;
  double fading_ = 0;
};

}  // namespace sierpinski
