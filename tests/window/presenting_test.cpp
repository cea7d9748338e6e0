#include <QListWidget>
#include <QMenuBar>

#include "core/scene/scene_file.hpp"
#include "tests/window/user.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/platform/pending_file.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class PresentingTest : public QObject {
  Q_OBJECT

  static void paint(const User& user) {
    user.press(Qt::Key_2);
    QTest::qWait(20);
    user.player().setPlaying(false);
    User::click(user.window().view(), user.placeOf(user.run().domain().centre(4)));
    QVERIFY(!user.run().touches.empty());
  }

 private slots:
  void aSceneThatIsNoLessonKeepsItsPlayButton() {
    const User user(pausedAt(0));
    user.press(Qt::Key_F11);
    QTRY_VERIFY(user.visible("rewind") == nullptr);
    QVERIFY(user.visible("play") != nullptr);
  }

  void itShowsWhatTheSceneUsesAndTheRestWhenTheMouseMoves() {
    const User user(withoutStages("gasket-experiment"), {{}, "gasket-experiment"});
    const int smallType = user.find("timeline").fontMetrics().height();
    user.press(Qt::Key_F11);
    QVERIFY(user.window().isFullScreen() && !user.window().menuBar()->isVisible());
    for (const char* id : {"timeline", "plot", "lesson-title"})
      QVERIFY2(user.find(id).fontMetrics().height() > 1.5 * smallType, id);
    const QStringList occasional{"tools",       "play",         "mark-500",   "rewind",
                                 "go-to",       "figures",      "plot-shown", "log-x",
                                 "next-lesson", "show-controls"};
    for (const QString& id : occasional + QStringList{"shape", "step"})
      QTRY_VERIFY2(user.visible(id) == nullptr, qPrintable(id));

    user.player().setPlaying(false);
    const auto place = [&] { return user.window().view().mapToGlobal(user.placeOf({0, 0, 0})); };
    const QPointF before = place();
    User::move(user.window().view(), {200, 200});
    for (const QString& id : occasional) QVERIFY2(user.visible(id) != nullptr, qPrintable(id));
    QTest::qWait(50);
    QCOMPARE(place(), before);
    QTRY_VERIFY(user.visible("tools") == nullptr);

    user.window().files().browse({{}, "stability"});
    user.awaitPreset("stability");
    user.press(Qt::Key_S);
    user.type("step", "1e-5");
    QCOMPARE(timeStep(user.run()), 1e-5);
    user.chooseShape("tetrahedron");
    QCOMPARE(user.frame().domain().shape().children(), 4);
    user.press(Qt::Key_Escape);
    QVERIFY(!user.window().isFullScreen() && user.visible("shape") != nullptr);
  }

  void aClickerPlaysAndPauses() {
    const User user(pausedAt(0));
    user.press(Qt::Key_F11);
    // F5 and Escape come in turn from one button.
    for (const Qt::Key key : {Qt::Key_B, Qt::Key_Period, Qt::Key_Colon, Qt::Key_F5, Qt::Key_Period,
                              Qt::Key_Escape, Qt::Key_MediaPlay}) {
      const bool before = user.player().isPlaying();
      user.press(key);
      QVERIFY(user.player().isPlaying() != before && user.window().isPresenting());
    }
    user.press(Qt::Key_Escape);
    QVERIFY(!user.window().isPresenting());
  }

  void quickTurnsAllCount() {
    const User user(withoutStages("modes"), {{}, "modes"});
    user.press(Qt::Key_PageDown, Qt::ControlModifier);
    user.awaitPreset("localised");
    for (int i = 0; i < 3; ++i) user.press(Qt::Key_PageUp, Qt::ControlModifier);
    user.awaitPreset("slow-diffusion");
  }

  void pageUpBringsBackWhatWasThere_data() {
    QTest::addColumn<QString>("from");
    QTest::addColumn<QString>("next");
    QTest::newRow("a preset") << "paper-gasket"
                              << "building";
    QTest::newRow("a scene of one's own") << ""
                                          << "building";
    QTest::newRow("a lesson") << "corners"
                              << "harmonic";
  }

  void pageUpBringsBackWhatWasThere() {
    QFETCH(QString, from);
    QFETCH(QString, next);
    const std::string name = from.toStdString();
    const User user(name.empty() ? Scene{} : withoutStages(name), {{}, name});
    user.slide("level", 4);
    user.type("go-to", "0.02");
    paint(user);
    user.press(Qt::Key_Plus);
    const Scene before = user.player().snapshot();
    for (int round = 0; round < 2; ++round) {
      user.press(Qt::Key_PageDown, Qt::ControlModifier);
      user.awaitPreset(next.toStdString());
      QVERIFY(QApplication::activeModalWidget() == nullptr);
      user.press(Qt::Key_PageUp, Qt::ControlModifier);
      QVERIFY(user.player().snapshot() == before && !user.player().isPlaying());
    }
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(user.run().touches.empty() && user.run().domain().level() == 4);
  }

  void aPresetOpensAfreshAndTheSetUpStaysBehindIt() {
    const User user(pausedAt(0), {{}, defaultPreset});
    user.slide("level", 4);
    user.chooseShowpiece(defaultPreset);
    waitUntil([&] { return user.run().domain().level() == 6; }, "the preset is back");
    user.press(Qt::Key_PageUp, Qt::ControlModifier);
    QCOMPARE(user.run().domain().level(), 4);
  }

  void workThatWasSetAsideIsKeptAndAskedAbout() {
    const Folder folder;
    const QDir copies(qEnvironmentVariable("XDG_DATA_HOME") + "/sierpinski-heat/recovery");
    {
      const User user(withoutStages("building"), {{}, "building"});
      paint(user);
      user.press(Qt::Key_PageDown, Qt::ControlModifier);
      user.awaitPreset("gasket-experiment");
      user.press(Qt::Key_M);  // No work: only a control that was tried.
      user.press(Qt::Key_PageDown, Qt::ControlModifier);
      user.awaitPreset("tetrahedron-experiment");
      waitUntil([&] { return copies.entryList({"*.heat"}).size() == 1; }, "a copy is kept");
      user.press(Qt::Key_Q, Qt::ControlModifier);
      const auto& list = user.find<QListWidget>("unsaved-scenes");
      QCOMPARE(list.count(), 1);
      QVERIFY(list.item(0)->text().startsWith("1. "));
      QCOMPARE(user.window().document().origin().preset, "tetrahedron-experiment");
      user.click("save-chosen");
      User::giveFile(folder / "painted");
      waitUntil([&] { return !user.window().isVisible(); }, "the window closes");
    }
    QCOMPARE(loadScene(folder / "painted.heat").runs[0].touches.size(), std::size_t{1});
    QVERIFY(copies.entryList({"*.heat"}).isEmpty());
  }

  void quittingAsksOnceAboutAllScenes() {
    const User user(withoutStages("building"), {{}, "building"});
    for (const char* next : {"gasket-experiment", "tetrahedron-experiment"}) {
      paint(user);
      user.press(Qt::Key_PageDown, Qt::ControlModifier);
      user.awaitPreset(next);
    }
    user.press(Qt::Key_Q, Qt::ControlModifier);
    const auto& list = user.find<QListWidget>("unsaved-scenes");
    QCOMPARE(list.count(), 2);
    const auto picture = [&](int row) {
      return list.item(row)->icon().pixmap(list.iconSize()).toImage();
    };
    QTRY_VERIFY(picture(0) != picture(1));
    user.click("discard-all");
    waitUntil([&] { return !user.window().isVisible(); }, "the window closes");
  }

  void aBrokenLessonCanBePassed() {
    QVERIFY(QDir().mkpath(toQString(ownLessonFolder())));
    writeFile(ownLessonFolder() / "1.heat", [](std::ostream& out) { out << "{"; });
    writeScene(ownLessonFolder() / "2.heat",
               pausedAt(0, [](Run& run) { run.start = FormulaStart{"1/0"}; }));
    writeScene(ownLessonFolder() / "3.heat", pausedAt(0.25));
    const std::string last = lessonNames().back();
    const User user(withoutStages(last), {{}, last});
    for (const char* words : {"not valid JSON", "no finite value"}) {
      user.press(Qt::Key_PageDown, Qt::ControlModifier);
      waitUntil([&] { return user.textOf("complaint").contains(words); }, words);
      QCOMPARE(user.window().document().origin().preset, last);
    }
    user.press(Qt::Key_PageDown, Qt::ControlModifier);
    waitUntil([&] { return user.player().time() == 0.25; }, "the third opens");
  }
};

SIERPINSKI_WINDOW_TEST(presenting_test, PresentingTest)
#include "presenting_test.moc"
