#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "sierpinski/problem.hpp"

namespace sierpinski {

struct Eigenvalue {
  double value;  ///< c·λ: the mode decays as exp(−value · t).
  std::uint32_t multiplicity;
};

/// The lowest `count` distinct eigenvalues, ascending, by spectral decimation.
std::vector<Eigenvalue> spectrum(const Problem& problem,
                                 std::size_t count = std::numeric_limits<std::size_t>::max());

/// The finite volume eigenmode of that `number`, counted from 1 with multiplicity, scaled so that
/// its largest magnitude is the value 1. The modes of one eigenvalue are independent, and as
/// localised as they can be. Throws InputError past the number of cells.
Field eigenmode(const Simplex& simplex, const Corners& corners, std::size_t number);

}  // namespace sierpinski
