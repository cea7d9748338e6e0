#include "core/scene/intent.hpp"

#include <QTest>

#include "core/simulation/simulation.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class IntentTest : public QObject {
  Q_OBJECT

 private slots:
  void aWaveGetsAGraphInLinearTime() {
    const Scene before;
    Scene scene = before;
    setEquation(scene.runs[0], Equation::Wave);
    const auto notes = completeEdit(scene, before);
    QCOMPARE(notes.at(0).text(), "The run is now a wave, drawn as a graph, in linear time.");
    QVERIFY(scene.view.style == Style::Graph && scene.timeline.spacing == Spacing::Linear);
    QVERIFY(scene.runs[0].scheme == Scheme::Exact);
  }

  void aPluckedWaveIsPluckedOnAnotherShapeToo() {
    Scene before{{Run{{{"gasket", 4}}, UniformStart{0}, Scheme::Exact}}};
    setEquation(before.runs[0], Equation::Wave);
    addTouch(before.runs[0], {Touch::Kind::Pluck, 0, {{4, 13}}, 0.25, 1});
    for (const char* name : {"interval", "carpet", "tetrahedron"}) {
      Scene scene = before;
      setShape(scene.runs[0], shapeNamed(name));
      completeEdit(scene, before);
      QVERIFY2(Simulation(scene.runs[0]).frameAt(0)->summary().maximum > 0.5, name);
    }
  }

  void anEditThatNeedsNothingIsLeftAlone() {
    const Scene before;
    Scene scene = before;
    addHeater(scene.runs[0], {{1, 0}, 1});
    const Scene wanted = scene;
    QVERIFY(completeEdit(scene, before).empty() && scene == wanted);
  }

  void theLastChoiceAlwaysStands() {
    Dice dice(19);
    Scene scene;
    for (int round = 0; round < 500; ++round) {
      const Scene before = scene;
      Run& run = scene.runs[0];
      const int choice = dice.below(6);
      if (choice == 0) setEquation(run, static_cast<Equation>(dice.below(equations().size())));
      if (choice == 1) run.experiment.walkers = 1 + round;
      if (choice == 2) run.experiment.heaters = {{{1, 0}, 1.0 + round}};
      if (choice == 3) addTouch(run, {.at = {{1, 1}}, .radius = 0.1});
      if (choice == 4) run.problem.boundary[0] = 1.0 + round;
      if (choice == 5) run.experiment.purpose = MeasuresResistance{{{{{}, 0}, {{}, 1}}}};
      const Run chosen = run;
      const bool told = !completeEdit(scene, before).empty();
      checkScene(scene);
      QCOMPARE(told,
               run != chosen || scene.view != before.view || scene.timeline != before.timeline);
      const std::array stands{run.experiment.equation == chosen.experiment.equation,
                              run.experiment.walkers == chosen.experiment.walkers,
                              run.experiment.heaters == chosen.experiment.heaters,
                              run.touches == chosen.touches,
                              run.problem == chosen.problem,
                              !run.evolves()};
      QVERIFY(stands.at(choice));
    }
  }

  void aFineMaterialRaisesTheLevel() {
    const Scene before{{Run{{{"gasket", 2}}}}};
    Scene scene = before;
    setMaterial(scene.runs[0], {{4, 13}, 0});
    QVERIFY(completeEdit(scene, before).at(0).text().starts_with("The level is now 4"));
    QCOMPARE(scene.runs[0].domain().level(), 4);
  }

  void removingACellTakesItsHeaterAway() {
    Scene before;
    before.runs[0].experiment.heaters = {{{2, 1}, 1}, {{1, 1}, 2}};
    Scene scene = before;
    setMaterial(scene.runs[0], {{1, 0}, 0});
    QCOMPARE(completeEdit(scene, before).size(), 1);
    QVERIFY(scene.runs[0].experiment.heaters == (std::vector<Heater>{{{1, 1}, 2}}));
  }

  void whatHasNoPlaceOnANewShapeIsNamed() {
    Scene before{{Run{{{"square", 2}}, UniformStart{0}}}};
    addHeater(before.runs[0], {{1, 4}, 1});
    Scene scene = before;
    setShape(scene.runs[0], shapeNamed("carpet"));
    QCOMPARE(completeEdit(scene, before).at(0).text(),
             "The heater in the cell E has no place on 'carpet'.");
  }
};

SIERPINSKI_TEST(intent_test, IntentTest)
#include "intent_test.moc"
