#include "sierpinski/problem.hpp"

#include "core/math/decimation.hpp"
#include "core/math/vertex_graph.hpp"

namespace sierpinski {

std::size_t Problem::unknowns() const {
  return method == Method::FiniteVolumes ? simplex.cells() : vertices::count(simplex);
}

StepLimits stepLimits(const Problem& problem) {
  const Simplex& simplex = problem.simplex;
  const int d = simplex.corners();
  int diagonal = simplex.level() == 0 ? 2 * d : d + 1;
  if (problem.method == Method::FiniteDifferences) diagonal = 2 * (d - 1);
  const double largest = fastestEigenvalue(problem);
  const double rate = simplex.rate();
  return {
      .monotone = 1 / (rate * diagonal), .paper = 1 / (rate * d), .stable = 2 / (rate * largest)};
}

}  // namespace sierpinski
