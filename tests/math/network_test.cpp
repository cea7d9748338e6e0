#include "core/domain/flow.hpp"
#include "core/domain/solving.hpp"
#include "core/domain/sparse_problem.hpp"
#include "fields.hpp"
#include "tests/support/boundaries.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// All that is derived from a problem's network tells the same story, on every shape.
class NetworkTest : public QObject {
  Q_OBJECT

  static std::vector<Problem> smallProblems() {
    std::vector<Problem> problems;
    for (const Shape& shape : allShapes()) {
      for (int level = 0; Domain(shape, level).cells() <= 520; ++level) {
        for (const auto& boundary : sampleBoundaries())
          problems.push_back(problemOn({shape, level}, boundary));
      }
    }
    return problems;
  }

  /// du/dt = −c (L u − b)
  static Field rateOfChange(const Problem& problem, const Field& u) {
    const CellGraph graph = graphOf(problem);
    Field rates(u.size());
    graph.apply(u, 0, -problem.domain.rate(), rates);
    graph.addSource(problem.domain.rate(), rates);
    return rates;
  }

 private slots:
  void theSimplexKernelsTakeTheNetworksStep() {
    for (const Problem& problem : smallProblems()) {
      if (!problem.domain.shape().isSimplex()) continue;
      const double h = stepLimits(problem).monotone;
      Field u = randomField(problem.domain, 3);
      Field expected = rateOfChange(problem, u);
      for (std::size_t i = 0; i < u.size(); ++i) expected[i] = u[i] + h * expected[i];
      makeSolver(problem)->step(u, Scheme::Explicit, h, 1);
      VERIFY_BELOW(difference(u, expected), 1e-14, problem);
    }
  }

  void aCellCoolsByWhatFlowsOutOfIt() {
    for (const Problem& problem : smallProblems()) {
      const Domain& domain = problem.domain;
      const Field u = randomField(domain, 4);
      const Flow flow(problem, u);
      Field gained(u.size());
      for (Cell cell = 0; cell < u.size(); ++cell) {
        for (int leg = 0; leg < domain.shape().legCount(); ++leg)
          gained[cell] -= flow.outflow({domain.level(), cell}, leg) * static_cast<double>(u.size());
      }
      VERIFY_BELOW(difference(gained, rateOfChange(problem, u)), 1e-13 * domain.rate(), problem);
    }
  }
};

SIERPINSKI_TEST(network_test, NetworkTest)
#include "network_test.moc"
