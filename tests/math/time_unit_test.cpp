#include "core/domain/cells.hpp"
#include "core/domain/resistance.hpp"
#include "core/domain/solving.hpp"
#include "tests/support/boundaries.hpp"
#include "tests/support/near.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class TimeUnitTest : public QObject {
  Q_OBJECT

  /// Of the last column of cells, with the opposite side at 1.
  static double farSide(const Domain& domain) {
    const Field u = solve(problemOn(domain, {1.0}), Field(domain.cells()), 0.3);
    double sum = 0;
    for (Cell cell = 0; cell < domain.cells(); ++cell)
      sum += contactOf(domain, cell, 1).onBoundary ? u[cell] : 0;
    return sum * domain.cellSize();
  }

 private slots:
  void theCarpetLagsBehindTheSquareInTheMaterialsUnit() {
    // From an independent computation with SciPy.
    VERIFY_NEAR(farSide(Domain("square", 4).inUnit(TimeUnit::Material)), 0.39, 0.005);
    VERIFY_NEAR(farSide(Domain("carpet", 4).inUnit(TimeUnit::Material)), 0.18, 0.005);
    VERIFY_NEAR(farSide(Domain("carpet", 4)), 0.34, 0.005);
  }

  void cellsOfOneSizeExchangeHeatAlike() {
    // The five-point scheme has the rate 1 / size², whatever has been cut out of the plate.
    for (const char* name : {"interval", "square", "carpet", "sponge"}) {
      const Domain domain = Domain(name, 1).inUnit(TimeUnit::Material).atLevel(3);
      VERIFY_NEAR(domain.rate() * domain.cellSize() * domain.cellSize(), 1, 1e-14);
    }
  }

  void everySolverOnlyRunsSlower() {
    for (const Shape& shape : allShapes()) {
      const Domain domain(shape, shape.children() > 4 ? 2 : 4);
      const double slower =
          std::pow(shape.speedUp() / (shape.divisions * shape.divisions), domain.level());
      for (const Method method : {Method::FiniteVolumes, Method::FiniteDifferences}) {
        if (method == Method::FiniteDifferences && !shape.isSimplex()) continue;
        const Problem own{domain, problemOn(domain, {1.0, insulated, -0.5}).boundary, method};
        const Problem material{domain.inUnit(TimeUnit::Material), own.boundary, method};
        VERIFY_NEAR(stepLimits(material).stable / stepLimits(own).stable, slower, 1e-13 * slower);
        VERIFY_NEAR(spectrum(own, 1)[0].value / spectrum(material, 1)[0].value, slower,
                    1e-12 * slower);
        Field start(own.unknowns());
        start[start.size() / 2] = 5;
        const double h = stepLimits(own).monotone;
        for (const Scheme scheme :
             {Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson, Scheme::Exact}) {
          for (const double steps : {3.5, 300.25}) {
            const Field expected = solve(own, start, steps * h, scheme, h);
            const double t = slower * steps * h;
            VERIFY_NEAR(relativeGap(solve(material, start, t, scheme, slower * h), expected), 0,
                        1e-9);
            if (method != Method::FiniteVolumes) continue;
            const Field leapt = makeSolver(material)->leap(
                start, intervalUpTo(scheme, t, slower * h), ExpectedReuse::Much, {});
            VERIFY_NEAR(relativeGap(leapt, expected), 0, 1e-9);
          }
        }
      }
    }
  }

  void aResistanceHasOneUnit() {
    const Terminals ends{{{{}, 0}, {{}, 1}}};
    for (const char* name : {"gasket", "carpet", "vicsek"}) {
      const Domain domain(name, 3);
      QCOMPARE(resistanceBetween(ends, domain.inUnit(TimeUnit::Material)).value,
               resistanceBetween(ends, domain).value);
    }
  }
};

SIERPINSKI_TEST(time_unit_test, TimeUnitTest)
#include "time_unit_test.moc"
