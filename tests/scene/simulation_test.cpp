#include "core/simulation/simulation.hpp"

#include "core/domain/solving.hpp"
#include "core/math/time_interval.hpp"
#include "core/simulation/history.hpp"
#include "core/simulation/memory_claim.hpp"
#include "core/simulation/painting.hpp"
#include "core/simulation/system_memory.hpp"
#include "core/simulation/time_axis.hpp"
#include "tests/support/files.hpp"
#include "tests/support/limits.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/stopping.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class SimulationTest : public QObject {
  Q_OBJECT

  static bool sameBits(const Frame& frame, std::span<const double> expected) {
    return std::ranges::equal(frame.unknowns(), expected);
  }

  static double largestError(const Frame& frame, const Field& expected) {
    double largest = 0;
    for (std::size_t i = 0; i < expected.size(); ++i)
      largest = std::max(largest, std::abs(frame.unknowns()[i] - expected[i]));
    return largest;
  }

  /// Straight from the start, one step at a time, with nothing kept.
  static Field uninterrupted(const Run& run, double time) {
    Field u = startField(run.start, run.problem);
    const auto solver = makeSolver(run.problem);
    const std::vector<Touch> touches = run.touches.all();
    auto touch = touches.begin();
    if (run.scheme == Scheme::Exact) {
      double now = 0;
      for (; touch != touches.end() && touch->time <= time; now = touch++->time) {
        solver->step(u, Scheme::Exact, touch->time - now, 1);
        applyTouch(*touch, run.problem, u);
      }
      solver->step(u, Scheme::Exact, time - now, 1);
      return u;
    }
    const double h = timeStep(run);
    const StepCount count = countSteps(time, h);
    for (std::int64_t k = 0; k <= count.whole; ++k) {
      for (; touch != touches.end() && touch->time <= time && countSteps(touch->time, h).whole == k;
           ++touch)
        applyTouch(*touch, run.problem, u);
      if (k < count.whole || count.rest > 0)
        solver->step(u, run.scheme, k < count.whole ? h : count.rest, 1);
    }
    return u;
  }

 private slots:
  void aFrameIsTheSchemesOwnAndHasTheSameBitsByAnyPath() {
    constexpr double end = 0.2;
    Dice dice(2);
    for (int trial = 0; trial < 120; ++trial) {
      Run run = randomRun(dice, end);
      const std::size_t budget = dice.below(5) * run.problem.unknowns() * sizeof(double);
      Simulation simulation(run, {budget});
      for (int seek = 0; seek < 12; ++seek) {
        if (dice.oneIn(3)) addTouch(run, randomTouch(dice, run.domain(), end));
        if (std::vector<Touch> fewer = run.touches.all(); dice.oneIn(4) && !fewer.empty()) {
          fewer.erase(fewer.begin() + dice.below(fewer.size()));
          run.touches = TouchList(fewer);
        }
        QVERIFY(simulation.adopt(run));
        const double time = dice.between(0, end);
        if (dice.oneIn(2)) simulation.advance(time, Seconds(0));
        const auto frame = simulation.frameAt(time);
        QVERIFY(sameBits(*frame, Simulation(run).frameAt(time)->unknowns()));
        // Two ways that differ agree to the solver's noise, which is 0 where each step is taken.
        const double noise = frame->moment().noise;
        QVERIFY(largestError(*frame, uninterrupted(run, time)) <= noise);
        QVERIFY(frame->summary().minimum > frame->valueRange().interval.low - 1e-9 &&
                frame->summary().maximum < frame->valueRange().interval.high + 1e-9);
        QVERIFY(simulation.checkpointBytes() <=
                std::max(budget, run.problem.unknowns() * sizeof(double)));
      }
    }
  }

  void anyStepOfADeepLevelComesInOneGo() {
    for (const Method method : {Method::FiniteVolumes, Method::FiniteDifferences}) {
      Run run{{Domain("gasket", 11), 0.0, method}};
      addTouch(run, {Touch::Kind::Brush, 0.5, {{2, 1}}, 0.1, 1});
      const auto frame = Simulation(run).advance(1, Seconds(0));
      QCOMPARE(frame->moment().state, Moment::State::Arrived);
      QCOMPARE(frame->moment().step, 333'333'334);
      run.scheme = Scheme::Exact;
      const auto exact = Simulation(run).frameAt(1);
      QVERIFY(largestDifference(*frame, *exact) < 1e-6 * exact->summary().maximum);
    }
  }

  void aPartialStepIsKnownAsOne() {
    Run run{.scheme = Scheme::Implicit};
    setStep(run, 1e-3);
    Simulation simulation(run);
    QCOMPARE(simulation.frameAt(1e-4)->moment().stepPart, 0.1);
    QCOMPARE(simulation.frameAt(0.30025)->moment().stepPart, 0.25);
    QCOMPARE(simulation.frameAt(0.3)->moment().stepPart, 1.0);
  }

  void anotherProblemIsNotAdopted() {
    Run run;
    Simulation simulation(run);
    run.problem.boundary[1] = insulated;
    QVERIFY(!simulation.adopt(run));
  }

  void checkpointsStaySpreadOut() {
    Checkpoints checkpoints(10 * sizeof(double));
    for (int position = 0; position <= 1000; position += 5)
      checkpoints.add({position, SharedField(Field(1))});
    for (int position = 0; position <= 1000; ++position) {
      const Checkpoint* kept = checkpoints.before(position);
      QVERIFY(position - (kept != nullptr ? kept->position : 0) < 250);
    }
  }

  void aBrushPaintsTheCellsWithinItsRadius() {
    Dice dice(3);
    for (int trial = 0; trial < 100; ++trial) {
      const Domain domain(simplexShape(2 + dice.below(7)), 3);
      const Touch touch{Touch::Kind::Brush,
                        0,
                        {{3, static_cast<Cell>(dice.below(domain.cells()))}},
                        dice.between(0, 1),
                        7};
      Field u(domain.cells());
      applyTouch(touch, {domain}, u);
      for (Cell cell = 0; cell < domain.cells(); ++cell) {
        QCOMPARE(u[cell] == 7, length(domain.centre(cell) - domain.centre(touch.at.address.cell)) <=
                                   touch.radius);
      }
    }
  }

  void anUnstableRunStopsAtOneStepHoweverItIsAskedFor() {
    Run run;
    run.allowUnstable = true;
    setStep(run, 1.8e-5);
    const SimulationLimits limits{.growth = 1e12};
    const auto direct = Simulation(run, limits).advance(1, Seconds(60));
    QCOMPARE(direct->moment().state, Moment::State::BlownUp);
    const double size = std::max(direct->summary().maximum, -direct->summary().minimum);
    QVERIFY(size > 1e12 / 3 && size < 1e13);

    Simulation piecemeal(run, limits);
    for (int k = 1; k < 2000; k += 7) piecemeal.advance(k * 1.8e-5, Seconds(60));
    QCOMPARE(piecemeal.advance(1, Seconds(60))->moment().step, direct->moment().step);
    VERIFY_REFUSED(Error, "about to overflow", Simulation(run).frameAt(1));
  }

  void aStopIsHeeded() {
    Run walk;
    walk.experiment.walkers = 20'000;
    // With a material, a wave takes its steps.
    Run wave{{Domain("gasket", 8).withMaterial("A", 0.5)}, RandomStart{}, Scheme::Exact};
    setEquation(wave, Equation::Wave);
    Run leapfrog = wave;
    leapfrog.scheme = Scheme::Explicit;
    for (const auto& [each, end] : {std::pair{walk, 0.02},
                                    {wave, 1.0},
                                    {leapfrog, 3.0},
                                    {Run{{Domain("carpet", 5)}, RandomStart{}}, 1.0}}) {
      QVERIFY(stopsMidway([run = each, time = end](const std::stop_token& stop) {
        Simulation(run).frameAt(time, {stop});
      }));
    }
  }

  void runsThatDoNotFitTogetherAreRefused() {
    NEEDS_MEMORY_CAP();
    QVERIFY(availableMemory() > 1 << 20);
    const MemoryCap cap(1200 << 20);
    const Run deepest{{Domain("gasket", 15)}};
    {
      const MemoryClaim first(deepest, 256 << 20);
      QVERIFY(first.spareBytes() > 0 && first.spareBytes() < 100 << 20);
      VERIFY_REFUSED(Error, "Level 15 needs about 875 MiB of memory, and ", Simulation{deepest});
      const MemoryClaim smaller({{Domain("gasket", 13)}}, 0);
    }
    const MemoryClaim again(deepest, 0);
  }

  void noMoreIsClaimedThanTheComputerHas() {
    const Run deepest{{Domain("gasket", 15)}};
    const std::size_t most = (availableMemory().value() + takenMemory()) / (875 << 20);
    std::list<MemoryClaim> claims;
    VERIFY_REFUSED(Error, "MiB are free",
                   while (claims.size() < 2 * most + 2) claims.emplace_back(deepest, 0));
    QVERIFY(takenMemory() > 0 && claims.size() >= most / 2);
  }

  void meansOfCoarserLevelsAreTrueMeans() {
    const auto frame =
        Simulation({.start = CellStart{parseAddress("BC", simplexShape(3))}}).frameAt(0);
    QCOMPARE(frame->means(1)[1], 1.0 / 3);
    QCOMPARE(frame->valueAt(parseAddress("B", simplexShape(3))), 1.0 / 3);
    QCOMPARE(frame->valueAt(parseAddress("BCAAAAAAAA", simplexShape(3))), 1.0);
    const auto coarse = Simulation({{Domain("gasket", 1)}, UniformStart{0}}).frameAt(0);
    QCOMPARE(largestDifference(*frame, *coarse), 1.0 / 3);
    QVERIFY(!largestDifference(*frame,
                               *Simulation({{Domain("interval", 1)}, UniformStart{0}}).frameAt(0)));
  }

  void theLogAxisGivesEachDecadeTheSameRoom() {
    const TimeAxis axis({0, 1}, Spacing::Log, 1e-9);
    QCOMPARE(axis.samples(2), (std::vector{0.0, 1.0}));
    QVERIFY(std::abs(axis.position(1e-2) - axis.position(1e-3) - 1.0 / 9) < 1e-6);
    QVERIFY(std::abs(axis.time(axis.position(0.37)) - 0.37) < 1e-14);
  }

  void historyFollowsProbesAndTouches() {
    Run run{{Domain("gasket", 2), insulated}, UniformStart{0}, Scheme::Exact};
    run.probes = {{2, 0}};
    addTouch(run, {Touch::Kind::Brush, 0.123, {{2, 0}}, 0, 9});
    const History history = recordHistory({{run}});
    for (const Sample& sample : history[0]) {
      QVERIFY(std::abs(sample.summary.heat - (sample.time < 0.123 ? 0 : 1)) < 1e-12);
    }
    QCOMPARE(std::ranges::find(history[0], 0.123, &Sample::time)->probes[0], 9.0);
  }

  void aSharedFieldIsCopiedOnlyWhileAnotherHoldsIt() {
    SharedField first(Field{1, 2});
    SharedField second = first;
    const double* const place = first->data();
    QVERIFY(std::move(second).release().data() != place);
    QCOMPARE(*first, (Field{1, 2}));
    QCOMPARE(std::move(first).release().data(), place);
  }
};

SIERPINSKI_TEST(simulation_test, SimulationTest)
#include <list>

#include "simulation_test.moc"
