#include <QClipboard>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QScreen>
#include <QSessionManager>
#include <QStandardPaths>

#include <sys/stat.h>

#include "core/scene/scene_file.hpp"
#include "core/scene/settings.hpp"
#include "tests/support/limits.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/windows.hpp"
#include "tests/window/user.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/platform/pending_file.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class DocumentsTest : public QObject {
  Q_OBJECT

  static std::filesystem::path homeFile(const QString& name) {
    return pathOf(qEnvironmentVariable("XDG_DATA_HOME") + "/sierpinski-heat/" + name);
  }

 private slots:
  void aReplacedSceneLastsUntilTheNextEvent() {
    Document document;
    const std::vector<std::function<void()>> replacements{
        [&] { document.open(Draft(loadPreset(defaultPreset))); },
        [&] { document.adjust([](View& view) { view.flux = true; }); },
        [&] {
          document.edit(Message::tr("Change the level"), [](Scene& s) { s.timeline.end *= 2; });
        },
        [&] { document.undo(); }};
    std::weak_ptr<const Scene> before;
    for (const auto& replace : replacements) {
      before = document.shared();
      replace();
      QVERIFY(!before.expired() && before.lock() != document.shared());
      QCoreApplication::sendPostedEvents(&document);
    }
    QVERIFY(before.expired());
  }

  void unsavedWorkIsAskedAboutSavedAndReopened() {
    const Folder folder;
    const auto file = folder / allowed("-热 é 100%: a&b.heat");
    {
      const User user(pausedAt(0.25));
      user.slide("level", 4);
      QVERIFY(user.window().isWindowModified());
      user.press(Qt::Key_Q, Qt::ControlModifier);
      User::answer(QMessageBox::Cancel);
      QVERIFY(user.window().isVisible());
      user.press(Qt::Key_Q, Qt::ControlModifier);
      User::answer(QMessageBox::Save);
      User::giveFile(file);
      waitUntil([&] { return !user.window().isVisible(); }, "the window closes");
    }
    const User user(pausedAt(0), {}, Preferences::load());
    user.press(Qt::Key_F, Qt::AltModifier);
    QAction* recent = user.window().findChild<QMenu*>("recent")->actions().at(0);
    QVERIFY(recent->text().endsWith("a&&b.heat"));
    QApplication::activePopupWidget()->close();
    recent->trigger();
    waitUntil([&] { return user.run().domain().level() == 4; }, "the scene opens");
    QCOMPARE(user.frame().moment().time, 0.25);
  }

  void aScreenshotRestoresItsMoment() {
    const Folder folder;
    const User user(pausedAt(0.003));
    User::drag(user.window().view(), {500, 100}, {560, 60});
    User::wheel(user.window().view(), {400, 400}, 3);
    user.settle();
    const Scene taken = user.player().snapshot();
    user.press(Qt::Key_F12);
    User::giveFile(folder / "shot");
    waitUntil([&] { return exists(folder / "shot.png"); }, "the screenshot is saved");
    user.press(Qt::Key_C, Qt::ControlModifier);
    waitUntil([] { return !QApplication::clipboard()->image().isNull(); }, "the picture is copied");
    const QImage saved(toQString(folder / "shot.png"));
    QCOMPARE(saved.size(), user.window().view().pixelSize());
    QCOMPARE(QApplication::clipboard()->image(), saved);

    user.chooseShape("tetrahedron");
    user.drop(folder / "shot.png");
    User::answer(QMessageBox::Discard);
    waitUntil([&] { return user.player().snapshot() == taken; }, "the moment is back");
    // Save must ask for a name rather than write text over the picture.
    user.press(Qt::Key_S, Qt::ControlModifier);
    User::giveFile(folder / "shot.heat");
    QCOMPARE(QImage(toQString(folder / "shot.png")), saved);
    QVERIFY(loadScene(folder / "shot.heat") == taken);
  }

  void aBadFileLeavesTheSceneAsItWas() {
    const Folder folder;
    const User user(pausedAt(0.1));
    const Scene before = user.scene();
    for (const auto& [problem, words] :
         {std::pair{R"("shpae": 1)", "'shpae' is unknown"},
          std::pair{R"("initial": "formula:1/0")", "no finite value"}}) {
      writeFile(folder / "bad.heat", [text = problem](std::ostream& out) {
        out << R"({"version": 1, "problem": {)" << text << "}}";
      });
      user.drop(folder / "bad.heat");
      waitUntil([&, wanted = words] { return user.textOf("complaint").contains(wanted); }, words);
      QVERIFY(user.scene() == before);
      QVERIFY(user.window().document().origin().file.empty());
    }
  }

  void tooLittleMemoryKeepsThePreviousScene() {
    NEEDS_MEMORY_CAP();
    const User user(pausedAt(0.1, [](Run& run) { run.scheme = Scheme::Exact; }));
    user.settle();
    const MemoryCap cap(600 << 20);
    QTest::keyClick(&user.find("level"), Qt::Key_End);
    QVERIFY(user.textOf("complaint").contains("Level 15 needs about 875 MiB"));
    QCOMPARE(user.frame().domain().level(), 6);
    QCOMPARE(user.frame().moment().time, 0.1);
  }

  void workSurvivesAKill() {
    const QDir copies(toQString(homeFile("recovery")));
    std::string left;
    {
      const User user(pausedAt(0.2));
      user.slide("level", 4);
      waitUntil([&] { return !copies.entryList({"*.heat"}).isEmpty(); }, "a copy is kept");
      const auto copy = pathOf(copies.filePath(copies.entryList({"*.heat"})[0]));
      user.slide("level", 3);
      waitUntil([&] { return parseScene(left = contentsOf(copy)).runs[0].domain().level() == 3; },
                "the copy follows the next edit");
      QVERIFY(User(pausedAt(0)).visible("recovered") == nullptr);  // Its owner is alive.
    }
    QVERIFY(copies.entryList({"*.heat"}).isEmpty());
    writeFile(homeFile("recovery/killed.heat"), [&](std::ostream& out) { out << left; });
    const User user(pausedAt(0));
    user.click("restore");
    QCOMPARE(user.frame().domain().level(), 3);
    QCOMPARE(user.frame().moment().time, 0.2);
    QVERIFY(user.window().isWindowModified());
    waitUntil([] { return !exists(homeFile("recovery/killed.heat")); }, "the orphan gives way");
    QCOMPARE(copies.entryList({"*.heat"}).size(), 1);
  }

  void everyChangeOfAShippedSceneIsWorkButAFewNamedOnes() {
    const auto isWork = [](const char* option, const char* value) {
      Document document;
      Draft draft(atStage(loadPreset("corners"), 2), {{}, "corners"});
      document.open(draft);
      document.edit(Message::tr("Compare"), [&](Scene& scene) {
        for (const auto& setting : runSettings()) {
          if (setting.option == option) setting.read(scene.runs[0], value);
        }
        for (const auto& setting : sceneSettings()) {
          if (setting.option == option) setting.read(scene, value);
        }
      });
      if (!document.isModified()) throw std::runtime_error(option);
      draft = document.draft();
      draft.turnToStage(1);
      return holdsWork(draft);
    };
    for (const auto& [option, value] : {std::pair{"shape", "triangle:#/##/#.#"},
                                        {"material", "AB=0"},
                                        {"corner", "B=robin:2:1"},
                                        {"initial", "cell:CA"},
                                        {"seed", "7"},
                                        {"time-unit", "material"},
                                        {"caption", "Mine"},
                                        {"cut", "A"}})
      QVERIFY2(isWork(option, value), option);
    for (const auto& [option, value] : {std::pair{"level", "2"},
                                        {"time", "7"},
                                        {"speed", "0.25"},
                                        {"colours", "plasma"},
                                        {"zoom", "3"}})
      QVERIFY2(!isWork(option, value), option);
  }

  void aRemovedCellSurvivesALessonAndIsAskedAbout() {
    const User user(loadPreset(defaultPreset), {{}, defaultPreset});
    user.press(Qt::Key_K);
    User::click(user.window().view(), user.placeOf({0.5, 0.8, 0}));
    user.press(Qt::Key_PageDown);
    user.awaitPreset("building");
    const QDir copies(toQString(homeFile("recovery")));
    waitUntil([&] { return !copies.entryList({"*.heat"}).isEmpty(); }, "a copy is kept");
    user.press(Qt::Key_Q, Qt::ControlModifier);
    QCOMPARE(user.find<QListWidget>("unsaved-scenes").count(), 1);
  }

  void aLessonThatIsBeingWrittenSurvivesAFailure() {
    try {
      const User user(pausedAt(0.2));
      user.window().findChild<QAction*>("write-lesson")->trigger();
      QTest::keyClicks(&user.find("edit-say"), "So far");
      user.click("add-stage");
      const QDir copies(toQString(homeFile("recovery")));
      waitUntil([&] { return !copies.entryList({"*.heat"}).isEmpty(); }, "a copy is kept");
      throw std::bad_alloc();
    } catch (const std::bad_alloc&) {
    }
    const User user(pausedAt(0));
    user.click("restore");
    user.settle();
    QCOMPARE(stageCount(user.scene()), 2);
    QCOMPARE(textIn(user.scene().lesson->stages[0].say, "en"), "So far");
  }

  void aCopyFromAnotherComputerIsOffered() {
    writeScene(homeFile("recovery/roamed.heat"), pausedAt(0.3));
    writeFile(homeFile("recovery/roamed.heat.lock"),
              [](std::ostream& out) { out << "4242\nsierpinski-heat\nroom-12\n0123abcd\n4567\n"; });
    const User user(pausedAt(0));
    user.click("restore");
    QCOMPARE(user.frame().moment().time, 0.3);
    waitUntil([] { return !exists(homeFile("recovery/roamed.heat")); }, "the orphan gives way");
  }

  void loggingOffAsksAndKeepsTheWork() {
    const QDir copies(toQString(homeFile("recovery")));
    {
      MainWindow window(pausedAt(0.2), {}, {});
      window.show();
      window.document().editRun(Message::tr("Change the level"),
                                [](Run& run) { setLevel(run, 2); });
      // Windows always allows a question, and Linux without a session manager never does.
      if (testsWindows()) QTimer::singleShot(0, [] { User::answer(QMessageBox::Cancel); });
      emit qGuiApp->commitDataRequest(*qGuiApp->findChild<QSessionManager*>());
      QCOMPARE(copies.entryList({"*.heat"}).size(), 1);

      QTimer::singleShot(0, [] { User::answer(QMessageBox::Cancel); });
      QVERIFY(!window.agreesToLogOff([] { return true; }));
      QTimer::singleShot(0, [&] { User::answer(*window.findChild<QAbstractButton*>("log-off")); });
      QVERIFY(window.agreesToLogOff([] { return true; }));
      QVERIFY(window.close());
    }
    const User user(pausedAt(0));
    user.click("restore");
    QCOMPARE(user.frame().domain().level(), 2);
  }

  void aCopyThatCannotBeSolvedIsKept() {
    writeScene(homeFile("recovery/killed.heat"),
               pausedAt(0, [](Run& run) { run.start = FormulaStart{"1/0"}; }));
    {
      const User user(pausedAt(0));
      user.click("restore");
      QVERIFY(user.textOf("complaint").contains("no finite value"));
      user.settle();
      QVERIFY(!user.window().isWindowModified() && user.visible("restore") != nullptr);
    }
    QVERIFY(remove(homeFile("recovery/killed.heat")));
  }

  void aFailedOpenGoesBackToTheFileLastSaved() {
    const Folder folder;
    writeScene(folder / "bad.heat", pausedAt(0, [](Run& run) { run.start = FormulaStart{"1/0"}; }));
    const User user(pausedAt(0), {folder / "old.heat"});
    user.settle();
    user.press(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
    User::giveFile(folder / "new.heat");
    user.drop(folder / "bad.heat");
    user.find("complaint");
    QCOMPARE(user.window().document().origin().file, folder / "new.heat");
  }

  void anExceptionLeavesTheLatestWorkOnDisk() {
    try {
      const User user(pausedAt(0.2));
      user.slide("level", 2);
      throw std::bad_alloc();
    } catch (const std::bad_alloc&) {
    }
    const User user(pausedAt(0));
    user.click("restore");
    QCOMPARE(user.frame().domain().level(), 2);
  }

  void autosaveThatCannotWorkSaysSo() {
    const Folder folder;
    writeFile(folder / "sierpinski-heat", [](std::ostream& out) { out << "in the way"; });
    const ScopedVariable home("XDG_DATA_HOME", folder.path());
    const User user(pausedAt(0));
    user.press(Qt::Key_F11);
    user.press(Qt::Key_M);
    QVERIFY(user.textOf("complaint").contains("would not survive a crash"));
  }

  void aFailedEditAloneIsTakenBack() {
    const User user(pausedAt(0));
    user.slide("level", 3);
    user.slide("level", 5);  // Each drag is a step of its own.
    user.settle();
    // Both are made before the solver can answer.
    Document& document = user.window().document();
    document.editRun(Message::tr("Change the start"),
                     [](Run& run) { run.start = FormulaStart{"1/0"}; });
    document.edit(Message::tr("Change the look"), [](Scene& scene) { scene.view.edges = true; });
    QVERIFY(user.textOf("complaint").contains("no finite value"));
    const auto state = [&] {
      const bool spline = std::holds_alternative<SplineStart>(user.run().start);
      return QString("%1 %2 %3")
          .arg(user.run().domain().level())
          .arg(user.scene().view.edges)
          .arg(spline);
    };
    QCOMPARE(state(), "5 1 1");
    for (const char* expected : {"5 0 1", "3 0 1", "6 0 1"}) {
      user.press(Qt::Key_Z, Qt::ControlModifier);
      QCOMPARE(state(), expected);
    }
    QVERIFY(!user.window().isWindowModified());
  }

  void anEditMadeWhileAFileLoadsIsAskedAbout() {
    SKIP_ON_WINDOWS("pipes among its files");
    const Folder folder;
#ifndef _WIN32
    QCOMPARE(mkfifo((folder / "slow.heat").c_str(), 0600), 0);
#endif
    const User user(pausedAt(0));
    user.drop(folder / "slow.heat");
    user.slide("level", 3);
    writeScene(folder / "slow.heat", pausedAt(0.5));
    User::answer(QMessageBox::Cancel);
    QCOMPARE(user.frame().domain().level(), 3);
  }

  void nothingIsOfferedToBeSavedAmongTheProgramsFiles() {
    const auto restore = qScopeGuard([before = QDir::currentPath()] { QDir::setCurrent(before); });
    const User user(pausedAt(0));
    QVERIFY(QDir::setCurrent(TEST_DATA));
    QCOMPARE(QDir(user.window().files().folder()), QDir(TEST_DATA));
    QVERIFY(QDir::setCurrent(QCoreApplication::applicationDirPath()));
    QCOMPARE(user.window().files().folder(),
             QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
  }

  void aNameGetsItsEndingBeforeTheQuestion() {
    const Folder folder;
    writeFile(folder / "dt0.5.heat", [](std::ostream& out) { out << "old"; });
    const User user(pausedAt(0));
    for (const auto answer : {QMessageBox::Cancel, QMessageBox::Yes}) {
      user.press(Qt::Key_S, Qt::ControlModifier);
      User::giveFile(folder / "dt0.5");
      User::answer(answer);
      QCOMPARE(contentsOf(folder / "dt0.5.heat") == "old", answer == QMessageBox::Cancel);
    }
    user.press(Qt::Key_F12);
    User::giveFile(folder / "dt0.5");
    waitUntil([&] { return exists(folder / "dt0.5.png"); }, "the screenshot is saved");
  }

  void everyScreenshotIsSavedEvenOnQuitting() {
    const Folder folder;
    const User user(pausedAt(0.1));
    // Large, so that each is still being drawn when the next is asked for.
    Shot shot = user.settle().shot;
    shot.size = {2400, 1800};
    for (const char* name : {"a", "b", "c"}) {
      user.window().screenshots().save(shot, folder.path());
      User::giveFile(folder / name);
    }
    QVERIFY(user.window().screenshots().isSaving());
    user.window().close();
    waitUntil([&] { return !user.window().isVisible(); }, "the window closes");
    QCOMPARE(folder.names(), (QStringList{"a.png", "b.png", "c.png"}));
  }

  void twoWindowsKeepEachOthersPreferences() {
    const Folder folder;
    const ScopedVariable home("XDG_CONFIG_HOME", folder.path());
    const User first(pausedAt(0));
    const User second(pausedAt(0));
    for (const auto& [user, name] : {std::pair{&first, "a.heat"}, std::pair{&second, "b.heat"}}) {
      user->press(Qt::Key_S, Qt::ControlModifier);
      User::giveFile(folder / name);
    }
    first.click("more");
    first.press(Qt::Key_L);
    first.window().findChild<QAction*>("language-en")->trigger();
    first.window().close();
    second.window().close();
    const Preferences stored = Preferences::load();
    QCOMPARE(stored.recentFiles,
             (QStringList{folder.path() + "/b.heat", folder.path() + "/a.heat"}));
    QVERIFY(stored.theme == Theme::Light && stored.moreShown && stored.language == "en");
  }

  void theLayoutIsRemembered() {
    {
      const User user(pausedAt(0));
      user.window().setGeometry(40, 50, 1111, 777);
      user.click("more");
      user.press(Qt::Key_L);
      user.press(Qt::Key_Q, Qt::ControlModifier);
    }
    QCOMPARE(Preferences::load().theme, Theme::Light);
    const User user(pausedAt(0), {}, Preferences::load());
    QCOMPARE(user.window().size(), QSize(1111, 777));
    QVERIFY(user.visible("colours") != nullptr);
  }

  void damagedPreferencesNeverStopAStart() {
    const std::string good = contentsOf(homeFile("preferences.json"));
    Dice dice(7);
    for (int trial = 0; trial < 12; ++trial) {
      std::string damaged = good;
      for (int i = 0; i < 12; ++i) {
        char& victim = damaged[dice.below(damaged.size())];
        if (std::isalnum(victim) != 0) victim = static_cast<char>('A' + dice.below(26));
      }
      if (trial == 0) damaged.resize(damaged.size() / 2);
      if (trial == 1)
        damaged =
            R"({"geometry": 7, "recent-files": [[], null, {}], "theme": [], "folder": "\u0000"})";
      writeFile(homeFile("preferences.json"), [&](std::ostream& out) { out << damaged; });
      const User user(pausedAt(0), {}, Preferences::load());
      QVERIFY(user.window().screen()->geometry().intersects(user.window().geometry()));
      QVERIFY(user.window().view().width() >= 240);
    }
  }

  void aTeachersLessonJoinsTheGallery() {
    const User user(pausedAt(0.1));
    user.window().findChild<QAction*>("write-lesson")->trigger();
    user.click("edit-more");
    user.find<QPlainTextEdit>("edit-why").setPlainText("<i>Because</i>");
    user.type("edit-title", "Mine & yours");
    user.click("save-lesson");
    User::giveFile(ownLessonFolder() / "mine.heat");
    QCOMPARE(textIn(loadScene(ownLessonFolder() / "mine.heat").lesson->why, "en"),
             "<i>Because</i>");
    user.press(Qt::Key_S, Qt::ControlModifier);
    QVERIFY(loadScene(ownLessonFolder() / "mine.heat").timeline.now == 0.1);
    QVERIFY(QDir(user.window().files().folder()) != QDir(toQString(ownLessonFolder())));

    user.click("lessons");
    auto& gallery = user.find<QListWidget>("gallery");
    const int last = gallery.count() - 1;
    QCOMPARE(gallery.item(last - 1)->data(Qt::AccessibleTextRole), "Your own lessons");
    waitUntil([&] { return gallery.item(last)->text() == "Mine & yours"; }, "thumbnails are drawn");
    QVERIFY(gallery.item(2)->icon().pixmap(99).toImage() !=
            gallery.item(1)->icon().pixmap(99).toImage());
    User::click(*gallery.viewport(), gallery.visualItemRect(gallery.item(5)).center());
    waitUntil([&] { return user.textOf("lesson-title") == "5. One hot corner"; },
              "the lesson opens");
  }

  void anEditThatFailsIsRefusedWhateverItThrows() {
    const User user(pausedAt(0));
    const auto before = user.window().document().shared();
    user.window().document().edit(Message::tr("Change the level"), [](Scene& scene) {
      setLevel(scene.runs[0], 2);
      throw std::runtime_error("no convergence");
    });
    QVERIFY(user.textOf("complaint").contains("no convergence") && user.scene() == *before);
  }

  void aQuestionCarriesTheProgramsName() {
    const User user(pausedAt(0));
    user.press(Qt::Key_M);
    user.press(Qt::Key_Q, Qt::ControlModifier);
    QTRY_VERIFY(QApplication::activeModalWidget() != nullptr);
    QCOMPARE(QApplication::activeModalWidget()->windowTitle(), "Sierpinski Heat");
    User::answer(QMessageBox::Cancel);
  }
};

SIERPINSKI_WINDOW_TEST(documents_test, DocumentsTest)
#include "documents_test.moc"
