#pragma once

#include <vector>

#include <vtkActor.h>
#include <vtkFloatArray.h>
#include <vtkNew.h>
#include <vtkPolyData.h>
#include <vtkUnsignedCharArray.h>

#include "core/picture/colour_scale.hpp"

namespace sierpinski {

/// Many copies of one small pattern of points or triangles, as a VTK actor.
class Mesh {
 public:
  struct Pattern {
    int vertices = 1;
    int primitiveSize = 1;
    std::vector<int> indices{0};
    bool operator==(const Pattern&) const = default;
  };

  /// `shader` is one of the fragment shaders of shaders.hpp.
  explicit Mesh(const char* shader);

  [[nodiscard]] vtkActor& actor() { return *actor_; }

  /// Makes room for at most `copies`. Points are stored as floats, relative to `anchor` and in
  /// multiples of `unit`, which keeps them precise however far the camera has zoomed in.
  void begin(Pattern pattern, std::size_t copies, Point anchor, double unit);
  void add(Point point, Colour colour) {
    const Point local = perUnit_ * (point - anchor_);
    *nextPosition_++ = static_cast<float>(local.x);
    *nextPosition_++ = static_cast<float>(local.y);
    *nextPosition_++ = static_cast<float>(local.z);
    *nextColour_++ = colour.red;
    *nextColour_++ = colour.green;
    *nextColour_++ = colour.blue;
    *nextColour_++ = 255;
  }
  void end();

  /// The farthest that any point is from the anchor, in units.
  [[nodiscard]] double radius();

 private:
  void connect(vtkIdType copies);

  vtkNew<vtkFloatArray> positions_;
  vtkNew<vtkUnsignedCharArray> colours_;
  vtkNew<vtkPolyData> data_;
  vtkNew<vtkActor> actor_;
  Pattern pattern_;
  vtkIdType connected_ = 0;
  Point anchor_;
  double perUnit_ = 1;
  float* nextPosition_ = nullptr;
  unsigned char* nextColour_ = nullptr;
};

}  // namespace sierpinski
