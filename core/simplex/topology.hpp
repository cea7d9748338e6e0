#pragma once

#include <cstddef>
#include <span>
#include <type_traits>

#include "core/math/nested_cells.hpp"
#include "core/simplex/problem.hpp"

/// How cells join, in the forms that loops over whole fields need.
namespace sierpinski {

/// The index of the cell B…B among `cells`. That of any corner cell is a multiple of it.
constexpr std::size_t cornerStride(int d, std::size_t cells) { return (cells - 1) / (d - 1); }

/// Calls `visit(a, b)` for each pair of cells wXY…Y and wYX…X whose w has fewer than `levels`
/// letters, the shortest w first.
template <int D, class Visit>
void forEachJunction(std::size_t cells, int levels, Visit&& visit) {
  std::size_t child = cells;
  for (int level = 0; level < levels; ++level) {
    child /= D;
    const std::size_t stride = cornerStride(D, child);
    for (std::size_t first = 0; first < cells; first += D * child) {
      for (int x = 0; x < D; ++x) {
        for (int y = x + 1; y < D; ++y) {
          visit(first + x * child + y * stride, first + y * child + x * stride);
        }
      }
    }
  }
}

/// Calls `visit(a, b)` once for each cell and its partner. D is the number of corners.
template <int D, class Visit>
void forEachPartnerPair(const Simplex& simplex, Visit&& visit) {
  forEachJunction<D>(simplex.cells(), simplex.level() - 1, visit);
}

template <class Visit>
void forEachPartnerPair(const Simplex& simplex, Visit&& visit) {
  withCorners(simplex.corners(), [&](auto d) { forEachPartnerPair<d()>(simplex, visit); });
}

/// Calls `visit(a, b)` once for each two cells that touch, in the order of the vertices they share.
template <class Visit>
void forEachEdge(const Simplex& simplex, Visit&& visit) {
  withCorners(simplex.corners(),
              [&](auto d) { forEachJunction<d()>(simplex.cells(), simplex.level(), visit); });
}

/// Calls `visit(vertex, mean)` for each vertex that is not held, with the mean of its cells.
template <class Visit>
void forEachFreeVertex(const SimplexProblem& problem, std::span<const double> cells,
                       Visit&& visit) {
  std::size_t vertex = 0;
  for (int i = 0; i < problem.simplex.corners(); ++i, ++vertex) {
    if (!problem.corners[i]) visit(vertex, cells[problem.simplex.cornerCell(i)]);
  }
  forEachEdge(problem.simplex,
              [&](std::size_t a, std::size_t b) { visit(vertex++, (cells[a] + cells[b]) / 2); });
}

/// The ghost value that a corner cell holding `value` sees across the boundary: 2 V − value if the
/// corner is held at V (Dirichlet), and `value` if it is insulated (Neumann).
template <class Number>
Number ghost(const Corner& corner, Number value) {
  return corner ? 2 * *corner - value : value;
}

inline int heldCount(int d, const Corners& corners) {
  int held = 0;
  for (int i = 0; i < d; ++i) held += corners[i] ? 1 : 0;
  return held;
}

/// The homogeneous conditions, with every held corner at 0. A difference of two solutions obeys
/// them.
inline Corners homogeneous(Corners corners) {
  for (Corner& corner : corners) {
    if (corner) corner = 0.0;
  }
  return corners;
}

/// Throws InputError unless the simplex with `corners` corners has this corner. requireAddress()
/// does so for an address.
void requireCorner(int corner, int corners);
void requireAddress(Address address, int corners);

/// Returns `problem`. Throws InputError for an unknown method, or a corner that is held at no
/// finite temperature.
const SimplexProblem& checked(const SimplexProblem& problem);

}  // namespace sierpinski
