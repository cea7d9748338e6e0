#include <numeric>

#include "core/domain/solving.hpp"
#include "core/scene/scene_file.hpp"
#include "core/simulation/simulation.hpp"
#include "sierpinski/threads.hpp"
#include "tests/support/boundaries.hpp"
#include "tests/support/files.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_network.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class WalkersTest : public QObject {
  Q_OBJECT

  static Run walkOf(const Problem& problem, const Start& start, int walkers) {
    Run run{problem, start, Scheme::Exact};
    run.experiment.walkers = walkers;
    return run;
  }

  /// Pearson's χ² of the counts against a solution, in standard deviations above its mean. The lost
  /// walkers and those of nearly empty cells are one class.
  static double surprise(const Crowd& crowd, std::span<const double> solution, double startHeat) {
    double squares = 0;
    double classes = 0;
    double restSeen = crowd.started;
    double restExpected = crowd.started;
    for (std::size_t cell = 0; cell < solution.size(); ++cell) {
      const double expected =
          crowd.started * solution[cell] / startHeat / static_cast<double>(solution.size());
      if (expected < 10) continue;
      squares += std::pow(crowd.counts[cell] - expected, 2) / expected;
      ++classes;
      restSeen -= crowd.counts[cell];
      restExpected -= expected;
    }
    squares += std::pow(restSeen - restExpected, 2) / std::max(restExpected, 1.0);
    return (squares - classes) / std::sqrt(2 * classes);
  }

 private slots:
  void theyFollowMaterialsAndLeakAtTheRightRate() {
    Dice dice(1);
    int toldApart = 0;
    for (int trial = 0; trial < 25; ++trial) {
      const Problem problem = withHomogeneousBoundary(randomNetwork(dice, 130));
      const Run run = walkOf(problem, RandomStart{1}, 40'000);
      Simulation simulation(run);
      const double heat = simulation.frameAt(0)->summary().heat;
      const double time = 8 / problem.domain.rate();
      const auto frame = simulation.frameAt(time);
      const Crowd& crowd = *frame->moment().walkers;
      if (crowd.domain.level() < problem.domain.level()) continue;
      QVERIFY2(surprise(crowd, frame->cells(), heat) < 4, sceneText({{run}}).c_str());
      const double share = frame->summary().heat / heat;
      VERIFY_NEAR(1.0 * crowd.left / crowd.started, share,
                  4 * std::sqrt(std::abs(share * (1 - share)) / crowd.started) + 1e-9);
      toldApart +=
          std::abs(simulation.frameAt(1.3 * time)->summary().heat / heat - share) > 0.01 ? 1 : 0;
    }
    QVERIFY(toldApart > 8);
  }

  void theyWalkOnALevelThatHasEveryMaterial() {
    const Domain gasket("gasket", 9);
    const Run run =
        walkOf({gasket.withMaterial("ABBBBBBB", 0).withMaterial("ACCCCCCC", 0), insulated},
               CellStart{parseAddress("ABBBB", simplexShape(3))}, 500);
    const auto crowd = Simulation(run).frameAt(1e-4)->moment().walkers;
    QCOMPARE(crowd->domain.level(), 8);
    QCOMPARE(std::accumulate(crowd->counts.begin(), crowd->counts.begin() + 2187, 0U), 500U);
  }

  void theirLawIsTheHeatEquation() {
    for (const Shape& shape : allShapes()) {
      const Domain domain(shape, shape.children() <= 4 ? 4 : 2);
      const Run run = walkOf(problemOn(domain, {0.0}), CellStart{{2, 1}}, 200'000);
      Simulation simulation(run);
      const double heat = simulation.frameAt(0)->summary().heat;
      for (const double crossings : {0.7, 6.0}) {
        const double time = crossings / domain.rate();
        const auto frame = simulation.frameAt(time);
        const auto crowd = frame->moment().walkers;
        QCOMPARE(std::accumulate(crowd->counts.begin(), crowd->counts.end(), std::int64_t{0}),
                 crowd->left);
        QVERIFY2(surprise(*crowd, frame->cells(), heat) < 4, shape.name.c_str());
        // A clock that ran a tenth too fast would show.
        QVERIFY2(surprise(*crowd, simulation.frameAt(1.1 * time)->cells(), heat) > 8,
                 shape.name.c_str());
      }
    }
  }

  void theHistogramConvergesAsTheRootOfTheirNumber() {
    Run run = walkOf({Domain("gasket", 4)}, FormulaStart{"x"}, 0);
    const auto solution = Simulation(run).frameAt(0.01);
    run.experiment.histogram = true;
    const auto errorWith = [&](int walkers) {
      run.experiment.walkers = walkers;
      return differenceOf(*Simulation(run).frameAt(0.01), *solution)->summary().norm;
    };
    VERIFY_NEAR(errorWith(10'000) / errorWith(maxWalkers), 10, 2.5);
  }

  void theWalkIsTheSameByAnyPath() {
    Dice dice(1);
    Run run = walkOf({Domain("gasket", 4)}, UniformStart{1}, 9000);
    const auto crowdAt = [&](double time) {
      return Simulation(run).frameAt(time)->moment().walkers;
    };
    Simulation scrubbed(run);
    for (int trial = 0; trial < 12; ++trial) {
      const double time = dice.between(0, 0.1);
      const auto crowd = scrubbed.frameAt(time)->moment().walkers;
      const ThreadLimit limit(1);
      const auto fresh = crowdAt(time);
      QCOMPARE(crowd->counts, fresh->counts);
      QVERIFY(std::ranges::equal(crowd->trails, fresh->trails, {}, &Crowd::Trail::cells,
                                 &Crowd::Trail::cells));
    }
    const auto many = crowdAt(0.001);
    run.experiment.walkers = 5;
    QCOMPARE(crowdAt(0.001)->trails.at(3).cells, many->trails.at(3).cells);
    run.experiment = {.walkers = 9000, .seed = 2};
    QVERIFY(crowdAt(0.001)->counts != many->counts);
  }

  void trailsPassThroughTheJunctions() {
    const Run run = walkOf({Domain("gasket", 4), insulated}, UniformStart{1}, 100);
    const auto crowd = Simulation(run).frameAt(0.02)->moment().walkers;
    QCOMPARE(crowd->trails.size(), std::size_t{100});
    for (const Crowd::Trail& trail : crowd->trails) {
      QVERIFY(trail.length >= 3);
      for (const Cell cell : {trail.cells[0], trail.cells[2]})
        VERIFY_NEAR(length(trail.places[1] - run.domain().centre(cell)),
                    run.domain().cellSize() / std::sqrt(3), 1e-12);
    }
  }

  void theySpreadWithTheSlopeOfTheory() {
    for (const auto& [shape, level, slope] :
         {std::tuple{"interval", 7, 1.0}, {"gasket", 6, 2 / 2.32}, {"carpet", 4, 2 / 2.10}}) {
      Simulation simulation(walkOf({Domain(shape, level), insulated}, UniformStart{1}, 100'000));
      const double factor = shapeNamed(shape).speedUp();
      const double early = simulation.frameAt(1e-3 / factor)->moment().walkers->meanSquare;
      const double late = simulation.frameAt(1e-3)->moment().walkers->meanSquare;
      VERIFY_NEAR(std::log(late / early) / std::log(factor), slope, 0.035);
    }
  }

  void onlyWalkersThatAreNeverLostHaveALastTime() {
    Run run = walkOf({Domain("gasket", 6)}, UniformStart{1}, 10);
    QCOMPARE(Simulation(run).frameAt(latestTime)->moment().walkers->left, 0);
    run.problem.setBoundary(insulated);
    VERIFY_REFUSED(InputError, "can be followed up to", Simulation(run).frameAt(latestTime));
  }

  void deepLevelsAreWalkedOnACoarserOne() {
    const Run run = walkOf({Domain("gasket", 9), insulated}, CellStart{{2, 4}}, 5000);
    const auto crowd = Simulation(run).frameAt(0)->moment().walkers;
    QCOMPARE(crowd->domain.level(), 6);
    const std::vector<std::uint32_t> counts = crowd->countsOn(run.domain());
    const std::ptrdiff_t part = std::ssize(counts) / 9;
    QCOMPARE(std::accumulate(counts.begin() + 4 * part, counts.begin() + 5 * part, 0U), 5000U);
  }

  void walkersOnACoarserLevelKeepTheMaterialsPace() {
    Run run{{Domain("gasket", 10).inUnit(TimeUnit::Material), insulated},
            CellStart{{1, 0}},
            Scheme::Exact};
    run.experiment.walkers = 20'000;
    const auto frame = Simulation(run).frameAt(0.1);
    const Crowd& crowd = *frame->moment().walkers;
    QVERIFY(crowd.domain.level() < 9);
    const auto stayed = std::span(crowd.counts).first(crowd.counts.size() / 3);
    // Four standard deviations.
    VERIFY_NEAR(std::reduce(stayed.begin(), stayed.end()) / 20'000.0, frame->valueAt({1, 0}),
                0.012);
  }
};

SIERPINSKI_TEST(walkers_test, WalkersTest)
#include "walkers_test.moc"
