#include "core/domain/solving.hpp"
#include "core/math/nested_cells.hpp"
#include "dense.hpp"
#include "fields.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/solver.hpp"
#include "sierpinski/spectrum.hpp"
#include "tests/support/operator.hpp"
#include "tests/support/stopping.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class ExactTest : public QObject {
  Q_OBJECT

  static double rateOfMode(const KernelProblem& problem, std::size_t number) {
    for (const Eigenvalue& value : spectrum(problem, number)) {
      if (number <= value.multiplicity) return value.value;
      number -= value.multiplicity;
    }
    return 0;
  }

 private slots:
  void matchesTheEigendecomposition() {
    const Field times{0, 1e-300, 1e-20, 1e-9, 1e-5, 1e-3, 0.03, 1, 30, 1e300};
    for (const KernelProblem& problem : smallProblems(85)) {
      const Field start = noise(problem);
      const std::vector<Field> expected = denseSolutions(problem, start, times);
      SimplexSolver solver(problem);
      for (std::size_t i = 0; i < times.size(); ++i) {
        VERIFY_BELOW(difference(solver.jump(start, times[i]), expected[i]), 1e-11, problem);
      }
    }
  }

  void modesDecayAtTheirOwnRatesOnDeepLevels() {
    for (const Simplex& simplex : {Simplex(2, 20), Simplex(3, 11), Simplex(4, 9), Simplex(7, 6)}) {
      const KernelProblem problem{simplex, {std::nullopt, 0.0}};
      const std::array<std::size_t, 3> numbers{1, 6, 500};
      std::vector<Field> modes;
      modes.reserve(numbers.size());
      for (const std::size_t number : numbers) {
        modes.push_back(simplexEigenmode(simplex, problem.corners, number));
      }
      const auto solution = [&](double t) {
        Field u(simplex.cells());
        for (std::size_t k = 0; k < modes.size(); ++k) {
          const double factor = std::exp(-t * rateOfMode(problem, numbers[k]));
          for (std::size_t i = 0; i < u.size(); ++i) u[i] += factor * modes[k][i];
        }
        return u;
      };
      const Field start = solution(0);
      for (const double t : {1e-13, 1e-6, 0.01}) {
        VERIFY_BELOW(difference(solve(problem, start, t), solution(t)), 1e-11, problem);
      }
    }
  }

  void aDecayedSpikeIsTheFirstMode() {
    for (const Simplex& simplex : {Simplex(2, 16), Simplex(3, 2), Simplex(3, 10), Simplex(4, 8)}) {
      const KernelProblem problem{simplex};
      const Field mode = simplexEigenmode(simplex, problem.corners, 1);
      const Field start = cellField(simplex, {simplex.level(), simplex.cornerCell(1) / 2});
      double overlap = 0;
      double square = 0;
      for (std::size_t i = 0; i < mode.size(); ++i) {
        overlap += mode[i] * start[i];
        square += mode[i] * mode[i];
      }
      for (const double t : {5.0, 20.0}) {
        const double size = overlap / square * std::exp(-t * rateOfMode(problem, 1));
        VERIFY_BELOW(difference(solve(problem, start, t), mode, size) / size, 1e-9, problem);
      }
      QCOMPARE(solve(problem, start, 1e3), Field(start.size()));
    }
  }

  void aHigherModeKeepsItsShape() {
    for (const Simplex& simplex : {Simplex(2, 14), Simplex(3, 4), Simplex(3, 10), Simplex(4, 7)}) {
      for (const Corners& corners : {allCorners(0.0), allCorners(std::nullopt)}) {
        for (const Method method : {Method::FiniteVolumes, Method::FiniteDifferences}) {
          const KernelProblem problem{simplex, corners, method};
          for (const std::size_t number : {2, 7, 16, 40}) {
            Field mode = simplexEigenmode(simplex, corners, number);
            if (method == Method::FiniteDifferences) {
              mode = vertices::fromCells(simplex, mode);
              vertices::holdCorners(problem, mode);
            }
            const Field u = solve(problem, mode, 200 / rateOfMode(problem, number));
            VERIFY_BELOW(difference(mode, u, std::exp(200)), 1e-9, problem);
          }
        }
      }
    }
  }

  void aTraceOfASlowerModeIsNotDropped() {
    const KernelProblem problem{Simplex(2, 18)};
    const Field slow = simplexEigenmode(problem.simplex, problem.corners, 1);
    Field start = simplexEigenmode(problem.simplex, problem.corners, 5);
    for (std::size_t i = 0; i < start.size(); ++i) start[i] += 1e-9 * slow[i];
    const double size = 1e-9 * std::exp(-rateOfMode(problem, 1));
    VERIFY_BELOW(difference(solve(problem, start, 1), slow, size) / size, 1e-3, problem);
  }

  void theSteadyStateIsHarmonic() {
    const KernelProblem problem{Simplex(3, 6), {1.0, 0.0, 0.0}};
    const Field harmonic = splineField(problem.simplex, parseVertex(".A", 3));
    VERIFY_BELOW(difference(solve(problem, noise(problem), 3), harmonic), 1e-14, problem);
    VERIFY_BELOW(difference(solve(problem, noise(problem), 9, Scheme::Implicit, 0.3), harmonic),
                 1e-13, problem);
  }

  void theSteadyStateOfADeepLevelSolvesItsEquation() {
    for (int d = minCorners; d <= maxCorners; ++d) {
      for (const Method method : {Method::FiniteVolumes, Method::FiniteDifferences}) {
        KernelProblem problem{
            Simplex(d, levelWithin(d, 100'000)), {1.0, -0.3, std::nullopt, 0.7}, method};
        const Field u = makeSolver(KernelProblem{problem.simplex, problem.corners, method})
                            ->steadyStateFrom(noise(problem), {});
        VERIFY_BELOW(difference(applyLaplacian(problem, u), boundarySource(problem)), 1e-13,
                     problem);
        VERIFY_BELOW(difference(solve(problem, u, 1e9, Scheme::Implicit, 1e9), u), 1e-13, problem);
      }
    }
  }

  void aPeakFallsWithTheSpectralDimension() {
    for (const int d : {2, 3, 4}) {
      const KernelProblem problem{Simplex(d, 8), allCorners(std::nullopt)};
      const Field start = cellField(problem.simplex, {8, 0});
      // The decay wobbles with a period of one level, a factor d + 2 in time.
      const double t = std::pow(d + 2, -4);
      const double ratio = solve(problem, start, t)[0] / solve(problem, start, t * (d + 2))[0];
      VERIFY_BELOW(std::abs(std::log(ratio / d) / std::log(d + 2)), 0.005, problem);
    }
  }

  void canBeStoppedMidway() {
    const KernelProblem problem{Simplex(3, 14)};
    const Field start = noise(problem);
    SimplexSolver solver(problem);
    QVERIFY(
        stopsMidway([&](const std::stop_token& stop) { (void)solver.jump(start, 1e-4, stop); }));
    QVERIFY(solver.jump(start, 1e-4) == SimplexSolver(problem).jump(start, 1e-4));
  }
};

SIERPINSKI_TEST(exact_test, ExactTest)
#include "exact_test.moc"
