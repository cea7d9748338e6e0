#include <QScopeGuard>

#include <hwy/targets.h>

#include "dense.hpp"
#include "fields.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/solver.hpp"
#include "sierpinski/threads.hpp"
#include "sierpinski/transform.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class KernelsTest : public QObject {
  Q_OBJECT

  /// A field that has been through every kernel, followed by its summary.
  static Field exercise(const KernelProblem& problem) {
    const double h = stepLimits(problem).monotone;
    SimplexSolver solver(problem);
    Field u = noise(problem);
    solver.step(u, Scheme::Explicit, h, 19);
    solver.step(u, Scheme::Implicit, h);
    solver.step(u, Scheme::CrankNicolson, h);
    u = solver.jump(u, 5 * h);
    u = applyFunction(problem, u, [h](double rate) { return 1 / (1 + h * rate); });
    const Summary summary = summarise(u);
    u.insert(u.end(), {summary.minimum, summary.maximum, summary.heat, summary.norm});
    return u;
  }

 private slots:
  void sweptStepsMatchEigen() {
    for (const KernelProblem& problem : largeProblems(40000)) {
      const double h = stepLimits(problem).stable;
      Field u = noise(problem);
      const Field expected = sparseStep(problem, u, 0, h);
      SimplexSolver(problem).step(u, Scheme::Explicit, h);
      VERIFY_BELOW(difference(u, expected), 1e-14, problem);
    }
  }

  void splittingTheCountChangesNoBit() {
    for (const std::size_t cells : {100, 40000}) {
      for (const KernelProblem& problem : largeProblems(cells)) {
        const double h = stepLimits(problem).stable;
        for (const Scheme scheme : {Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson}) {
          // Enough for a whole sweep with the deepest halo, and part of another.
          const int sweep = problem.simplex.corners() == 2 ? 256 : 16;
          const int count = scheme == Scheme::Explicit ? sweep + 3 : 3;
          Field whole = noise(problem);
          Field split = whole;
          SimplexSolver solver(problem);
          solver.step(whole, scheme, h, count);
          for (int k = 0; k < count; ++k) solver.step(split, scheme, h);
          VERIFY_BELOW(difference(whole, split), 0, problem);
        }
      }
    }
  }

  void threadsChangeNoBit() {
    if (threadCount() == 1) QSKIP("There is only one thread.");
    for (const KernelProblem& problem : {KernelProblem{Simplex(3, 12), someHeld(3, 2)},
                                         KernelProblem{Simplex(4, 10), someHeld(4, 0)},
                                         KernelProblem{Simplex(2, 17), someHeld(2, 1)}}) {
      const Field expected = exercise(problem);
      const ThreadLimit limit(1);
      QCOMPARE(threadCount(), 1);
      VERIFY_BELOW(difference(exercise(problem), expected), 0, problem);
    }
  }

  void instructionSetsChangeNoBit() {
    const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
    const std::vector<std::int64_t> targets = hwy::SupportedAndGeneratedTargets();
    for (const std::size_t cells : {20, 33000}) {
      for (const KernelProblem& problem : largeProblems(cells)) {
        if (problem.simplex.corners() > 5) continue;
        const Field expected = exercise(problem);
        for (const std::int64_t target : targets) {
          hwy::SetSupportedTargetsForTest(target);
          QVERIFY2(exercise(problem) == expected, hwy::TargetName(target));
        }
      }
    }
  }

#if defined(__SSE2__) || defined(__aarch64__)
  void subnormalsAreFlushedOnlyInside() {
    const KernelProblem problem{Simplex(3, 10)};
    Field u = cellField(problem.simplex, {10, 20000});
    SimplexSolver(problem).step(u, Scheme::Explicit, 1e-3 * stepLimits(problem).stable, 200);
    QVERIFY(std::any_of(u.begin(), u.end(), [](double x) { return x > 0 && x < 1e-290; }));
    QVERIFY(std::none_of(u.begin(), u.end(),
                         [](double x) { return std::fpclassify(x) == FP_SUBNORMAL; }));
    const volatile double smallest = std::numeric_limits<double>::min();
    QVERIFY(smallest / 2 > 0);
  }
#endif
};

SIERPINSKI_TEST(kernels_test, KernelsTest)
#include "kernels_test.moc"
