#include "core/domain/solving.hpp"
#include "core/scene/scene_file.hpp"
#include "core/simulation/pace.hpp"
#include "core/simulation/simulation.hpp"
#include "tests/scene/dense_network.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_network.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Heaters that go on and off in time.
class SwitchesTest : public QObject {
  Q_OBJECT

  static void addRandomHeaters(Run& run, Dice& dice, double end) {
    for (int count = 1 + dice.below(3); count > 0; --count) {
      const double on = dice.oneIn(4) ? 0 : dice.between(0, end / 2);
      addHeater(run, {randomAddress(dice, run.domain()), dice.between(-1, 2), on,
                      dice.oneIn(3) ? HUGE_VAL : on + dice.between(0, end / 2)});
    }
  }

  static Field heatingAt(const Run& run, double time) {
    Field f(run.domain().cells());
    for (const Heater& heater : run.experiment.heaters) {
      Field inside = cellField(run.domain(), heater.address);
      zeroRemoved(run.domain(), inside);
      const double measure = summarise(inside).heat;
      for (std::size_t i = 0; i < f.size() && measure > 0 && heater.isOnAt(time); ++i)
        f[i] += heater.power * inside[i] / measure;
    }
    return f;
  }

 private slots:
  void eachPhaseIsThatOfTheDefinition() {
    Dice dice(1);
    for (int trial = 0; trial < 40; ++trial) {
      Run run{randomNetwork(dice, 130), UniformStart{0.5}, Scheme::Exact};
      if (run.shape().dimension > 3) continue;
      addRandomHeaters(run, dice, 0.1);
      const DenseNetwork dense(run.problem);
      std::vector<double> times = run.experiment.switchTimes();
      times.push_back(0.15);
      Simulation simulation(run);
      Field u(run.domain().cells(), 0.5);
      double putIn = 0;
      double before = 0;
      for (const double time : times) {
        const Field f = heatingAt(run, before);
        u = dense.evolved(u, time - before, f);
        putIn += summarise(f).heat * (time - std::exchange(before, time));
        const auto frame = simulation.frameAt(time);
        QVERIFY2(relativeGap(frame->cells(), u) < 1e-8, sceneText({{run}}).c_str());
        VERIFY_NEAR(frame->moment().heatPutIn, putIn, 1e-12);
        const Interval range = frame->valueRange().intervalUntil(time);
        QVERIFY2(range.low < frame->summary().minimum + 1e-8 &&
                     frame->summary().maximum < range.high + 1e-8,
                 sceneText({{run}}).c_str());
      }
    }
  }

  void aStepTakesTheHeatersMeanPower() {
    for (const Scheme scheme : {Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson}) {
      Run run{{Domain("gasket", 3), insulated}, UniformStart{0}, scheme};
      setStep(run, 1e-3);
      addHeater(run, {{2, 1}, 1000, 0.0101, 0.0109});
      for (const double time : {0.011, 1.0, steadyTime})
        VERIFY_NEAR(Simulation(run).frameAt(time)->summary().heat, 0.8, 1e-11);
      run.experiment.heaters = {{{2, 1}, 1000, 0.0109, 0.0111}};
      Simulation simulation(run);
      QCOMPARE(simulation.frameAt(0.0108)->summary().maximum, 0.0);
      VERIFY_NEAR(simulation.frameAt(0.01095)->summary().heat, 0.05, 1e-11);
      VERIFY_NEAR(simulation.frameAt(0.012)->moment().heatPutIn, 0.2, 1e-12);
    }
  }

  void switchedStepsAreThoseOfTheDefinition() {
    Dice dice(3);
    for (int trial = 0; trial < 30; ++trial) {
      Run run{randomNetwork(dice, 130), UniformStart{0.5}, Scheme::Explicit};
      if (run.shape().dimension > 3) continue;
      const double h = timeStep(run);
      addRandomHeaters(run, dice, 12 * h);
      const DenseNetwork dense(run.problem);
      const double end = dice.between(0, 14 * h);
      Field u(run.domain().cells(), 0.5);
      zeroRemoved(run.domain(), u);
      auto values = Eigen::VectorXd::Map(u.data(), std::ssize(u));
      for (int k = 0; k * h < end; ++k) {
        const double to = std::min((k + 1) * h, end);
        values += (to - k * h) * (dense.source - dense.matrix * values).eval();
        for (const Heater& heater : run.experiment.heaters) {
          Run alone = run;
          alone.experiment.heaters = {heater};
          values += std::max(std::min(heater.off, to) - std::max(heater.on, k * h), 0.0) *
                    Eigen::VectorXd::Map(heatingAt(alone, heater.on).data(), values.size());
        }
      }
      QVERIFY2(relativeGap(Simulation(run).frameAt(end)->cells(), u) < 1e-8,
               sceneText({{run}}).c_str());
    }
  }

  void aWaveIsPushedOnlyWhileTheHeaterIsOn() {
    Run run{{Domain("gasket", 3), insulated}, UniformStart{0}, Scheme::Exact};
    run.experiment.equation = Equation::Wave;
    addHeater(run, {{2, 1}, 3, 0.1, 0.3});
    // The mean is thrown like a ball.
    VERIFY_NEAR(Simulation(run).frameAt(1)->summary().heat, 3 * 0.2 * 0.2 / 2 + 3 * 0.2 * 0.7,
                1e-9);
  }

  void aFrameHasTheSameBitsByAnyPath() {
    Dice dice(2);
    for (int trial = 0; trial < 30; ++trial) {
      Run run = randomRun(dice, 0.05);
      addRandomHeaters(run, dice, 0.05);
      QVERIFY(parseScene(sceneText({{run}})).runs[0] == run);
      Simulation roaming(run, {.checkpointBytes = trial % 2 == 0 ? 0U : 1U << 20});
      for (int seek = 0; seek < 4; ++seek) {
        const double time = dice.between(0, 0.06);
        const auto frame = roaming.frameAt(time);
        const auto direct = Simulation(run).frameAt(time);
        QVERIFY(std::ranges::equal(frame->unknowns(), direct->unknowns()));
        VERIFY_NEAR(frame->moment().heatPutIn, direct->moment().heatPutIn, 1e-13);
      }
    }
  }

  void aClickSwitchesFromThenOn() {
    Scene scene;
    const std::vector<Heater>& heaters = scene.runs[0].experiment.heaters;
    const auto click = [&](double time) { switchHeater(scene, 0, {{2, 1}, 1, time}); };
    for (const double time : {0.1, 0.3, 0.5}) click(time);
    QVERIFY(heaters == (std::vector<Heater>{{{2, 1}, 1, 0.1, 0.3}, {{2, 1}, 1, 0.5}}));
    click(0.2);
    QVERIFY(heaters == (std::vector<Heater>{{{2, 1}, 1, 0.1, 0.2}}));
    click(0.1);
    QVERIFY(heaters.empty());
    click(0.99);
    QVERIFY(scene.timeline.end > 1.05);
  }

  void paintIsNotSeenBeforeItsTime() {
    Run run{{Domain("gasket", 3), insulated}, UniformStart{0}};
    setStep(run, 1e-3);
    for (const double time : {0.0104, 0.0109})
      addTouch(run, {Touch::Kind::Brush, time, {{3, time < 0.0105 ? 0U : 20U}}, 0, 27});
    Simulation simulation(run);
    for (const auto& [time, heat] :
         {std::pair{0.011, 2.0}, {0.0103, 0.0}, {0.0108, 1.0}, {0.01, 0.0}, {0.0109, 2.0}})
      VERIFY_NEAR(simulation.frameAt(time)->summary().heat, heat, 1e-13);
  }
};

SIERPINSKI_TEST(switches_test, SwitchesTest)
#include "switches_test.moc"
