// Finite differences share the solves on cells, but their loops over vertices are scalar and run on
// one thread, so their explicit step gains nothing from the kernels. Each of their fields has d/2
// values for each cell, and they need 8 more bytes of work space for each cell.

#include "core/simplex/vertex_graph.hpp"

#include <algorithm>

#include "core/math/huge_pages.hpp"
#include "core/simplex/harmonic.hpp"
#include "core/simplex/topology.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski::vertices {
namespace {

/// The midpoint of edge xy of `parent`, which is one of `parents` cells.
std::size_t midpointIndex(int d, std::size_t parents, std::size_t parent, int x, int y) {
  const int low = std::min(x, y);
  const int pair = low * (2 * d - low - 1) / 2 + std::max(x, y) - low - 1;
  return (parents + 1) * d / 2 + parent * (d * (d - 1) / 2) + pair;
}

/// Writes a harmonic function's values at the vertices strictly inside one of `parents` cells.
void fillInside(const Simplex& simplex, std::size_t parents, std::size_t parent,
                const CornerValues& corners, Field& values) {
  if (parents == simplex.cells()) return;
  const int d = simplex.corners();
  for (int x = 0; x < d; ++x) {
    const CornerValues child = childValues(d, corners, x);
    for (int y = x + 1; y < d; ++y) values[midpointIndex(d, parents, parent, x, y)] = child[y];
    fillInside(simplex, parents * d, parent * d + x, child, values);
  }
}

}  // namespace

std::size_t count(const Simplex& simplex) { return (simplex.cells() + 1) * simplex.corners() / 2; }

std::size_t index(const Simplex& simplex, Cell cell, int corner) {
  const int d = simplex.corners();
  for (std::size_t parents = simplex.cells() / d; parents > 0; parents /= d, cell /= d) {
    const auto letter = static_cast<int>(cell % d);
    if (letter != corner) return midpointIndex(d, parents, cell / d, letter, corner);
  }
  return corner;
}

Field spline(const Simplex& simplex, Vertex vertex) {
  const int d = simplex.corners();
  const Simplex own = simplex.atLevel(vertex.address.level);
  const std::size_t peak = index(own, vertex.address.cell, vertex.corner);
  if (peak >= count(simplex)) return fromCells(simplex, splineField(simplex, vertex));

  Field values = zeroField(count(simplex));
  if (own.level() > simplex.level()) {
    values[peak] = static_cast<double>(simplex.cells()) / static_cast<double>(own.cells());
    return values;
  }
  values[peak] = 1;
  for (const SplinePiece& piece : splinePieces(d, vertex)) {
    CornerValues corners{};
    corners[piece.corner] = 1;
    fillInside(simplex, own.cells(), piece.address.cell, corners, values);
  }
  return values;
}

Field fromCells(const Simplex& simplex, std::span<const double> cells) {
  requireSize(cells, simplex.cells());
  Field values = zeroField(count(simplex));
  forEachFreeVertex({simplex, allCorners(std::nullopt)}, cells,
                    [&](std::size_t vertex, double mean) { values[vertex] = mean; });
  return values;
}

void toCells(const Simplex& simplex, std::span<const double> values, Field& cells) {
  requireSize(values, count(simplex));
  if (cells.capacity() < simplex.cells()) cells = reservedField(simplex.cells());
  cells.assign(simplex.cells(), 0);
  auto value = values.begin();
  for (int i = 0; i < simplex.corners(); ++i) cells[simplex.cornerCell(i)] += *value++;
  forEachEdge(simplex, [&](std::size_t a, std::size_t b) {
    const double shared = *value++;
    cells[a] += shared;
    cells[b] += shared;
  });
  const double d = simplex.corners();
  for (double& cell : cells) cell /= d;
}

Field toCells(const Simplex& simplex, std::span<const double> values) {
  Field cells;
  toCells(simplex, values, cells);
  return cells;
}

void holdCorners(const SimplexProblem& problem, std::span<double> values) {
  requireSize(values, count(problem.simplex));
  for (int i = 0; i < problem.simplex.corners(); ++i) {
    values[i] = problem.corners[i].value_or(values[i]);
  }
}

}  // namespace sierpinski::vertices
