#pragma once

#include <functional>

#include "core/domain/shape.hpp"

namespace sierpinski {

/// Calls `visit(cell, index, place)` for each corner of each cell in turn. Corners that are one
/// vertex have one index. On a simplex it is the vertex's place among the unknowns of finite
/// differences.
void forEachCorner(const Domain& domain,
                   const std::function<void(Cell, std::size_t, Point)>& visit);

}  // namespace sierpinski
