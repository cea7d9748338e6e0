#include "core/sparse/cell_graph.hpp"

#include "core/math/flush_subnormals.hpp"
#include "core/math/nested_cells.hpp"
#include "core/math/parallel.hpp"

namespace sierpinski {

void CellGraph::apply(std::span<const double> u, double keep, double weight,
                      std::span<double> out) const {
  constexpr std::size_t grain = 1 << 15;
  parallelFor(u.size(), grain, [&](std::size_t begin, std::size_t end) {
    const FlushSubnormals flush;
    withCorners(legs, [begin, end, keep, weight, in = u.data(), to = out.data(),
                       others = neighbours.data()](auto count) {
      for (std::size_t cell = begin; cell < end; ++cell) {
        const double own = in[cell];
        double sum = own - in[others[cell * count]];
        for (int leg = 1; leg < count; ++leg) sum += own - in[others[cell * count + leg]];
        to[cell] = keep * own + weight * sum;
      }
    });
  });
  const FlushSubnormals flush;
  for (const Link& link : links)
    out[link.cell] += weight * link.weight * (u[link.cell] - u[link.other]);
  for (const Hold& hold : holds) out[hold.cell] += weight * holdWeight * u[hold.cell];
}

void CellGraph::addSource(double weight, std::span<double> u) const {
  for (const Hold& hold : holds) u[hold.cell] += weight * holdWeight * hold.temperature;
}

}  // namespace sierpinski
