#include "core/sparse/dissection.hpp"

#include <algorithm>
#include <cmath>

namespace sierpinski {
namespace {

struct PlacedCell {
  CellGraph::Place place;
  int cell;
};

struct Layer {
  std::size_t axis = 0;
  int at = 0;
  double cost = HUGE_VAL;  ///< Its cells, for the pairs of cells that it divides.
};

Layer bestLayer(std::span<const PlacedCell> cells, std::vector<int>& counts) {
  Layer best;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    int low = cells[0].place[axis];
    int high = low;
    for (const PlacedCell& each : cells) {
      low = std::min<int>(low, each.place[axis]);
      high = std::max<int>(high, each.place[axis]);
    }
    if (high - low < 2) continue;
    counts.assign(high - low + 1, 0);
    for (const PlacedCell& each : cells) ++counts[each.place[axis] - low];
    double before = counts[0];
    for (int i = 1; i < high - low; before += counts[i++]) {
      const double cost =
          counts[i] / (before * (static_cast<double>(cells.size()) - before - counts[i]));
      if (cost < best.cost) best = {axis, low + i, cost};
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
    return each.place[layer.axis] < layer.at;
  });
  const auto divide = std::partition(second, cells.end(), [&](const PlacedCell& each) {
    return each.place[layer.axis] > layer.at;
  });
  dissect({cells.begin(), second}, counts);
  dissect({second, divide}, counts);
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
