#include "core/domain/vertices.hpp"

#include <unordered_map>

#include "core/domain/cells.hpp"
#include "core/domain/simplex_problem.hpp"

namespace sierpinski {

void forEachCorner(const Domain& domain,
                   const std::function<void(Cell, std::size_t, Point)>& visit) {
  std::unordered_map<std::uint64_t, std::size_t> known;
  const Shape& shape = domain.shape();
  // Squares and cubes lie on a grid. Other cells share a vertex only where they touch.
  const auto keyOf = [&](Cell cell, int corner, Point place) {
    const auto onGrid = [&](double x) {
      return static_cast<std::uint64_t>(std::lround(x / domain.cellSize()));
    };
    if (shape.hasSides()) return onGrid(place.x) << 40 | onGrid(place.y) << 20 | onGrid(place.z);
    std::uint64_t first = std::uint64_t{cell} * maxCorners + corner;
    for (const Contact::Side& other : contactOf(domain, cell, corner))
      first = std::min(first, std::uint64_t{other.cell} * maxCorners + other.leg);
    return first;
  };
  for (Cell cell = 0; cell < domain.cells(); ++cell) {
    for (int corner = 0; corner < shape.cornerCount(); ++corner) {
      const Point place = cornerOf(domain, cell, corner);
      visit(cell,
            shape.isSimplex()
                ? vertexIndex(domain, cell, corner)
                : known.try_emplace(keyOf(cell, corner, place), known.size()).first->second,
            place);
    }
  }
}

}  // namespace sierpinski
