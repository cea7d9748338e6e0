#include <hwy/targets.h>

#include "core/domain/cells.hpp"
#include "core/domain/solving.hpp"
#include "core/domain/sparse_problem.hpp"
#include "core/sparse/krylov_basis.hpp"
#include "core/sparse/modes.hpp"
#include "core/sparse/sparse_solver.hpp"
#include "dense.hpp"
#include "fields.hpp"
#include "sierpinski/threads.hpp"
#include "tests/support/boundaries.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// The solvers of the shapes that are no simplices.
class SparseTest : public QObject {
  Q_OBJECT

  static std::vector<Problem> problemsWithin(std::size_t cells) {
    std::vector<Problem> problems;
    for (const Shape& shape : allShapes()) {
      for (int level = 0; !shape.isSimplex() && Domain(shape, level).cells() <= cells; ++level) {
        for (const auto& boundary : sampleBoundaries())
          problems.push_back(problemOn({shape, level}, boundary));
      }
    }
    return problems;
  }

  /// From the definition of each scheme.
  static double factorOf(Scheme scheme, double h, double t, double rate) {
    if (scheme == Scheme::Exact) return std::exp(-t * rate);
    const long double theta = scheme == Scheme::Explicit ? 0 : scheme == Scheme::Implicit ? 1 : 0.5;
    const auto step = [&](long double x) { return (1 - (1 - theta) * x) / (1 + theta * x); };
    const double whole = std::floor(t / h);
    return static_cast<double>(std::pow(step(h * rate), whole) * step((t - whole * h) * rate));
  }

 private slots:
  void everySchemeAgreesWithTheDenseModes() {
    std::mt19937 random(1);
    const auto power = [&](double low, double high) {
      return std::pow(10.0, std::uniform_real_distribution(low, high)(random));
    };
    for (const Problem& problem : problemsWithin(520)) {
      const DenseShape dense(problem);
      const double limit = stepLimits(problem).stable;
      if (dense.rates().back() > 0)
        VERIFY_BELOW(std::abs(limit * dense.rates().back() / 2 - 1), 1e-6, problem);
      QVERIFY(stepLimits(problem).monotone <= stepLimits(problem).paper &&
              stepLimits(problem).paper <= limit);
      const auto solver = makeSolver(problem);
      const Field spike =
          cellField(problem.domain,
                    Address{problem.domain.level(), static_cast<Cell>(problem.unknowns() / 3)});
      for (const Field& start : {randomField(problem.domain, 2), spike}) {
        for (const Scheme scheme :
             {Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson, Scheme::Exact}) {
          const double h = scheme == Scheme::Explicit ? limit * power(-1, -0.001) : power(-6, -1);
          for (const ExpectedReuse reuse :
               {ExpectedReuse::None, ExpectedReuse::Little, ExpectedReuse::Much}) {
            const double t = power(-6, 0);
            const Field expected =
                dense.evolved(start, [&](double rate) { return factorOf(scheme, h, t, rate); });
            VERIFY_BELOW(
                difference(solver->leap(start, intervalUpTo(scheme, t, h), reuse, {}), expected),
                1e-9 * magnitude(expected), problem);
          }
          Field u = start;
          solver->step(u, scheme, h, 3);
          const Field expected = dense.evolved(
              start, [&](double rate) { return std::pow(factorOf(scheme, h, h, rate), 3); });
          VERIFY_BELOW(difference(u, expected), 1e-9 * magnitude(expected), problem);
        }
      }
    }
  }

  /// The square's modes are products of cosines, so a level too deep for dense matrices has an
  /// answer.
  void aDeepSquareAgreesWithItsCosines() {
    const Problem problem{{"square", 5}, insulated};
    constexpr int side = 243;
    const auto solver = makeSolver(problem);
    const Cell hot = 12345;
    const Point at = problem.domain.centre(hot);
    for (const double t : {1e-7, 1e-5, 1e-3, 0.1, 10.0}) {
      const auto along = [&](double from) {
        Field u(side);
        for (int i = 0; i < side * side; ++i) {
          const int mode = i / side;
          const double k = std::acos(-1.0) * mode;
          u[i % side] += (mode == 0 ? 1 : 2) * std::cos(k * from) *
                         std::cos(k * (i % side + 0.5) / side) / side *
                         std::exp(-t * std::pow(2 * side * std::sin(k / 2 / side), 2));
        }
        return u;
      };
      const Field x = along(at.x);
      const Field y = along(at.y);
      Field expected;
      for (Cell cell = 0; cell < problem.unknowns(); ++cell) {
        const Point p = side * problem.domain.centre(cell);
        expected.push_back(x[static_cast<int>(p.x)] * y[static_cast<int>(p.y)]);
      }
      const Field u = solver->leap(cellField(problem.domain, Address{5, hot}),
                                   intervalUpTo(Scheme::Exact, t), ExpectedReuse::Much, {});
      VERIFY_BELOW(difference(u, expected), 1e-9 * magnitude(expected), problem);
      QVERIFY(std::ranges::min(u) >= 0);
    }
  }

  /// The two share no code but the schemes, so each checks the other.
  void theSquaresModesAgreeWithTheGeneralSolver() {
    for (unsigned held = 0; held < 16; ++held) {
      Problem problem{{"square", 4}, insulated};
      for (int side = 0; side < 4; ++side) {
        if ((held >> side & 1) != 0) problem.boundary.at(side) = side - 0.5;
      }
      CellGraph plain = graphOf(problem);
      plain.square.reset();
      const SpectrumBounds bounds = boundsOf(problem);
      const auto general = makeSparseSolver(plain, problem.domain.rate(), bounds);
      const Field start = randomField(problem.domain, held);
      for (const TimeInterval& span :
           {intervalUpTo(Scheme::Exact, 0.003), intervalUpTo(Scheme::CrankNicolson, 0.2, 0.03)}) {
        const Field expected = general->leap(start, span, ExpectedReuse::Much, {});
        VERIFY_BELOW(
            difference(makeSolver(problem)->leap(start, span, ExpectedReuse::Much, {}), expected),
            1e-9 * magnitude(expected), problem);
      }
      const Eigenspace found = eigenspaceOf(
          std::array{GraphPiece{plain, bounds, CellSet(plain.size())}}, plain.size(), 7, {});
      const Field mode = eigenmode(problem, 7);
      double within = 0;
      for (const Field& each : found.modes)
        within += std::pow(std::inner_product(mode.begin(), mode.end(), each.begin(), 0.0), 2);
      VERIFY_BELOW(
          std::abs(within / std::inner_product(mode.begin(), mode.end(), mode.begin(), 0.0) - 1),
          1e-9, problem);
      VERIFY_BELOW(std::abs(largestEigenvalue(plain, 8) / bounds.fastest - 1), 1e-6, problem);
    }
  }

  void aSingleLeapAgreesWithABasisOnDeepLevels() {
    for (const Domain& domain : {Domain("vicsek", 7), Domain("carpet", 5), Domain("sponge", 3)}) {
      for (const Condition& boundary : {Condition(0.0), insulated}) {
        const Problem problem{domain, boundary};
        const auto solver = makeSolver(problem);
        const Field start =
            cellField(domain, Address{domain.level(), static_cast<Cell>(domain.cells() / 3)});
        for (const double t : {1e-5, 1e-3, 0.02, 0.3, 3.0}) {
          const Field expected =
              solver->leap(start, intervalUpTo(Scheme::Exact, t), ExpectedReuse::Much, {});
          VERIFY_BELOW(
              difference(
                  solver->leap(start, intervalUpTo(Scheme::Exact, t), ExpectedReuse::None, {}),
                  expected),
              1e-9 * (1 + 10 * t) * magnitude(expected), problem);  // A rate's error grows with t.
        }
      }
    }
  }

  void aBasisThatRanOutOfColumnsIsRightOrSaysSo() {
    const Problem problem{{"carpet", 3}};
    const DenseShape dense(problem);
    const CellGraph graph = graphOf(problem);
    const Cholesky::Plan plan(graph);
    Resolvents resolvents(plan, boundsOf(problem), {});
    const Field start = randomField(problem.domain, 1);
    std::vector<OperatorFunction> spans;
    for (const double tau : {1e-3, 0.1, 10.0, 1000.0})
      spans.emplace_back([tau](double lambda) { return std::exp(-tau * lambda); });
    const KrylovBasis basis(graph, boundsOf(problem), resolvents, start, spans, {}, 16);
    int refused = 0;
    for (const OperatorFunction& f : spans) {
      Field u(start.size());
      if (!basis.addTo(f, u)) {
        ++refused;
        continue;
      }
      const Field expected =
          dense.evolved(start, [&](double rate) { return f(rate / problem.domain.rate()); });
      VERIFY_BELOW(difference(u, expected), 2e-9 * magnitude(expected), problem);
    }
    QVERIFY(refused > 0 && refused < 4);
  }

  void theParallelSolveIsCholmodsOwn() {
    std::vector<Problem> problems = problemsWithin(600);
    problems.push_back({{"carpet", 5}});
    for (const Problem& problem : problems) {
      Cholesky factor(Cholesky::Plan(graphOf(problem)), 0.1);
      const auto inOrder = [&](const Field& u) {
        Field ordered;
        for (const int cell : factor.order()) ordered.push_back(u[cell]);
        return ordered;
      };
      Field expected = randomField(problem.domain, 1);
      Field u = inOrder(expected);
      Field onOneThread = u;
      factor.solve(expected, expected);
      factor.solveInOrder(u);
      VERIFY_BELOW(difference(u, inOrder(expected)), 1e-13 * magnitude(expected), problem);
      const ThreadLimit limit(1);
      factor.solveInOrder(onOneThread);
      QVERIFY(onOneThread == u);
    }
  }

  void theLimitOfADeepLevelIsSafeAndClose() {
    // The largest eigenvalues of L, from ARPACK.
    for (const auto& [problem, largest, margin] :
         {std::tuple{Problem{{"carpet", 6}}, 7.110362916, 1e-4},
          {{{"carpet", 5}, insulated}, 7.109468162, 2e-4},
          {{{"sponge", 4}}, 10.147970986, 1e-4},
          {{{"sponge", 4}, insulated}, 10.012025346, 0.014},
          {{{"sponge", 3}, insulated}, 9.327447739, 1e-7}}) {
      const double part = stepLimits(problem).stable * problem.domain.rate() * largest / 2;
      QVERIFY(part <= 1 + 1e-9);
      VERIFY_BELOW(1 - part, margin, problem);
    }
  }

  void spectraFindsEveryMultiplicity() {
    // The first level that is not left to dense matrices, on the shape whose modes repeat most.
    const Problem problem{{"gasket-3", 4}, insulated};
    const Field rates = DenseShape(problem).rates();
    std::size_t mode = 0;
    for (const Eigenvalue& value : spectrum(problem, 1000)) {
      for (std::uint32_t i = 0; i < value.multiplicity; ++i)
        VERIFY_BELOW(std::abs(rates[mode++] - value.value), 1e-7, problem);
      QVERIFY(rates[mode] > value.value + 1e-7);
    }
    QVERIFY(mode >= 100 && mode < 150);
  }

  void modesAreOrthogonalAndKeepTheirShape() {
    for (const Domain& domain : {Domain("sponge", 2), Domain("sponge", 3)}) {
      const Problem problem{domain};
      const double rate = spectrum(problem, 2)[1].value;
      std::vector<Field> modes;
      for (const std::size_t number : {2, 3, 4}) {
        const Field& mode = modes.emplace_back(eigenmode(problem, number));
        QCOMPARE(magnitude(mode), 1.0);
        // Long after the first mode would have outgrown it.
        VERIFY_BELOW(difference(mode, solve(problem, mode, 5), std::exp(5 * rate)), 1e-8, problem);
      }
      VERIFY_BELOW(
          std::abs(std::inner_product(modes[0].begin(), modes[0].end(), modes[2].begin(), 0.0)),
          1e-7, problem);
      // The second is odd in x, and is positive near the origin.
      const Field side = resample(domain, modes[0], 1);
      QVERIFY(side[0] > 0 && std::abs(side[0] + side[2]) < 1e-8 &&
              std::abs(side[0] - side[17]) < 1e-8);
    }
  }

  void resultsHaveTheSameBitsOnAnyThreadsAndInstructions() {
    const Problem problem{{"vicsek", 6}, {1.0, 0.0, insulated, insulated}};
    const Field start = randomField(problem.domain, 1);
    const Field expected = solve(problem, start, 1e-3);
    const ThreadLimit limit(1);
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
      hwy::SetSupportedTargetsForTest(target);
      const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
      QVERIFY2(solve(problem, start, 1e-3) == expected, hwy::TargetName(target));
    }
  }

  void anySizeOfTemperatureIsSolvedAlike() {
    const Problem problem{{"carpet", 3}};
    const Field start = randomField(problem.domain, 1);
    const Field expected = solve(problem, start, 0.01);
    for (const double size : {0.0, 1e-250, 1e100}) {
      Field scaled = start;
      for (double& u : scaled) u *= size;
      VERIFY_BELOW(difference(solve(problem, scaled, 0.01), expected, size), 1e-10 * size, problem);
    }
  }

  void aSetUpTellsOfItsProgressAndStopsAtAnyStage() {
    const Problem problem{{"carpet", 5}, {1.0, 0.0, insulated, insulated}};
    const Field start(problem.unknowns());
    const TimeInterval span = intervalUpTo(Scheme::Exact, 0.01);
    Field told;
    const Field expected = makeSolver(problem)->leap(
        start, span, ExpectedReuse::Much, {{}, [&](double done) { told.push_back(done); }});
    QVERIFY(told.size() > 20 && told.back() > 0.8 && told.back() <= 1);

    for (const double stopAt : {1e-3, 0.5}) {
      const auto solver = makeSolver(problem);
      std::stop_source source;
      double last = 0;
      const ProgressToken token{source.get_token(), [&](double done) {
                                  if ((last = done) > stopAt) source.request_stop();
                                }};
      QVERIFY_THROWS_EXCEPTION(Cancelled, solver->leap(start, span, ExpectedReuse::Much, token));
      QVERIFY(last < stopAt + 0.1);
      QVERIFY(solver->leap(start, span, ExpectedReuse::Much, {}) == expected);
    }
  }

  void aSpectrumOfThirteenDecadesIsSolved() {
    const auto heatOn = [](int level) {
      Problem problem{Domain("vicsek", level).withMaterial("A", 1000)};
      problem.setBoundary(Condition::robin(1, 0));
      return summarise(solve(problem, Field(problem.unknowns(), 1), 1)).heat;
    };
    // Each level divides the error by the speed-up, 15, so two coarse ones foretell the deepest.
    const double fifth = heatOn(5);
    const double foretold = fifth + (fifth - heatOn(4)) * (1.0 / 15 + 1.0 / 225 + 1.0 / 3375);
    QVERIFY(std::abs(heatOn(8) - foretold) < 1e-9 * foretold);
  }
};

SIERPINSKI_TEST(sparse_test, SparseTest)
#include "sparse_test.moc"
