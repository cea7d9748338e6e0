#include "core/domain/vertices.hpp"

#include <unordered_map>

#include "core/domain/cells.hpp"
#include "core/domain/simplex_problem.hpp"

namespace sierpinski {

void forEachCorner(const Domain& domain,
                   const std::function<void(Cell, std::size_t, Point)>& visit) {
  std::unordered_map<std::uint64_t, std::size_t> known;
  const auto indexOf = [&](Point place) {
    // Vertices are half a cell apart along some axis. Those in a triangle's rows are at irrational
    // heights, but never within rounding of a step of this grid.
    const auto onGrid = [&](double x) {
      return static_cast<std::uint64_t>(std::lround(4 * x / domain.cellSize()));
    };
    return known
        .try_emplace(onGrid(place.x) << 40 | onGrid(place.y) << 20 | onGrid(place.z), known.size())
        .first->second;
  };
  const Shape& shape = domain.shape();
  for (Cell cell = 0; cell < domain.cells(); ++cell) {
    for (int corner = 0; corner < shape.cornerCount(); ++corner) {
      const Point place = cornerOf(domain, cell, corner);
      visit(cell, shape.isSimplex() ? vertexIndex(domain, cell, corner) : indexOf(place), place);
    }
  }
}

}  // namespace sierpinski
