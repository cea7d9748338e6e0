#include "core/scene/scene_file.hpp"

#include "core/domain/solving.hpp"
#include "tests/support/files.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class SceneFileTest : public QObject {
  Q_OBJECT

  static std::string versionOne() { return contentsOf(TEST_DATA "/version-1.heat"); }

 private slots:
  void versionOneOpensWhole() {
    Run first{{Domain("tetrahedron", 3), {1.0, insulated, -0.5, 0.0}},
              FileStart{"gone.csv", std::make_shared<const CellTable>(
                                        CellTable{Domain("tetrahedron", 1), {1, 2, 3, 4}})},
              Scheme::CrankNicolson,
              0.001,
              2,
              true};
    first.touches = {{Touch::Kind::Brush, 0, {{3, 7}}, 0.25, -1},
                     {Touch::Kind::Spline, 0.01, {{2, 11}, 0}, 0, 2}};
    first.probes = {{3, 6}, {1, 3}};
    const Run second{
        {Domain(simplexShape(5), 2), {0.0, 0.0, 0.0, 0.0, insulated}, Method::FiniteDifferences},
        FormulaStart{"exp(-x^2)"},
        Scheme::Exact};

    const Scene scene = parseScene(versionOne());
    QVERIFY(scene.runs == (std::vector{first, second}));
    QVERIFY(scene.timeline == (Timeline{0.5, 0.25, Spacing::Linear, 2, {0, 7}}));
    View view{Style::Cells, true,      ColourMap::Viridis,
              Range::Fixed, {-1, 2.5}, Scale::Log,
              Theme::Light, false,     {30, -10, 4, {0.1, 0.2, -0.3}},
              Plot::Decay};
    view.laboratory = true;              // It was called "tools".
    view.plots.curves = Curves::Probes;  // As its window opened it.
    QVERIFY(scene.view == view);
    QCOMPARE(textIn(scene.lesson->title, "fr"), "Toutes les clés");
    QCOMPARE(textIn(scene.lesson->watch, "fr"), "<b>Text</b> stays text");
    QVERIFY(parseScene(sceneText(scene)) == scene);
  }

  void versionOneKeepsItsLook() {
    const View plain = parseScene(R"({"version": 1})").view;
    QVERIFY(plain == (View{.style = Style::Points,
                           .colours = ColourMap::BlueRed,
                           .range = Range::Frame,
                           .scale = Scale::Linear}));
    QVERIFY(parseScene(R"({"version": 1, "view": {"style": "graph"}})").view.style ==
            Style::Columns);
    QVERIFY(parseScene(R"({"version": 2})").view == View{});
  }

  void versionTwoOpensWhole() {
    const Scene scene = parseScene(contentsOf(TEST_DATA "/version-2.heat"));
    QVERIFY(scene.view == (View{.style = Style::Graph,
                                .shading = false,
                                .cuts = {"B", "AC"},
                                .difference = true,
                                .caption = "1e3"}));
    QCOMPARE(textIn(scene.lesson->equation, "fr"), R"(\Delta u = 0)");
    QVERIFY(parseScene(sceneText(scene)) == scene);
  }

  void versionTwoExperimentsOpenWhole() {
    const auto open = [](const std::string& name) {
      return parseScene(contentsOf(TEST_DATA "/version-2-" + name + ".heat"));
    };
    const Scene sources = open("sources");
    const Run& carpet = sources.runs.at(0);
    QVERIFY(carpet.domain() == Domain("carpet", 2) && carpet.step == 0.002);
    QVERIFY(carpet.problem.boundary == (std::vector<Condition>{1.0, insulated, -0.5, 0.0}));
    QVERIFY(carpet.experiment ==
            (Experiment{.source = FormulaStart{"x*y"}, .heaters = {{{2, 1}, 0.5}, {{1, 7}, -1}}}));
    QVERIFY(sources.runs.at(1).experiment.equation == Equation::Wave);
    QVERIFY(sources.runs[1].touches == (TouchList{{Touch::Kind::Pluck, 0.02, {{3, 5}}, 0.25, -1}}));
    QVERIFY(sources.view.plot == Plot::Balance && sources.view.laboratory);

    const Scene walkers = open("walkers");
    QVERIFY(walkers.runs.at(0).experiment ==
            (Experiment{.walkers = 50, .seed = 7, .histogram = true}));
    QVERIFY(walkers.runs.at(1).measurement()->terminals == (Terminals{{{{}, 0}, {{1, 1}, 2}}}));

    const Scene steady = open("steady");
    QVERIFY(steady.timeline.now == steadyTime && steady.view.flux);
    QCOMPARE(steady.runs.at(0).problem.boundary[5].held(), 2.0);
    for (const Scene& scene : {sources, walkers, steady})
      QVERIFY(parseScene(sceneText(scene)) == scene);
  }

  void versionThreeOpensWhole() {
    const Scene scene = parseScene(contentsOf(TEST_DATA "/version-3-own-scene.heat"));
    const Run& run = scene.runs.at(0);
    QVERIFY(run.start == Start(FormulaStart{"heaviside(x-0, 5)+max(y,0, 1)"}));
    QVERIFY(run.experiment.source == Start(FormulaStart{"log(8, 2)"}));
    QCOMPARE(scene.lesson->stages.size(), 6);
    QVERIFY(parseScene(sceneText(scene)) == scene);
  }

  void whatVersionThreePassedOverStillOpens() {
    const Scene scene = parseScene(contentsOf(TEST_DATA "/version-3-idle.heat"));
    checkScene(scene);
    QVERIFY(scene.runs[0].domain() ==
            Domain("gasket", 3).withMaterial("ABB", 0).withMaterial("C", 0));
    QVERIFY(scene.runs[0].experiment.heaters == (std::vector<Heater>{{{2, 6}, 0}, {{1, 1}, 1}}));
  }

  void twoShapesWithoutAUnitKeepThatOfTheirVersion() {
    const auto unitIn = [](const std::string& version) {
      return parseScene(R"({"compare": {"shape": "interval"}, "version": )" + version + "}")
          .runs[0]
          .domain()
          .timeUnit();
    };
    QVERIFY(unitIn("3") == TimeUnit::Own && unitIn("4") == TimeUnit::Material);
  }

  void aSecondShapeInheritsLettersBeforeVersionFourAndPlacesSince() {
    const auto secondRun = [](const std::string& shape, const std::string& version) {
      return parseScene(
                 R"({"problem": {"shape": "carpet", "level": 2, "heaters": ["H=5"]}, "compare": {"shape": ")" +
                 shape + R"("}, "version": )" + version + "}")
          .runs.at(1);
    };
    QCOMPARE(secondRun("square", "3").experiment.heaters.at(0).address.cell, 7);
    QCOMPARE(secondRun("square", "4").experiment.heaters.at(0).address.cell, 8);
    QVERIFY(secondRun("gasket", "3").experiment.heaters.empty());
    VERIFY_REFUSED(InputError, "Give the second run its own 'heaters'", secondRun("gasket", "4"));
  }

  void anySceneSurvivesSaving() {
    Dice dice(1);
    for (int trial = 0; trial < 300; ++trial) {
      Scene scene{{randomRun(dice, 1)}, {dice.between(1, 9), dice.between(0, 1)}};
      if (dice.oneIn(2)) scene.runs.push_back(randomRun(dice, 1));
      scene.timeline.marks.assign(dice.below(3), 5);
      scene.view.style = static_cast<Style>(dice.below(4));
      scene.view.caption =
          dice.among(std::array{"", "true", "1,5", "0.10", "a, b \"c\" \\ <é>", "null"});
      scene.view.plots = {
          {}, static_cast<Curves>(dice.below(5)), static_cast<Against>(dice.below(2))};
      for (int count = dice.below(3); count > 0; --count)
        scene.view.plots.axes[static_cast<Plot>(1 + dice.below(9))] =
            static_cast<Axes>(1 + dice.below(4));
      if (dice.oneIn(2)) scene.view.cuts = {"AB", "BBBB"};
      scene.view.camera = {dice.between(-180, 180),
                           dice.between(-9, 9),
                           dice.between(1, 1e5),
                           {dice.between(-1, 1), 0, 1e-9}};
      QVERIFY2(parseScene(sceneText(scene)) == scene, sceneText(scene).c_str());
    }
  }

  void faultsAreNamed_data() {
    QTest::addColumn<QString>("body");
    QTest::addColumn<QString>("words");
    const auto row = [](const char* body, const char* words) {
      QTest::newRow(words) << body << words;
    };
    row("'version': 5, 'novelty': 1", "format version 5");
    row("'version': 4, 'problem': {'source': 'formula:log(8,2)'}", "may mark decimals");
    row("'time': {}", "'version' is missing");
    row("'version': 1, 'problem': {'levle': 3}",
        "problem: The key 'levle' is unknown. The keys here are: shape, speed-up, level");
    row("'version': 1, 'problem': {'level': 16}", "level: '16' is not a whole number from 1 to 15");
    row("'version': 1, 'problem': {'corners': {'D': 1}}", "corners: The key 'D' is unknown");
    row("'version': 1, 'problem': {'touches': [{}]}", "needs one of");
    row("'version': 1, 'problem': {'initial': {'values': [1, 2]}}", "2 values do not fill a level");
    row("'version': 1, 'view': {'zoom': null}", "zoom: 'null'");
    row("'version': 2, 'view': {'cut': ['AD']}", "cut: ");
    row("'version': 1, 'view': [1]", "view: This must be keys and values");
    row("'version': 1, 'version': 1", "given twice");
    row("'version': 1,\n'time': {'end': 1,}\n", "Line 2 is not valid JSON");
    row("'version': 1, 'time': {'end': 1e999}", "Line 1 is not valid JSON");
  }

  void faultsAreNamed() {
    QFETCH(QString, body);
    QFETCH(QString, words);
    VERIFY_REFUSED(InputError, words,
                   parseScene("{" + body.replace('\'', '"').toStdString() + "}"));
  }

  void deepNestingIsRefused() {
    VERIFY_REFUSED(InputError, "nested more than 16", parseScene(std::string(5'000'000, '[')));
  }

  void aHeapOfValuesIsRefusedBeforeItIsBuilt() {
    std::string text = "[";
    while (text.size() < 11'000'000) text += "0,";
    VERIFY_REFUSED(InputError, "at most 5000000 values", parseScene(text + "0]"));
  }

  void aCellWithoutAValueStaysSoInAScene() {
    Scene scene;
    scene.runs[0].start = FileStart{"u.csv", std::make_shared<const CellTable>(CellTable{
                                                 Domain("gasket", 1), {1, CellTable::noValue, 0}})};
    QVERIFY(parseScene(sceneText(scene)) == scene);
  }

  void aChosenStepHoldsOnItsOwnLevelOnly() {
    Run run;
    setStep(run, 5e-6);
    setLevel(run, 9);
    QCOMPARE(timeStep(run), 7.6e-8);  // 0.9 × (1/6) / 5⁹, to two digits.
    setLevel(run, 6);
    QCOMPARE(timeStep(run), 5e-6);
    run.allowUnstable = true;
    setLevel(run, 7);
    QVERIFY(isUnstable(run));
  }

  void aSafeStepNeedsNoEigenvalues() {
    Run run;
    setShape(run, shapeNamed("sponge"));
    run.problem.boundary[1] = run.problem.boundary[2] = run.problem.boundary[5] = insulated;
    keepStable(run);
    checkScene({{run}});
    QVERIFY(!knowsStepLimits(run.problem));
    // Between the sufficient bound and the true limit.
    setStep(run, 1.1 * safeStepLimits(run).paper);
    QVERIFY(!isUnstable(run) && knowsStepLimits(run.problem));
  }

  void automaticStepsAreStableEverywhere() {
    for (int corners = minCorners; corners <= maxCorners; ++corners) {
      Run run;
      setShape(run, simplexShape(corners));
      for (int level = 1; level <= simplexShape(corners).deepestLevel; ++level) {
        setLevel(run, level);
        QVERIFY(timeStep(run) * std::pow(corners + 2, level) <= 2.0 / (corners * (corners + 1)));
        checkScene({{run}});
      }
    }
  }
};

SIERPINSKI_TEST(scene_file_test, SceneFileTest)
#include "scene_file_test.moc"
