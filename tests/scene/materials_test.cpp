#include "core/domain/heat_trace.hpp"
#include "core/domain/pieces.hpp"
#include "core/domain/solving.hpp"
#include "core/domain/sparse_problem.hpp"
#include "core/scene/comparison.hpp"
#include "core/scene/intent.hpp"
#include "core/scene/scene_file.hpp"
#include "core/simulation/simulation.hpp"
#include "core/simulation/study.hpp"
#include "tests/scene/dense_network.hpp"
#include "tests/support/files.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_network.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Materials and Robin conditions, on random patterns and against what is known.
class MaterialsTest : public QObject {
  Q_OBJECT

  /// The projections of the higher simplices have points in common that those have not, so the
  /// dense network cannot be made for them.
  static std::vector<Problem> randomProblems(unsigned seed, std::size_t count) {
    Dice dice(seed);
    std::vector<Problem> problems;
    while (problems.size() < count) {
      if (Problem problem = randomNetwork(dice, 260); problem.domain.shape().dimension <= 3)
        problems.push_back(std::move(problem));
    }
    return problems;
  }

  static QByteArray nameOf(const Problem& problem) { return sceneText({{Run{problem}}}).c_str(); }

  static double resistanceOf(const Domain& domain, const char* from, const char* to) {
    return resistanceBetween(
               {parseTerminal(from, domain.shape()), parseTerminal(to, domain.shape())}, domain)
        .value;
  }

 private slots:
  void theOperatorIsSymmetricAndThatOfTheDefinition() {
    for (const Problem& problem : randomProblems(1, 60)) {
      const DenseNetwork dense(problem);
      Eigen::MatrixXd ours = Eigen::MatrixXd::Zero(dense.matrix.rows(), dense.matrix.cols());
      graphOf(problem).forEachTerm([&](Cell row, Cell column, double value) {
        ours(row, column) += problem.domain.rate() * value;
      });
      const double rounding = 1e-13 * dense.legs.maxCoeff();
      QVERIFY2((ours - ours.transpose()).norm() < rounding &&
                   (ours - dense.matrix).cwiseAbs().maxCoeff() < rounding,
               nameOf(problem));
      const double fastest = dense.rateOf(ours.rows() - 1);
      const StepLimits limits = stepLimits(problem);
      QVERIFY2(limits.monotone * ours.diagonal().maxCoeff() < 1 + 1e-12 &&
                   limits.paper * fastest < 2 + 1e-12,
               nameOf(problem));
      if (fastest > 0) VERIFY_NEAR(limits.stable * fastest, 2, 1e-5);
    }
  }

  void everyTimeAndRateIsThatOfTheDefinition() {
    for (const Problem& problem : randomProblems(2, 60)) {
      const DenseNetwork dense(problem);
      Simulation simulation({problem, RandomStart{3}, Scheme::Exact});
      const Field start = randomField(problem.domain, 3);
      for (const double time : {0.0, 1e-5, 0.003, 0.2})
        QVERIFY2(relativeGap(simulation.frameAt(time)->cells(), dense.evolved(start, time)) < 1e-9,
                 nameOf(problem));
      // A removed cell has no mode.
      auto mode =
          static_cast<Eigen::Index>(problem.domain.cells() - remainingCells(problem.domain).size());
      for (const Eigenvalue& each : spectrum(problem, problem.domain.cells())) {
        for (std::uint32_t copy = 0; copy < each.multiplicity; ++copy, ++mode)
          VERIFY_NEAR(each.value, dense.rateOf(mode),
                      1e-8 * each.value + 1e-12 * dense.legs.maxCoeff());
      }
      QCOMPARE(mode, dense.matrix.rows());
    }
  }

  void heatBalancesOnEachPiece() {
    int closed = 0;
    int broken = 0;
    for (const Problem& problem : randomProblems(3, 80)) {
      const Domain& domain = problem.domain;
      const DenseNetwork dense(problem);
      Simulation simulation({problem, RandomStart{4}, Scheme::CrankNicolson});
      const auto first = simulation.frameAt(0);
      const auto later = simulation.frameAt(0.01);
      const Eigen::VectorXd warming =
          dense.source -
          dense.matrix * Eigen::VectorXd::Map(later->cells().data(), dense.source.size());
      const Flow flow = later->flow();
      for (Cell cell = 0; cell < domain.cells(); ++cell) {
        double lost = 0;
        for (int leg = 0; leg < domain.shape().legCount(); ++leg)
          lost += flow.outflow({domain.level(), cell}, leg);
        VERIFY_NEAR(lost * static_cast<double>(domain.cells()), -warming[cell],
                    1e-12 * dense.legs.maxCoeff());
      }
      const std::vector<Piece> pieces = piecesOf(problem);
      broken += pieces.size() > 1 ? 1 : 0;
      const auto steady = simulation.frameAt(steadyTime);
      for (const Piece& piece : pieces) {
        if (piece.losesHeat) continue;
        ++closed;
        const double kept = summarise(piece.cells.gather(first->cells())).heat;
        VERIFY_NEAR(summarise(piece.cells.gather(later->cells())).heat, kept, 1e-10);
        QVERIFY(relativeGap(piece.cells.gather(steady->cells()), Field(piece.cells.size(), kept)) <
                1e-10);
      }
    }
    QVERIFY(closed > 10 && broken > 10);
  }

  void aResistanceIsOneOverTheSteadyFlow() {
    int infinite = 0;
    for (const Problem& problem : randomProblems(4, 80)) {
      const Terminals terminals{{{{}, 0}, {{}, 1}}};
      const Problem held = problemBetween(terminals, problem.domain);
      const DenseNetwork dense(held);
      const Field steady = dense.evolved(Field(held.domain.cells()), 1e4);
      const double flow = (dense.source.sum() - dense.source.dot(Eigen::VectorXd::Map(
                                                    steady.data(), dense.source.size()))) /
                          static_cast<double>(steady.size());
      const Resistance measured = resistanceBetween(terminals, problem.domain);
      VERIFY_NEAR(1 / measured.value, flow, 1e-7 * (1 + flow) + 1e-11 * dense.legs.maxCoeff());
      infinite += std::isinf(measured.value) ? 1 : 0;
    }
    QVERIFY(infinite > 3 && infinite < 60);
  }

  void theKnownValuesHold() {
    for (const int level : {1, 4, 9}) {
      const Domain gasket("gasket", level);
      VERIFY_NEAR(resistanceOf(gasket.withMaterial("C", 0.1), ".A", ".B"), 23.0 / 30, 1e-11);
      Problem leaky{gasket, {1.0, insulated, insulated}};
      leaky.boundary.at(1) = Condition::robin(3, 0);
      VERIFY_NEAR(Simulation({leaky}).frameAt(steadyTime)->flow().outflow({}, 1), 1, 1e-9);
    }
    VERIFY_NEAR(resistanceOf(Domain("gasket", 4).withMaterial("ABBB", 0), ".A", ".B"), 1.200332,
                1e-6);
    VERIFY_NEAR(resistanceOf(Domain("gasket", 3).withMaterial("ABBB", 0), ".A", ".B"), 2.0 / 3,
                1e-12);

    Problem gasket{{"gasket", 7}};
    gasket.setBoundary(Condition::robin(2, 0));
    const std::vector<Eigenvalue> lowest = spectrum(gasket, 2);
    VERIFY_NEAR(lowest.at(0).value, 4.4808, 6e-5);
    VERIFY_NEAR(lowest.at(1).value, 34.8915, 6e-5);
    QCOMPARE(lowest[1].multiplicity, 2U);
    // μ², where μ tan μ = 2.
    Problem square{{"square", 4}, insulated};
    square.boundary.at(1) = Condition::robin(2, 0);
    VERIFY_NEAR(spectrum(square, 1).at(0).value, 1.159658, 4e-5);
  }

  /// Time and conductivity scale together, and one side of that is solved by the simplex's kernels.
  void theWholeRangeOfConductivitiesIsAccurateOnADeepLevel() {
    const Domain gasket("gasket", 9);
    const Field start = cellField(gasket, "ABCABCA");
    for (const double conductivity : {0.001, 1000.0}) {
      for (const std::vector<Condition>& corners :
           {std::vector(3, insulated), {1e-3, insulated, 0.0}}) {
        const auto solver = makeSolver({gasket.withMaterial("", conductivity), corners});
        for (const double time : {1e-7, 1e-4, 0.1})
          QVERIFY(relativeGap(solver->leap(start, intervalUpTo(Scheme::Exact, time / conductivity),
                                           ExpectedReuse::Much, {}),
                              solve({gasket, corners}, start, time)) < 1e-8);
      }
    }
    const auto extremes = [](int level) {
      return Domain("gasket", level).withMaterial("A", 0.001).withMaterial("B", 1000);
    };
    VERIFY_NEAR(resistanceOf(extremes(10), ".A", ".B") / resistanceOf(extremes(1), ".A", ".B"), 1,
                1e-9);
  }

  /// On so many cells of a gasket, the start is followed by the Lanczos method.
  void aDeepLevelAgreesWithAFullBasisAndHasTheSameBitsByAnyPath() {
    const Domain domain = Domain("gasket", 9)
                              .withMaterial("ABBBBBBBB", 0)
                              .withMaterial("BC", 30)
                              .withMaterial("CA", 0.05);
    const Field start = randomField(domain, 1);
    for (const std::vector<Condition>& corners :
         {std::vector(3, insulated), {1.0, insulated, 0.0}}) {
      const auto roaming = makeSolver({domain, corners});
      for (const double time : {2e-3, 1e-7, 3e-3, 0.5, 1e-5, 2.1e-3}) {
        const TimeInterval span = intervalUpTo(Scheme::Exact, time);
        const Field u = roaming->leap(start, span, ExpectedReuse::Much, {});
        QVERIFY(u == makeSolver({domain, corners})->leap(start, span, ExpectedReuse::Much, {}));
        QVERIFY(relativeGap(u, roaming->leap(start, span, ExpectedReuse::Little, {})) < 1e-9);
      }
    }
  }

  void aRemovedCellHasNoTemperature() {
    const Domain domain =
        Domain("gasket", 3).withMaterial("A", 0).withMaterial("ABB", 1).withMaterial("CC", 0);
    VERIFY_NEAR(summarise(cellField(domain, "A")).heat, 1.0 / 27, 1e-15);
    Run run{{domain, insulated}, UniformStart{5}, Scheme::Exact};
    addTouch(run, {Touch::Kind::Brush, 0.1, {{1, 0}}, 2, 7});
    Simulation simulation(run);
    for (const auto& [time, value] : {std::pair{0.0, 5.0}, {0.2, 7.0}}) {
      const auto frame = simulation.frameAt(time);
      QVERIFY(frame->cells()[0] == 0 && frame->cells()[26] == 0);
      VERIFY_NEAR(frame->summary().minimum, value, 1e-12);
      VERIFY_NEAR(frame->summary().heat, value * 16 / 27, 1e-12);
      QVERIFY(relativeGap(frame->means(1), Field(3, value)) < 1e-12);
      QVERIFY(frame->valueRange().interval.low == 5);
    }
  }

  void sourcesDriftEachPieceByItself() {
    Run run{{Domain("gasket", 3).withMaterial("CA", 0).withMaterial("CB", 0)},
            UniformStart{0},
            Scheme::Exact};
    run.problem.boundary.at(2) = insulated;
    // All of its power goes into the third of the cell that is left.
    addHeater(run, {{1, 2}, 2});
    Simulation simulation(run);
    VERIFY_NEAR(simulation.frameAt(3)->valueAt({1, 2}), 2 * 3 * 9, 1e-9);
    QVERIFY(simulation.frameAt(3)->valueRange().intervalUntil(3).high > 53.9);
    VERIFY_REFUSED(InputError, "the piece with the cell CCA, and the sources' power there is 2",
                   simulation.frameAt(steadyTime));
  }

  void whatCannotBeSolvedIsRefusedWithItsCause() {
    const Domain gasket("gasket", 2);
    const auto solved = [](const Problem& problem) { return solve(problem, Field(9), 1); };
    for (const double bad : {-1.0, 1e-4, 1001.0, double{NAN}})
      VERIFY_REFUSED(InputError, "from 0.001 to 1000", std::ignore = gasket.withMaterial("A", bad));
    VERIFY_REFUSED(InputError, "conductance H", Condition::robin(-1, 0));
    QVERIFY(Condition::robin(0, 3) == insulated);
    VERIFY_REFUSED(InputError, "Every cell is removed", solved({gasket.withMaterial("", 0)}));
    VERIFY_REFUSED(InputError, "deepest level of 'gasket' is 12",
                   solved({gasket.atLevel(13).withMaterial("A", 2)}));
    VERIFY_REFUSED(InputError, "H is too small",
                   solved({Domain("square:#./##", 8).withSpeedUp(100),
                           {Condition::robin(1, 5), insulated, insulated, insulated}}));
    VERIFY_REFUSED(InputError, "cannot have materials",
                   solved({gasket.withMaterial("A", 2), 0.0, Method::FiniteDifferences}));
    VERIFY_REFUSED(InputError, "cannot have a Robin corner",
                   solved({gasket, Condition::robin(2, 0), Method::FiniteDifferences}));
  }

  void anEditMakesRoomForAMaterial() {
    Scene before;
    setLevel(before.runs[0], 14);
    before.runs[0].problem.method = Method::FiniteDifferences;
    before.runs[0].start = ModeStart{5000};
    setStep(before.runs[0], 1e-11);
    before.runs.push_back(before.runs[0]);
    Scene after = before;
    setMaterial(after.runs[0], {{2, 1}, 10});
    keepStable(after.runs[0]);
    shareEdit(after, before, {});
    QCOMPARE(completeEdit(after, before).size(), std::size_t{3});
    checkScene(after);
    QVERIFY(after.runs[0] == after.runs[1] && after.runs[0].domain().level() == 12 &&
            after.runs[0].start == Start(ModeStart{100}));
  }

  void aDifferenceIsOfTheCellsThatBothRunsHave() {
    const auto sceneOf = [](const Domain& a, const Domain& b) {
      return Scene{{Run{{a}, UniformStart{1}}, Run{{b}, UniformStart{3}}}};
    };
    const auto heatOfDifference = [&](const Domain& a, const Domain& b) {
      const Scene scene = sceneOf(a, b);
      const auto gap = differenceOf(*Simulation(scene.runs[1]).frameAt(0),
                                    *Simulation(scene.runs[0]).frameAt(0));
      return hasDifference(scene) && gap ? gap->summary().heat : NAN;
    };
    const Domain gasket("gasket", 2);
    VERIFY_NEAR(heatOfDifference(gasket.withMaterial("A", 0), gasket.withMaterial("BB", 0)),
                2.0 * 5 / 9, 1e-12);
    QVERIFY(!hasDifference(
        sceneOf(gasket.withMaterial("A", 0).withMaterial("B", 0), gasket.withMaterial("C", 0))));
    // These ten materials leave 70 removed cells.
    Domain carpet("carpet", 3);
    for (const std::string child : {"A", "B", "C", "D", "E"})
      carpet = carpet.withMaterial(child, 0).withMaterial(child + "AA", 1);
    VERIFY_NEAR(heatOfDifference(carpet, carpet), 2.0 * (3 * 64 + 5) / 512, 1e-12);
    const Domain drawn("square:#./##", 2);
    VERIFY_NEAR(heatOfDifference(drawn, drawn.withSpeedUp(8)), 2, 1e-12);
  }

  /// The lowest eigenvalue is the leak's, and the others are nearly those of the insulated shape.
  void aWeakLeakDoesNotSpoilTheSpectrumOfADeepLevel() {
    for (const Domain& domain : {Domain("gasket", 7), Domain("interval", 11)}) {
      Problem leaky{domain.withMaterial("", 1000)};
      leaky.setBoundary(Condition::robin(0.001, 0));
      const std::vector<Eigenvalue> lowest = spectrum(leaky, 3);
      const std::vector<Eigenvalue> closed = spectrum({domain, insulated}, 3);
      VERIFY_NEAR(lowest.at(0).value, 0.001 * domain.shape().legCount(), 1e-6);
      for (const std::size_t i : {1, 2})
        VERIFY_NEAR(lowest.at(i).value / closed.at(i).value, 1000, 0.01);
      QCOMPARE(lowest[1].multiplicity, closed[1].multiplicity);
    }
  }

  void aStudyOfOtherLevelsKeepsTheMaterials() {
    const Domain snipped = Domain("simplex:7", 2).withMaterial("AB", 0);
    const Convergence study = studyConvergence({{snipped}, UniformStart{1}}, 0.01);
    QVERIFY(study.inLevel.front().level == 2 && study.referenceLevel == 6);
    VERIFY_REFUSED(InputError, "one material is finer",
                   heatTrace({Domain("gasket", 8).withMaterial("ABBBBBBB", 0)}));
  }

  void anotherLevelOrShapeLeavesARunThatCanBeSolved() {
    Scene scene{{Run{{{"gasket", 6}}, ModeStart{500}}}};
    Run& run = scene.runs[0];
    run.problem.setBoundary(Condition::robin(1, 0));
    setLevel(run, 8);
    QVERIFY(run.start == Start(ModeStart{100}));
    setMaterial(run, {{1, 0}, 0});
    setMaterial(run, {{1, 1}, 0});
    QCOMPARE(setShape(run, shapeNamed("interval")).size(), 1);  // Or no cell would be left.
    checkScene(scene);
  }

  void aSceneCarriesThem() {
    for (const Problem& problem : randomProblems(5, 30)) {
      Scene scene{{Run{problem}, Run{{Domain("gasket", 2), 0.0, Method::FiniteDifferences}}}};
      for (const int turn : {0, 1}) {
        QVERIFY2(parseScene(sceneText(scene)) == scene, nameOf(problem));
        std::swap(scene.runs[turn], scene.runs[1 - turn]);
      }
    }
  }
};

SIERPINSKI_TEST(materials_test, MaterialsTest)
#include "materials_test.moc"
