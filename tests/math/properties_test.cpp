#include "core/simplex/topology.hpp"
#include "fields.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/solver.hpp"
#include "sierpinski/spectrum.hpp"
#include "tests/support/operator.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Identities that hold for any problem, on problems drawn from a fixed seed.
class PropertiesTest : public QObject {
  Q_OBJECT

  static constexpr int trials = 150;
  std::mt19937 random_;

  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(random_()) * 0x1p-32;
  }

  KernelProblem anyProblem() {
    const int d = minCorners + static_cast<int>(random_() % (maxCorners - minCorners + 1));
    KernelProblem problem{Simplex(d, static_cast<int>(random_() % (levelWithin(d, 20000) + 1)))};
    for (Corner& corner : problem.corners) {
      corner = random_() % 2 == 0 ? Corner(between(-1, 1)) : std::nullopt;
    }
    if (random_() % 3 == 0) problem.method = Method::FiniteDifferences;
    return problem;
  }

 private slots:
  void init() { random_.seed(2018); }

  void twoJumpsMakeOne() {
    for (int trial = 0; trial < trials; ++trial) {
      const KernelProblem problem = anyProblem();
      const double first = std::pow(10, between(-10, 0));
      const double second = std::pow(10, between(-10, 0));
      const Field u = noise(problem);
      SimplexSolver solver(problem);
      VERIFY_BELOW(
          difference(solver.jump(solver.jump(u, first), second), solver.jump(u, first + second)),
          1e-11, problem);
    }
  }

  /// Parts of a field that are zero take a short cut, which noise never does.
  void aPatchEvolvesAsItDoesOnTopOfNoise() {
    for (int trial = 0; trial < trials; ++trial) {
      KernelProblem problem = anyProblem();
      problem.corners = homogeneous(problem.corners);
      const double t = std::pow(10, between(-8, 0));
      const Field ground = noise(problem);
      Field patch(ground.size());
      const std::size_t first = random_() % patch.size();
      std::fill_n(&patch[first], std::min<std::size_t>(1 + random_() % 50, patch.size() - first),
                  trial % 2 == 0 ? 1 : -1);
      Field sum = ground;
      std::ranges::transform(sum, patch, sum.begin(), std::plus());
      SimplexSolver solver(problem);
      Field rest = solver.jump(sum, t);
      std::ranges::transform(rest, solver.jump(ground, t), rest.begin(), std::minus());
      VERIFY_BELOW(difference(solver.jump(patch, t), rest), 1e-11, problem);
    }
  }

  void anImplicitStepSolvesItsEquation() {
    for (int trial = 0; trial < trials; ++trial) {
      const KernelProblem problem = anyProblem();
      const double ratio = std::pow(10, between(-6, 12));
      const Field start = noise(problem);
      Field u = start;
      SimplexSolver(problem).step(u, Scheme::Implicit, ratio / problem.simplex.rate());
      Field left = applyLaplacian(problem, u);
      const Field b = boundarySource(problem);
      for (std::size_t i = 0; i < u.size(); ++i) left[i] = u[i] + ratio * (left[i] - b[i]);
      VERIFY_BELOW(difference(left, start) / (1 + ratio), 1e-13, problem);
    }
  }

  void anyModeIsAnEigenvector() {
    for (int trial = 0; trial < trials; ++trial) {
      KernelProblem problem = anyProblem();
      problem.method = Method::FiniteVolumes;
      const std::size_t number = 1 + random_() % problem.unknowns();
      const std::vector<Eigenvalue> values = spectrum(problem);
      auto value = values.begin();
      for (std::size_t seen = value->multiplicity; seen < number; seen += value->multiplicity)
        ++value;
      const Field mode = simplexEigenmode(problem.simplex, problem.corners, number);
      const double lambda = value->value / problem.simplex.rate();
      VERIFY_BELOW(difference(applyLaplacian(problem, mode), mode, lambda), 1e-11, problem);
    }
  }

  void earlierCallsChangeNoBit() {
    for (int trial = 0; trial < trials / 5; ++trial) {
      const KernelProblem problem = anyProblem();
      const double h = stepLimits(problem).monotone;
      SimplexSolver used(problem);
      Field u = noise(problem);
      for (int call = 0; call < 8; ++call) {
        const auto scheme = static_cast<Scheme>(random_() % 4);
        Field expected = u;
        SimplexSolver(problem).step(expected, scheme, h, 2);
        used.step(u, scheme, h, 2);
        VERIFY_BELOW(difference(u, expected), 0, problem);
      }
    }
  }
};

SIERPINSKI_TEST(properties_test, PropertiesTest)
#include "properties_test.moc"
