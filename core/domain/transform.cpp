#include "sierpinski/transform.hpp"

#include <algorithm>
#include <array>

#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/nested_cells.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {

struct Transform::Parts {
  Problem problem;
  std::unique_ptr<FieldSolver> solver;
  Field steady;    ///< u∞, or empty if that is 0.
  Field vertices;  ///< u − u∞, under finite differences.
  std::unique_ptr<Expansion> expansion;
};

Transform::Transform(const Problem& problem, Field u, const std::stop_token& stop) {
  requireSize(u, problem.unknowns());
  if (!hasTransform(problem)) {
    throw InputError(
        Message::tr("Only the simplices and the square have a transform, and only without "
                    "materials or Robin conditions."));
  }
  if (hasDrivenBoundary(problem))
    throw InputError(Message::tr("A transform needs a boundary that does not change with time."));
  if (!std::isfinite(summarise(u).norm))
    throw InputError(Message::tr("The start has values that are not finite."));
  parts_ = std::make_unique<Parts>(Parts{problem, makeSolver(problem)});
  constrain(problem, u);
  if (!hasHomogeneousBoundary(problem)) {
    parts_->steady = parts_->solver->steadyStateFrom(u, {stop});
    std::ranges::transform(u, parts_->steady, u.begin(), std::minus());
  }
  if (problem.method == Method::FiniteDifferences) {
    parts_->vertices = std::move(u);
    u = cellMeansOf(problem, parts_->vertices);
  }
  parts_->expansion = parts_->solver->expand(std::array{std::span<const double>(u)}, {stop});
}

Transform::Transform(Transform&&) noexcept = default;
Transform& Transform::operator=(Transform&&) noexcept = default;
Transform::~Transform() = default;

Field Transform::apply(const OperatorFunction& f, const std::stop_token& stop) {
  const Problem& problem = parts_->problem;
  Field u = zeroField(problem.domain.cells());
  if (problem.method == Method::FiniteVolumes) {
    parts_->expansion->addTo({&f, 1}, [&] { return std::span(u); }, {stop});
  } else {
    // With M for the cells' means of the vertices and F for the vertices' means of the cells, the
    // vertices' operator is top (1 − F M). So f of it is f(top) + F g(A) M.
    const double top = 2 * problem.domain.shape().cornerCount() * problem.domain.rate();
    const double atTop = f(top);
    const OperatorFunction g = [&](double rate) {
      return rate < top ? (f(rate) - atTop) * top / (top - rate) : 0;
    };
    parts_->expansion->addTo({&g, 1}, [&] { return std::span(u); }, {stop});
    u = unknownsOf(problem, std::move(u));
    for (std::size_t i = 0; i < u.size(); ++i) u[i] += atTop * parts_->vertices[i];
  }
  for (std::size_t i = 0; i < parts_->steady.size(); ++i) u[i] += parts_->steady[i];
  constrain(problem, u);
  if (!std::isfinite(summarise(u).norm))
    throw InputError(Message::tr("The function is not finite at every rate of decay."));
  return u;
}

Field applyFunction(const Problem& problem, Field u, const OperatorFunction& f) {
  return Transform(problem, std::move(u)).apply(f);
}

}  // namespace sierpinski
