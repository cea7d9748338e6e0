#include "sierpinski/problem.hpp"

#include "core/math/decimation.hpp"
#include "core/math/topology.hpp"
#include "core/math/vertex_graph.hpp"

namespace sierpinski {

std::size_t Problem::unknowns() const {
  return method == Method::FiniteVolumes ? simplex.cells() : vertices::count(simplex);
}

StepLimits stepLimits(const Problem& problem) {
  const Simplex& simplex = problem.simplex;
  const int d = simplex.corners();
  const int held = heldCount(d, problem.corners);

  double largest = eigenvalueAt(simplex, held, simplex.cells() - 1);
  int diagonal = simplex.level() == 0 ? 2 * d : d + 1;
  if (problem.method == Method::FiniteDifferences) {
    diagonal = 2 * (d - 1);
    // With more free vertices than cells, some mode has zero cell means and the eigenvalue 2d.
    if (problem.unknowns() - held > simplex.cells()) {
      largest = 2 * d;
    } else if (d == 2 && held == 2 && simplex.level() > 0) {
      largest = eigenvalueAt(simplex, held, simplex.cells() - 2);
    }
  }
  if (largest == 0) largest = d + 2;

  const double rate = simplex.rate();
  return {
      .monotone = 1 / (rate * diagonal), .paper = 1 / (rate * d), .stable = 2 / (rate * largest)};
}

}  // namespace sierpinski
