#pragma once

#include <cstddef>
#include <stop_token>
#include <string>

#include "core/domain/cells.hpp"

namespace sierpinski {

/// The longest formula, in characters. A space after a comma does not count, as one may be needed
/// to tell the comma's meaning.
inline constexpr std::size_t maxFormulaLength = 2000;

/// Throws InputError, with the position of the fault, unless `formula` is a formula in x, y and z.
void checkFormula(const std::string& formula);

/// The formula's mean over each cell. Throws InputError, naming the cell, where it is not finite.
Field formulaField(const Domain& domain, const std::string& formula,
                   const std::stop_token& stop = {});

/// The formula's value at each vertex of a simplex, in the order of vertexIndex().
Field formulaAtVertices(const Domain& domain, const std::string& formula,
                        const std::stop_token& stop = {});

}  // namespace sierpinski
