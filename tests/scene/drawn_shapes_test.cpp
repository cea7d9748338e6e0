#include "core/domain/speed_up.hpp"
#include "core/formula/formula_field.hpp"
#include "core/picture/drawing.hpp"
#include "core/picture/marks.hpp"
#include "core/scene/scene_file.hpp"
#include "core/scene/stages.hpp"
#include "core/simulation/edge_profile.hpp"
#include "core/simulation/simulation.hpp"
#include "tests/support/boundaries.hpp"
#include "tests/support/files.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_network.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Patterns, what follows from them, and the two shapes that lie on no grid.
class DrawnShapesTest : public QObject {
  Q_OBJECT

  static Scene sceneOf(const std::string& sections) {
    return parseScene("{\"version\": 3, " + sections + "}");
  }

 private slots:
  void resistanceGrowsByItsKnownFactor() {
    for (const auto& [name, growth, tolerance] :
         {std::tuple{"triangle:#/##", 5.0 / 3, 1e-12},
          {"triangle:#/##/###/####", 103.0 / 41, 1e-12},
          {"triangle:#/##/#.#/####", 25.0 / 9, 1e-12},
          {"triangle:#/##/#.#", 2.7287135539, 1e-9},
          {"square:#.#.#/.#.#./#.#.#/.#.#./#.#.#", 3.9648208767, 1e-9},
          {"pentagasket", 8 / (std::sqrt(161) - 9), 1e-12},
          {"hexagasket", 7.0 / 3, 1e-12},
          {"vicsek", 3.0, 1e-12},
          {"gasket-3", 15.0 / 7, 1e-12},
          {"square:####/#..#/#..#/####", 1.673127, 1e-6},
          {"square:#####/##.##/#...#/##.##/#####", 1.635849, 1e-6},
          {"square:#####/#.#.#/##.##/#.#.#/#####", 2.014214, 1e-6},
          {"square:#.#/###/#.#", 1.733289, 1e-6},
          {"square:.#./###/.#.", 3.0, 1e-8},
          {"cube:##/##|##/##", 0.5, 0.0},
          {"sponge", 0.2027255895 / 0.3736190531, 1e-8}}) {
      const auto shape = parseShape(name);
      VERIFY_NEAR(measureSpeedUps(*shape).overall / shape->children(), growth, tolerance);
      if (!shape->hasSides()) VERIFY_NEAR(shape->speedUp() / shape->children(), growth, tolerance);
    }
  }

  void thePolygonsHaveTheirKnownRates() {
    for (const auto& [name, first, second] :
         {std::tuple{"pentagasket", 61.5853, 124.536}, {"hexagasket", 93.4576, 149.9779}}) {
      const std::vector<Eigenvalue> lowest = spectrum({{name, 5}}, 2);
      VERIFY_NEAR(lowest.at(0).value, first, 6e-5);
      VERIFY_NEAR(lowest.at(1).value, second, 6e-5);
      QVERIFY(lowest[0].multiplicity == 1 && lowest[1].multiplicity == 2);
    }
  }

  void aDrawnCopyIsSolvedAsTheBuiltInShapeIs() {
    for (const auto& [name, pattern] : {std::pair{"gasket", "triangle:#/##"},
                                        {"carpet", "square:###/#.#/###"},
                                        {"square", "square:###/###/###"}}) {
      const Domain own(name, 4);
      const Domain copy = Domain(pattern, 4).withSpeedUp(own.speedUp());
      QVERIFY(copy != own && !copy.shape().isSimplex());
      const Field start = randomField(own, 1);
      for (const double time : {1e-4, 0.02, 0.7})
        QVERIFY2(relativeGap(solve(problemOn(copy, {1.0}), start, time),
                             solve(problemOn(own, {1.0}), start, time)) < 1e-9,
                 name);
    }
  }

  void aShapeIsAValue() {
    const Domain domain("square:#.#/###/#.#", 2);
    QVERIFY(domain == Domain("square: #.# / ### / #.#", 2) &&
            domain == domain.withSpeedUp(domain.speedUp()));
    QVERIFY(domain != domain.withSpeedUp(17) && domain != Domain("square:###/.#./###", 2));
    // It outlives the domain that it was made for.
    const Domain finer = Domain("triangle:#/##/#.#", 1).atLevel(3);
    QCOMPARE(finer.address(124), "EEE");
  }

  void aBadPatternIsRefusedWithItsCause() {
    for (const auto& row :
         {std::pair{"circle:##/##", "Begin with triangle:"},
          {"###/#.#/###", "Begin with"},
          {"square:", "2 to 7 rows, not 1"},
          {"square:###/#x#/###", "'#x#' may hold only"},
          {"square:###/##/###", "Row 2 from the top, '##', has 2 places, and needs 3"},
          {"triangle:##/#", "Row 1 from the top"},
          {"square:##/##|##/##", "Only a cube has layers"},
          {"cube:##/##", "needs 2 layers, not 1"},
          {"cube:##/##|##", "has 1 rows, and needs 2"},
          {"square:#./..", "at least two"},
          {"cube:###/###/###|###/###/###|###/###/###", "27 children"},
          {"square:#.#/.../#.#", "4 pieces, which do not touch"},
          {"square:##./##./..#", "2 pieces. Some of its children share a side"},
          {"square:.../###/###", "one of the sides (top)"},
          {"triangle:./##/###", "the corner C"},
          {"square:#./.#", "the corner A"},
          {"square:.##/.#./##.", "Level 2 falls into"}})
      VERIFY_REFUSED(InputError, row.second, Domain(row.first, 1));
    VERIFY_REFUSED(InputError, "'carpet' is fixed",
                   std::ignore = Domain("carpet", 1).withSpeedUp(9));
    VERIFY_REFUSED(InputError, "from 1.01 to 1000",
                   std::ignore = Domain("triangle:#/##", 1).withSpeedUp(NAN));
  }

  void mirrorImagesAreThoseOfTheGrid() {
    using Places = std::set<Pattern::Place>;
    QVERIFY(mirrorImages({Pattern::Grid::Squares, 3}, {0, 0, 1}) ==
            (Places{{0, 0, 1}, {0, 1, 0}, {0, 1, 2}, {0, 2, 1}}));
    QVERIFY(mirrorImages({Pattern::Grid::Triangles, 4}, {0, 0, 0}) ==
            (Places{{0, 0, 0}, {0, 0, 3}, {0, 3, 0}}));
    QCOMPARE(mirrorImages({Pattern::Grid::Squares, 5}, {0, 0, 1}).size(), std::size_t{8});
    QCOMPARE(mirrorImages({Pattern::Grid::Cubes, 3}, {0, 0, 1}).size(), std::size_t{12});
  }

  void aLopsidedShapeHasItsTrueMeans() {
    // x is Σ 2^−k b_k for independent bits that are 1 a third of the time.
    for (const int level : {1, 9}) {
      const Domain domain("square:#./##", level);
      VERIFY_NEAR(summarise(formulaField(domain, "x")).heat, 1.0 / 3, 1e-13);
      VERIFY_NEAR(summarise(formulaField(domain, "x^2")).heat, 1.0 / 9 + 2.0 / 27, 1e-13);
    }
  }

  void anyPatternIsReadBackAndDrawnInEveryStyle() {
    Dice dice(1);
    int sound = 0;
    for (int trial = 0; trial < 150; ++trial) {
      const Pattern pattern = randomPattern(dice);
      QVERIFY(parsePattern(toString(pattern)) == pattern);
      if (faultOf(pattern)) continue;
      ++sound;
      Run run;
      setShape(run, *drawnShape(pattern, 9));
      setLevel(run, 2);
      const auto frame = Simulation(run).frameAt(1e-3);
      QVERIFY(frame->summary().maximum > 0);
      QVERIFY(std::ranges::is_sorted(edgeProfile(*frame), {}, &ProfilePoint::place));
      const View view{.style = static_cast<Style>(trial % 4),
                      .edges = true,
                      .colours = ColourMap::Inferno,
                      .flux = true};
      const Box box{0, 0, 600, 600};
      const Drawing drawing(frame, view, ColourScale(view, spreadOf({frame})), {box, box},
                            {1, 100'000});
      QCOMPARE(drawing.detail().cells.size(), run.domain().cells());
      QVERIFY(!boundaryMarks(drawing).empty());
    }
    QVERIFY(sound > 30);
  }

  void aSceneCarriesTheShapeAndItsSpeedUp() {
    const Scene scene = sceneOf(
        "\"problem\": {\"shape\": \"Triangle:#/##/#.#\", \"level\": 2}, \"compare\": "
        "{\"speed-up\": 17}");
    VERIFY_NEAR(scene.runs[0].domain().speedUp(), 5 * 2.7287135539, 1e-8);
    QCOMPARE(scene.runs[1].domain().speedUp(), 17.0);
    QVERIFY(sceneText(scene).find("\"speed-up\": 13.6435") != std::string::npos &&
            parseScene(sceneText(scene)) == scene);
  }

  void aStageWithAnotherShapeHasItsOwnSpeedUp() {
    const Scene lesson = sceneOf(
        "\"problem\": {\"shape\": \"triangle:#/##\", \"speed-up\": 7, \"level\": 2}, \"lesson\": "
        "{\"stages\": [ {\"say\": \"a\", \"problem\": {\"shape\": \"carpet\"}}, {\"say\": \"b\", "
        "\"problem\": {\"shape\": \"square:##/##\"}}, {\"say\": \"c\", \"problem\": {\"shape\": "
        "\"square:##/##\", \"speed-up\": 7}}]}");
    QCOMPARE(atStage(lesson, 2).runs[0].domain().speedUp(), 4.0);
    QVERIFY(parseScene(sceneText(lesson)) == lesson);
  }
};

SIERPINSKI_TEST(drawn_shapes_test, DrawnShapesTest)
#include "drawn_shapes_test.moc"
