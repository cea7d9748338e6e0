#include "core/simplex/solver.hpp"

#include <algorithm>
#include <limits>

#include "core/math/flush_subnormals.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/time_interval.hpp"
#include "core/simplex/explicit_stepper.hpp"
#include "core/simplex/exponential.hpp"
#include "core/simplex/topology.hpp"
#include "core/simplex/vertex_graph.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

/// The z of an implicit Euler step of c·h = `ratio`, kept where its products stay in range.
double shiftOf(double ratio) { return std::clamp(1 / ratio, 1e-100, 1e100); }

}  // namespace

class SimplexSolver::Implementation {
 public:
  explicit Implementation(const SimplexProblem& problem)
      : problem_(checked(problem)),
        explicit_(problem.simplex, problem.corners),
        resolvent_(problem.simplex),
        exponential_(problem) {}

  void step(Field& u, Scheme scheme, double h, std::int64_t count) {
    requireSize(u, problem_.unknowns());
    requireScheme(scheme);
    if (count <= 0 || h == 0) return;
    requireStep(h);
    const FlushSubnormals flush;
    const double ratio = problem_.simplex.rate() * h;
    if (scheme == Scheme::Exact) {
      for (std::int64_t k = 0; k < count; ++k) jump(u, h, {});
    } else if (problem_.method == Method::FiniteDifferences) {
      vertices::holdCorners(problem_, u);
      for (std::int64_t k = 0; k < count; ++k) stepVertices(u, scheme, ratio);
    } else if (scheme == Scheme::Explicit) {
      explicit_.advance(u, ratio, count);
    } else {
      // Crank–Nicolson is an implicit half step, continued as far again.
      const bool halved = scheme == Scheme::CrankNicolson;
      resolvent_.step(problem_.corners, u, shiftOf(halved ? ratio / 2 : ratio),
                      halved ? Mix{-1, 2} : Mix{}, count);
    }
  }

  void jump(Field& u, double t, const std::stop_token& stop) {
    requireSize(u, problem_.unknowns());
    requireTime(t);
    amplify(u, t, exactAmplification(problem_, t), stop);
  }

  void leap(Field& u, Scheme scheme, double h, std::int64_t count, const std::stop_token& stop) {
    requireSize(u, problem_.unknowns());
    requireScheme(scheme);
    if (count <= 0 || h == 0) return;
    requireStep(h);
    const double t = static_cast<double>(count) * h;
    if (scheme == Scheme::Exact) return jump(u, t, stop);
    if (const auto amplification = steppedAmplification(problem_, scheme, h, count)) {
      return amplify(u, t, *amplification, stop);
    }
    constexpr std::int64_t updatesBetweenStops = 1 << 26;
    const std::int64_t batch = std::max<std::int64_t>(updatesBetweenStops / std::ssize(u), 1);
    for (; count > 0; count -= batch) {
      if (stop.stop_requested()) throw Cancelled();
      step(u, scheme, h, std::min(count, batch));
    }
  }

 private:
  void amplify(Field& u, double t, const Amplification& amplification,
               const std::stop_token& stop) {
    if (stop.stop_requested()) throw Cancelled();
    const FlushSubnormals flush;
    means_ = Field();                       // Makes room for the poles' own.
    constexpr double shortestSpan = 1e-30;  // Less changes no bit, and its poles might overflow.
    if (problem_.simplex.rate() * t >= shortestSpan)
      exponential_.advance(u, amplification, resolvent_, stop);
    if (problem_.method == Method::FiniteDifferences) vertices::holdCorners(problem_, u);
  }

  /// (L u − b) at a vertex is 2d times its excess over the mean of its cells' means. An implicit
  /// step needs those means at its end, and they obey the finite volume scheme.
  void stepVertices(Field& u, Scheme scheme, double ratio) {
    const Simplex& simplex = problem_.simplex;
    const int d = simplex.corners();
    vertices::toCells(simplex, u, means_);
    double pull = 2 * d * ratio;
    if (scheme != Scheme::Explicit) {
      const double parts = scheme == Scheme::CrankNicolson ? 2 : 1;
      const double z = shiftOf(ratio / parts);
      resolvent_.step(problem_.corners, means_, z, {}, 1);
      pull = parts * 2 * d / (z + 2 * d);
    }
    forEachFreeVertex(problem_, means_, [&u, pull](std::size_t vertex, double mean) {
      u[vertex] += pull * (mean - u[vertex]);
    });
  }

  SimplexProblem problem_;
  ExplicitStepper explicit_;
  TiledResolvent resolvent_;
  Exponential exponential_;
  Field means_;
};

SimplexSolver::SimplexSolver(const SimplexProblem& problem)
    : implementation_(std::make_unique<Implementation>(problem)) {}
SimplexSolver::SimplexSolver(SimplexSolver&&) noexcept = default;
SimplexSolver& SimplexSolver::operator=(SimplexSolver&&) noexcept = default;
SimplexSolver::~SimplexSolver() = default;

void SimplexSolver::step(Field& u, Scheme scheme, double h, std::int64_t count) {
  implementation_->step(u, scheme, h, count);
}

Field SimplexSolver::jump(const Field& u, double t, const std::stop_token& stop) {
  Field result = copiedField(u);
  implementation_->jump(result, t, stop);
  return result;
}

Field SimplexSolver::leap(const Field& u, Scheme scheme, double h, std::int64_t count,
                          const std::stop_token& stop) {
  Field result = copiedField(u);
  implementation_->leap(result, scheme, h, count, stop);
  return result;
}

}  // namespace sierpinski
