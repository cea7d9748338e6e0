#include "core/scene/stages.hpp"
#include "tests/window/user.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// The window under fingers, and under a mouse that nobody holds.
class WhiteboardTest : public QObject {
  Q_OBJECT

 private slots:
  void aPinchZoomsAndPaintsNothing() {
    for (const Qt::Key tool : {Qt::Key_1, Qt::Key_2}) {
      const User user(pausedAt(0.001));
      user.press(tool);
      User::pinch(user.window().view(), user.placeOf({0.5, 0.45, 0}), 80, 240);
      const Camera camera = user.scene().view.camera;
      QVERIFY2(camera.zoom > 2.5 && camera.zoom < 3.1, qPrintable(QString::number(camera.zoom)));
      QVERIFY(camera.turn == 0 && camera.tilt == 0 && user.run().touches.empty());
      // The mouse works again afterwards.
      user.press(Qt::Key_5);
      User::click(user.window().view(), user.placeOf({0.5, 0.45, 0}));
      QCOMPARE(user.run().probes.size(), std::size_t{1});
    }
  }

  void buttonsZoomWhilePresentingToo() {
    const User user(pausedAt(0.001));
    for (const bool presenting : {false, true}) {
      user.window().setPresenting(presenting);
      QTest::qWait(30);
      const auto width = [&] { return user.placeOf({1, 0, 0}).x() - user.placeOf({0, 0, 0}).x(); };
      const double whole = width();
      for (const double x : {190, 200}) User::move(user.window().view(), {x, 200});
      user.click("zoom-in");
      user.click("zoom-in");
      user.click("zoom-out");
      QVERIFY(std::abs(width() / whole - 1.3) < 1e-6);
      user.click("zoom-whole");
      QCOMPARE(width(), whole);
    }
  }

  void aParkedMouseLeavesASlideClean() {
    const User user(atStage(loadPreset("building"), 2), {{}, "building"});
    user.window().setPresenting(true);
    QTest::qWait(30);
    FractalView& view = user.window().view();
    const auto shown = [&] {
      return user.settle(), view.grab(view.rect().adjusted(0, 0, 0, -60)).toImage();
    };
    QTRY_VERIFY(user.settle().shot.quality == Quality::Still);
    const QImage clean = shown();
    const QPointF cell = user.placeOf(user.run().domain().centre(2));
    User::move(view, cell);
    QVERIFY(shown() != clean);
    QTRY_VERIFY(shown() == clean);

    User::move(view, cell + QPointF(2, 0));
    QVERIFY(view.pointer().has_value());
    user.press(Qt::Key_PageDown);
    QVERIFY(!view.pointer().has_value());
  }
};

SIERPINSKI_WINDOW_TEST(whiteboard_test, WhiteboardTest)
#include "whiteboard_test.moc"
