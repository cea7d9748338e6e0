#pragma once

#include <QRectF>
#include <vector>

#include <vtkActor.h>
#include <vtkFloatArray.h>
#include <vtkNew.h>
#include <vtkPolyData.h>
#include <vtkUnsignedCharArray.h>

#include "core/picture/primitives.hpp"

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

  /// Makes room for at most `copies`.
  void begin(Pattern pattern, std::size_t copies);
  /// Adds a vertex. Its y is negated, as OpenGL's y goes up.
  void add(Spot spot, Colour colour) {
    *nextPosition_++ = spot.x;
    *nextPosition_++ = -spot.y;
    *nextPosition_++ = spot.z;
    *nextColour_++ = colour.red;
    *nextColour_++ = colour.green;
    *nextColour_++ = colour.blue;
    *nextColour_++ = 255;
  }
  void end();

  /// The box around all points, with y downwards, and how far they are from the plane z = 0.
  struct Bounds {
    QRectF box;
    double depth = 0;
  };
  [[nodiscard]] Bounds bounds();

 private:
  void connect(vtkIdType copies);

  vtkNew<vtkFloatArray> positions_;
  vtkNew<vtkUnsignedCharArray> colours_;
  vtkNew<vtkPolyData> data_;
  vtkNew<vtkActor> actor_;
  Pattern pattern_;
  vtkIdType connected_ = 0;
  float* nextPosition_ = nullptr;
  unsigned char* nextColour_ = nullptr;
};

}  // namespace sierpinski
