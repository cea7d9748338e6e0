#include "ui/widgets/controls.hpp"

#include <QAbstractButton>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QScrollArea>
#include <QScrollBar>

#include "tests/window/user.hpp"
#include "ui/platform/pending_file.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class ControlsTest : public QObject {
  Q_OBJECT

 private slots:
  void aHiddenRowLeavesTheOthersAlone() {
    QWidget owner;
    QFormLayout* form = makeForm(&owner);
    QLabel* first = plainLabel("first");
    QLabel* wrapped = plainLabel("wrapped", true);
    auto* tall = new QWidget;
    tall->setFixedHeight(500);
    for (QWidget* row : std::initializer_list<QWidget*>{first, wrapped, tall}) form->addRow(row);
    setRowShown(*form, first, false);
    QVERIFY(form->heightForWidth(200) > 500);
    setRowShown(*form, tall, false);
    setRowShown(*form, first, true);
    QVERIFY(form->heightForWidth(200) < 100);
  }

  void cleanup() { prepareApplication("en"); }

  void theProblemIsChosenInTheSideBar() {
    const User user(pausedAt(0.01));
    user.slide("level", 3);
    user.type("temperature-A", "1");
    user.choose("corner-B", 1);
    user.type("temperature-C", "-0,5");
    user.click("more");
    user.type("start-value", "bc.a");
    user.type("step", "1e-3");
    // Cell AAA of the table of mixed corners.
    const std::array expected{0.667777965250934, 0.651185040499639, 0.659922609324469,
                              0.659639085586917};
    for (int scheme = 0; scheme < 4; ++scheme) {
      user.choose("scheme", scheme);
      QVERIFY(std::abs(user.frame().cells()[0] - expected.at(scheme)) < 1e-12);
    }
    QVERIFY(user.textOf("figures").contains("Maximum 0.6596"));
    user.chooseShape("simplex:8");
    QCOMPARE(user.frame().cells().size(), std::size_t{512});
    QVERIFY(user.visible("corner-H") != nullptr);
  }

  void aFieldThatIsEnteredByARefreshLeavesItsSceneAlive() {
    const User user(pausedAt(0, [](Run& run) { setLevel(run, 3); }));
    Document& document = user.window().document();
    std::weak_ptr<const Scene> read;
    connect(&document, &Document::edited, this, [&] {
      if (read.expired()) read = document.shared();
    });
    user.press(Qt::Key_Shift);  // It makes the window the active one.
    user.find("step").setFocus();
    QTRY_VERIFY(user.find("step").hasFocus());
    user.find<QLineEdit>("step").selectAll();
    QTest::keyClicks(&user.find("step"), "1e-4");
    document.editRun(Message::tr("Change the scheme"),
                     [](Run& run) { run.scheme = Scheme::Exact; });
    QVERIFY(!read.expired() && read.lock() != document.shared());
    QTRY_VERIFY(read.expired());
    document.disconnect(this);
  }

  void badInputIsNamedAndKeptAndChangesNothing() {
    const User user(pausedAt(0));
    const auto before = user.window().document().shared();
    user.click("more");
    user.type("start-value", "<b>AXE.B");
    QVERIFY(user.textOf("complaint").contains("<b>AXE"));
    QCOMPARE(user.find("complaint").findChild<QLabel*>()->textFormat(), Qt::PlainText);
    QCOMPARE(user.textOf("start-value"), "<b>AXE.B");
    QVERIFY(user.scene() == *before);
    QTest::keyClick(&user.find("start-value"), Qt::Key_Escape);
    QCOMPARE(user.textOf("start-value"), "ABBBBB.B");

    user.choose("start", 4);
    user.type("start-value", "2*x+");
    QVERIFY(user.textOf("complaint").contains("position 5"));
    user.type("start-value", "2*x");
    QCOMPARE(user.frame().summary().heat, 1.0);
    user.type("start-value", "sqrt(x-0.5)");
    QVERIFY(user.textOf("complaint").contains("no finite value in cell AAAAAA"));
    QCOMPARE(user.frame().summary().heat, 1.0);
  }

  void aStartIsReadFromAFile() {
    const Folder folder;
    writeFile(folder / "é.csv",
              [](std::ostream& out) { out << "Address;U\r\nA;1,5\r\nB;0\r\nC;0\r\n"; });
    const User user(pausedAt(0));
    user.choose("start", 6);
    User::giveFile(folder / "é.csv");
    waitUntil([&] { return std::holds_alternative<FileStart>(user.run().start); },
              "the file is read");
    QCOMPARE(user.frame().summary().heat, 0.5);
  }

  void theMouseAndTheKeysMoveTheCamera() {
    const User user(pausedAt(0));
    QWidget& view = user.window().view();
    const QPointF corner = user.placeOf({});
    User::drag(view, {500, 300}, {530, 320}, Qt::RightButton);
    QCOMPARE((user.placeOf({}) - corner).toPoint(), QPoint(30, 20));
    User::drag(view, {500, 100}, {560, 60});
    QVERIFY(user.scene().view.camera.turn < -10 && user.scene().view.camera.tilt < -10);
    user.press(Qt::Key_V);
    QCOMPARE(user.placeOf({}), corner);
    user.press(Qt::Key_Plus);
    user.press(Qt::Key_Left);
    QCOMPARE(user.scene().view.camera.zoom, 1.3);
    QVERIFY(user.scene().view.camera.turn > 0);
    QVERIFY(!user.window().isWindowModified());
  }

  void zoomingIntoAHoleEndsOnSingleCells() {
    const User user(pausedAt(0, [](Run& run) { setLevel(run, 12); }));
    const QPointF hole = user.placeOf({0.5, 0.3, 0});
    for (int notch = 0; notch < 14; ++notch) {
      User::wheel(user.window().view(), hole, 2);
      QVERIFY(!user.settle().drawings[0].detail().cells.empty());
    }
    QVERIFY(!user.settle().drawings[0].isCoarsened());
  }

  void twoRunsShareAClockAndACamera() {
    const User user(pausedAt(0.01));
    user.press(Qt::Key_C);
    user.chooseWhatDiffers("differ-scheme");
    user.choose("scheme", 1);
    user.type("temperature-A", "0.1");
    QVERIFY(user.scene().runs[0].problem == user.scene().runs[1].problem);
    QCOMPARE(user.scene().runs[0].scheme, Scheme::Explicit);
    QCOMPARE(user.scene().runs[1].scheme, Scheme::Implicit);
    user.settle();
    User::drag(user.window().view(), {700, 100}, {740, 80});
    user.slide("timeline", 5000);
    const Picture& picture = user.settle();
    QCOMPARE(picture.drawings[0].frame().moment().time, picture.drawings[1].frame().moment().time);
    QVERIFY(picture.drawings[0].projection().up() == picture.drawings[1].projection().up());
    QVERIFY(largestDifference(picture.drawings[0].frame(), picture.drawings[1].frame()) > 0);
  }

  void theWheelScrollsPastControlsWithoutTheFocus() {
    const User user(pausedAt(0));
    user.click("more");
    user.press(Qt::Key_C);
    user.chooseWhatDiffers("differ-level");
    user.window().document().activate(0);
    user.window().resize(1280, 480);
    QScrollBar& bar = *user.find<QScrollArea>("side-bar").verticalScrollBar();
    waitUntil([&] { return bar.maximum() > 100; }, "the side bar scrolls");
    const auto before = user.window().document().shared();
    for (const char* id : {"shape", "level", "start", "runs"}) {
      bar.setValue(0);
      User::wheel(user.find(id), {8, 8}, -1);
      QVERIFY2(bar.value() > 0 && user.scene() == *before, id);
    }
    bar.setValue(0);
    user.find("level").setFocus();
    User::wheel(user.find("level"), {8, 8}, -1);
    QCOMPARE(user.run().domain().level(), 5);
  }

  void afterEnterKeysAreShortcutsAgain() {
    const User user(pausedAt(0));
    user.press(Qt::Key_V);
    user.click("temperature-A");
    user.type("temperature-A", "warm");
    QVERIFY(user.find("temperature-A").hasFocus());  // To be corrected.
    user.type("temperature-A", "2");
    user.pressHere(Qt::Key_M);
    QCOMPARE(user.run().domain().level(), 7);
    QCOMPARE(user.textOf("temperature-A"), "2");
  }

  void theRowOfDigitsChoosesToolsOnAzerty() {
    const User user(pausedAt(0));
    user.press(Qt::Key_V);
    const quint32 first = QGuiApplication::platformName() == "xcb" ? 8 : 0;
    user.pressHere(Qt::Key_Eacute, "é", first + 3);
    QCOMPARE(user.window().tools().tool(), Tool::Heat);
    user.pressHere(Qt::Key_Apostrophe, "'", first + 40);  // Where an American keyboard has it.
    QCOMPARE(user.window().tools().tool(), Tool::Heat);
    user.pressHere(Qt::Key_Apostrophe, "'", first + 5);
    QCOMPARE(user.window().tools().tool(), Tool::Spline);
    user.pressHere(Qt::Key_Minus, "-", 15);
    QVERIFY(user.scene().view.camera.zoom < 1 && user.window().tools().tool() == Tool::Spline);
    user.click("more");
    user.click("start-value");
    user.pressHere(Qt::Key_ParenLeft, "(", 14);
    QVERIFY(user.textOf("start-value").contains('(') &&
            user.window().tools().tool() == Tool::Spline);
  }

  void theLanguageChangesAtOnceAndNothingIsLost() {
    const User user(withoutStages("harmonic"), {{}, "harmonic"});
    user.slide("level", 4);
    user.type("go-to", "0.02");
    user.press(Qt::Key_3);
    const Scene before = user.scene();
    const QImage english = user.settle().image;
    user.window().findChild<QAction*>("language-fr")->trigger();
    waitUntil([&] { return user.textOf("lesson-title") == "5. Un coin chaud"; }, "it is French");
    QCOMPARE(user.window().menuBar()->actions().at(0)->text(), "&Fichier");
    QVERIFY(user.window().findChild<QAction*>("undo")->text().endsWith("Changer le niveau"));
    QVERIFY(user.settle().image != english && user.scene() == before);
    QCOMPARE(user.frame().moment().time, 0.02);
    QCOMPARE(user.window().tools().tool(), Tool::Cold);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(user.frame().domain().level(), 6);
  }

  void everyControlHasANameAndIsReachedByTab() {
    Scene scene = withoutStages("gasket-experiment");
    scene.view.laboratory = true;
    const User user(scene);
    user.click("more");
    user.press(Qt::Key_Tab);
    QSet<QWidget*> reached;
    for (int i = 0; i < 80; ++i) {
      reached << QApplication::focusWidget();
      QTest::keyClick(user.window().windowHandle(), Qt::Key_Tab);
    }
    for (QWidget* widget : user.window().centralWidget()->findChildren<QWidget*>()) {
      const auto* button = qobject_cast<QAbstractButton*>(widget);
      const bool control = button != nullptr || widget->inherits("QSlider") ||
                           widget->inherits("QComboBox") || widget->inherits("QLineEdit");
      if (!control || !widget->isVisible() || !widget->isEnabled()) continue;
      QVERIFY2(!widget->accessibleName().isEmpty() && !widget->toolTip().isEmpty(),
               qPrintable(widget->objectName()));
      // Tab stops once in a group of tools; arrows and digits choose among them.
      QVERIFY2(reached.contains(widget) || (button != nullptr && button->group() != nullptr),
               qPrintable(widget->objectName()));
    }
    user.find("theme").setFocus();
    QTest::keyClick(user.window().windowHandle(), Qt::Key_Tab);
    QTest::keyClick(user.window().windowHandle(), Qt::Key_Space);
    QVERIFY(user.scene().view.edges && user.player().isPlaying());
    user.find("log-x").setFocus(Qt::TabFocusReason);  // As when a control before it is hidden.
    QTest::keyClick(user.window().windowHandle(), Qt::Key_Space);
    QVERIFY(!user.player().isPlaying());

    user.press(Qt::Key_F1);
    QVERIFY(std::ranges::any_of(user.find("shortcut-list").findChildren<QLabel*>(),
                                [](QLabel* label) { return label->text() == "F11"; }));
  }

  void allFitsASmallScreenInBothLanguages() {
    for (const QString language : {"en", "fr"}) {
      prepareApplication(language);
      for (const std::string& name : presetNames()) {
        const User user(withoutStages(name));
        QCOMPARE(user.window().size(), QSize(1280, 720));
        QVERIFY2(user.window().view().height() > 380 && user.window().view().width() > 500,
                 name.c_str());
        if (name.starts_with("paper"))
          QVERIFY(!user.find<QScrollArea>("side-bar").verticalScrollBar()->isVisible());
      }
    }
    const User user(withoutStages("harmonic"));
    QCOMPARE(user.textOf("lesson-title"), "Un coin chaud");
    QCOMPARE(user.textOf("shape-gasket"), "Triangle");
    user.type("end", "x");
    QVERIFY(user.textOf("complaint").contains("pas un nombre fini"));
  }

  void aDoubtfulCommaIsRefusedUntilItIsRewritten() {
    const User user(pausedAt(0, [](Run& run) { run.start = FormulaStart{"-1"}; }));
    user.type("start-value", "heaviside(x-0,5)");
    QVERIFY(user.textOf("complaint").contains("Write '0.5' or '0, 5'"));
    QCOMPARE(user.frame().summary().minimum, -1.0);
    user.type("start-value", "heaviside(x-0.5)");
    QCOMPARE(user.frame().summary().minimum, 0.0);
  }

  void aNoticeMovesNothing() {
    const User user(pausedAt(0));
    const QPointF corner = user.placeOf({0, 0, 0});
    user.type("step", "nonsense");
    const QWidget& notice = user.find("complaint");
    QTest::qWait(20);
    QCOMPARE(user.placeOf({0, 0, 0}), corner);
    const FractalView& view = user.window().view();
    QVERIFY(view.rect().contains(view.mapFromGlobal(notice.mapToGlobal(notice.rect().center()))));
  }
};

SIERPINSKI_WINDOW_TEST(controls_test, ControlsTest)
#include "controls_test.moc"
