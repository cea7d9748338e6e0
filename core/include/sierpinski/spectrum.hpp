#pragma once

#include <cstdint>
#include <limits>
#include <stop_token>
#include <vector>

#include "sierpinski/problem.hpp"

namespace sierpinski {

struct Eigenvalue {
  double value;  ///< c·λ: the mode decays as exp(−value · t).
  std::uint32_t multiplicity;
};

/// The lowest `count` distinct eigenvalues, ascending. Throws Cancelled when asked to stop.
///
/// Without materials or Robin conditions, a simplex has them all by spectral decimation, and the
/// square in closed form. Any other problem of more than 1,000 cells has those of its lowest 100
/// modes.
std::vector<Eigenvalue> spectrum(const Problem& problem,
                                 std::size_t count = std::numeric_limits<std::size_t>::max(),
                                 const std::stop_token& stop = {});

/// The finite volume eigenmode of that `number`, counted from 1 with multiplicity, scaled so that
/// its largest magnitude is the value 1. The modes of one eigenvalue are independent. Throws
/// InputError past the modes that spectrum() reaches, and Cancelled when asked to stop.
Field eigenmode(const Problem& problem, std::size_t number, const std::stop_token& stop = {});

}  // namespace sierpinski
