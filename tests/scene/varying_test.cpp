#include "core/export/frame_source.hpp"
#include "core/picture/colour_scale.hpp"
#include "core/scene/comparison.hpp"
#include "core/scene/intent.hpp"
#include "core/scene/parameters.hpp"
#include "core/scene/ready_equations.hpp"
#include "core/scene/scene_file.hpp"
#include "core/scene/values.hpp"
#include "sierpinski/threads.hpp"
#include "tests/support/files.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/typed_run.hpp"

namespace sierpinski::test {

/// Runs whose formulas use parameters, t, u and v.
class VaryingTest : public QObject {
  Q_OBJECT

  static Field cellsAt(const Run& run, double time) {
    const auto frame = Simulation(run).frameAt(time);
    return {frame->cells().begin(), frame->cells().end()};
  }

  /// Every key that version 4 has for such runs.
  static Run withEverything() {
    Run run =
        typedRun({"shape=carpet", "level=2", "parameter=k=0.5 in 0:2", "parameter=H=3",
                  "parameter=ω=20", "scheme=exact", "sides=insulated", "side=x0=robin:H:y*sin(ω t)",
                  "side=x1=k*y", "material=B=k", "heater=C=2k@0.01:0.02", "initial=formula:k*x",
                  "source=formula:k*u*(1-v)", "source-v=formula:u-v", "initial-v=cell:A",
                  "diffusivity=2k", "diffusivity-v=H/2", "field=both"});
    addTouch(run, {Touch::Kind::Brush, 0.015, {{2, 9}}, 0.2, 1, true});
    return run;
  }

 private slots:
  void aParameterIsTheNumberThatItStandsFor() {
    const Run named = typedRun({"level=3", "parameter=k=0.25", "scheme=exact", "corner=A=4k",
                                "corner=B=robin:8k:-k", "material=CA=k", "heater=AB=2k",
                                "initial=uniform:k", "source=formula:k*x", "diffusivity=k"});
    const Run plain = typedRun({"level=3", "scheme=exact", "corner=A=1", "corner=B=robin:2:-0.25",
                                "material=CA=0.25", "heater=AB=0.5", "initial=uniform:0.25",
                                "source=formula:0.25*x", "diffusivity=0.25"});
    QVERIFY(!named.hasVaryingTerms());
    for (const double time : {0.1, steadyTime})
      QVERIFY(cellsAt(named, time) == cellsAt(plain, time));

    // At 0 the conductance insulates and the material removes, and both come back.
    Run moved = named;
    setDiffusivity(moved, {0.25});
    const Run before = moved;
    setParameterValue(moved, "k", 0);
    QCOMPARE(moved.problem.boundary[1].kind(), Condition::Kind::Insulated);
    QCOMPARE(moved.domain().materials()[0].conductivity, 0.0);
    setParameterValue(moved, "k", 0.25);
    QVERIFY(moved == before);
    VERIFY_REFUSED(InputError, "cannot be -8", setParameterValue(moved, "k", -1));
  }

  void aNumberIsNeverTakenForAFormula() {
    for (const char* text : {"20°", "1/3", "1,234", "2e", "inf", "pi"})
      QVERIFY2(!messageOf<InputError>([&] { parseCondition(text); }).startsWith("(nothing"), text);
    VERIFY_REFUSED(InputError, "cannot depend on t", typedRun({"heater=A=t"}));
    VERIFY_REFUSED(InputError, "cannot depend on u", typedRun({"corner=A=u"}));
    VERIFY_REFUSED(InputError, "cannot depend on t", typedRun({"initial=formula:t"}));
    VERIFY_REFUSED(InputError, "A corner is one point", typedRun({"corner=A=x"}));
    VERIFY_REFUSED(InputError, "--source-v", typedRun({"source=formula:v"}));
    VERIFY_REFUSED(InputError, "--source-v", typedRun({"initial-v=uniform:1"}));
    VERIFY_REFUSED(InputError, "takes no formula in t",
                   typedRun({"equation=wave", "corner=A=sin(t)"}));
    Run many;
    for (char name = 'A'; name < 'I'; ++name) setParameter(many, {{name}});
    VERIFY_REFUSED(InputError, "at most 8", setParameter(many, {"r"}));
  }

  void aSceneKeepsEveryFormula() {
    Scene scene{{withEverything(), withEverything()}};
    setParameterValue(scene.runs[1], "k", 1);
    QVERIFY(parseScene(sceneText(scene)) == scene);
    QVERIFY(differences(scene.runs[0], scene.runs[1]) == PropertySet{&propertyNamed("parameters")});
    scene.runs[1] = Run();
    QVERIFY(parseScene(sceneText(scene)).runs[1].experiment == Experiment());

    const Scene brief =
        parseScene(R"({"version": 4, "problem": {"parameters": ["r=5"], "source": "formula:r*u"},
                                      "compare": {"parameters": ["r=6"]}})");
    QCOMPARE(brief.runs[0].scheme, Scheme::Exact);
    QCOMPARE(varyingFormula(brief.runs[1].experiment.source)->at({}, 0, 1), 6.0);
  }

  void aFrameHasTheSameBitsByAnyPath() {
    Dice dice(33);
    for (const Scheme scheme :
         {Scheme::Exact, Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson}) {
      Run run = withEverything();
      run.scheme = scheme;
      Simulation wandering(run, {.checkpointBytes = 20'000});
      for (int trial = 0; trial < 12; ++trial) {
        const double time = dice.between(0, 0.05);
        wandering.advance(dice.between(0, 0.05), Seconds(0));
        QVERIFY(std::ranges::equal(wandering.frameAt(time)->fields()[1].values,
                                   Simulation(run).frameAt(time)->fields()[1].values));
      }
    }
  }

  /// A source that only seems to vary is solved by steps, and the same without it by jumps.
  void stepsAgreeWithJumpsWhereBothApply() {
    Dice dice(34);
    for (int trial = 0; trial < 30; ++trial) {
      Run jumping = randomRun(dice, 2);
      if (jumping.problem.method != Method::FiniteVolumes || jumping.experiment.walkers > 0 ||
          jumping.experiment.equation != Equation::Heat || jumping.domain().cells() > 1000)
        continue;
      jumping.experiment.source.reset();
      jumping.experiment.heaters = {{{1, 0}, 3, 0.0021, 0.0047}};
      Run stepping = jumping;
      stepping.experiment.source = parseField("formula:0*u", stepping, Role::Source);
      QVERIFY(stepping.hasVaryingTerms());
      VERIFY_NEAR(relativeGap(cellsAt(stepping, 0.01), cellsAt(jumping, 0.01)), 0,
                  jumping.scheme == Scheme::Exact ? 1e-5 : 1e-7);
    }
  }

  void aPulseOfAThousandthOfTheTimelineIsNotMissed() {
    Scene scene{{typedRun({"level=2", "scheme=exact", "corners=insulated", "initial=uniform:0",
                           "source=formula:1e7*(0.000077<t<0.0000771)"})},
                {.end = 1e-4}};
    forEachFrame(scene, {1e-4}, {}, [](std::size_t, const Frames& frames) {
      VERIFY_NEAR(frames[0]->summary().heat, 1, 1e-5);
    });
  }

  void paintGoesIntoTheFieldThatItNames() {
    Run run = typedRun({"level=2", "scheme=exact", "corners=insulated", "initial=uniform:0",
                        "source-v=uniform:0", "diffusivity-v=0"});
    addTouch(run, {Touch::Kind::Brush, 0.5, {{2, 4}}, 0, 3, true});
    const auto frame = Simulation(run).frameAt(1);
    QCOMPARE(frame->summary().norm, 0.0);
    QCOMPARE(frame->fields()[1].values[4], 3.0);
    QCOMPARE(summarise(frame->fields()[1].values).heat, 1.0 / 3);
    setField(run, Role::SourceOfV, std::nullopt);
    QVERIFY(run.touches.empty());
  }

  void aSpikeKeepsItsLogarithmWhenATermIsAdded() {
    const auto isSpike = [](const char* source) {
      Simulation simulation(typedRun({"level=5", "scheme=exact", source}));
      return simulation.frameAt(0.1)->valueRange().spikeHeat.has_value();
    };
    QVERIFY(isSpike("source=formula:60u*(1-u)"));
    QVERIFY(!isSpike("source=formula:u-5"));  // It takes both signs.
  }

  void aFilmHasOneRangeThatHoldsEveryValue() {
    for (const ReadyEquation& ready : readyEquations()) {
      Scene scene;
      chooseEquation(scene.runs[0], ready.name);
      setLevel(scene.runs[0], 5);
      suitTimeline(scene, ready.name);
      std::vector<double> times;
      for (int i = 0; i <= 30; ++i) times.push_back(ready.end * i / 30);
      std::optional<Interval> range;
      forEachFrame(scene, times, {}, [&](std::size_t, const Frames& frames) {
        const Spread spread = spreadOf(frames, ready.end);
        const ColourScale scale(scene.view, spread);
        QVERIFY(range.value_or(spread.run) == spread.run);
        range = spread.run;
        QVERIFY2(!scale.isUnder(frames[0]->summary().minimum) &&
                     !scale.isOver(frames[0]->summary().maximum),
                 ready.name.c_str());
      });
      QVERIFY(range.value().high - range.value().low < 3.5);
    }
  }

  void theBarOnlyGrowsWhileARunIsPlayedAndRewound() {
    Simulation simulation(typedRun({"level=2", "scheme=exact", "corners=insulated",
                                    "initial=uniform:0.001", "source=formula:10u(1-u)"}));
    double high = 0;
    for (const double time : {0.1, 0.5, 0.2, 1.0, 0.0, 0.7}) {
      const auto frame = simulation.frameAt(time);
      QVERIFY(frame->valueRange().interval.high >= std::max(high, frame->summary().maximum));
      high = frame->valueRange().interval.high;
    }
    QCOMPARE(high, 1.0);
  }

  void whatCameBeforeABlowUpKeepsItsColours() {
    Simulation simulation(typedRun({"level=2", "scheme=exact", "corners=insulated",
                                    "initial=uniform:2", "source=formula:u^2"}));
    const Moment last = simulation.advance(1, Seconds(60))->moment();
    QCOMPARE(last.state, Moment::State::BlownUp);
    QCOMPARE(last.breakdown.value().cause, Breakdown::Cause::BlowUp);
    VERIFY_NEAR(last.time, 0.5, 1e-5);
    const auto earlier = simulation.frameAt(0.25);
    VERIFY_NEAR(earlier->summary().maximum, 4, 1e-5);
    QVERIFY(earlier->valueRange().interval.high <= 25);
    VERIFY_REFUSED(Breakdown, "in every other cell", simulation.frameAt(0.6));
  }

  void onlyWhatIsKnownIsOffered() {
    const Run run = typedRun({"scheme=exact", "source=formula:u"});
    VERIFY_REFUSED(InputError, "is not known", Simulation(run).frameAt(steadyTime));
    for (const Plot plot : {Plot::Balance, Plot::Decay, Plot::Convergence})
      VERIFY_REFUSED(InputError, "no such plot", checkPlot(plot, run));
    VERIFY_REFUSED(InputError, "no walkers", typedRun({"corner=A=sin(t)", "walkers=5"}));
    VERIFY_REFUSED(InputError, "finite volumes",
                   typedRun({"method=finite-differences", "source=formula:t"}));
  }

  void theAutomaticStepSuitsAFastReaction() {
    for (const char* scheme : {"scheme=explicit", "scheme=implicit", "scheme=crank-nicolson"}) {
      const Run run = typedRun({"level=2", scheme, "corners=insulated", "initial=uniform:0.3",
                                "source=formula:50000u(1-u)"});
      VERIFY_NEAR(Simulation(run).frameAt(0.01)->summary().minimum, 1, 1e-9);
    }
    const Run alone = typedRun({"source-v=uniform:0"});
    VERIFY_NEAR(stepLimits(typedRun({"source-v=uniform:0", "diffusivity-v=10"})).stable,
                stepLimits(alone).stable / 10, 1e-9);
  }

  void anEditMakesRoomForVaryingTerms() {
    const auto edited = [](const Scene& before, const char* option) {
      Scene scene = before;
      applyOption(scene.runs[0], option);
      shareEdit(scene, before, {&propertyNamed("level")});
      completeEdit(scene, before);
      checkScene(scene);
      return scene;
    };
    Scene scene{{Run(), Run()}};
    scene = edited(edited(scene, "parameter=r=5"), "source=formula:r*u*v");
    for (const Run& run : scene.runs) QVERIFY(run.scheme == Scheme::Exact && run.hasV());
    scene = edited(scene, "parameter=r=6");
    QCOMPARE(varyingFormula(scene.runs[1].experiment.source)->at({}, 0, 1, 1), 6.0);
    scene = edited(scene, "equation=wave");
    for (const Run& run : scene.runs) QVERIFY(run.parameters.empty() && !run.hasVaryingTerms());
    scene = edited(scene, "equation=gray-scott");
    for (const Run& run : scene.runs) QCOMPARE(readyEquationOf(run)->name, "gray-scott");
    QVERIFY(scene.runs[0] == scene.runs[1]);
  }

  void aSideThatVariesInSpaceKeepsItsJumpsAndHasNoPlaceOnCorners() {
    Run run = typedRun({"shape=square", "level=2", "scheme=exact", "sides=x-y"});
    QVERIFY(!run.hasVaryingTerms());
    const auto frame = Simulation(run).frameAt(steadyTime);
    const Point centre = run.domain().centre(17);
    VERIFY_NEAR(frame->cells()[17], centre.x - centre.y, 1e-9);
    VERIFY_NEAR(frame->flow().outflow({}, 0), 1, 1e-8);
    QVERIFY(!setShape(run, shapeNamed("gasket")).empty());
    checkExperiment(run);
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(varying_test, sierpinski::test::VaryingTest)
#include "varying_test.moc"
