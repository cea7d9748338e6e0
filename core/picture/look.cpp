#include "core/picture/look.hpp"

namespace sierpinski {

Look lookOf(const Shape& shape) {
  if (shape.hasSides()) {
    const bool openwork = shape.dimension == 3 && !shape.fillsItsCorners;
    return {.solidCells = true,
            .plate = shape.dimension == 2,
            .cubes = shape.dimension == 3,
            .openwork = openwork,
            .speck = 0,
            .seam = 1.0 / 12,
            .cover = 1,
            .darkestFace = 0.72,                    // The holes must be darker still.
            .hollowWeight = openwork ? 0.04 : 0.5,  // Their walls have a shade of their own.
            .arrowsAcross = 22,
            .arrowRoom = 0.95,
            .arrowDepth = 0.9,
            .azimuth = 28,
            .elevation = 23};
  }
  if (shape.dimension == 2 && shape.cornerCount() > 4) {
    const double girth = 2 * length(shape.corners[0] - shape.middle);
    return {.girth = girth,
            .speck = 0.48 * girth,
            .arrowsAcross = 16 * girth,
            .arrowRoom = 0.7 * girth};
  }
  if (shape.dimension <= 2) return {.thickening = shape.divisions > 2 ? 2.0 : 1.0};
  return {.solidCost = shape.corners.size() - 2,
          .arrowsAcross = 8,
          .azimuth = shape.dimension == 3 ? 48.0 : 24.0,
          .elevation = shape.dimension == 3 ? 17.0 : 20.0};
}

}  // namespace sierpinski
