#pragma once

#include <optional>
#include <stop_token>

#include "core/formula/formula.hpp"
#include "core/math/cell_set.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

struct Estimate {
  double value = 0;
  double error = 0;  ///< A generous guess at how far the value is from the truth.
};

/// The integral of a formula over some cells of a domain, where the whole shape has the measure 1.
/// Cells that a jump crosses are divided further and further, and with more effort for as long as
/// the integral might be 0 or `suspected`.
///
/// There is none if the sums do not settle, as for 1/x. Throws Cancelled when asked to stop.
std::optional<Estimate> formulaIntegral(const Domain& domain, const CellSet& cells,
                                        const Formula& formula, double suspected = 0,
                                        const std::stop_token& stop = {});

}  // namespace sierpinski
