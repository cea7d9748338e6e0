#pragma once

#include "core/sparse/cell_graph.hpp"

namespace sierpinski {

/// An order in which to eliminate the cells: two parts first, each in this order again, and then
/// the layer that divides them. The layers go through the holes, where they are short.
///
/// On the sponge, its factors take an eighth of the time of those of a minimum degree order. In the
/// plane that one is better, and this is empty.
std::vector<int> dissectionOrder(const CellGraph& graph);

}  // namespace sierpinski
