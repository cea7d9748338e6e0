#include <QSpinBox>
#include <QTabBar>

#include "core/scene/run_words.hpp"
#include "tests/support/video.hpp"
#include "tests/window/user.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/legend.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/widgets/symbols.hpp"
#include "ui/widgets/theme.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class LooksTest : public QObject {
  Q_OBJECT

  static bool shows(const User& user, Point point, const QColor& colour) {
    return colourDistance(user.colourAt(user.placeOf(point)), colour) < 6;
  }

 private slots:
  void aClickCutsACellAwayInThePictureOnly() {
    const User user(pausedAt(0.01, [](Run& run) { setLevel(run, 3); }));
    const double heat = user.frame().summary().heat;
    const QColor background = ThemeColours(Theme::Dark).background;
    const auto centre = [](const char* address) {
      return Domain("gasket", 3).centre(parseAddress(address, simplexShape(3)).cell);
    };
    user.press(Qt::Key_6);
    User::click(user.find("view"), user.placeOf(centre("BAC")));
    QVERIFY(shows(user, centre("BBB"), background) && !shows(user, centre("ABB"), background));

    user.find<QSpinBox>("cut-level").setValue(2);
    User::click(user.find("view"), user.placeOf(centre("CAB")));
    QCOMPARE(user.scene().view.cuts, (std::vector<std::string>{"B", "CA"}));
    QCOMPARE(user.frame().summary().heat, heat);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(!shows(user, centre("CAA"), background));
    user.click("clear");
    QVERIFY(!shows(user, centre("BBB"), background));
  }

  void twoRunsBecomeTheirDifference() {
    Scene scene = pausedAt(0, [](Run& run) {
      run = {{Domain("gasket", 1)}, CellStart{{1, 0}}, Scheme::Exact};
    });
    QVERIFY(User(scene).visible("difference") == nullptr);
    scene.runs.push_back({{Domain("gasket", 2)}, CellStart{{1, 1}}, Scheme::Exact});
    const User user(scene);
    QCOMPARE(user.find<QTabBar>("runs").tabTextColor(1), ThemeColours(Theme::Dark).muted);
    user.click("difference");
    QCOMPARE(user.settle().drawings.size(), std::size_t{1});
    const auto& colours = paletteOf(ColourMap::Auto, Theme::Dark, true).colours;
    for (const auto& [cell, index] : {std::pair{0U, 255}, std::pair{1U, 0}, std::pair{2U, 128}})
      QVERIFY(shows(user, Domain("gasket", 1).centre(cell), toQColor(colours.at(index))));

    user.press(Qt::Key_2);
    QCOMPARE(user.settle().drawings.size(), std::size_t{2});  // It is the runs that are painted.
    user.click("difference");
    user.type("go-to", "0");
    user.window().document().compare(propertyNamed("shape"));
    user.chooseShape("tetrahedron");
    QCOMPARE(user.settle().drawings.size(), std::size_t{2});
    QVERIFY(!user.find("difference").isEnabled());
  }

  void shadingIsSwitchedOff() {
    const User user(pausedAt(0, [](Run& run) {
      run = {{Domain("tetrahedron", 1)}, UniformStart{}};
    }));
    const QColor bar = toQColor(user.settle().drawings[0].scale().colour(1));
    const Point atTheBack = Domain("tetrahedron", 1).centre(2);
    QVERIFY(!shows(user, atTheBack, bar));
    user.click("more");
    user.click("shading");
    QVERIFY(shows(user, atTheBack, bar));
  }

  void aCaptionGoesUnderThePicture() {
    const User user(pausedAt(0));
    user.click("more");
    user.type("caption", "<b>Bold</b> 1,5");
    QCOMPARE(user.scene().view.caption, "<b>Bold</b> 1,5");
    const Picture& picture = user.settle();
    const QImage strip = picture.image.copy(picture.layout.caption.toRect());
    QVERIFY(strip.height() > 20 && strip != blankImage(strip.size(), Theme::Dark, false));
    user.type("caption", QString(201, 'x'));
    QVERIFY(user.visible("complaint") != nullptr && user.scene().view.caption.size() == 15);
  }

  void readingsHaveTheDigitsThatTheRangeNeeds() {
    Scene scene = pausedAt(0, [](Run& run) {
      setShape(run, shapeNamed("interval"));
      setLevel(run, 1);
      run.start = FormulaStart{"293.15+0.04x"};
      run.problem.boundary = {293.15, 293.19};
      run.probes = {{1, 0}};
    });
    scene.view.range = Range::Fixed;
    scene.view.fixedRange = {293.15, 293.17};
    const User user(scene);
    const Picture& picture = user.settle();
    QVERIFY2(user.textOf("figures").contains("Minimum 293.16      Maximum 293.18"),
             qPrintable(user.textOf("figures")));
    QCOMPARE(pinsOf(picture, 0).back().label, "P1 = 293.16");
    QCOMPARE(boundaryLook(picture, 0, 1).text, "B = 293.19");
    QCOMPARE(legendWords(picture.shot, picture.spread, 400).over, "max 293.18");
  }

  void aDisabledBoxIsStillSeen() {
    const User user(pausedAt(0, [](Run& run) { run.scheme = Scheme::Exact; }));
    QWidget& box = user.find("unlock");
    QVERIFY(!box.isEnabled());
    const QImage image = box.grab({0, 0, 15, box.height()}).toImage();
    int lightest = 0;
    for (int x = 0; x < image.width(); ++x)
      lightest = std::max(lightest, image.pixelColor(x, image.height() / 2).lightness());
    QVERIFY(lightest > box.palette().color(QPalette::Window).lightness() + 60);
  }

  void wavesAndWalkersAreSeenInTheLightTheme() {
    Scene wave = withoutStages("waves");
    wave.view.theme = Theme::Light;
    QVERIFY(contrast(User(wave).window().view().picture()->drawings[0].scale().colour(0),
                     backgroundOf(Theme::Light)) > 2.5);

    Scene scene = pausedAt(0, [](Run& run) {
      run = {{Domain("gasket", 1)}, CellStart{{1, 0}}, Scheme::Exact};
      run.experiment.walkers = 1;
    });
    scene.view.theme = Theme::Light;
    scene.view.range = Range::Fixed;
    scene.view.fixedRange = {0, 100};
    const User user(scene);
    const Point walker = user.settle().drawings[0].markings().walkers.at(0).places[0];
    const QColor ink = user.colourAt(user.placeOf(walker));
    QVERIFY(ink.green() > 200 && ink.red() < 150);  // Neither the cells' navy nor the page's white.
  }

  void eachTitleNamesOnlyWhatDiffers() {
    const auto wordsOf = [](const char* lesson) {
      const RunWords words(withoutStages(lesson).runs);
      return (translated(words.shared)
              << translated(words.titles).value(0) << translated(words.titles).value(1))
          .join(" | ");
    };
    QCOMPARE(wordsOf("carpet"), "m = 4 | Exact | Carpet | Square");
    QCOMPARE(wordsOf("corners"), "Gasket, m = 5 | Exact | Corners held at 0 | Insulated corners");
    QCOMPARE(wordsOf("implicit"),
             "Gasket, m = 5 | Explicit Euler, h = 5×10⁻⁵ | Implicit Euler, h = 0.001");
    QCOMPARE(wordsOf("finite-differences"),
             "Gasket, m = 4 | Explicit Euler | Finite volumes | Finite differences");
  }

  void aBoundaryIsDrawnAndNeedNotBeRead() {
    Scene scene = withoutStages("carpet");
    scene.timeline.now = 0;
    const User user(scene);
    const Picture& picture = user.settle();
    const double out = 15 * picture.layout.unit;
    QVERIFY(colourDistance(user.colourAt(user.placeOf({0, 0.1, 0}) - QPointF(out, 0)),
                           toQColor(picture.drawings[0].scale().colour(1))) < 4);
    // A hatch is grey, and now light and now dark.
    const QImage image = user.window().view().grab().toImage();
    Interval lightness{255, 0};
    for (int step = 0; step < 20; ++step) {
      const QColor colour =
          image.pixelColor((user.placeOf({1, 0.1, 0}) + QPointF(out, step)).toPoint());
      QVERIFY(std::abs(colour.red() - colour.blue()) < 40);
      lightness = hull(lightness, {1.0 * colour.lightness(), 1.0 * colour.lightness()});
    }
    QVERIFY(lightness.high - lightness.low > 80);
  }

  void aCornerBehindAGraphHasItsLabel() {
    QCOMPARE(User(withoutStages("modes")).settle().boundaryLabels.size(), std::size_t{3});
  }

  void iconsAreSharpAtScaleTwoAndFollowTheTheme() {
    for (const Theme theme : {Theme::Light, Theme::Dark}) {
      applyTheme(theme);
      for (int symbol = 0; symbol <= static_cast<int>(Symbol::Target); ++symbol) {
        const QImage image =
            symbolIcon(static_cast<Symbol>(symbol)).pixmap({24, 24}, 2.0).toImage();
        QCOMPARE(image.size(), QSize(48, 48));
        int solid = 0;
        int faint = 0;
        for (int i = 0; i < 48 * 48; ++i) {
          const QColor pixel = image.pixelColor(i % 48, i / 48);
          solid += static_cast<int>(pixel == ThemeColours(theme).text);
          faint += static_cast<int>(pixel.alpha() > 30 && pixel.alpha() < 225);
        }
        QVERIFY2(solid > 40 && solid > faint, qPrintable(QString::number(symbol)));
      }
    }
  }
};

SIERPINSKI_WINDOW_TEST(looks_test, LooksTest)
#include "looks_test.moc"
