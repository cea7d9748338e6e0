#pragma once

#include <memory>

#include "core/math/field_solver.hpp"
#include "core/sparse/cell_graph.hpp"

namespace sierpinski {

/// A solver that treats each piece by itself, as no heat passes between them. Fields have a value
/// for each of so many `cells`, and those that are in no piece come back as 0.
std::unique_ptr<FieldSolver> makePiecewiseSolver(std::vector<GraphPiece> pieces, std::size_t cells,
                                                 double rate);

}  // namespace sierpinski
