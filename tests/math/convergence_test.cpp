#include "core/domain/convergence.hpp"

#include "core/domain/simplex_problem.hpp"
#include "fields.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/spectrum.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class ConvergenceTest : public QObject {
  Q_OBJECT

  static ConvergenceStudy spikeStudy(const Problem& problem, Scheme scheme) {
    return {problem, scheme, 1, [](const Problem& level) {
              return splineOn(level, parseVertex("ABBBBB.B", level.domain.shape()));
            }};
  }

  static void checkOrders(const Problem& problem, Scheme scheme, double order) {
    double done = 0;
    const Convergence result =
        measureConvergence(spikeStudy(problem, scheme), {}, [&](double part) { done = part; });
    QCOMPARE(done, 1.0);
    QCOMPARE(result.inStep.size(), 6U);
    for (std::size_t i = 1; i < result.inStep.size(); ++i) {
      VERIFY_BELOW(std::abs(result.inStep[i].order.value_or(0) - order), 0.1, problem);
    }
    // The error falls by d + 2 a level.
    const double inLevel = std::log2(problem.domain.shape().speedUp());
    VERIFY_BELOW(std::abs(result.inLevel.back().order.value_or(0) - inLevel), 0.15, problem);
  }

 private slots:
  void explicitEulerIsFirstOrder() { checkOrders({Domain("gasket", 6)}, Scheme::Explicit, 1); }
  void implicitEulerIsFirstOrder() { checkOrders({Domain("tetrahedron", 4)}, Scheme::Implicit, 1); }
  void crankNicolsonIsSecondOrder() {
    checkOrders({Domain("gasket", 6)}, Scheme::CrankNicolson, 2);
  }

  void finiteDifferencesConvergeToo() {
    checkOrders({Domain("interval", 6), insulated, Method::FiniteDifferences}, Scheme::Exact, 2);
  }

  void aStartNeedNotExistOnCoarseLevels() {
    const Convergence result = measureConvergence(
        {{Domain("interval", 6)}, Scheme::Exact, 0.01, [](const Problem& problem) {
           return eigenmode(problem, 9);
         }});
    QCOMPARE(result.inLevel.front().level, 1);
    QVERIFY(std::abs(result.inLevel.back().order.value_or(0) - 2) < 0.1);
  }

  void roundingErrorsHaveNoOrder() {
    const Convergence result = measureConvergence(
        {{Domain("interval", 5), 0.3}, Scheme::Implicit, 1, [](const Problem& problem) {
           return Field(problem.unknowns(), 0.3);
         }});
    QVERIFY(!result.inLevel.back().order);
    QVERIFY(!result.inStep.back().order);
  }

  void canBeStopped() {
    std::stop_source source;
    QVERIFY_THROWS_EXCEPTION(
        Cancelled, measureConvergence(spikeStudy({Domain("interval", 6)}, Scheme::Explicit),
                                      source.get_token(), [&](double) { source.request_stop(); }));
  }
};

SIERPINSKI_TEST(convergence_test, ConvergenceTest)
#include "convergence_test.moc"
