#include "core/simplex/decimation.hpp"

#include <cmath>
#include <numbers>

#include "core/simplex/topology.hpp"

namespace sierpinski {
namespace {

/// `mirrored` tells whether the modes of one eigenvalue are met in reverse order.
Lineage trace(const Simplex& simplex, int held, std::size_t rank, bool mirrored) {
  if (simplex.level() == 0) return {Lineage::Origin::Constant, 0, 0, {2.0 * held}};

  const int d = simplex.corners();
  const Simplex parent = simplex.atLevel(simplex.level() - 1);
  const SpectrumRuns runs = spectrumRuns(simplex, held);
  const auto newborn = [&](Lineage::Origin origin, std::size_t count, double lambda) {
    return Lineage{origin, simplex.level(), mirrored ? count - 1 - rank : rank, {lambda}};
  };

  if (rank < runs.smallerRoots) {
    Lineage result = trace(parent, held, rank, mirrored);
    result.eigenvalues.push_back(smallerRoot(d, result.eigenvalues.back()));
    return result;
  }
  rank -= runs.smallerRoots;
  if (rank < runs.even) return newborn(Lineage::Origin::Even, runs.even, d);
  rank -= runs.even;
  if (rank < runs.largerRoots) {
    const std::size_t zeros = held == 0 ? 1 : 0;
    Lineage result = trace(parent, held, zeros + runs.largerRoots - 1 - rank, !mirrored);
    result.eigenvalues.push_back(d + 2 - smallerRoot(d, result.eigenvalues.back()));
    return result;
  }
  rank -= runs.largerRoots;
  return newborn(Lineage::Origin::Odd, runs.odd, d + 2);
}

}  // namespace

double smallerRoot(int d, double lambda) {
  return 2 * lambda / (d + 2 + std::sqrt((d + 2) * (d + 2) - 4 * lambda));
}

SpectrumRuns spectrumRuns(const Simplex& simplex, int held) {
  const int d = simplex.corners();
  const std::size_t parents = simplex.cells() / d;
  const std::size_t pairs = (simplex.cells() - d) / 2;
  const std::size_t zeros = held == 0 ? 1 : 0;
  const std::size_t tops = held == d && (parents == 1 || d == 2) ? 1 : 0;  // Eigenvalues at 2d.
  return {.smallerRoots = parents,
          .even = pairs + (d - held) + tops - parents,
          .largerRoots = parents - zeros - tops,
          .odd = pairs + held + zeros - parents};
}

Lineage lineage(const Simplex& simplex, int held, std::size_t rank) {
  return trace(simplex, held, rank, false);
}

double eigenvalueAt(const Simplex& simplex, int held, std::size_t rank) {
  if (simplex.corners() > 2) return lineage(simplex, held, rank).eigenvalues.back();
  // On the interval the two roots meet at λ = 4, where decimation loses half its digits.
  if (2 * rank + held == 2 * simplex.cells()) return 4;
  const double sine = std::sin(std::numbers::pi * static_cast<double>(2 * rank + held) /
                               static_cast<double>(4 * simplex.cells()));
  return 4 * sine * sine;
}

double slowestEigenvalue(const SimplexProblem& problem) {
  const Simplex& simplex = problem.simplex;
  const int held = heldCount(simplex.corners(), problem.corners);
  const std::size_t rank = held == 0 ? 1 : 0;
  return rank < simplex.cells() ? eigenvalueAt(simplex, held, rank) : 2 * simplex.corners();
}

double fastestEigenvalue(const SimplexProblem& problem) {
  const Simplex& simplex = problem.simplex;
  const int d = simplex.corners();
  const int held = heldCount(d, problem.corners);
  std::size_t rank = simplex.cells() - 1;
  if (problem.method == Method::FiniteDifferences) {
    // With more free vertices than cells, some mode has zero cell means and the eigenvalue 2d.
    if (problem.unknowns() - held > simplex.cells()) return 2 * d;
    if (d == 2 && held == 2 && simplex.level() > 0) --rank;
  }
  const double largest = eigenvalueAt(simplex, held, rank);
  return largest == 0 ? d + 2 : largest;
}

}  // namespace sierpinski
