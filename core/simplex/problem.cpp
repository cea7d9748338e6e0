#include "core/simplex/problem.hpp"

#include "core/simplex/decimation.hpp"
#include "core/simplex/topology.hpp"
#include "core/simplex/vertex_graph.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

std::size_t SimplexProblem::unknowns() const {
  return method == Method::FiniteVolumes ? simplex.cells() : vertices::count(simplex);
}

const SimplexProblem& checked(const SimplexProblem& problem) {
  if (problem.method != Method::FiniteVolumes && problem.method != Method::FiniteDifferences) {
    throw InputError(
        Message::tr("There is no method number %1.").arg(static_cast<int>(problem.method)));
  }
  for (int i = 0; i < problem.simplex.corners(); ++i) {
    if (const double held = problem.corners[i].value_or(0); !std::isfinite(held)) {
      throw InputError(
          Message::tr("A corner cannot be held at %1: use a finite number.").arg(held));
    }
  }
  return problem;
}

StepLimits simplexStepLimits(const SimplexProblem& problem) {
  const Simplex& simplex = checked(problem).simplex;
  const int d = simplex.corners();
  int diagonal = simplex.level() == 0 ? 2 * d : d + 1;
  if (problem.method == Method::FiniteDifferences) diagonal = 2 * (d - 1);
  const double largest = fastestEigenvalue(problem);
  const double rate = simplex.rate();
  return {
      .monotone = 1 / (rate * diagonal), .paper = 1 / (rate * d), .stable = 2 / (rate * largest)};
}

}  // namespace sierpinski
