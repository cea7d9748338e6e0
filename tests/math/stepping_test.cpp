#include <numeric>

#include "core/math/time_interval.hpp"
#include "dense.hpp"
#include "fields.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/solver.hpp"
#include "tests/support/operator.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class SteppingTest : public QObject {
  Q_OBJECT

  static Field stepped(const KernelProblem& problem, Field u, Scheme scheme, double h,
                       int count = 1) {
    SimplexSolver(problem).step(u, scheme, h, count);
    return u;
  }

 private slots:
  void stepsMatchEigen() {
    std::vector<KernelProblem> problems = smallProblems(130);
    for (const KernelProblem& problem : largeProblems(4000)) problems.push_back(problem);
    for (const KernelProblem& problem : problems) {
      const Field u = noise(problem);
      const double limit = stepLimits(problem).stable;
      VERIFY_BELOW(difference(stepped(problem, u, Scheme::Explicit, limit),
                              sparseStep(problem, u, 0, limit)),
                   1e-14, problem);
      for (const double h : {1e-3 * limit, 300 * limit}) {
        VERIFY_BELOW(
            difference(stepped(problem, u, Scheme::Implicit, h), sparseStep(problem, u, 1, h)),
            1e-12, problem);
        VERIFY_BELOW(difference(stepped(problem, u, Scheme::CrankNicolson, h),
                                sparseStep(problem, u, 0.5, h)),
                     1e-11, problem);
      }
    }
  }

  void matrixFreeOperatorIsTheMatrix() {
    for (const KernelProblem& problem : smallProblems(70)) {
      const Field u = noise(problem);
      Field product;
      for (const Field& row : denseLaplacian(problem)) {
        product.push_back(std::inner_product(row.begin(), row.end(), u.begin(), 0.0));
      }
      VERIFY_BELOW(difference(applyLaplacian(problem, u), product), 1e-13, problem);
    }
  }

  void extremeImplicitStepsStayFinite() {
    for (const KernelProblem& problem : largeProblems(4000)) {
      const Field u = noise(problem);
      VERIFY_BELOW(difference(stepped(problem, u, Scheme::Implicit, 1e-300), u), 1e-15, problem);
      VERIFY_BELOW(difference(stepped(problem, u, Scheme::Implicit, 1e300), solve(problem, u, 1e9)),
                   1e-13, problem);
    }
  }

  void insulationKeepsHeat() {
    for (KernelProblem problem : largeProblems(200)) {
      problem.corners = allCorners(std::nullopt);
      const Field start = randomField(problem.simplex, 5);
      for (const Scheme scheme :
           {Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson, Scheme::Exact}) {
        const Field u = stepped(problem, start, scheme, stepLimits(problem).paper, 200);
        VERIFY_BELOW(std::abs(summarise(u).heat - summarise(start).heat), 1e-12, problem);
        QVERIFY(difference(u, start) > 0.05);
      }
    }
  }

  void maximumPrinciple() {
    for (const KernelProblem& problem : smallProblems(130)) {
      Field start = noise(problem);
      for (double& value : start) value = value > 0 ? 1 : -1;
      const double h = stepLimits(problem).monotone;
      VERIFY_BELOW(magnitude(stepped(problem, start, Scheme::Explicit, h)), 1 + 1e-14, problem);
      VERIFY_BELOW(magnitude(stepped(problem, start, Scheme::Implicit, 50 * h)), 1 + 1e-14,
                   problem);
    }
  }

  void aHeldCornerUndershootsPastTheMonotoneLimit() {
    const KernelProblem problem{Simplex(3, 3)};
    const Field start = cellField(problem.simplex, {3, 0});
    const double h = 1.01 * stepLimits(problem).monotone;
    QVERIFY(summarise(stepped(problem, start, Scheme::Explicit, h)).minimum < -0.009);
  }

  void theStabilityLimitIsSharp() {
    for (const KernelProblem& problem : smallProblems(130)) {
      if (problem.simplex.level() == 0) continue;
      const double h = stepLimits(problem).stable;
      const Field u = noise(problem);
      VERIFY_BELOW(magnitude(stepped(problem, u, Scheme::Explicit, 0.995 * h, 2000)), 1.5, problem);
      VERIFY_BELOW(1 / magnitude(stepped(problem, u, Scheme::Explicit, 1.005 * h, 2000)), 1e-4,
                   problem);
    }
  }

  void timesAreCountedInSteps() {
    QCOMPARE(countSteps(1, 5e-6).whole, 200000);
    QVERIFY(countSteps(0.3, 0.1).whole == 3 && countSteps(0.3, 0.1).rest == 0);
    QCOMPARE(countSteps(0.25, 0.1).whole, 2);
    QCOMPARE(countSteps(0.25, 0.1).rest, 0.05);
    QVERIFY_THROWS_EXCEPTION(InputError, countSteps(1, 1e-30));
    QVERIFY_THROWS_EXCEPTION(InputError, countSteps(1, 0));
    QVERIFY_THROWS_EXCEPTION(InputError, countSteps(-1, 1));
    QVERIFY_THROWS_EXCEPTION(InputError, countSteps(std::nan(""), 1));
  }
};

SIERPINSKI_TEST(stepping_test, SteppingTest)
#include "stepping_test.moc"
