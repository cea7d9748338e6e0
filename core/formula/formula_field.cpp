#include "core/formula/formula_field.hpp"

#include <algorithm>
#include <cmath>

#include "core/domain/simplex_problem.hpp"
#include "core/formula/quadrature.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

std::vector<Point> centresBetween(const Domain& domain, Cell first, Cell end) {
  std::vector<Point> centres;
  for (Cell cell = first; cell < end; ++cell) centres.push_back(domain.centre(cell));
  return centres;
}

/// Calls `work(first, end)` on a few cells at a time.
void forEachBlock(const Domain& domain, const std::stop_token& stop, const auto& work) {
  constexpr Cell block = 256;
  const auto cells = static_cast<Cell>(domain.cells());
  for (Cell first = 0; first < cells; first += block) {
    if (stop.stop_requested()) throw Cancelled();
    work(first, std::min(first + block, cells));
  }
}

}  // namespace

Field formulaField(const Domain& domain, const Formula& formula, const std::stop_token& stop) {
  CellQuadrature quadrature(domain.shape(), formula);
  Field u;
  u.reserve(domain.cells());
  forEachBlock(domain, stop, [&](Cell first, Cell end) {
    for (const double mean : quadrature.means(centresBetween(domain, first, end), domain.cellSize(),
                                              quadratureDepth(domain))) {
      if (!std::isfinite(mean)) {
        throw InputError(Message::tr("The formula has no finite value in cell %1.")
                             .arg(domain.address(static_cast<Cell>(u.size()))));
      }
      u.push_back(mean);
    }
  });
  return u;
}

Field formulaAtVertices(const Domain& domain, const Formula& formula, const std::stop_token& stop) {
  Field u(Problem{domain, 0.0, Method::FiniteDifferences}.unknowns());
  forEachBlock(domain, stop, [&](Cell first, Cell end) {
    std::vector<Vertex> owned;  // By the first of the two cells that share each.
    std::vector<Point> points;
    for (Cell cell = first; cell < end; ++cell) {
      for (int corner = 0; corner < domain.shape().cornerCount(); ++corner) {
        const Contact contact = contactOf(domain, cell, corner);
        if (contact.count > 0 && contact.sides[0].cell < cell) continue;
        owned.push_back({{domain.level(), cell}, corner});
        points.push_back(cornerOf(domain, cell, corner));
      }
    }
    const Field values = formula.atEach(points);
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (!std::isfinite(values[i])) {
        throw InputError(Message::tr("The formula has no finite value at vertex %1.")
                             .arg(toString(owned[i], domain.shape())));
      }
      u[vertexIndex(domain, owned[i].address.cell, owned[i].corner)] = values[i];
    }
  });
  return u;
}

}  // namespace sierpinski
