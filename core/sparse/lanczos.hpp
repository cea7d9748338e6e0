#pragma once

#include "core/sparse/cholesky.hpp"
#include "core/sparse/matrix_functions.hpp"

namespace sierpinski {

/// The z with which addByLanczos() needs the fewest solves, for an f that is like an exponential.
double bestShift(const OperatorFunction& f, SpectrumBounds bounds);

/// u += f(L) v for one f, by the shift-and-invert Lanczos method: Lanczos's recurrence on
/// (z + L)⁻¹, of which `factor` is the factorisation. It takes some 25 solves and, unlike a
/// KrylovBasis, next to no orthogonalisation. Returns false, and leaves u alone, if it does not
/// converge.
bool addByLanczos(const OperatorFunction& f, const CellGraph& graph, Cholesky& factor, double z,
                  std::span<const double> v, std::span<double> u, const Watch& watch);

}  // namespace sierpinski
