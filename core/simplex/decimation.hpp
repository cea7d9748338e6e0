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
  /// The number of smaller roots: one for each eigenvalue of level m − 1.
  std::size_t smallerRoots;
  std::size_t even;  ///< The multiplicity of the eigenvalue d, whose modes are equal in partners.
  /// The number of larger roots: one for each eigenvalue of level m − 1 strictly inside (0, 2d).
  std::size_t largerRoots;
  /// The multiplicity of the eigenvalue d + 2, whose modes are opposite in partners.
  std::size_t odd;
};

SpectrumRuns spectrumRuns(const Simplex& simplex, int held);

/// The descent of one eigenmode from the level at which it first appears.
struct Lineage {
  enum class Origin { Constant, Even, Odd };

  Origin origin = Origin::Constant;
  int firstLevel = 0;
  std::size_t member = 0;  ///< The mode's index among those that first appear together with it.
  std::vector<double> eigenvalues;  ///< The mode's eigenvalue on each level from `firstLevel` on.
};

/// The lineage of the eigenvalue of that `rank`, counted from 0 with multiplicity. The simplex has
/// at least three corners, `held` of them held.
Lineage lineage(const Simplex& simplex, int held, std::size_t rank);

/// The eigenvalue of L of that rank, in O(m).
double eigenvalueAt(const Simplex& simplex, int held, std::size_t rank);

/// The ends of the spectrum of L, without the eigenvalue 0. Where L has no other, as at level 0,
/// they are bounds on the method's eigenvalues.
double slowestEigenvalue(const SimplexProblem& problem);
double fastestEigenvalue(const SimplexProblem& problem);

}  // namespace sierpinski
