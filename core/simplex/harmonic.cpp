#include "core/simplex/harmonic.hpp"

#include <algorithm>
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

namespace {

/// Calls `visit` with the values at the corners of each subtree of `size` cells, in their order.
void forEachSubtree(int d, const CornerValues& values, std::size_t cells, std::size_t size,
                    const auto& visit) {
  if (cells == size) return visit(values);
  for (int i = 0; i < d; ++i) forEachSubtree(d, childValues(d, values, i), cells / d, size, visit);
}

void fillByRecursion(int d, const CornerValues& values, std::span<double> cells) {
  if (cells.size() == 1) {
    cells[0] = std::accumulate(values.begin(), values.begin() + d, 0.0) / d;
    return;
  }
  const std::size_t size = cells.size() / d;
  for (int i = 0; i < d; ++i)
    fillByRecursion(d, childValues(d, values, i), cells.subspan(i * size, size));
}

/// Hands `take` the function's means over so many `cells`, a span at a time and in their order.
void forEachSpanOfMeans(int d, const CornerValues& values, std::size_t cells, const auto& take) {
  const std::size_t size = power(d, levelWithin(d, 1024));
  Field means(cells <= d * size ? cells : size);
  if (means.size() == cells) {
    fillByRecursion(d, values, means);
    return take(means);
  }
  // On each small subtree the function is a sum of the same d splines.
  Field splines(d * size);
  for (int i = 0; i < d; ++i) {
    CornerValues unit{};
    unit[i] = 1;
    fillByRecursion(d, unit, std::span(splines).subspan(i * size, size));
  }
  withCorners(d, [&](auto corners) {
    forEachSubtree(d, values, cells, size, [&](CornerValues rises) {
      // Counted from the lowest corner, no terms cancel.
      const double lowest = *std::min_element(rises.begin(), rises.begin() + corners);
      for (double& rise : rises) rise -= lowest;
      for (std::size_t cell = 0; cell < size; ++cell) {
        double sum = rises[0] * splines[cell];
        for (int i = 1; i < corners; ++i) sum += rises[i] * splines[i * size + cell];
        means[cell] = lowest + sum;
      }
      take(means);
    });
  });
}

}  // namespace

void fillHarmonic(int d, const CornerValues& values, std::span<double> cells) {
  forEachSpanOfMeans(d, values, cells.size(), [&](std::span<const double> means) {
    std::ranges::copy(means, cells.begin());
    cells = cells.subspan(means.size());
  });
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

Field steadyState(const SimplexProblem& problem) {
  // No heat crosses a corner whose value is the mean of the others, and so of the held ones.
  const int d = problem.simplex.corners();
  double sum = 0;
  for (int i = 0; i < d; ++i) sum += problem.corners[i].value_or(0);
  CornerValues values{};
  for (int i = 0; i < d; ++i) {
    values[i] = problem.corners[i].value_or(sum / heldCount(d, problem.corners));
  }
  Field cells = reservedField(problem.simplex.cells());
  forEachSpanOfMeans(d, values, problem.simplex.cells(), [&](std::span<const double> means) {
    cells.insert(cells.end(), means.begin(), means.end());
  });
  return cells;
}

}  // namespace sierpinski
