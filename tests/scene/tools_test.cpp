#include "core/scene/tools.hpp"

#include "tests/support/files.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;

class SceneToolsTest : public QObject {
  Q_OBJECT

 private slots:
  void aSecondClickUndoesTheFirst() {
    Run run;
    for (int click = 1; click <= 2; ++click) {
      toggleMaterial(run, {{2, 4}, 0});
      toggleProbe(run, {3, 1});
      QCOMPARE(run.domain().materials().size() + run.probes.size(), click == 1 ? 2U : 0U);
    }
  }

  void aMaterialTakesThePlaceOfFinerOnesInItsCell() {
    Run run;
    for (const Address address : {Address{2, 4}, Address{2, 0}, Address{1, 1}})
      toggleMaterial(run, {address, 5});
    QVERIFY(run.domain() == Run().domain().withMaterial("B", 5).withMaterial("AA", 5));
  }

  void theNinthProbeIsRefused() {
    Run run;
    for (Cell cell = 0; cell < maxProbes; ++cell) toggleProbe(run, {2, cell});
    VERIFY_REFUSED(InputError, "at most 8 probes", toggleProbe(run, {2, 8}));
  }

  void aPluckMakesAWaveAtRestAndAHeaterEndsIt() {
    Scene scene;
    takeUp(Tool::Pluck, scene, 0);
    QVERIFY(scene.runs[0].experiment.equation == Equation::Wave && isAtRest(scene.runs[0]));
    takeUp(Tool::Heater, scene, 0);
    QVERIFY(scene.runs[0].experiment.equation != Equation::Wave);
  }

  void clearingLeavesWhatOtherToolsHaveAdded() {
    Run run;
    toggleProbe(run, {1, 0});
    releaseWalkers(run, {2, 1});
    clearWhatToolAdded(Tool::Walkers, run);
    QVERIFY(run.experiment.walkers == 0 && run.probes.size() == 1);
  }
};

SIERPINSKI_TEST(tools_test, SceneToolsTest)
#include "tools_test.moc"
