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
  for (const Hold& hold : holds) out[hold.cell] += weight * hold.weight * u[hold.cell];
}

void CellGraph::addSource(double weight, std::span<double> u) const {
  for (const Hold& hold : holds) u[hold.cell] += weight * hold.weight * hold.temperature;
}

std::vector<CellGraph> CellGraph::split(std::span<const CellSet> pieces) const {
  std::vector<CellGraph> parts(pieces.size(), CellGraph{.legs = legs, .heaviest = heaviest});
  std::vector<CellGraph*> partOf(size());
  std::vector<Cell> numberOf(size());
  for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
    Cell number = 0;
    for (const auto [first, count] : pieces[piece].runs()) {
      std::fill_n(&partOf[first], count, &parts[piece]);
      for (Cell cell = first; cell < first + count; ++cell) numberOf[cell] = number++;
    }
    parts[piece].neighbours.reserve(number * legs);
  }
  for (Cell cell = 0; cell < size(); ++cell) {
    if (partOf[cell] == nullptr) continue;
    for (int leg = 0; leg < legs; ++leg)
      partOf[cell]->neighbours.push_back(numberOf[neighbours[cell * legs + leg]]);
    if (!places.empty()) partOf[cell]->places.push_back(places[cell]);
  }
  for (const Link& link : links)
    partOf[link.cell]->links.push_back({numberOf[link.cell], numberOf[link.other], link.weight});
  for (const Hold& hold : holds)
    partOf[hold.cell]->holds.push_back({numberOf[hold.cell], hold.temperature, hold.weight});
  return parts;
}

}  // namespace sierpinski
