#include <QCheckBox>
#include <QFileDialog>
#include <QListWidget>

#include "core/scene/stages.hpp"
#include "tests/support/typed_run.hpp"
#include "tests/window/user.hpp"
#include "ui/document/stored_scenes.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// A lesson is written as one makes slides.
class WritingTest : public QObject {
  Q_OBJECT

  static void begin(const User& user) {
    user.window().findChild<QAction*>("write-lesson")->trigger();
  }

  static void write(const User& user, const char* id, const QString& text) {
    user.find(id).setFocus();
    QTest::keyClicks(&user.find(id), text);
  }

  static QPointF placeOfStage(const User& user, int number) {
    QTest::qWait(20);
    const auto& list = user.find<QListWidget>("edit-stages");
    return list.visualItemRect(list.item(number - 1)).center();
  }

  static QWidget& strip(const User& user) {
    return *user.find<QListWidget>("edit-stages").viewport();
  }

  /// The level of each stage, as in "234".
  static QString levels(const Scene& scene) {
    QString digits;
    for (const Stage& stage : wholeLesson(scene).stages)
      digits += QString::number(stage.runs[0].domain().level());
    return digits;
  }

  static std::string lessonAfter(const std::string& lesson) {
    const std::vector<std::string> names = lessonNames();
    return *std::next(std::ranges::find(names, lesson));
  }

  static void writeThreeStages(const User& user) {
    begin(user);
    write(user, "edit-title", "Levels");
    for (const int level : {2, 3, 4}) {
      if (level > 2) user.click("add-stage");
      user.slide("level", level);
      write(user, "edit-say", QString("<b>Level %1").arg(level));
    }
  }

 private slots:
  void aClickOpensAStageAnEditChangesItAndADragMovesIt() {
    const User user(pausedAt(0.01));
    writeThreeStages(user);
    const auto& list = user.find<QListWidget>("edit-stages");
    const auto picture = [&](int row) {
      return list.item(row)->icon().pixmap(list.iconSize()).toImage();
    };
    QTRY_VERIFY(picture(0) != picture(1) && picture(1) != picture(2) && picture(0) != picture(2));
    QCOMPARE(list.item(1)->text(), "2. <b>Level 3");
    QVERIFY(list.mapToGlobal(QPoint()).x() >=
            user.window().view().mapToGlobal(QPoint(user.window().view().width(), 0)).x());

    User::click(strip(user), placeOfStage(user, 1));
    QVERIFY(user.frame().domain().level() == 2 && user.textOf("edit-say") == "<b>Level 2");
    const QImage before = picture(0);
    user.slide("level", 5);
    QTRY_VERIFY(picture(0) != before);
    QCOMPARE(levels(user.scene()), "534");

    User::drag(strip(user), placeOfStage(user, 1), placeOfStage(user, 3));
    QVERIFY(levels(user.scene()) == "345" && openStage(user.scene()) == 3 &&
            list.currentRow() == 2);
    QTest::keyClick(&user.find("edit-stages"), Qt::Key_Up, Qt::ControlModifier);
    user.click("delete-stage");
    QCOMPARE(levels(user.scene()), "34");
    for (const char* earlier : {"354", "345", "534", "234"}) {
      user.press(Qt::Key_Z, Qt::ControlModifier);
      QCOMPARE(levels(user.scene()), earlier);
    }
    for (int again = 0; again < 4; ++again) user.press(Qt::Key_Y, Qt::ControlModifier);
    QCOMPARE(levels(user.scene()), "34");
  }

  void whatIsSeenIsWhatIsSaved() {
    const User user(pausedAt(0.01));
    writeThreeStages(user);
    write(user, "edit-ask", "Finer?");
    user.type("go-to", "0.02");
    user.press(Qt::Key_Plus);
    QTRY_VERIFY(user.scene().timeline.now == 0.02);
    User::click(strip(user), placeOfStage(user, 2));
    user.click("hold-stage");
    user.click("edit-more");
    user.type("edit-sweep", "zoom=1,2");
    QVERIFY(user.textOf("complaint").contains("its own timeline and camera"));
    user.type("edit-sweep", "level=2,3");
    user.click("save-lesson");
    User::giveFile(ownLessonFolder() / "levels.heat");

    const Lesson saved = wholeLesson(loadScene(ownLessonFolder() / "levels.heat"));
    QVERIFY(saved.stages.at(0).timeline.now == 0.01 && !saved.stages.at(1).timeline.now);
    QVERIFY(saved.stages.at(1).view.sweep == (Sweep{"level", {2, 3}}));
    QVERIFY(saved.stages.at(2).timeline.now == 0.02 && saved.stages.at(2).view.camera.zoom == 1.3);

    // A turn of the camera is work too, until the writing ends.
    user.press(Qt::Key_Plus);
    QVERIFY(user.window().document().isModified());
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(!user.window().document().isModified() && user.scene().view.camera.zoom == 1);
    user.click("end-writing");
    user.press(Qt::Key_PageDown);
    QCOMPARE(user.textOf("sentence"), "Finer?");
    user.click("answer");
    QVERIFY(user.textOf("sentence") == "<b>Level 4" && user.frame().moment().time == 0.02);
  }

  void aShippedLessonKeepsItsOtherLanguage() {
    const User user(atStage(loadPreset("corners"), 2), {{}, "corners"});
    user.window().findChild<QAction*>("edit-lesson")->trigger();
    QVERIFY(!user.player().isAsking() && user.textOf("edit-ask").startsWith("Now the corners"));
    user.type("edit-say", "Mine.");
    QVERIFY(sentenceOf(user.scene()).at("en") == "Mine." &&
            sentenceOf(user.scene()).at("fr").starts_with("La chaleur"));
    QTest::keyClick(&user.find("edit-ask"), Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&user.find("edit-ask"), Qt::Key_Delete);
    QVERIFY(questionOf(user.scene()).empty());
  }

  void undoingTheFirstStepGivesTheSceneBack() {
    const User user(pausedAt(0.01));
    const auto before = user.window().document().shared();
    begin(user);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(user.scene() == *before && user.visible("edit-stages") == nullptr);
  }

  void aNewLessonBeginsWithThePictureAndLeavesTheOpenOneAlone() {
    const User user(atStage(loadPreset("refining"), 2), {{}, "refining"});
    begin(user);
    QVERIFY(levels(user.scene()) == "4" && user.textOf("edit-title").isEmpty());
    QVERIFY(user.window().document().origin().preset.empty());
  }

  void aNewStageShowsHeatOnItsSlide() {
    for (const bool paused : {false, true}) {
      const User user(loadPreset(defaultPreset));
      if (paused) {
        user.press(Qt::Key_Space);
        user.type("go-to", "0.002");
      }
      begin(user);
      QCOMPARE(user.scene().timeline.now, paused ? std::optional(0.002) : std::nullopt);
      // At t = 1, where the opening scene ends, it is 4e-10.
      QCOMPARE_GT(Simulation(user.run()).frameAt(user.scene().timeline.moment())->summary().maximum,
                  1e-3);
    }
  }

  void aLessonThatIsLeftUnsavedCanBeOpenedAgain() {
    const User user(pausedAt(0.01));
    writeThreeStages(user);
    user.click("end-writing");
    user.chooseShowpiece("ripples");
    QVERIFY(user.textOf("news").contains("Unsaved scenes"));
    user.window().findChild<QAction*>("show-unsaved")->trigger();
    QVERIFY(user.visible("discard-all") == nullptr);
    user.click("open-chosen");
    QCOMPARE(levels(user.scene()), "234");
  }

  void aLessonInWhichNothingWasWrittenIsAPlainSceneAgain() {
    const User user(pausedAt(0.01));
    begin(user);
    user.slide("level", 3);
    user.click("end-writing");
    waitUntil([&] { return user.visible("end-writing") == nullptr; }, "the editor has gone");
    QVERIFY(!user.scene().lesson && user.visible("lesson") == nullptr);
    QCOMPARE(user.run().domain().level(), 3);

    begin(user);
    write(user, "edit-say", "Look");
    user.click("end-writing");
    QCOMPARE(user.textOf("sentence"), "Look");
  }

  void aLevelThatIsChangedInTheEditorIsWork() {
    const User user(loadPreset("corners"), {{}, "corners"});
    user.window().findChild<QAction*>("edit-lesson")->trigger();
    user.slide("level", 3);
    user.press(Qt::Key_PageDown, Qt::ControlModifier);
    user.awaitPreset(lessonAfter("corners"));
    const std::vector<Draft> unsaved = user.window().files().unsaved();
    QVERIFY(unsaved.size() == 1 && levels(*unsaved[0].scene).startsWith('3'));
  }

  void aSavedStageThatStandsStillOpensWithItsQuestion() {
    const Folder folder;
    const User user(pausedAt(0.01));
    begin(user);
    write(user, "edit-ask", "Where?");
    write(user, "edit-say", "Here.");
    user.click("save-lesson");
    User::giveFile(folder / "still.heat");
    user.window().files().open({folder / "still.heat"});
    waitUntil([&] { return user.visible("sentence") != nullptr; }, "it has opened");
    QCOMPARE(user.textOf("sentence"), "Where?");
    user.click("answer");
    QVERIFY(user.textOf("sentence") == "Here." && user.frame().moment().time == 0.01);
  }

  void aLessonIsSavedAmongTheLessonsAndOpensAtItsFirstStage() {
    const User user(pausedAt(0.01));
    writeThreeStages(user);
    user.click("end-writing");
    user.press(Qt::Key_S, Qt::ControlModifier);
    QTRY_VERIFY(user.window().findChild<QFileDialog*>() != nullptr);
    QCOMPARE(user.window().findChild<QFileDialog*>()->directory(),
             QDir(toQString(ownLessonFolder())));
    const Folder folder;
    User::giveFile(folder / "levels.heat");
    QVERIFY(openStage(loadScene(folder / "levels.heat")) == 1 && openStage(user.scene()) == 3);
    user.slide("level", 5);
    user.press(Qt::Key_S, Qt::ControlModifier);
    const Scene saved = loadScene(folder / "levels.heat");
    QVERIFY(openStage(saved) == 1 && levels(saved) == "235");
  }

  void aLessonThatWasLeftInTheEditorIsPresentedWithoutIt() {
    const User user(atStage(loadPreset("corners"), 2), {{}, "corners"});
    user.window().findChild<QAction*>("edit-lesson")->trigger();
    user.press(Qt::Key_PageDown, Qt::ControlModifier);
    user.awaitPreset(lessonAfter("corners"));
    user.press(Qt::Key_F11);
    user.press(Qt::Key_PageUp, Qt::ControlModifier);
    user.awaitPreset("corners");
    QVERIFY(user.visible("edit-say") == nullptr && user.player().isAsking());
  }

  void undoBringsBackTheCameraOfAStage() {
    const User user(pausedAt(0.01));
    begin(user);
    user.press(Qt::Key_Plus);
    user.chooseShape("tetrahedron");
    QCOMPARE(user.scene().view.camera.zoom, 1);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(user.run().shape().name == "gasket" && user.scene().view.camera.zoom == 1.3);
    user.press(Qt::Key_Y, Qt::ControlModifier);
    QVERIFY(user.run().shape().name == "tetrahedron" && user.scene().view.camera.zoom == 1);
  }

  void anEndBeforeTheMomentOfAStageIsOneStepToUndo() {
    const User user(pausedAt(0.5));
    begin(user);
    user.type("end", "0.1");
    QCOMPARE(user.scene().timeline.now, 0.1);
    QTest::qWait(200);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QTest::qWait(200);
    QVERIFY(user.scene().timeline.now == 0.5 && user.player().time() == 0.5);
  }

  void undoInAFieldIsThatOfTheLesson() {
    const User user(pausedAt(0.01));
    user.press(Qt::Key_Escape);  // Only an active window has a focus.
    begin(user);
    user.click("add-stage");
    write(user, "edit-say", "Second");
    const auto undo = [&] {
      QCOMPARE(QApplication::focusWidget(), &user.find("edit-say"));
      QTest::keyClick(user.window().windowHandle(), Qt::Key_Z, Qt::ControlModifier);
    };
    undo();
    QVERIFY(user.textOf("edit-say").isEmpty() && stageCount(user.scene()) == 2);
    undo();
    QCOMPARE(stageCount(user.scene()), 1);
  }

  void undoBringsBackWordsThatWereTypedOver() {
    const User user(pausedAt(0.01));
    begin(user);
    write(user, "edit-say", "A long sentence");
    for (const Qt::Key slip : {Qt::Key_X, Qt::Key_Delete}) {
      QTest::keyClick(&user.find("edit-say"), Qt::Key_A, Qt::ControlModifier);
      QTest::keyClick(&user.find("edit-say"), slip);
      QCOMPARE_LE(user.textOf("edit-say").size(), 1);
      user.press(Qt::Key_Z, Qt::ControlModifier);
      QCOMPARE(user.textOf("edit-say"), "A long sentence");
    }
  }

  void undoGetsPastAMomentThatCannotBeReached() {
    const User user(pausedAt(steadyTime, [](Run& run) {
      run = typedRun({"level=3", "scheme=exact", "source=uniform:1"});
    }));
    begin(user);
    user.window().document().editRun(Message::tr("Change the level"),
                                     [](Run& run) { run.problem.setBoundary(insulated); });
    QTRY_VERIFY(user.scene().timeline.now != steadyTime);
    for (int presses = 0; presses < 2 && user.run().problem.boundary[0] == insulated; ++presses) {
      user.press(Qt::Key_Z, Qt::ControlModifier);
      QTest::qWait(400);
    }
    QVERIFY(user.run().problem.boundary[0].held() && user.scene().timeline.now == steadyTime);
  }

  void undoInTheEditorKeepsTheRunThatIsBeingChanged() {
    Scene two = pausedAt(0.01);
    two.runs.push_back(two.runs.front());
    setLevel(two.runs.back(), 2);
    const User user(two);
    begin(user);
    user.window().document().activate(1);
    user.slide("level", 3);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    user.slide("level", 1);
    QVERIFY(user.scene().runs[0] == two.runs[0] && user.scene().runs[1].domain().level() == 1);
  }

  void aLessonThatIsEndedAtOnceLeavesTheSceneAsItWas() {
    const User user(loadPreset(defaultPreset), {{}, defaultPreset});
    begin(user);
    user.click("end-writing");
    const Document& document = user.window().document();
    QVERIFY(user.scene() == loadPreset(defaultPreset) && !document.isModified());
    QCOMPARE(document.origin().preset, defaultPreset);
  }
};

SIERPINSKI_WINDOW_TEST(writing_test, WritingTest)
#include "writing_test.moc"
