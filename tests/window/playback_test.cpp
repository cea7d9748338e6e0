#include <QScreen>

#include "core/simulation/simulation.hpp"
#include "tests/support/video.hpp"
#include "tests/window/user.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/picture_words.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/widgets/marked_slider.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class PlaybackTest : public QObject {
  Q_OBJECT

  /// A column of one of the reference tables.
  static Field reference(const QString& table, int column) {
    Field values;
    const QStringList rows =
        QString::fromStdString(contentsOf(pathOf(TEST_DATA "/" + table + ".csv")))
            .split('\n', Qt::SkipEmptyParts);
    for (const QString& row : rows.mid(1))
      values.push_back(row.section(',', column, column).toDouble());
    return values;
  }

  static bool agrees(const Frame& frame, const Field& expected) {
    const double tolerance = 1e-9 * std::ranges::max(expected);
    return std::ranges::equal(frame.cells(), expected,
                              [&](double a, double b) { return std::abs(a - b) <= tolerance; });
  }

 private slots:
  void itOpensPlayingAndSpacePauses() {
    const User user(loadPreset(defaultPreset));
    QVERIFY(user.player().isPlaying());
    waitUntil([&] { return user.player().time() > 0; }, "time passes");
    user.press(Qt::Key_Space);
    const std::int64_t step = *user.frame().moment().step;
    QTest::qWait(100);
    QCOMPARE(user.frame().moment().step, step);
    user.click("step-forward");
    QCOMPARE(user.frame().moment().step, step + 1);
    user.press(Qt::Key_Comma);
    QCOMPARE(user.frame().moment().step, step);
    user.click("rewind");
    QCOMPARE(user.frame().moment().step, 0);
  }

  void fromBetweenTwoStepsEitherIsOneStepAway() {
    const double h = timeStep(pausedAt(0).runs[0]);
    for (const auto& [button, step] : {std::pair{"step-back", 10}, std::pair{"step-forward", 11}}) {
      const User user(pausedAt(10.5 * h));
      user.click(button);
      QCOMPARE(user.frame().moment().time, step * h);
    }
  }

  void oneClickShowsEachStepOfThePaper() {
    const User user(loadPreset(defaultPreset), {{}, defaultPreset});
    for (const QString preset : {"paper-gasket", "paper-tetrahedron"}) {
      user.player().setPlaying(false);  // So that the wait is for the scene that opens next.
      user.chooseShowpiece(preset.toStdString());
      waitUntil(
          [&] {
            return user.player().isPlaying() &&
                   user.window().document().origin().preset == preset.toStdString();
          },
          "it opens");
      int column = 1;
      for (const std::int64_t step : std::vector(user.scene().timeline.marks)) {
        user.click(QString("mark-%1").arg(step));
        QCOMPARE(user.frame().moment().step, step);
        QVERIFY(agrees(user.frame(), reference(preset, column++)));
      }
      user.choose("speed", 8);
      user.click("play");
      waitUntil([&] { return !user.player().isPlaying(); }, "it plays to the end");
      QVERIFY(agrees(user.frame(), reference(preset, column)));
      user.click("play");
      QVERIFY(user.player().time() < 1);
    }
  }

  void theScreenShowsTheLegendsColours() {
    const User user(pausedAt(500 * 5e-6));
    const Field expected = reference("paper-gasket", 4);
    // The bar is logarithmic, from 10⁻⁶ to the start's peak of 1/3.
    const auto colourOf = [](double u) {
      const double position = std::log(std::max(u, 1e-6) / 1e-6) / std::log(1.0 / 3 / 1e-6);
      return paletteOf(ColourMap::Auto, Theme::Dark, false)
          .colours.at(static_cast<std::size_t>(256 * position));
    };
    for (const int style : {0, 1}) {
      user.click("style-" + QString::fromStdString(nameOf(static_cast<Style>(style))));
      for (const Cell cell : {0, 100, 115, 121, 250, 728}) {
        QVERIFY(colourDistance(user.colourAt(user.placeOf(user.run().domain().centre(cell))),
                               toQColor(colourOf(expected[cell]))) <= 2);
      }
      QCOMPARE(user.colourAt(user.placeOf({0.5, 0.29, 0})), ThemeColours(Theme::Dark).background);
    }
    user.press(Qt::Key_L);
    QCOMPARE(user.colourAt(user.placeOf({0.5, 0.29, 0})), QColor(Qt::white));
  }

  void theTimelineDragsBothWays() {
    const User user(pausedAt(0));
    double before = 0;
    for (const int notch : {9000, 3000, 7000}) {
      user.slide("timeline", notch);
      const Frame& frame = user.frame();
      QCOMPARE(frame.moment().time > before, notch != 3000);
      before = frame.moment().time;
      const Run& run = user.run();
      QVERIFY(std::ranges::equal(
          frame.cells(),
          solve(run.problem, startField(run.start, run.problem), before, run.scheme, 5e-6)));
    }
    user.choose("spacing", 0);
    user.type("end", "0,5");
    user.slide("timeline", 5000);
    QVERIFY(std::abs(user.frame().moment().time - 0.25) < 0.002);
  }

  void draggingDuringPlayNeverShowsAStaleFrame() {
    const User user(loadPreset(defaultPreset));
    int pictures = 0;
    int stale = 0;
    connect(&user.window().view(), &FractalView::pictureChanged, this, [&] {
      const Frame& frame = user.window().view().picture()->drawings[0].frame();
      const double steps = frame.moment().time / timeStep(user.run());
      stale += static_cast<int>(frame.problem() != user.run().problem ||
                                std::abs(steps - static_cast<double>(*frame.moment().step)) >= 1);
      ++pictures;
    });
    for (int round = 0; round < 30; ++round) {
      user.slide("level", 2 + round * 5 % 9);
      QTest::qWait(round % 4 * 4);
      user.slide("step-slider", 200 + round * 137 % 500);
      const int seen = pictures;
      if (round % 3 == 0) waitUntil([&] { return pictures > seen; }, "a new picture");
    }
    QCOMPARE(stale, 0);
    QVERIFY(user.player().isPlaying());
  }

  void movingMKeepsTimeAndCameraAndArrivesAtOnce() {
    const User user(pausedAt(0.1));
    User::wheel(user.window().view(), {400, 400}, 2);
    const Camera camera = user.scene().view.camera;
    const double heat = user.frame().summary().heat;
    user.slide("level", 13);
    QCOMPARE(user.frame().moment().time, 0.1);
    QCOMPARE(user.frame().moment().step, 833'333'334);
    QVERIFY(std::abs(user.frame().summary().heat / heat - 1) < 1e-3);
    QVERIFY(user.settle().drawings[0].isCoarsened());
    QVERIFY(user.scene().view.camera == camera);
  }

  void aSolverThatLagsIsShownWhilePresentingToo() {
    for (const QString remedy : {"use-exact", "cancel-wait"}) {
      // A hair past the limit, so that every step has to be taken.
      const User user(pausedAt(0.1, [](Run& run) {
        setLevel(run, 12);
        run.allowUnstable = true;
        setStep(run, 1.09226667e-9);
      }));
      user.press(Qt::Key_F11);
      // The proportions of a projector of 1024×768.
      const int height = user.window().screen()->size().height();
      user.window().setGeometry(0, 0, height * 4 / 3, height);
      waitUntil([&] { return user.textOf("estimate").endsWith(" left"); }, "it says so");
      QTRY_VERIFY(user.find("estimate").sizeHint().width() <= user.find("estimate").width());
      // The groove is filled as far as the picture has come, not up to the handle.
      auto& timeline = user.find<MarkedSlider>("timeline");
      const auto grooveAt = [&](int value) {
        return timeline.grab().toImage().pixelColor(timeline.placeOf(value).toPoint());
      };
      QCOMPARE(grooveAt(timeline.value() - 500), timeline.palette().color(QPalette::Mid));
      user.click(remedy);
      QCOMPARE(user.frame().moment().time == 0.1, remedy == "use-exact");
      QVERIFY(user.visible("estimate") == nullptr);
      if (remedy == "use-exact")
        QCOMPARE(grooveAt(timeline.value() - 500), timeline.palette().color(QPalette::Link));
    }
  }

  void aTimeOrAStepCanBeTyped() {
    const User user(loadPreset(defaultPreset));
    user.press(Qt::Key_G);
    User::type(*user.window().focusWidget(), "k = 500");
    QVERIFY(!user.player().isPlaying() && agrees(user.frame(), reference("paper-gasket", 4)));
    QCOMPARE(headingOf(user.settle()).steps.at(0).text, "k = 500");
    user.type("go-to", "0,00250125");
    QCOMPARE(headingOf(user.settle()).steps.at(0).text, "k = 500 and a partial step");
    user.type("go-to", "t=2");
    QCOMPARE(user.frame().moment().time, 2.0);
    QCOMPARE(user.scene().timeline.end, 2.0);
    user.choose("scheme", 3);
    user.type("go-to", "k=3");
    QVERIFY(user.textOf("complaint").contains("takes no steps"));
  }

  void theLockedStepStaysStable() {
    const User user(pausedAt(0));
    user.slide("step-slider", 1000);
    QCOMPARE(timeStep(user.run()), 1.7e-5);
    user.type("step", "2e-5");
    QVERIFY(user.textOf("complaint").contains("Use 1.7e-5 or less"));
    user.slide("level", 8);
    QVERIFY(timeStep(user.run()) < 4.0 / 15 / std::pow(5, 8));

    const auto& slider = user.find<MarkedSlider>("step-slider");
    user.click("unlock");
    for (const auto& [mark, step] : {std::pair{0, 2.0 / 9}, std::pair{1, 4.0 / 15}}) {
      user.slide("step-slider", slider.marks().at(mark).value);
      QVERIFY(std::abs(timeStep(user.run()) * std::pow(5, 8) / step - 1) < 0.05);
    }
  }

  void aBlowUpIsExplainedStoppedAndMended() {
    const User user(pausedAt(0.5));
    user.choose("speed", 8);
    user.click("unlock");
    for (const QString remedy : {"use-implicit", "stable-step"}) {
      user.choose("scheme", 0);
      user.type("step", "3e-5");
      waitUntil([&] { return user.player().blowUp().has_value(); }, "it blows up");
      QVERIFY(user.textOf("stability").contains("past the limit 1.707×10⁻⁵"));
      QVERIFY(!user.player().isPlaying());
      QVERIFY(user.frame().summary().norm > 1e9 && std::isfinite(user.frame().summary().norm));
      user.click(remedy);
      user.press(Qt::Key_Space);
      QVERIFY(user.visible("stability") == nullptr);
      QVERIFY(user.frame().summary().maximum <= 1.0 / 3);
    }
  }

  void playbackAndFilmsLandOnWholeSteps() {
    const Scene scene = withoutStages("implicit");  // Its runs have two different steps.
    const auto isWhole = [](double time) { return std::abs(std::remainder(time, 1e-3)) < 1e-12; };
    QVERIFY(std::ranges::all_of(frameTimes(scene, {"a.mp4"}), isWhole));
    QCOMPARE(frameTimes(scene, {"a-{frame}.png"}), frameTimes(scene, {"a.mp4"}));
    QVERIFY(!std::ranges::all_of(frameTimes(scene, {"a.pvd"}), isWhole));

    const User user(scene);
    int partial = 0;
    connect(&user.player(), &Player::framesChanged, this, [&] {
      for (const auto& frame : user.player().frames())
        partial += static_cast<int>(frame->moment().stepPart < 1);
    });
    waitUntil([&] { return user.player().time() > 0.0025; }, "it has taken three steps");
    user.player().setPlaying(false);
    QCOMPARE(partial, 0);
  }

  void aPausedRunStaysOnAWholeStepWhenItsShapeChanges() {
    const User user(pausedAt(0.0123));
    user.settle();
    user.chooseShape("carpet");
    QCOMPARE(user.frame().moment().stepPart, 1.0);
    QVERIFY(std::abs(user.player().time() - 0.0123) <= timeStep(user.run()) / 2);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(user.frame().moment().time, 0.0123);
  }

  void anEditAfterTheEndPlaysTheRunAgain() {
    const User user(pausedAt(0.5));
    user.press(Qt::Key_N);
    QVERIFY(user.player().time() == 0.5 && !user.player().isPlaying());
    user.type("go-to", "1");
    user.press(Qt::Key_L);  // No edit of the problem.
    QVERIFY(!user.player().isPlaying());
    user.press(Qt::Key_M);
    QVERIFY(user.player().time() < 0.001 && user.player().isPlaying());
  }

  void theOpeningSceneRepeatsAndNoOther() {
    for (const std::string preset : {defaultPreset, "paper-tetrahedron"}) {
      const User user(withoutStages(preset), {{}, preset});
      user.player().seek(0.95);
      waitUntil([&] { return user.player().time() < 0.5 || !user.player().isPlaying(); },
                "it ends");
      QCOMPARE(user.player().isPlaying(), preset == defaultPreset);
    }
  }

  void aTimeThatIsRefusedLeavesThePlayheadAtThePicture() {
    Scene scene = pausedAt(1e-5, [](Run& run) {
      run.problem.setBoundary(insulated);
      run.scheme = Scheme::Exact;
      run.experiment.walkers = 5;
      setLevel(run, 8);
    });
    scene.timeline.end = 1e6;
    const User user(scene);
    user.settle();
    user.type("go-to", "1e6");
    QVERIFY2(user.textOf("complaint").contains("Walkers can be followed"),
             qPrintable(user.textOf("complaint")));
    QTRY_COMPARE(user.player().time(), 1e-5);
    QCOMPARE(user.frame().moment().time, 1e-5);
  }
};

SIERPINSKI_WINDOW_TEST(playback_test, PlaybackTest)
#include "playback_test.moc"
