
#include "sierpinski/field.hpp"

#include "core/math/huge_pages.hpp"
#include "core/simplex/harmonic.hpp"
#include "core/simplex/topology.hpp"

namespace sierpinski {
Field splineField(const Simplex& simplex, Vertex vertex) {
  const int d = simplex.corners();
  requireAddress(vertex.address, d);
  requireCorner(vertex.corner, d);
  Field u = zeroField(simplex.cells());
  for (const SplinePiece& piece : splinePieces(d, vertex)) {
    const auto [cells, part] = overlap(d, u, piece.address);
    if (cells.size() == 1) {
      cells[0] += part / d;
    } else {
      CornerValues values{};
      values[piece.corner] = 1;
      fillHarmonic(d, values, cells);
    }
  }
  return u;
}

Field cellField(const Simplex& simplex, Address address) {
  requireAddress(address, simplex.corners());
  return nestedCellField(simplex.corners(), simplex.cells(), address);
}

Field randomField(const Simplex& simplex, std::uint64_t seed) {
  return nestedNoise(simplex.corners(), simplex.cells(), seed);
}

Field resample(const Simplex& simplex, std::span<const double> u, int level) {
  requireSize(u, simplex.cells());
  return resampleNested(simplex.corners(), u, simplex.atLevel(level).cells());
}

}  // namespace sierpinski
