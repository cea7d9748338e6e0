#include <QListWidget>

#include "tests/support/near.hpp"
#include "tests/support/video.hpp"
#include "tests/window/user.hpp"
#include "ui/plots/chart.hpp"
#include "ui/render/theme_colours.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class LaboratoryTest : public QObject {
  Q_OBJECT

  static Scene cold(const char* shape, int level) {
    return pausedAt(0.1, [&](Run& run) {
      run = {{Domain(shape, level)}, UniformStart{0}, Scheme::Exact};
    });
  }

  static void clickAt(const User& user, Point point) {
    User::click(user.window().view(), user.placeOf(point));
  }

  static int inkedPixels(const User& user, const QRectF& part) {
    user.settle();
    const QImage image = user.window().view().grab(part.toRect()).toImage();
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
      for (int x = 0; x < image.width(); ++x)
        count += static_cast<int>(
            colourDistance(image.pixelColor(x, y), ThemeColours(Theme::Dark).text) < 12);
    }
    return count;
  }

  static QRectF around(const User& user, Point point, double reach) {
    return QRectF(user.placeOf(point), QSizeF(0, 0)).adjusted(-reach, -reach, reach, reach);
  }

 private slots:
  void aSourceIsChosenAsAStartIsAndEndsWithTheExperiments() {
    const User user(pausedAt(0));
    const QStringList controls{"equation", "source", "steady", "strength"};
    for (const QString& id : controls) QVERIFY2(user.visible(id) == nullptr, qPrintable(id));
    user.press(Qt::Key_X);
    for (const QString& id : controls) user.find(id);
    QVERIFY(user.visible("brush-size") == nullptr && user.visible("walkers") == nullptr);

    user.choose("source", 3);
    user.type("source-value", "2");
    QVERIFY(user.run().experiment.source == Start(UniformStart{2}));
    user.press(Qt::Key_X);
    QVERIFY(user.run().experiment == Experiment{} && user.visible("source") == nullptr);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(user.textOf("source-value"), "2");
  }

  void aStartAndASourceArePlacedByAClick() {
    Scene scene = pausedAt(0);
    scene.runs[0].experiment.source = CellStart{{2, 0}};
    const User user(scene);
    user.click("start-place");
    clickAt(user, {0.25, 0.432, 0});  // The middle of AC.
    user.click("more");
    QVERIFY2(QStringList({"ACCCCC.C", "CAAAAA.A"}).contains(user.textOf("start-value")),
             qPrintable(user.textOf("start-value")));
    QCOMPARE(user.window().tools().tool(), Tool::Look);
    user.click("source-place");
    clickAt(user, {0.95, 0.02, 0});
    QCOMPARE(user.textOf("source-value"), "BB");
  }

  void heatersArePlacedAndSettle() {
    const User user(cold("gasket", 3));
    user.player().seek(0);
    const Point warm = Domain("gasket", 3).centre(5);
    const Point cool = Domain("gasket", 3).centre(16);
    user.press(Qt::Key_7);
    clickAt(user, warm);
    user.click("tool-cooler");
    user.type("strength", "0.5");
    clickAt(user, cool);
    QVERIFY(user.run().experiment.heaters == (std::vector<Heater>{{{3, 5}, 1}, {{3, 16}, -0.5}}));
    user.player().seek(0.1);
    QCOMPARE(user.frame().summary().hottest, Cell{5});
    QCOMPARE(user.frame().summary().coldest, Cell{16});
    user.click("tool-look");
    const QPointF aside = QPointF(4, 4) * user.settle().layout.unit;
    QVERIFY(colourDistance(user.colourAt(user.placeOf(warm) + aside),
                           ThemeColours(Theme::Dark).danger) < 40);

    user.click("steady");
    QCOMPARE(user.frame().moment().time, steadyTime);
    user.click("tool-cooler");
    clickAt(user, cool);
    const Flow flow = user.frame().flow();
    VERIFY_NEAR(flow.outflow({}, 0) + flow.outflow({}, 1) + flow.outflow({}, 2), 1, 1e-9);
    QCOMPARE(user.player().snapshot().timeline.now, steadyTime);

    // With nothing held the edit stands, and the playhead gives way.
    user.window().document().editRun(Message::tr("Change the boundary"),
                                     [](Run& run) { run.problem.setBoundary(insulated); });
    waitUntil([&] { return user.textOf("complaint").contains("no steady state"); }, "it says why");
    VERIFY_NEAR(user.frame().summary().heat, user.scene().timeline.end, 1e-9);
  }

  void aPinOverAHoleIsHitByAClickOnIt() {
    Scene scene = cold("gasket", 6);
    scene.runs[0].experiment.heaters = {{{2, 1}, 1}};
    scene.runs[0].probes = {{2, 5}, {9, 19'000}};
    const User user(scene);
    user.press(Qt::Key_7);
    clickAt(user, Domain("gasket", 2).centre(1));
    QVERIFY(user.run().experiment.heaters == (std::vector<Heater>{{{2, 1}, 1, 0, 0.1}}));
    user.press(Qt::Key_5);
    for (const Address probe : scene.runs[0].probes)
      clickAt(user, Domain("gasket", probe.level).centre(probe.cell));
    QVERIFY(user.run().probes.empty());
  }

  void aSeekThatOvertakesAFailedSteadyStateKeepsTheEdit() {
    const User user(cold("gasket", 3));
    user.settle();
    user.player().seekSteady();
    user.settle();
    user.window().document().editRun(Message::tr("Change the boundary"), [](Run& run) {
      run.problem.setBoundary(insulated);
      addHeater(run, {{1, 0}, 1});
    });
    user.player().seek(0.5);
    VERIFY_NEAR(user.frame().summary().heat, 0.5, 1e-9);
  }

  void twoClicksMeasureAResistance() {
    const User user(cold("gasket", 7));
    user.press(Qt::Key_0);
    clickAt(user, {0.004, 0.002, 0});
    QVERIFY(user.run().evolves());
    User::move(user.window().view(), user.placeOf({0.005, 0.002, 0}));
    QCOMPARE(user.window().view().accessibleDescription(), "Now click another place");
    User::move(user.window().view(), user.placeOf({0.508, 0.002, 0}));
    QCOMPARE(user.window().view().accessibleDescription(),
             "Click to measure between corner A and the point B.A");
    clickAt(user, {0.508, 0.002, 0});
    VERIFY_NEAR(user.frame().measurement()->resistance, 11.0 / 30, 1e-10);
    QVERIFY(inkedPixels(user, around(user, {0.25, 0, 0}, 14)) > 30);  // An arrow.
    QVERIFY(user.visible("timeline") == nullptr);
    user.click("stop-measuring");
    user.find("timeline");
    user.player().setPlaying(false);
    QCOMPARE(user.frame().summary().maximum, 0);

    user.chooseShape("square");
    clickAt(user, {0.05, 0.4, 0});
    clickAt(user, {0.07, 0.6, 0});
    QVERIFY(user.textOf("complaint").contains("one place"));
    clickAt(user, {0.05, 0.4, 0});
    clickAt(user, {0.9, 0.6, 0});
    VERIFY_NEAR(user.frame().measurement()->resistance, 1, 1e-9);
  }

  void arrowsAndWalkersAppearWhereTheHeatIs() {
    Scene scene = pausedAt(0.001, [](Run& run) {
      run = {{Domain("gasket", 5)}, CellStart{{2, 1}}, Scheme::Exact};
    });
    scene.view.laboratory = true;
    const User user(scene);
    const auto inkNear = [&](Cell cell) {
      return inkedPixels(user, around(user, Domain("gasket", 2).centre(cell), 60));
    };
    QCOMPARE(inkNear(1), 0);
    user.click("flux");
    QVERIFY(inkNear(1) > 50 && inkNear(7) == 0);
    user.click("flux");
    user.click("tool-walkers");
    QVERIFY(!user.find("histogram").isEnabled());
    user.type("walkers", "100");
    QVERIFY(inkNear(1) > 300 && inkNear(7) == 0);

    const std::vector<std::uint32_t> counts = user.frame().moment().walkers->counts;
    user.type("go-to", "0.01");
    QVERIFY(user.frame().moment().walkers->counts != counts);
    user.type("go-to", "0.001");
    QCOMPARE(user.frame().moment().walkers->counts, counts);
    user.click("histogram");
    QCOMPARE(user.frame().summary().maximum, std::ranges::max(counts) * 27.0 / 100);
    QCOMPARE(inkNear(1), 0);

    user.press(Qt::Key_7);
    clickAt(user, Domain("gasket", 5).centre(3));
    QVERIFY(user.textOf("news").contains("walkers are taken away") &&
            user.run().experiment.heaters.size() == 1);
  }

  void aPluckIsHeldUntilItIsLetGo() {
    const User user(cold("gasket", 5));
    user.press(Qt::Key_9);
    QVERIFY(user.textOf("news").contains("now a wave") && !user.find("steady").isEnabled());
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(user.scene().runs == cold("gasket", 5).runs && user.scene().view.style == Style::Cells);
    user.press(Qt::Key_Y, Qt::ControlModifier);
    FractalView& view = user.window().view();
    const QPoint at = user.placeOf(Domain("gasket", 5).centre(40)).toPoint();
    QTest::mousePress(&view, Qt::LeftButton, {}, at);
    QCOMPARE(user.frame().summary().hottest, Cell{40});
    QCOMPARE(user.frame().summary().maximum, 1);
    QVERIFY(!user.player().isPlaying());
    QTest::mouseRelease(&view, Qt::LeftButton, {}, at);
    waitUntil([&] { return user.player().frames().at(0)->summary().minimum < -0.05; },
              "it swings below 0");
  }

  void aWaveChosenAtTheSteadyStatePlays() {
    Scene scene = withoutStages("heaters");
    scene.timeline.now = steadyTime;
    const User user(scene);
    user.choose("equation", 1);
    waitUntil([&] { return user.player().time() > 0 && user.player().time() < 1; }, "it plays");
    QVERIFY(user.visible("complaint") == nullptr);
  }

  void theProfileFollowsThePlayhead() {
    Scene scene = cold("interval", 6);
    scene.runs[0].problem.boundary[0] = 1.0;
    const User user(scene);
    user.press(Qt::Key_P);
    user.choose("plot-shown", 4);
    const auto& chart = dynamic_cast<Chart&>(*user.find("plot").parentWidget());
    const auto middle = [&] {
      user.settle();
      return chart.chartData().curves.at(0).points.at(32).y;
    };
    VERIFY_NEAR(middle(), 0.26276, 1e-4);  // From the sine series.
    user.press(Qt::Key_I);
    VERIFY_NEAR(middle(), 0.5, 1e-10);
    user.choose("plot-shown", 8);
    QCOMPARE(user.textOf("no-plot"), "The heat equation has no such plot. The wave equation has.");
    QVERIFY(user.visible("plot") == nullptr);
  }

  void theGalleryHasChapters() {
    const User user(pausedAt(0));
    user.click("lessons");
    auto& list = *user.window().findChild<QListWidget*>("gallery");
    QStringList headings;
    for (int row = 0; row < list.count(); ++row) {
      const auto* heading = qobject_cast<QLabel*>(list.itemWidget(list.item(row)));
      if (heading == nullptr) continue;
      headings << heading->text();
      QVERIFY(list.visualItemRect(list.item(row + 1)).top() >
              list.visualItemRect(list.item(row)).bottom());
    }
    QCOMPARE(headings.size(), 8);
    QCOMPARE(headings.back(), "Your own equation");
    list.scrollToBottom();
    User::click(*list.viewport(), list.visualItemRect(list.item(list.count() - 1)).center());
    user.awaitPreset("turing");
  }

  void theSideBarCallsLeapfrogByItsName() {
    const User user(pausedAt(0, [](Run& run) { setEquation(run, Equation::Wave); }));
    QCOMPARE(user.find<QComboBox>("scheme").currentText(), "Leapfrog");
    user.choose("equation", 0);
    QCOMPARE(user.find<QComboBox>("scheme").currentText(), "Explicit Euler");
  }

  void aClickPlacesTheParticleAnew() {
    Scene scene = pausedAt(0.3, [](Run& run) { run.problem.boundary[0] = 1.0; });
    scene.view.laboratory = true;
    const User user(scene);
    QVERIFY(user.visible("field") == nullptr);
    user.choose("equation", 2);
    QVERIFY(user.textOf("news").contains("quantum particle") &&
            hasHomogeneousBoundary(user.run().problem));
    user.press(Qt::Key_9);
    for (const Cell cell : {200U, 600U}) {
      user.settle();
      User::click(user.window().view(), user.placeOf(user.run().domain().centre(cell)));
      QVERIFY(user.player().isPlaying() && user.run().touches.size() == 1);
      user.type("go-to", "0");
      user.settle();
      const Summary& density = user.frame().summary();
      QVERIFY(length(user.run().domain().centre(density.hottest) -
                     user.run().domain().centre(cell)) < 0.03);
      QVERIFY(density.maximum == 1 && density.heat < 0.05);
    }
    user.choose("field", 3);
    waitUntil([&] { return user.frame().summary().maximum == 0; }, "the imaginary part is shown");
  }

  void noCircleLiesOverAFreshPluck() {
    const User user(pausedAt(0));
    user.press(Qt::Key_9);
    user.settle();
    auto& view = user.window().view();
    const QPoint place = user.placeOf(user.run().domain().centre(200)).toPoint();
    User::click(view, place);
    QTest::mouseMove(view.window()->windowHandle(),
                     view.mapTo(view.window(), place + QPoint(3, 2)));
    QVERIFY(user.run().touches.size() == 1 && !view.pointer());
    QTest::mouseMove(view.window()->windowHandle(),
                     view.mapTo(view.window(), place + QPoint(60, 0)));
    QVERIFY(view.pointer().has_value());
  }
};

SIERPINSKI_WINDOW_TEST(laboratory_test, LaboratoryTest)
#include "laboratory_test.moc"
