#include <thread>

#include "core/simplex/amplification.hpp"
#include "fields.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/spectrum.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class LeapTest : public QObject {
  Q_OBJECT

  struct Stepping {
    Scheme scheme;
    double ofLimit;  ///< h, in units of the explicit scheme's stability limit.
  };

  /// From steps that barely move to those that flip most modes, or all.
  static constexpr std::array<Stepping, 12> steppings{{{Scheme::Explicit, 1e-3},
                                                       {Scheme::Explicit, 0.5625},
                                                       {Scheme::Explicit, 0.99},
                                                       {Scheme::Explicit, 0.9997},
                                                       {Scheme::Explicit, 1},
                                                       {Scheme::Implicit, 0.1},
                                                       {Scheme::Implicit, 30},
                                                       {Scheme::Implicit, 1e6},
                                                       {Scheme::CrankNicolson, 1},
                                                       {Scheme::CrankNicolson, 1.125},
                                                       {Scheme::CrankNicolson, 50},
                                                       {Scheme::CrankNicolson, 1e5}}};

  static void compareWithSteps(const KernelProblem& problem, std::span<const std::int64_t> counts) {
    const Field start = noise(problem);
    SimplexSolver solver(problem);
    for (const auto& [scheme, ofLimit] : steppings) {
      const double h = ofLimit * stepLimits(problem).stable;
      Field u = start;
      std::int64_t done = 0;
      for (const std::int64_t count : counts) {
        solver.step(u, scheme, h, count - std::exchange(done, count));
        const double error = difference(solver.leap(start, scheme, h, count), u);
        QVERIFY2(error < 2e-11, qPrintable(QString("%1 at k = %2, scheme %3, %4 of the limit, %5")
                                               .arg(error)
                                               .arg(count)
                                               .arg(static_cast<int>(scheme))
                                               .arg(ofLimit)
                                               .arg(describe(problem))));
      }
    }
  }

 private slots:
  void itGivesWhatTheStepsGive() {
    for (const KernelProblem& problem : smallProblems(130))
      compareWithSteps(problem, std::array<std::int64_t, 5>{63, 64, 65, 301, 1666});
  }

  void itGivesWhatTheStepsGiveOnTiledLevels() {
    for (KernelProblem problem : largeProblems(5'000)) {
      compareWithSteps(problem, std::array<std::int64_t, 2>{64, 701});
      problem.method = Method::FiniteDifferences;
      compareWithSteps(problem, std::array<std::int64_t, 1>{65});
    }
  }

  void modesGetTheirOwnFactorsAfterBillionsOfSteps() {
    const KernelProblem problem{Simplex(3, 11), {std::nullopt, 0.0}};
    const std::vector<Eigenvalue> rates = spectrum(problem, 2);
    const Field first = simplexEigenmode(problem.simplex, problem.corners, 1);
    const Field second = simplexEigenmode(problem.simplex, problem.corners, 2);
    const auto mix = [&](long double a, long double b) {
      Field u(first.size());
      for (std::size_t i = 0; i < u.size(); ++i)
        u[i] = static_cast<double>(a * first[i] + b * second[i]);
      return u;
    };
    for (const auto& [scheme, theta] : {std::pair{Scheme::Explicit, 0.0L},
                                        {Scheme::Implicit, 1.0L},
                                        {Scheme::CrankNicolson, 0.5L}}) {
      for (const double h : {3e-9, 1e-13}) {
        const auto count = static_cast<std::int64_t>(0.05 / h);
        const auto factor = [&, t = theta](long double rate) {
          return std::exp(count * (std::log1p((t - 1) * h * rate) - std::log1p(t * h * rate)));
        };
        VERIFY_BELOW(difference(SimplexSolver(problem).leap(mix(1, 1), scheme, h, count),
                                mix(factor(rates[0].value), factor(rates[1].value))),
                     1e-11, problem);
      }
    }
  }

  void aDecayedFieldKeepsItsDigits() {
    for (const Method method : {Method::FiniteVolumes, Method::FiniteDifferences}) {
      const KernelProblem problem{Simplex(3, 3), allCorners(0.0), method};
      SimplexSolver solver(problem);
      for (const auto& [scheme, ofLimit] : steppings) {
        const double h = ofLimit * stepLimits(problem).stable;
        const std::int64_t count = ofLimit > 10 ? 70 : 9001;
        Field u = noise(problem);
        const Field leapt = solver.leap(u, scheme, h, count);
        solver.step(u, scheme, h, count);
        VERIFY_BELOW(difference(leapt, u), 1e-9 * magnitude(u), problem);
      }
    }
  }

  void onlyFewOrUnstableStepsAreTaken() {
    const KernelProblem problem{Simplex(3, 13)};
    const double limit = stepLimits(problem).stable;
    const auto poles = [&](Scheme scheme, double ofLimit, std::int64_t count) {
      const auto amplification = steppedAmplification(problem, scheme, ofLimit * limit, count);
      return amplification ? std::ssize(amplification->poles) : -1;
    };
    QCOMPARE(poles(Scheme::Explicit, 0.56, 63), -1);
    QCOMPARE(poles(Scheme::Explicit, 1.001, 100), -1);
    QCOMPARE(poles(Scheme::Explicit, 0.56, 64), 12);
    for (std::int64_t count = 64; count < 1'000'000'000; count += count / 3) {
      QVERIFY(poles(Scheme::Explicit, 0.9998, count) > 0);
      QVERIFY(poles(Scheme::CrankNicolson, 1e4, count) > 0 || count > 1'000'000);
    }
  }

  void unstableStepsKeepTheirBitsAndCanBeStopped() {
    const KernelProblem problem{Simplex(3, 4)};
    const double h = 1.03 * stepLimits(problem).stable;
    SimplexSolver solver(problem);
    Field u = noise(problem);
    const Field leapt = solver.leap(u, Scheme::Explicit, h, 500);
    solver.step(u, Scheme::Explicit, h, 500);
    QVERIFY(leapt == u && magnitude(u) > 1e9);

    std::stop_source source;
    const std::jthread impatient([&] {
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
      source.request_stop();
    });
    QVERIFY_THROWS_EXCEPTION(
        Cancelled, (void)solver.leap(u, Scheme::Explicit, h, 1LL << 60, source.get_token()));
  }
};

SIERPINSKI_TEST(leap_test, LeapTest)
#include "leap_test.moc"
