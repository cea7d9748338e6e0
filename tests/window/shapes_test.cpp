#include <QAbstractButton>
#include <QComboBox>
#include <QListWidget>
#include <QProgressBar>
#include <QTableView>

#include "tests/window/user.hpp"
#include "ui/render/picture_words.hpp"
#include "ui/widgets/controls.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// The window with the shapes that are no simplices.
class ShapesWindowTest : public QObject {
  Q_OBJECT

  static Scene sceneOn(const char* shape, int level, double time) {
    return pausedAt(time, [&](Run& run) {
      setShape(run, shapeNamed(shape));
      setLevel(run, level);
    });
  }

  static QString reasonAgainst(const User& user, const char* id, int item) {
    const auto& box = user.find<QComboBox>(id);
    const QModelIndex index = box.model()->index(item, 0);
    return index.flags().testFlag(Qt::ItemIsEnabled) ? QString()
                                                     : index.data(Qt::ToolTipRole).toString();
  }

 private slots:
  void eachShapeHasItsOwnPictureToClick() {
    const User user(pausedAt(0.01));
    user.click("shape");
    auto& list = user.find<QListWidget>("shapes");
    QList<QImage> pictures;
    for (int row = 0; row < list.count(); ++row) {
      QVERIFY(list.viewport()->rect().contains(list.visualItemRect(list.item(row))));
      const QImage picture = list.item(row)->icon().pixmap(list.iconSize()).toImage();
      QVERIFY(!pictures.contains(picture));
      pictures << picture;
    }
    QTest::keyClick(&list, Qt::Key_Escape);
    QVERIFY(user.visible("shapes") == nullptr && !user.window().document().isModified());

    for (const Shape& shape : allShapes()) {
      user.chooseShape(shape.name.c_str());
      QVERIFY(user.frame().domain().shape() == shape && user.frame().summary().maximum > 0);
      QVERIFY(user.visible("complaint") == nullptr);
    }
    user.click("shape");
    QTest::keyClick(&user.find("shapes"), Qt::Key_Home);
    QTest::keyClick(&user.find("shapes"), Qt::Key_Down);
    QTest::keyClick(&user.find("shapes"), Qt::Key_Return);
    QCOMPARE(user.run().shape().name, "sponge");
  }

  void theCarpetsTableIsReachedFromTheSideBar() {
    const User user(pausedAt(0.01));
    user.chooseShape("carpet");
    user.slide("level", 2);
    QVERIFY(user.visible("corner-A") == nullptr && user.visible("side-z0") == nullptr);
    user.type("temperature-x0", "1");
    user.choose("side-x1", 1);
    user.type("temperature-y0", "-0.5");
    // The last side by its label in the picture.
    const auto label =
        std::ranges::find(user.settle().boundaryLabels, 3, &BoundaryLabel::part)->box.center();
    User::click(user.window().view(), label);
    user.click("more");
    user.type("start-value", "b");
    user.type("step", "5e-4");
    QVERIFY(std::abs(user.frame().cells()[0] - 0.240968790132697) < 1e-12);

    const QColor background = user.colourAt(user.placeOf({0.5, 0.5, 0}));
    QCOMPARE(background, QColor(0x0e1117));
    QCOMPARE(user.colourAt(user.placeOf({1.0 / 6, 0.5, 0})), background);
    const Colour hot = user.settle().drawings[0].scale().colour(user.frame().cells()[0]);
    QCOMPARE(user.colourAt(user.placeOf(user.run().domain().centre(0))),
             QColor(hot.red, hot.green, hot.blue));
  }

  void whatDoesNotApplyIsGreyWithItsReason() {
    const User user(pausedAt(0, [](Run& run) { run.problem.method = Method::FiniteDifferences; }));
    user.click("more");
    user.press(Qt::Key_4);
    QCOMPARE(reasonAgainst(user, "start", 0), "");
    user.chooseShape("sponge");
    QVERIFY(reasonAgainst(user, "start", 0).contains("Splines exist only on simplices"));
    QVERIFY(
        reasonAgainst(user, "method", 1).contains("Finite differences exist only on simplices"));
    QVERIFY(obstacleOf(user.find("style-graph")).contains("Only flat shapes"));
    QVERIFY(!user.find("tool-spline").isEnabled() &&
            user.find("tool-spline").toolTip().contains("sponge"));
    QVERIFY(user.find<QAbstractButton>("tool-look").isChecked());
    user.press(Qt::Key_4);
    QVERIFY(user.textOf("complaint").contains("Splines exist only on simplices"));
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(user.run().problem.method == Method::FiniteDifferences &&
            user.find("tool-spline").isEnabled());
  }

  void aCoarserLevelPlaysDuringTheSetUpAndSaysSo() {
    const User user(sceneOn("sponge", 3, 0.01));
    user.settle();
    user.press(Qt::Key_M);
    FractalView& view = user.window().view();
    waitUntil([&] { return user.player().setUp() && view.isCurrent(); }, "a level stands in");
    QCOMPARE(view.picture()->drawings[0].frame().domain().level(), 3);
    QVERIFY(user.textOf("estimate").contains("coarser level"));
    const auto warns = [&] {
      const QImage& image = view.picture()->image;
      int pixels = 0;
      for (int x = 0; x < image.width(); ++x) {
        for (int y = image.height() - 24; y < image.height(); ++y)
          pixels += image.pixelColor(x, y) == QColor(0xffb454) ? 1 : 0;
      }
      return pixels > 20;
    };
    QVERIFY(warns());

    user.player().seek(0.02);
    waitUntil([&] { return user.player().frames()[0]->moment().time == 0.02; },
              "it follows the playhead");
    int progress = 0;
    waitUntil(
        [&] {
          progress =
              std::max(progress, user.window().findChild<QProgressBar*>("wait-progress")->value());
          return !user.player().setUp();
        },
        "the set-up ends");
    QVERIFY(progress > 50);
    QCOMPARE(user.frame().domain().level(), 4);
    QCOMPARE(user.frame().moment().time, 0.02);
    QVERIFY(!warns() && user.visible("cancel-wait") == nullptr);
  }

  void cancellingTheSetUpStaysOnTheLevelShown() {
    const User user(sceneOn("carpet", 6, 0.01));
    user.click("cancel-wait");
    QCOMPARE(user.frame().domain().level(), 4);
    QCOMPARE(user.run().domain().level(), 4);
    QVERIFY(!user.player().setUp());
  }

  void theSpongeIsPaintedProbedAndCut() {
    Scene scene = sceneOn("sponge", 2, 0);
    scene.runs[0].start = UniformStart{0};
    const User user(scene);
    const Address front = parseAddress("BB", user.run().shape());
    const auto place = [&] {
      return user.placeOf(pointIn(user.run().domain(), front.cell, {0.5, 0, 0.5}));
    };
    for (const Qt::Key tool : {Qt::Key_2, Qt::Key_5}) {
      user.press(tool);
      User::click(user.window().view(), place());
    }
    QVERIFY(user.frame().valueAt(front) == 1 && user.run().probes == std::vector{front});
    const double painted = user.frame().summary().heat;
    QVERIFY(painted < 0.02);
    user.press(Qt::Key_6);
    User::click(user.window().view(), place());
    QCOMPARE(user.scene().view.cuts, std::vector<std::string>{"B"});
    user.slide("timeline", 5000);
    QVERIFY(user.frame().summary().heat > 0 && user.frame().summary().heat < painted);
  }

  void aModeOfTheCarpetIsChosenFromItsSpectrum() {
    Scene scene = sceneOn("carpet", 4, 0);
    scene.view.plot = Plot::Spectrum;
    const User user(scene);
    auto& table = user.find<QTableView>("eigenvalues");
    waitUntil([&] { return table.model()->rowCount() > 10; }, "the eigenvalues are listed");
    QCOMPARE(table.model()->index(1, 2).data().toString(), "2");
    User::click(*table.viewport(), table.visualRect(table.model()->index(1, 1)).center());
    QVERIFY(user.run().start == Start(ModeStart{2}));
    user.type("go-to", "0.1");
    QVERIFY(std::abs(std::log(user.frame().summary().maximum) + 3.99) < 0.01);
  }

  void thePictureNamesItsUnitOfTime() {
    const auto notesOf = [](const Scene& scene) {
      const User user(scene);
      QString notes;
      for (const Line& line : footnotesOf(user.settle())) notes += line.text;
      return notes;
    };
    Scene scene = sceneOn("carpet", 2, 0.01);
    QVERIFY(!notesOf(scene).contains("unit"));
    scene.runs.push_back(sceneOn("square", 2, 0.01).runs[0]);
    QVERIFY(notesOf(scene).contains("own unit: speeds do not compare"));
    scene.runs.resize(1);
    setTimeUnit(scene.runs[0], TimeUnit::Material);
    QVERIFY(notesOf(scene).contains("the material's unit"));
  }

  void comparingShapesTakesTheMaterialsUnit() {
    Scene scene = sceneOn("carpet", 3, 0.05);
    scene.runs[0].start = UniformStart{1};
    scene.runs[0].problem.boundary = {0.0, insulated, insulated, insulated};
    const User user(scene);
    const auto unitOf = [&](std::size_t run) {
      return user.scene().runs.at(run).domain().timeUnit();
    };
    user.press(Qt::Key_C);
    user.chooseWhatDiffers("differ-shape");
    user.find("shapes");
    QCOMPARE(unitOf(0), TimeUnit::Own);
    user.chooseShape("square");
    QVERIFY(unitOf(0) == TimeUnit::Material && unitOf(1) == TimeUnit::Material);
    QVERIFY(user.frame(0).summary().maximum > user.frame(1).summary().maximum);

    // It can be overruled, and it ends with the comparison.
    user.click("more");
    user.choose("time-unit", 0);
    QVERIFY(unitOf(0) == TimeUnit::Own && unitOf(1) == TimeUnit::Own);
    user.choose("time-unit", 1);
    user.press(Qt::Key_C);
    QVERIFY(user.scene().runs == scene.runs);
  }
};

SIERPINSKI_WINDOW_TEST(shapes_test, ShapesWindowTest)
#include "shapes_test.moc"
