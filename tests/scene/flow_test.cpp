#include "core/domain/heat_trace.hpp"
#include "core/picture/drawing.hpp"
#include "core/simulation/edge_profile.hpp"
#include "core/simulation/simulation.hpp"
#include "tests/support/files.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class FlowTest : public QObject {
  Q_OBJECT

  static Terminals terminalsOf(const Shape& shape, const char* from, const char* to) {
    return {parseTerminal(from, shape), parseTerminal(to, shape)};
  }

  static Arrows arrowsAt(const Run& run, double time, const Camera& camera = {}) {
    const auto frame = Simulation(run).frameAt(time);
    const View view{.camera = camera, .flux = true};
    const Box box{0, 0, 600, 600};
    return Drawing(frame, view, ColourScale(view, spreadOf({frame})), {box, box},
                   {smallestCell, 100'000})
        .markings()
        .flow;
  }

 private slots:
  void resistancesAreTheKnownOnes() {
    for (const auto& [shape, from, to, value] : {std::tuple{"gasket", ".A", ".B", 2.0 / 3},
                                                 {"gasket", ".A", "A.B", 11.0 / 30},
                                                 {"gasket", ".C", "B.A", 0.5},
                                                 {"gasket", "A.B", "acc.c", 4.0 / 15},
                                                 {"tetrahedron", ".A", ".B", 0.5},
                                                 {"interval", "AA.B", "B.A", 0.25},
                                                 {"vicsek", ".A", ".B", 0.5},
                                                 {"gasket-3", "a", ".B", 2.0 / 3},
                                                 {"square", "x0", "X1", 1.0}}) {
      const Terminals terminals = terminalsOf(shapeNamed(shape), from, to);
      for (const int level : {1, 2, shapeNamed(shape).isSimplex() ? 10 : 4}) {
        const Resistance between = resistanceBetween(terminals, Domain(shape, level));
        const Summary potential = summarise(between.potential);
        QVERIFY(potential.minimum > -1e-9 && potential.maximum < 1 + 1e-9);
        VERIFY_NEAR(between.value, value, 1e-10);
      }
    }
    // With unit resistors between cells, from an independent sparse solve.
    const std::array carpet{1.4, 1.7934743202, 2.2527218043, 2.8206972908};
    for (int level = 1; level <= 4; ++level) {
      VERIFY_NEAR(
          resistanceBetween(terminalsOf(shapeNamed("carpet"), "y0", "y1"), Domain("carpet", level))
              .value,
          carpet.at(level - 1) / std::pow(1.2515, level), 1e-9);
    }
  }

  void theCurrentLeavesAtOneTerminalAlone() {
    Run run{{Domain("gasket", 5)}};
    run.experiment.purpose = MeasuresResistance{terminalsOf(run.shape(), "A.B", ".C")};
    const auto frame = Simulation(run).frameAt(0);
    const Flow flow = frame->flow();
    VERIFY_NEAR(flow.outflow({1, 0}, 1) + flow.outflow({1, 1}, 0), -2, 1e-9);
    VERIFY_NEAR(flow.outflow({}, 2), 2, 1e-9);
    VERIFY_NEAR(flow.outflow({}, 0), 0, 1e-12);
    VERIFY_NEAR(edgeProfile(*frame).at(16).value, 1, 0);
  }

  void aCellGainsWhatFlowsIn() {
    Dice dice(1);
    for (int trial = 0; trial < 80; ++trial) {
      Run run = randomRun(dice, 1);
      run = {{run.domain(), run.problem.boundary}, RandomStart{3}};
      const Address address = randomAddress(dice, run.domain());
      Simulation simulation(run);
      const auto before = simulation.frameAt(0);
      double out = 0;
      for (int leg = 0; leg < run.shape().legCount(); ++leg)
        out += before->flow().outflow(address, leg);
      const double h = timeStep(run);
      const double gain = simulation.frameAt(h)->valueAt(address) - before->valueAt(address);
      VERIFY_NEAR(gain, -h * out * static_cast<double>(run.domain().atLevel(address.level).cells()),
                  1e-12);
    }
  }

  void theHarmonicProfileIsA336877() {
    const std::array eighths{0, 1, 5, 12, 25, 41, 60, 85, 125};
    for (const int level : {3, 12}) {
      const auto frame =
          Simulation(Run{{Domain("gasket", level), {0.0, 1.0, -1.0}}}).frameAt(steadyTime);
      const std::vector<ProfilePoint> profile = edgeProfile(*frame);
      for (std::size_t i = 0; i < eighths.size(); ++i) {
        const ProfilePoint point = profile.at(i * (profile.size() - 1) / 8);
        VERIFY_NEAR(point.place, static_cast<double>(i) / 8, 1e-12);
        VERIFY_NEAR(point.value, eighths.at(i) / 125.0, 1e-9);
      }
    }
  }

  void aProfileHasTheGapsOfItsEdge() {
    const auto gapsOf = [](const char* shape) {
      const auto frame = Simulation(Run{{Domain(shape, 3), insulated}, UniformStart{1}}).frameAt(0);
      return std::ranges::count_if(edgeProfile(*frame),
                                   [](ProfilePoint point) { return std::isnan(point.value); });
    };
    QCOMPARE(gapsOf("vicsek"), 7);
    QCOMPARE(gapsOf("sponge"), 0);
  }

  void aProfileMissesNothingThatIsOnTheEdge() {
    const auto peakOf = [](const Run& run) {
      return std::ranges::max(edgeProfile(*Simulation(run).frameAt(0)), {}, &ProfilePoint::value);
    };
    for (const char* shape : {"gasket", "interval"}) {
      const ProfilePoint peak = peakOf(
          {{Domain(shape, 13)}, CellStart{parseAddress("ABABABABABABA", shapeNamed(shape))}});
      QCOMPARE(peak.value, 1);
      VERIFY_NEAR(peak.place, 1.0 / 3, 2e-4);
    }
    QCOMPARE(
        peakOf({{Domain("gasket", 3), 0.0, Method::FiniteDifferences}, SplineStart{{{3, 4}, 1}}})
            .value,
        1);
    QCOMPARE(peakOf({{Domain("square", 1), {0.0, 0.0, 7.0, 0.0}}, UniformStart{0}}).value, 7);
  }

  void theCurrentIsThatOfALevelWithBothTerminals() {
    Run run{{Domain("gasket", 2)}};
    run.experiment.purpose = MeasuresResistance{terminalsOf(run.shape(), "ABCAB.C", "ABCAB.A")};
    const auto coarse = Simulation(run).frameAt(0);
    setLevel(run, 7);
    const auto fine = Simulation(run).frameAt(0);
    QCOMPARE(coarse->cells().size(), std::size_t{9});
    for (int leg = 0; leg < 3; ++leg)
      VERIFY_NEAR(coarse->flow().outflow({2, 2}, leg), fine->flow().outflow({2, 2}, leg), 1e-10);
  }

  void arrowsPointDownhillAndStayReadable() {
    for (const int level : {4, 12}) {
      for (const Camera& camera : {Camera{}, Camera{.zoom = 4, .pan = {0, -0.4, 0}}}) {
        const Arrows flow =
            arrowsAt({{Domain("gasket", level), {1.0, 0.0, insulated}}, UniformStart{0}},
                     steadyTime, camera);
        QVERIFY(flow.arrows.size() > 5 && flow.arrows.size() < 150);
        for (const Arrow& arrow : flow.arrows) {
          if (std::abs(arrow.tail.y + arrow.head.y) < 1e-9) QVERIFY(arrow.head.x > arrow.tail.x);
        }
        const double pixels =
            600 * camera.zoom * length(flow.arrows.front().head - flow.arrows.front().tail);
        QVERIFY2(pixels > 25 && pixels < 90, qPrintable(QString::number(pixels)));
        // All of the heat at the corners, and two thirds of it at the junction between them.
        VERIFY_NEAR(flow.arrows.front().flow, camera.zoom == 1 ? 1.5 : 1, 1e-9);
      }
    }
    const Arrows plate = arrowsAt(
        {{Domain("square", 3), {1.0, 0.0, insulated, insulated}}, UniformStart{0}}, steadyTime);
    for (const Arrow& arrow : plate.arrows)
      VERIFY_NEAR(length(arrow.head - arrow.tail - Point{plate.longest, 0, 0}), 0, 1e-9);
    QVERIFY(plate.arrows.size() >= 81);
  }

  void noArrowStandsOnTheHoleOfItsCell() {
    const Domain carpet("carpet", 4);
    const Arrows flow = arrowsAt(
        {{carpet, {1.0, 0.0, insulated, insulated}}, UniformStart{0}, Scheme::Exact}, steadyTime);
    QVERIFY(flow.level < 4 && flow.arrows.size() > 50);
    const Domain coarse = carpet.atLevel(flow.level);
    for (const Arrow& arrow : flow.arrows) {
      for (Cell cell = 0; cell < coarse.cells(); ++cell)
        QVERIFY(length(0.5 * (arrow.tail + arrow.head) - coarse.centre(cell)) >
                coarse.cellSize() / 4);
    }
  }

  void arrowsFadeWithTheFlow() {
    const Run run{{Domain("gasket", 5)}, UniformStart{1}, Scheme::Exact};
    const auto longestAt = [&](double time) {
      const std::vector<Arrow> arrows = arrowsAt(run, time).arrows;
      return arrows.empty() ? 0 : length(arrows.front().head - arrows.front().tail);
    };
    QVERIFY(longestAt(0.25) > 0 && longestAt(0.25) < longestAt(0.01) / 2);
    QCOMPARE(longestAt(1), 0);
    QVERIFY(
        arrowsAt({{Domain("gasket", 9), 3.0}, UniformStart{3}, Scheme::Exact}, 0.1).arrows.empty());
  }

  void theGasketsTraceSwingsAndTheIntervalsDoesNot() {
    std::vector<double> times;
    for (int i = 0; i <= 200; ++i) times.push_back(4e-8 * std::pow(5, i / 200.0));
    const std::vector<double> gasket =
        heatTraceAt(shapeNamed("gasket"), std::vector(3, insulated), times);
    VERIFY_NEAR(std::ranges::min(gasket), 0.13295, 2e-5);
    VERIFY_NEAR(std::ranges::max(gasket), 0.13422, 2e-5);
    VERIFY_NEAR(gasket.front(), gasket.back(), 2e-5);
    for (const double value : heatTraceAt(shapeNamed("interval"), {0.0, insulated}, times))
      VERIFY_NEAR(value, 0.28209479177, 1e-7);
    for (const Shape& shape : allShapes()) {
      const HeatTrace trace = heatTrace({Domain(shape, 1), 0.0});
      QVERIFY2(trace.times.back() > 10 * trace.times.front() && std::ranges::min(trace.values) > 0,
               shape.name.c_str());
    }
  }
};

SIERPINSKI_TEST(flow_test, FlowTest)
#include "flow_test.moc"
