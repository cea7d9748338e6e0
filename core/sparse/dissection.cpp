// A nested dissection along the shape's own cuts. In shapes_bench, the set-up of sponge 4 took 1.5,
// 1.8 and 2.5 times as long with CHOLMOD's orderings METIS, NESDIS and AMD.

#include "core/sparse/dissection.hpp"

#include <algorithm>
#include <cmath>

#include "core/math/parallel.hpp"

namespace sierpinski {
namespace {

struct PlacedCell {
  CellGraph::Place place;
  int cell;

  [[nodiscard]] int along(const CellGraph::Place& normal) const {
    return place[0] * normal[0] + place[1] * normal[1] + place[2] * normal[2];
  }
};

/// No two cells that share a face are more than 1 apart along any of these.
constexpr std::array<CellGraph::Place, 13> normals{{{1, 0, 0},
                                                    {0, 1, 0},
                                                    {0, 0, 1},
                                                    {1, 1, 0},
                                                    {1, -1, 0},
                                                    {1, 0, 1},
                                                    {1, 0, -1},
                                                    {0, 1, 1},
                                                    {0, 1, -1},
                                                    {1, 1, 1},
                                                    {1, 1, -1},
                                                    {1, -1, 1},
                                                    {-1, 1, 1}}};

struct Layer {
  CellGraph::Place normal{};
  int at = 0;
  /// The ratio cut: its cells, over the product of those on its two sides.
  double cost = HUGE_VAL;
};

Layer bestLayer(std::span<const PlacedCell> cells, std::vector<int>& counts) {
  // Through cells that lie in one plane of z, a tilted normal gives the layers of a level one.
  const bool flat = std::ranges::all_of(
      cells, [&](const PlacedCell& each) { return each.place[2] == cells[0].place[2]; });
  Layer best;
  for (const CellGraph::Place& normal : normals) {
    if (flat && normal[2] != 0) continue;
    int low = cells[0].along(normal);
    int high = low;
    for (const PlacedCell& each : cells) {
      low = std::min<int>(low, each.along(normal));
      high = std::max<int>(high, each.along(normal));
    }
    if (high - low < 2) continue;
    counts.assign(high - low + 1, 0);
    for (const PlacedCell& each : cells) ++counts[each.along(normal) - low];
    double before = counts[0];
    for (int i = 1; i < high - low; before += counts[i++]) {
      const double cost =
          counts[i] / (before * (static_cast<double>(cells.size()) - before - counts[i]));
      if (cost < best.cost) best = {normal, low + i, cost};
    }
  }
  return best;
}

void dissect(std::span<PlacedCell> cells, std::vector<int>& counts) {
  constexpr std::size_t fewestDivided = 4;
  if (cells.size() < fewestDivided) return;
  const Layer layer = bestLayer(cells, counts);
  if (std::isinf(layer.cost)) return;
  const auto second = std::partition(cells.begin(), cells.end(), [&](const PlacedCell& each) {
    return each.along(layer.normal) < layer.at;
  });
  const auto divide = std::partition(second, cells.end(), [&](const PlacedCell& each) {
    return each.along(layer.normal) > layer.at;
  });
  const std::array<std::span<PlacedCell>, 2> sides{{{cells.begin(), second}, {second, divide}}};
  constexpr std::size_t worthAThread = 10'000;
  if (cells.size() < worthAThread) {
    for (const std::span<PlacedCell> side : sides) dissect(side, counts);
    return;
  }
  parallelFor(sides.size(), 1, [&](std::size_t begin, std::size_t end) {
    std::vector<int> ownCounts;
    for (std::size_t i = begin; i < end; ++i) dissect(sides.at(i), ownCounts);
  });
}

}  // namespace

std::vector<int> dissectionOrder(const CellGraph& graph) {
  std::vector<PlacedCell> cells(graph.places.size());
  for (int cell = 0; cell < std::ssize(cells); ++cell) cells[cell] = {graph.places[cell], cell};
  std::vector<int> counts;
  dissect(cells, counts);
  std::vector<int> order(cells.size());
  std::ranges::transform(cells, order.begin(), &PlacedCell::cell);
  return order;
}

}  // namespace sierpinski
