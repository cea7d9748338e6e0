#pragma once

#include <memory>

#include "core/math/field_solver.hpp"
#include "core/sparse/cell_graph.hpp"

namespace sierpinski {

/// A solver for du/dt = −rate (L u − b). A leap takes a short Chebyshev series if one will do, and
/// else a Krylov basis of its origin, whose set-up then serves every time. A full square goes
/// through its modes instead.
std::unique_ptr<FieldSolver> makeSparseSolver(CellGraph graph, double rate, SpectrumBounds bounds);

}  // namespace sierpinski
