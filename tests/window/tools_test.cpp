#include "core/domain/simplex_problem.hpp"
#include "core/scene/scene_file.hpp"
#include "core/simulation/simulation.hpp"
#include "tests/support/video.hpp"
#include "tests/window/user.hpp"
#include "ui/render/theme_colours.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class ToolsTest : public QObject {
  Q_OBJECT

  static Scene blank(int level) {
    return pausedAt(0, [&](Run& run) {
      run = {{Domain("gasket", level), insulated}, UniformStart{0}};
    });
  }

  static Point centreOf(const char* address) {
    const Address cell = parseAddress(address, simplexShape(3));
    return Domain("gasket", cell.level).centre(cell.cell);
  }

 private slots:
  void hoverFindsTheCellUnderTheMouse() {
    // The hot cell is found by its colour on the screen, not by the program's own geometry.
    for (const int level : {4, 12}) {
      Scene scene = pausedAt(0, [&](Run& run) {
        run = {{Domain("gasket", level)}, CellStart{parseAddress("BCAB", simplexShape(3))}};
      });
      scene.view.style = Style::Cells;
      scene.view.overlay = false;
      const User user(scene);
      FractalView& view = user.window().view();
      user.settle();
      const QImage screen = view.grab().toImage();
      const QColor hot = toQColor(user.settle().drawings[0].scale().colour(1));
      QPointF sum;
      int count = 0;
      for (int y = 0; y < screen.height(); ++y) {
        for (int x = 0; x < screen.width(); ++x) {
          if (colourDistance(screen.pixelColor(x, y), hot) > 8) continue;
          sum += QPointF(x, y);
          ++count;
        }
      }
      QVERIFY(count > 50);
      // The middle of a finer drawing is a hole: go to one of its rims.
      User::move(view, sum / count / view.devicePixelRatioF() + QPointF(0, level == 4 ? 0 : -6));
      const QStringList told = view.accessibleDescription().split(", ");
      QVERIFY2(told[0].startsWith("BCAB"), qPrintable(told[0]));
      QCOMPARE(told[0].size(), user.settle().drawings[0].domain().level());
      QCOMPARE(told[1], "u = 1");
    }
  }

  void hoverMarksTheNeighbours() {
    Scene scene = blank(2);
    scene.view.style = Style::Points;
    const User user(scene);
    const double radius = user.settle().drawings[0].discRadius();
    const auto ringed = [&](const char* cell) {
      return user.colourAt(user.placeOf(centreOf(cell) + Point{0, radius, 0})).lightness() > 170;
    };
    User::move(user.window().view(), user.placeOf(centreOf("AB")));
    QVERIFY(ringed("AB") && ringed("AA") && ringed("AC") && ringed("BA"));
    QVERIFY(!ringed("BB") && !ringed("CA"));
  }

  void theTooltipCoversNoNeighbour() {
    const User user(blank(4));
    const Domain domain("gasket", 4);
    const QColor cold = toQColor(user.settle().drawings[0].scale().colour(0));
    for (Cell cell = 0; cell < domain.cells(); cell += 4) {
      User::move(user.window().view(), user.placeOf(domain.centre(cell)));
      const QImage screen = user.window().view().grab().toImage();
      for (int corner = 0; corner < 3; ++corner) {
        const Point other = domain.centre(simplexOf(domain).neighbour(cell, corner).value_or(cell));
        QVERIFY(colourDistance(screen.pixelColor(user.placeOf(other).toPoint()), cold) < 8);
      }
    }
  }

  void paintAtTheEndIsSeenToSpread() {
    Scene scene = blank(6);
    scene.timeline.now = scene.timeline.end;
    scene.view.laboratory = true;
    const User user(scene);
    user.click("tool-heat");
    const QPoint place = user.placeOf(centreOf("ABBBBB")).toPoint();
    QTest::mousePress(&user.window().view(), Qt::LeftButton, {}, place);
    const double heat = user.frame().summary().heat;
    int hot = 0;
    connect(&user.player(), &Player::framesChanged, this, [&] {
      const Summary& now = user.player().frames()[0]->summary();
      QCOMPARE(now.heat, heat);
      hot += static_cast<int>(now.maximum > 0.8);
    });
    QTest::mouseRelease(&user.window().view(), Qt::LeftButton, {}, place);
    waitUntil([&] { return user.player().frames()[0]->summary().maximum < 0.8; }, "it spreads");
    QVERIFY(user.player().time() > 1 && hot >= 5);
  }

  void aStrokeIsPaintedReplayedAndUndone() {
    const User user(blank(5));

    user.slide("timeline", 4000);
    const double when = user.player().time();
    user.press(Qt::Key_2);

    User::drag(user.window().view(), user.placeOf(centreOf("AABAA")),
               user.placeOf(centreOf("BAABB")), Qt::LeftButton, 2);
    for (const char* cell : {"AABAA", "AABBB", "ABAAB", "ABBBB", "BAABB"})
      QCOMPARE(user.frame().valueAt(parseAddress(cell, simplexShape(3))), 1.0);
    QCOMPARE(user.frame().valueAt(parseAddress("C", simplexShape(3))), 0.0);
    const double heat = user.frame().summary().heat;
    QVERIFY(user.textOf("figures").contains("Maximum 1"));

    user.slide("timeline", 1000);
    QCOMPARE(user.frame().summary().heat, 0.0);
    user.slide("timeline", 8000);
    QCOMPARE(user.frame().summary().heat, heat);
    const Scene saved = parseScene(sceneText(user.player().snapshot()));
    QCOMPARE(saved.runs[0].touches[0].time, when);
    QVERIFY(std::ranges::equal(Simulation(saved.runs[0]).frameAt(saved.timeline.moment())->cells(),
                               user.frame().cells()));

    user.press(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(user.frame().summary().heat, 0.0);
    user.press(Qt::Key_Y, Qt::ControlModifier);
    QCOMPARE(user.frame().summary().heat, heat);
  }

  void coldIsPaintedWhilePlaying() {
    Scene scene = blank(5);
    scene.view.laboratory = true;
    const User user(scene);
    user.click("tool-cold");
    user.type("strength", "2");
    const QPointF place = user.placeOf(centreOf("CAAAB"));
    user.click("play");
    waitUntil([&] { return user.player().time() > 0; }, "time passes");
    User::click(user.window().view(), place);
    QVERIFY(user.player().isPlaying());
    user.click("play");
    QVERIFY(user.frame().summary().heat < 0 && user.frame().summary().minimum >= -2);
    QCOMPARE(user.run().touches.all().at(0).temperature, -2.0);
  }

  void verticesCornersAndProbesTakeClicks() {
    Scene scene = blank(3);
    scene.view.laboratory = true;
    const User user(scene);
    QWidget& view = user.window().view();
    user.click("tool-spline");
    User::click(view, user.placeOf({0.5, 0.005, 0}));
    QCOMPARE(user.frame().valueAt(parseAddress("ABB", simplexShape(3))), 1.0 / 3);
    QCOMPARE(user.frame().valueAt(parseAddress("BAA", simplexShape(3))), 1.0 / 3);

    user.click("tool-probe");
    User::click(view, user.placeOf(centreOf("CAB")));
    QVERIFY(user.run().probes == std::vector{parseAddress("CAB", simplexShape(3))});
    User::click(view, user.placeOf(centreOf("CAB")));
    QVERIFY(user.run().probes.empty());

    user.click("tool-look");
    User::click(view, user.settle().boundaryLabels.at(2).box.center());
    QCOMPARE(user.run().problem.boundary[2].held(), 0.0);
    User::click(view, user.placeOf(user.run().shape().corners[2]));
    QVERIFY(user.run().problem.boundary[2] == insulated);
  }

  void aClickInAHoleTakesTheNearestCell() {
    const User user(blank(4));
    user.click("tool-probe");
    QVERIFY(user.find("tool-probe").toolTip().contains("(5)"));
    User::click(user.window().view(), user.placeOf({0.46, 0.38, 0}));
    QVERIFY(user.run().probes == std::vector{parseAddress("CABB", simplexShape(3))});
  }

  void theKeyboardPaintsToo() {
    const User user(blank(4));
    user.press(Qt::Key_2);
    user.settle();
    for (int i = 0; i < 6; ++i) user.press(Qt::Key_Up);
    user.press(Qt::Key_Return);
    QVERIFY(user.frame().valueAt(parseAddress("C", simplexShape(3))) > 0);
  }
};

SIERPINSKI_WINDOW_TEST(tools_test, ToolsTest)
#include "tools_test.moc"
