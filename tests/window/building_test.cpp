#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QSpinBox>

#include "core/domain/materials.hpp"
#include "tests/support/near.hpp"
#include "tests/support/video.hpp"
#include "tests/window/user.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/render/picture_words.hpp"
#include "ui/render/pins.hpp"
#include "ui/render/theme_colours.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// A class builds its own problem, with the mouse.
class BuildingTest : public QObject {
  Q_OBJECT

  static Scene warm(int level) {
    return pausedAt(0, [&](Run& run) {
      run = {{Domain("gasket", level)}, UniformStart{1}, Scheme::Exact};
    });
  }

  static void clickOn(const User& user, const char* cell) {
    const Address address = parseAddress(cell, user.run().shape());
    User::click(user.window().view(),
                user.placeOf(user.run().domain().atLevel(address.level).centre(address.cell)));
  }

  static bool isGone(const User& user, const char* cell) {
    const Domain& domain = user.run().domain();
    const QColor colour =
        user.colourAt(user.placeOf(domain.centre(parseAddress(cell, domain.shape()).cell)));
    return colourDistance(colour, ThemeColours(Theme::Dark).background) < 12;
  }

  static QString labelsOf(const User& user) {
    QStringList labels;
    for (const Pin& pin : pinsOf(user.settle(), 0)) labels << pin.label;
    for (const Line& line : footnotesOf(user.settle())) labels << line.text;
    return labels.join("; ");
  }

  static void awaitFigures(const User& user) {
    waitUntil([&] { return user.find("use-shape").isEnabled(); }, "the shape is measured");
  }

 private slots:
  void aShapeIsDrawnWithMirroredClicks() {
    const User user(warm(3));
    user.openShapeEditor();
    user.click("place-1-1-0");
    awaitFigures(user);
    QCOMPARE(user.textOf("shape-children"), "20");
    QCOMPARE(user.textOf("shape-dimension"), "1.861");
    QCOMPARE(user.textOf("speed-up"), "32.717");
    QCOMPARE(user.textOf("shape-walk-dimension"), "2.167");
    QVERIFY(user.textOf("shape-remark").contains("estimate") &&
            user.textOf("shape-caption") == "Level 3");
    const QImage preview = user.find<QLabel>("shape-preview").pixmap().toImage();
    QVERIFY(preview.pixelColor(preview.rect().center()).alpha() == 0 &&
            preview.pixelColor(preview.width() / 15, preview.height() / 15).alpha() > 0);
    QVERIFY(!user.window().document().isModified());

    user.click("use-shape");
    QCOMPARE(user.frame().domain().shape().name, "square:#####/##.##/#...#/##.##/#####");
    QVERIFY(user.find<QAbstractButton>("shape").isChecked());
    QVERIFY(user.visible("complaint") == nullptr && user.frame().summary().maximum > 0);

    // It opens on the shape that is in use.
    user.openShapeEditor();
    awaitFigures(user);
    user.type("speed-up", "25");
    if (user.visible("use-shape") != nullptr) user.click("use-shape");
    QCOMPARE(user.frame().domain().speedUp(), 25.0);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(user.run().shape().name, "gasket");
  }

  void theEditorGivesTheFigureOfEachDirectionIfTheyDiffer() {
    const User user(pausedAt(0, [](Run& run) { run = {{Domain("square:#.#/###/#.#", 2)}}; }));
    user.openShapeEditor();
    awaitFigures(user);
    QVERIFY(user.textOf("shape-remark").contains("No one speed-up makes its levels converge"));
    QCOMPARE(user.textOf("shape-walk-dimension"), "Depends on the direction");
  }

  void whatIsDrawnCanBeUndoneAndIsNotGivenUpUnasked() {
    const User user(warm(3));
    user.openShapeEditor();
    user.click("place-1-1-0");
    user.choose("pattern-grid", 0);
    QWidget& editor = user.find("shape-editor");
    // The X server tells of the focus some time after the list has closed, so the editor must be
    // seen to keep it.
    waitUntil(
        [&] {
          const auto hasKeys = [&] {
            return QApplication::activePopupWidget() == nullptr &&
                   QApplication::activeWindow() == &editor &&
                   QGuiApplication::focusWindow() == editor.windowHandle();
          };
          if (!hasKeys()) editor.activateWindow();
          return hasKeys() && !QTest::qWaitFor([&] { return !hasKeys(); }, 250);
        },
        "the editor has the keys");
    user.find("pattern-size").setFocus();
    for (const auto& [key, children] :
         {std::pair{Qt::Key_Z, "20"}, {Qt::Key_Z, "16"}, {Qt::Key_Y, "20"}}) {
      QTest::keyClick(editor.windowHandle(), key, Qt::ControlModifier);
      QVERIFY2(user.textOf("shape-children") == children,
               qPrintable(editor.focusWidget()->objectName()));
    }
    QTest::keyClick(editor.windowHandle(), Qt::Key_Escape);
    User::answer(QMessageBox::Cancel);
    QCOMPARE(user.textOf("shape-children"), "20");
  }

  void comparingMaterialsGivesTheCutShapeBesideTheIntactOne() {
    const User user(warm(3));
    const auto cut = [&](int pane) { return user.frame(pane).domain().materials().size(); };
    user.press(Qt::Key_K);
    clickOn(user, "BA");
    user.press(Qt::Key_C);
    user.chooseWhatDiffers("differ-materials");
    QVERIFY(cut(0) == 1 && cut(1) == 0);
    User::click(user.window().view(), user.placeOf({0.5, 0.8, 0}, 1));
    QVERIFY(cut(0) == 1 && cut(1) == 1);
    user.click("clear");
    QVERIFY(cut(0) == 1 && cut(1) == 0);
  }

  void aPatternThatFallsApartIsShownInItsPieces() {
    const User user(warm(3));
    user.openShapeEditor();
    user.click("place-2-0-0");
    waitUntil([&] { return user.textOf("shape-caption").contains("each piece"); },
              "the pieces are shown");
    QVERIFY(user.textOf("shape-remark").contains("4 pieces") &&
            !user.find("use-shape").isEnabled());
    const QImage preview = user.find<QLabel>("shape-preview").pixmap().toImage();
    QSet<QRgb> colours;
    for (const int x : {1, 7}) {
      for (const int y : {1, 7})
        colours << preview.pixel(x * preview.width() / 8, y * preview.height() / 8);
    }
    QCOMPARE(colours.size(), 4);

    user.choose("pattern-grid", 0);
    user.find<QSpinBox>("pattern-size").setValue(3);
    user.click("pattern-mirrored");
    user.click("place-1-0-0");
    awaitFigures(user);
    user.click("use-shape");
    QCOMPARE(user.run().shape().name, "triangle:#/##/#.#");
  }

  void aCellIsRemovedChangedAndRestored() {
    const User user(warm(4));
    user.press(Qt::Key_K);
    clickOn(user, "ABCC");
    QVERIFY(std::ranges::equal(user.run().domain().materials(), std::array{Material{{2, 1}, 0}}));
    QCOMPARE(user.frame().summary().minimum, 1.0);
    QCOMPARE(labelsOf(user), "removed");
    user.click("tool-look");
    QVERIFY(isGone(user, "ABCC") && !isGone(user, "BACC"));

    user.click("tool-material");
    clickOn(user, "AB");
    QVERIFY(user.run().domain().materials().empty());
    // A second click at the same place restores it, from inside a hole too.
    for (const std::size_t count : {1, 0}) {
      user.settle();
      User::click(user.window().view(), user.placeOf({0.62, 0.33, 0}));
      QCOMPARE(user.run().domain().materials().size(), count);
    }
    user.choose("material", 1);
    user.find<QSpinBox>("cut-level").setValue(1);
    clickOn(user, "CAAB");
    user.type("conductivity", "2000");
    QVERIFY(user.textOf("complaint").contains("from 0.001 to 1000"));
    QCOMPARE(labelsOf(user), "conducts ×0.1");
    VERIFY_NEAR(resistanceBetween({{{{}, 0}, {{}, 1}}}, user.run().domain()).value, 23.0 / 30,
                1e-11);
    user.click("clear");
    QVERIFY(user.run().domain().materials().empty());
  }

  void whatIsHiddenIsSaidToChangeNothing() {
    const User user(warm(3));
    user.press(Qt::Key_6);
    clickOn(user, "BAB");
    QVERIFY2(labelsOf(user).contains("heat still flows through: B"), qPrintable(labelsOf(user)));
    QCOMPARE(user.frame().summary().heat, 1.0);
    // Its ghost is dashed.
    user.click("tool-look");
    int inked = 0;
    for (int i = 0; i < 100; ++i)
      inked += user.colourAt(user.placeOf({0.55 + 0.003 * i, 0, 0})).lightness() > 90 ? 1 : 0;
    QVERIFY2(inked > 25 && inked < 85, qPrintable(QString::number(inked)));
  }

  void aCornerLeaks() {
    const User user(warm(3));
    QVERIFY(user.visible("conductance-B") == nullptr);
    user.type("temperature-A", "1");
    user.choose("corner-C", 1);
    user.choose("corner-B", 2);
    user.type("conductance-B", "3");
    user.type("temperature-B", "-1");
    QVERIFY(user.run().problem.boundary.at(1) == Condition::robin(3, -1));
    QCOMPARE(boundaryLook(user.settle(), 0, 1).text, "B leaks to −1, H = 3");
    user.player().seekSteady();
    VERIFY_NEAR(user.frame().flow().outflow({}, 1), 2, 1e-9);
    user.type("conductance-B", "0");
    QVERIFY(user.run().problem.boundary.at(1) == insulated &&
            user.visible("conductance-B") == nullptr);
  }

  void aHeaterActsFromItsClickToTheNext() {
    const User user(pausedAt(0.02, [](Run& run) {
      run = {{Domain("gasket", 3), insulated}, UniformStart{0}, Scheme::Exact};
    }));
    user.press(Qt::Key_7);
    clickOn(user, "ABC");
    QVERIFY(user.frame().summary().maximum == 0 && user.player().time() == 0.02 &&
            labelsOf(user) == "power 1");
    user.player().seek(0.01);
    QCOMPARE(labelsOf(user), "on at t = 0.02");
    user.player().seek(0.05);
    clickOn(user, "ABC");
    user.player().seek(0.09);
    VERIFY_NEAR(user.frame().summary().heat, 0.03, 1e-12);
    QCOMPARE(labelsOf(user), "heater, now off");
  }

  void arrowsSideBySideHaveOneScale() {
    const User user(atStage(loadPreset("snip"), 2));
    const auto lengthAtA = [&](int pane) {
      const Arrow strongest = user.settle().drawings.at(pane).markings().flow.arrows.at(0);
      return length(strongest.head - strongest.tail);
    };
    // The whole current enters there, and it is 1 / R.
    VERIFY_NEAR(lengthAtA(1) / lengthAtA(0), std::sqrt(2 / (3 * 1.200332)), 1e-6);
  }

  void aHeaterWhoseCellIsRemovedSaysSo() {
    const User user(pausedAt(0.02, [](Run& run) {
      run = {{Domain("gasket", 3).withMaterial("A", 0)}, UniformStart{0}, Scheme::Exact};
      addHeater(run, {{2, 1}, 1});
    }));
    QVERIFY(labelsOf(user).contains("no cell to heat"));
  }

  void afterTheEndAHeaterPlaysAgainAndItsSwitchPlaysOn() {
    const User user(warm(3));
    const double end = user.scene().timeline.end;
    user.player().seek(end);
    user.press(Qt::Key_7);
    clickOn(user, "ABC");
    QVERIFY(user.player().isPlaying() && user.player().time() < end / 2 &&
            user.run().experiment.heaters.at(0).on == 0);
    user.player().setPlaying(false);
    user.player().seek(end);
    clickOn(user, "ABC");
    QVERIFY(user.player().isPlaying() && user.player().time() >= end &&
            user.scene().timeline.end > end);
    QCOMPARE(user.run().experiment.heaters.at(0).off, end);
  }
};

SIERPINSKI_WINDOW_TEST(building_test, BuildingTest)
#include "building_test.moc"
