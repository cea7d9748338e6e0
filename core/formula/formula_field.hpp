#pragma once

#include <stop_token>

#include "core/domain/cells.hpp"
#include "core/formula/formula.hpp"

namespace sierpinski {

/// The formula's mean over each cell. Throws InputError, naming the cell, where it is not finite.
Field formulaField(const Domain& domain, const Formula& formula, const std::stop_token& stop = {});

/// The formula's value at each vertex of a simplex, in the order of vertexIndex().
Field formulaAtVertices(const Domain& domain, const Formula& formula,
                        const std::stop_token& stop = {});

}  // namespace sierpinski
