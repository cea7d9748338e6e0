#include "core/export/frame_source.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class ProgressTest : public QObject {
  Q_OBJECT

 private slots:
  void aSteadyPaceGivesTheTimeLeft() {
    for (const double whole : {8.0, 86'400.0}) {
      ProgressMeter meter;
      ProgressMeter::Reading reading;
      for (int quarter = 1; quarter <= 12; ++quarter)
        reading = meter.note(quarter / whole / 4, Seconds(quarter / 4.0));
      VERIFY_NEAR(reading.left.value().count(), whole - 3, 1e-6 * whole);
    }
  }

  void aSlowBeginningGivesNoWildEstimate() {
    for (const double power : {2, 3, 8}) {
      ProgressMeter meter;
      for (int tenth = 1; tenth <= 300; ++tenth) {
        const auto reading = meter.note(std::pow(tenth / 300.0, power), Seconds(tenth / 10.0));
        QVERIFY(reading.left.value_or(Seconds()) < Seconds(300));
        QVERIFY(reading.done < 0.1 || reading.left);
      }
    }
  }

  void thePartDoneNeverGoesBack() {
    Dice dice(1);
    ProgressMeter meter;
    double before = 0;
    for (int i = 0; i < 2000; ++i) {
      const auto reading =
          meter.note(dice.between(0, i / 1500.0), Seconds(std::floor(i / 3.0) * 0.01));
      QVERIFY(reading.done >= before && reading.done <= 1 &&
              std::isfinite(reading.left.value_or(Seconds()).count()));
      before = reading.done;
    }
  }

  void setUpsAndFramesShareOneScale() {
    Run run{{Domain("carpet", 5)}, ModeStart{2}, Scheme::Exact};
    addHeater(run, {{1, 0}, 1});
    std::vector<double> times(30);
    for (std::size_t i = 0; i < times.size(); ++i) times[i] = 0.01 * static_cast<double>(i);
    std::vector<double> told;
    forEachFrame({{run}}, times, {{}, [&](double done) { told.push_back(done); }},
                 [](std::size_t, const Frames&) {});
    QVERIFY(std::ranges::is_sorted(told) && told.front() < 0.01 && told.back() > 0.6 &&
            told.back() <= 1);
  }
};

SIERPINSKI_TEST(progress_test, ProgressTest)
#include "progress_test.moc"
