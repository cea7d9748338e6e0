#include <set>

#include "core/simulation/pace.hpp"
#include "core/simulation/simulation.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class PaintTest : public QObject {
  Q_OBJECT

  static Touch touch(double time) { return {Touch::Kind::Brush, time, {{6, 121}}, 0.04, 1}; }

 private slots:
  void aListBehavesLikeASortedVector() {
    Dice dice(4);
    TouchList list;
    std::vector<Touch> plain;
    for (int i = 0; i < 5000; ++i) {
      const Touch touch{.time = static_cast<double>(dice.below(40)), .temperature = 1.0 * i};
      const TouchList before = list;
      const auto place =
          std::ranges::upper_bound(plain, touch.time, {}, &Touch::time) - plain.begin();
      QCOMPARE(list.countUpTo(touch.time), static_cast<std::size_t>(place));
      plain.insert(plain.begin() + place, touch);
      list.add(touch);
      QCOMPARE(list.countAlike(before), static_cast<std::size_t>(place));
      QCOMPARE(before.size() + 1, list.size());
      QVERIFY(list[place] == touch && list != before);
    }
    QVERIFY(list.all() == plain && list == TouchList(plain));
  }

  void aTouchCopiesFewOfTheTouchesBeforeIt() {
    Scene scene;
    scene.runs[0].touches = TouchList(std::vector(100'000, touch(0.5)));
    for (const double time : {0.1, 0.5, 0.7}) {
      Scene after = scene;
      addTouch(after, 0, touch(time));
      std::set<const Touch*> old;
      for (std::size_t i = 0; i < 100'000; ++i) old.insert(&scene.runs[0].touches[i]);
      int copied = 0;
      for (std::size_t i = 0; i <= 100'000; ++i)
        copied += old.contains(&after.runs[0].touches[i]) ? 0 : 1;
      QVERIFY(copied <= 1025);
    }
  }

  void paintTakesSecondsToSpreadWheneverItIsMade() {
    for (const Spacing spacing : {Spacing::Log, Spacing::Linear}) {
      for (const Scheme scheme : {Scheme::Explicit, Scheme::Exact}) {
        for (const double when : {0.0, 0.01, 0.9, 1.0}) {
          Scene scene{{Run{.start = UniformStart{0}, .scheme = scheme}}, {.spacing = spacing}};
          addTouch(scene, 0, touch(when));
          const Pace pace(scene, TimeAxis(scene));
          Simulation simulation(scene.runs[0]);
          const auto peakAfter = [&](double seconds) {
            return simulation.frameAt(pace.after(when, Seconds(seconds)))->summary().maximum;
          };
          QVERIFY(peakAfter(2) > 0.8 && peakAfter(4) > 0.4);
          QVERIFY(peakAfter(15) < 0.1);
        }
      }
    }
  }

  void withoutPaintThePaceIsThatOfTheAxis() {
    const Scene scene;
    const TimeAxis axis(scene);
    const Pace pace(scene, axis);
    QCOMPARE(pace.length().count(), 25.0);
    QCOMPARE(pace.after(axis.time(0.2), Seconds(5)), axis.time(0.4));
    QCOMPARE(pace.after(0.5, Seconds(25)), 1.0);
    QCOMPARE(pace.samples(7), axis.samples(7));
  }

  void playingInPiecesReachesTheSameTime() {
    Dice dice(5);
    for (int trial = 0; trial < 100; ++trial) {
      const Scene scene{{randomRun(dice, 1), randomRun(dice, 1)},
                        {.spacing = static_cast<Spacing>(dice.below(2))}};
      const Pace pace(scene, TimeAxis(scene));
      const std::vector<double> times = pace.samples(50);
      QVERIFY(std::ranges::is_sorted(times) && times.front() == 0 && times.back() == 1);
      QVERIFY(std::abs(pace.after(0, pace.length() * 48 / 49) - times[48]) < 1e-9);
    }
  }

  void onlyLatePaintMovesTheEnd() {
    Scene scene;
    addTouch(scene, 0, touch(0.9));
    QCOMPARE(scene.timeline.end, 1.0);
    addTouch(scene, 0, touch(1));
    QCOMPARE(scene.timeline.end, 1.1);
  }
};

SIERPINSKI_TEST(paint_test, PaintTest)
#include "paint_test.moc"
