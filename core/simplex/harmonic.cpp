#include "core/simplex/harmonic.hpp"

#include <numeric>

#include "core/math/huge_pages.hpp"
#include "core/simplex/topology.hpp"

namespace sierpinski {

CornerValues childValues(int d, const CornerValues& values, int child) {
  const double sum = std::accumulate(values.begin(), values.begin() + d, 0.0);
  CornerValues result{};
  for (int i = 0; i < d; ++i) result[i] = (values[child] + values[i] + sum) / (d + 2);
  result[child] = values[child];
  return result;
}

void fillHarmonic(int d, const CornerValues& values, std::span<double> cells) {
  const double sum = std::accumulate(values.begin(), values.begin() + d, 0.0);
  if (cells.size() == 1) {
    cells[0] = sum / d;
  } else if (std::ssize(cells) == d) {
    for (int i = 0; i < d; ++i) cells[i] = (2 * values[i] + sum) / (d + 2);
  } else {
    const std::size_t size = cells.size() / d;
    for (int i = 0; i < d; ++i) {
      fillHarmonic(d, childValues(d, values, i), cells.subspan(i * size, size));
    }
  }
}

std::vector<SplinePiece> splinePieces(int d, Vertex vertex) {
  std::vector<SplinePiece> pieces{{vertex.address, vertex.corner}};
  const Simplex simplex(d, vertex.address.level);
  if (const auto other = simplex.neighbour(vertex.address.cell, vertex.corner)) {
    for (int corner = 0; corner < d; ++corner) {
      if (simplex.neighbour(*other, corner) == vertex.address.cell) {
        pieces.push_back({{simplex.level(), *other}, corner});
      }
    }
  }
  return pieces;
}

Field steadyState(const Problem& problem) {
  // No heat crosses a corner whose value is the mean of the others, and so of the held ones.
  const int d = problem.simplex.corners();
  double sum = 0;
  for (int i = 0; i < d; ++i) sum += problem.corners[i].value_or(0);
  CornerValues values{};
  for (int i = 0; i < d; ++i) {
    values[i] = problem.corners[i].value_or(sum / heldCount(d, problem.corners));
  }
  Field cells = zeroField(problem.simplex.cells());
  fillHarmonic(d, values, cells);
  return cells;
}

}  // namespace sierpinski
