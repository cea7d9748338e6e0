#pragma once

#include <memory>

#include "core/math/field_solver.hpp"
#include "core/simplex/problem.hpp"

namespace sierpinski {

/// The Fourier transform of a simplex with d ≥ 3 corners, in O(cells).
///
/// Let P copy a value of level m − 1 to its d children, and let J swap each cell's value with its
/// partner's. A corner cell is its own partner, with the sign −1 if that corner is held. With L′
/// for the operator of level m − 1, every field splits as
///
///     u = P s + J P t + e + o            J e = e,   L e = d · e
///                                        J o = −o,  L o = (d + 2) · o
///
///     (2d − L′) (s + t) = d · mean(u + J u)
///           L′ (s − t) = d · mean(u − J u)
///
/// So e and o are modes already. The analysis splits s and t again, and so on, so that at depth k
/// there is a stack of 2^k fields. If s and t are modes of L′ with the eigenvalue λ, then P s + J P
/// t is the sum of two modes of L, p and q. Their eigenvalues x₋ < x₊ are the roots of x (d + 2 −
/// x) = λ, and they follow from the butterfly
///
///     s = (x₊ − 1) p + (x₋ − 1) q
///     t = p + q
///
/// After k stages of butterflies across a stack's e's or o's, each row belongs to one eigenvalue of
/// level m. The synthesis weighs the rows, runs the butterflies back, and adds up from level 0 by
/// the first formula. It needs no solve, and evaluates a function about 5 · 2^m times.
///
/// `rate` is the c of A = c L. Throws Cancelled when asked to stop.
std::unique_ptr<Expansion> expandOnSimplex(const SimplexProblem& problem, double rate,
                                           Expansion::Fields fields, const ProgressToken& token);

/// The sine or cosine transform of the interval, by a fast Fourier transform. The butterfly does
/// not serve there, as its roots meet at λ = 4.
std::unique_ptr<Expansion> expandOnInterval(const SimplexProblem& problem, double rate,
                                            Expansion::Fields fields, const ProgressToken& token);

}  // namespace sierpinski
