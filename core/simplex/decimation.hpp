#pragma once

#include <cstddef>
#include <vector>

#include "core/simplex/problem.hpp"

/// Spectral decimation: how the eigenvalues of L on the cells of one level give those of the next.
namespace sierpinski {

/// The smaller root x of x (d + 2 − x) = λ, without cancellation.
double smallerRoot(int d, double lambda);

/// The eigenvalues of a level m ≥ 1 fall into four runs. These are their lengths, lowest first.
struct SpectrumRuns {
  std::size_t smallerRoots;  ///< One for each eigenvalue of level m − 1.
  std::size_t even;          ///< The eigenvalue d, whose modes are equal in partners.
  std::size_t largerRoots;   ///< One for each eigenvalue of level m − 1 strictly inside (0, 2d).
  std::size_t odd;           ///< The eigenvalue d + 2, whose modes are opposite in partners.
};

SpectrumRuns spectrumRuns(const Simplex& simplex, int held);

/// The descent of one eigenmode from the level at which it first appears.
struct Lineage {
  enum class Origin { Constant, Even, Odd };

  Origin origin = Origin::Constant;
  int firstLevel = 0;
  std::size_t member = 0;           ///< Which of the modes that appear there together.
  std::vector<double> eigenvalues;  ///< On each level from the first.
};

/// `rank` counts eigenvalues from 0, with multiplicity. The simplex has at least three corners.
Lineage lineage(const Simplex& simplex, int held, std::size_t rank);

/// The eigenvalue of L of that rank, in O(m).
double eigenvalueAt(const Simplex& simplex, int held, std::size_t rank);

/// The ends of the spectrum of L, without the eigenvalue 0. Where L has no other, as at level 0,
/// they are bounds on the method's eigenvalues.
double slowestEigenvalue(const SimplexProblem& problem);
double fastestEigenvalue(const SimplexProblem& problem);

}  // namespace sierpinski
