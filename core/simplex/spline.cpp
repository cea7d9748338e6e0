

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

}  // namespace sierpinski
