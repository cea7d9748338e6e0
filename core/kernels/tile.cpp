#include "core/kernels/tile.hpp"

#include "core/simplex/topology.hpp"

namespace sierpinski::kernels {
namespace {

Wiring wiringOf(const Simplex& subtree) {
  const int d = subtree.corners();
  const auto row = [](std::size_t index) { return static_cast<RowIndex>(index); };
  Wiring wiring;
  wiring.insulated.resize(subtree.cells());
  forEachPartnerPair(subtree, [&](std::size_t a, std::size_t b) {
    wiring.insulated[a] = row(b);
    wiring.insulated[b] = row(a);
    wiring.pairs.push_back({row(a), row(b), row(a / d), row(b / d)});
  });
  // In the order of the rows, a pass over the pairs fetches each row once.
  std::sort(wiring.pairs.begin(), wiring.pairs.end(),
            [](const PartnerPair& x, const PartnerPair& y) { return x.a < y.a; });
  wiring.open = wiring.insulated;
  for (int i = 0; i < d; ++i) {
    const Cell corner = subtree.cornerCell(i);
    wiring.insulated[corner] = row(corner);
    wiring.open[corner] = row(subtree.cells() + i);
  }
  return wiring;
}

}  // namespace

TileShape::TileShape(const Simplex& simplex, int subtreeDepth)
    : d(simplex.corners()),
      depth(subtreeDepth),
      rows(power(d, depth)),
      subtrees(simplex.cells() / rows),
      tiles((subtrees + laneCount - 1) / laneCount),
      ports(simplex.atLevel(simplex.level() - depth + 1)) {
  for (int level = 0; level <= depth; ++level) wiring.push_back(wiringOf(simplex.atLevel(level)));
}

}  // namespace sierpinski::kernels
