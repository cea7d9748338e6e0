#include "core/domain/simplex_problem.hpp"

#include <algorithm>

#include "core/domain/materials.hpp"
#include "core/math/cell_set.hpp"
#include "core/math/flush_subnormals.hpp"
#include "core/math/huge_pages.hpp"
#include "core/simplex/amplification.hpp"
#include "core/simplex/decimation.hpp"
#include "core/simplex/explicit_stepper.hpp"
#include "core/simplex/exponential.hpp"
#include "core/simplex/harmonic.hpp"
#include "core/simplex/solver.hpp"
#include "core/simplex/topology.hpp"
#include "core/simplex/transform.hpp"
#include "core/simplex/vertex_graph.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {
namespace {

/// The kernels work in the shape's own unit, so times are converted on their way in.
class KernelFieldSolver final : public FieldSolver {
 public:
  explicit KernelFieldSolver(const Problem& problem)
      : problem_(simplexProblem(problem)),
        timeScale_(problem.domain.timeScale()),
        solver_(problem_) {}

  void step(Field& u, Scheme scheme, double h, std::int64_t count) override {
    solver_.step(u, scheme, timeScale_ * h, count);
  }

  [[nodiscard]] bool leaps(const TimeInterval& span) const override {
    return span.scheme == Scheme::Exact ||
           steppedAmplification(problem_, span.scheme, timeScale_ * span.h, span.steps.whole)
               .has_value();
  }

  Field leap(const Field& origin, const TimeInterval& given, ExpectedReuse /*reuse*/,
             const ProgressToken& token) override {
    TimeInterval span = given;
    span.h *= timeScale_;
    span.steps.rest *= timeScale_;
    if (span.averaged) return average(origin, span, token);
    if (span.scheme == Scheme::Exact) return solver_.jump(origin, span.steps.rest, token.stop);
    Field u = solver_.leap(origin, span.scheme, span.h, span.steps.whole, token.stop);
    solver_.step(u, span.scheme, span.steps.rest);
    return u;
  }

  /// Decimation needs no set-up.
  void prepare(const Field& /*origin*/, Scheme /*scheme*/, double /*h*/,
               const ProgressToken& /*token*/) override {}

  Field steadyStateFrom(const Field& origin, const ProgressToken& token) override {
    constexpr double ages = 1e6;  // The slowest mode is then 0, to the last bit.
    if (heldCount(problem_.simplex.corners(), problem_.corners) == 0)
      return solver_.jump(origin, ages, token.stop);
    Field u = steadyState(problem_);
    if (problem_.method == Method::FiniteVolumes) return u;
    // A harmonic function's value at a free vertex is the mean of its means in the cells there.
    u = vertices::fromCells(problem_.simplex, u);
    vertices::holdCorners(problem_, u);
    return u;
  }

  Field response(Field f, const ProgressToken& token) override {
    token.check();
    // If nothing is held, holding one corner changes only the mean: no heat passes it.
    Corners corners = homogeneous(problem_.corners);
    const bool free = heldCount(problem_.simplex.corners(), corners) == 0;
    if (free) corners[0] = 0.0;
    // z (z + L)⁻¹ f is z L⁻¹ f for so small a z, and the solve keeps its digits.
    constexpr double z = 1e-40;
    resolvent().step(corners, f, z, {.solved = 1 / (z * timeScale_ * problem_.simplex.rate())}, 1);
    if (free) CellSet(f.size()).raise(f, -summarise(f).heat);
    return f;
  }

  void leapfrog(std::span<double> u, std::span<double> moves, double h,
                std::int64_t count) override {
    const FlushSubnormals flush;
    if (!stepper_) stepper_.emplace(problem_.simplex, problem_.corners);
    stepper_->advance(u, timeScale_ * problem_.simplex.rate() * h * h, count, moves);
  }

  std::unique_ptr<Expansion> expand(Expansion::Fields fields, const ProgressToken& token) override {
    return (problem_.simplex.corners() == 2 ? expandOnInterval : expandOnSimplex)(
        problem_, timeScale_ * problem_.simplex.rate(), fields, token);
  }

  double slowestRate(const ProgressToken& /*token*/) override {
    return timeScale_ * problem_.simplex.rate() * slowestEigenvalue(problem_);
  }

  [[nodiscard]] double noise() const override { return 1e-11; }

 private:
  TiledResolvent& resolvent() {
    return resolvent_ ? *resolvent_ : resolvent_.emplace(problem_.simplex);
  }

  Field average(const Field& origin, const TimeInterval& span, const ProgressToken& token) {
    const FlushSubnormals flush;
    Field u = copiedField(origin);
    constexpr double shortestSpan = 1e-17;  // Less changes no bit.
    if (problem_.simplex.rate() * span.length() < shortestSpan) return u;
    Exponential(problem_).advance(u, averagedAmplification(problem_, span), resolvent(),
                                  token.stop);
    if (problem_.method == Method::FiniteDifferences) vertices::holdCorners(problem_, u);
    return u;
  }

  SimplexProblem problem_;
  double timeScale_;
  SimplexSolver solver_;
  std::optional<TiledResolvent> resolvent_;
  std::optional<ExplicitStepper> stepper_;
};

bool isOnVertices(const Problem& problem) { return problem.method == Method::FiniteDifferences; }

}  // namespace

void requireSplines(const Shape& shape) {
  if (shape.hasSplines()) return;
  throw InputError(
      Message::tr("Splines exist only on simplices, and '%1' is not one.").arg(shape.name));
}

Vertex parseVertex(std::string_view text, const Shape& shape) {
  requireSplines(shape);
  return parseVertex(text, shape.children());
}

std::string toString(Vertex vertex, const Shape& shape) {
  return toString(vertex, shape.children());
}

Simplex simplexOf(const Domain& domain) { return {domain.shape().children(), domain.level()}; }

SimplexProblem simplexProblem(const Problem& problem) {
  Corners corners;
  std::ranges::transform(problem.boundary, corners.begin(), &Condition::held);
  return {simplexOf(problem.domain), corners, problem.method};
}

std::unique_ptr<FieldSolver> makeSimplexSolver(const Problem& problem) {
  return std::make_unique<KernelFieldSolver>(problem);
}

Field splineOn(const Problem& problem, Vertex vertex) {
  requireSplines(problem.domain.shape());
  const Simplex simplex = simplexOf(problem.domain);
  if (isOnVertices(problem) && vertex.address.level <= simplex.level())
    return vertices::spline(simplex, vertex);
  return unknownsOf(problem, splineField(simplex, vertex));
}

std::size_t vertexIndex(const Domain& domain, Cell cell, int corner) {
  return vertices::index(simplexOf(domain), cell, corner);
}

Field cellMeansOf(const Problem& problem, const Field& unknowns) {
  if (!isOnVertices(problem)) return copiedField(unknowns);
  return vertices::toCells(simplexOf(problem.domain), unknowns);
}

Field unknownsOf(const Problem& problem, Field cellMeans) {
  if (!isOnVertices(problem)) return cellMeans;
  return vertices::fromCells(simplexOf(problem.domain), cellMeans);
}

void constrain(const Problem& problem, std::span<double> unknowns) {
  zeroRemoved(problem.domain, unknowns);
  if (isOnVertices(problem)) vertices::holdCorners(simplexProblem(problem), unknowns);
}

}  // namespace sierpinski
