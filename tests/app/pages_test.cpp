#include <QJsonArray>
#include <QRegularExpression>
#include <QStringEncoder>
#include <numeric>

#include "core/scene/scene_file.hpp"
#include "tests/app/browser.hpp"
#include "tests/app/likeness.hpp"
#include "tests/app/program.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/virtual_display.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/platform/pending_file.hpp"
#include "ui/render/picture.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class PagesTest : public QObject {
  Q_OBJECT

  static constexpr QSize laptop{1000, 680};
  static constexpr QSize phone{360, 700};

  void open(const QString& options, const QString& fragment = {}) {
    program_("render " + options + " --out a.html --save-scene a.heat");
    QUrl address = QUrl::fromLocalFile(program_.folder.path() + "/a.html");
    if (!fragment.isEmpty()) address.setFragment(fragment);
    browser_->point({0, 0});
    browser_->open(address);
  }

  /// How much the page's picture differs from the PNG of its scene with some more options.
  int unlikePng(const QString& options = {}) {
    browser_->point({0, 0});
    browser_->press("Escape", 27);  // A chosen picture has a frame.
    const QImage page = browser_->pictureOf("#picture");
    program_(
        QString("render a.heat --size %1x%2 --out a.png ").arg(page.width()).arg(page.height()) +
        options);
    return unlikeSquares(page, QImage(program_.folder.path() + "/a.png"));
  }

  /// Where the window would show a point of the first run.
  QPointF placeOf(Point point) {
    const QRectF stage = browser_->boxOf("#picture");
    const auto scene =
        std::make_shared<const Scene>(parseScene(contentsOf(program_.folder / "a.heat")));
    const Layout layout({scene, {}, stage.size().toSize()}, static_cast<int>(scene->runs.size()));
    return stage.topLeft() + toQPoint(Projection(scene->runs[0].domain(), scene->view.style,
                                                 scene->view.camera, layout.panes[0])
                                          .project(point));
  }

  static double numberIn(const QString& reading) {
    QString text =
        reading.section('\n', 1, 1).section("= ", 1).replace("×10", "e").replace(u'−', '-');
    const QString raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    for (int i = 0; i < raised.size(); ++i) text.replace(raised[i], QChar("0123456789-"[i]));
    return text.toDouble();
  }

  QString heading() {
    browser_->textOf("#picture");  // It waits for the page to be painted.
    return browser_
        ->evaluate(
            "[...document.querySelectorAll('#moment div'), ...document.querySelectorAll('#steps "
            "div'), ...document.querySelectorAll('#subject div, .title div')].map((line) => "
            "line.textContent).join('; ')")
        .toString();
  }
  int frame() {
    heading();
    return browser_->evaluate("timeline.valueAsNumber").toInt();
  }

  VirtualDisplay display_;
  Program program_;
  std::optional<Browser> browser_;

 private slots:
  void aSweepGivesTheStudentItsSlider() {
    open(
        "--level 3 --parameter r=22 --source formula:r*u*(1-u) --initial uniform:0.3 --at 0.5 "
        "--sweep r=10:40:4");
    QCOMPARE(browser_->textOf("#levels").simplified(), "r 20");
    browser_->press("m", 77);
    browser_->waitFor("document.getElementById('level-name').textContent === '30'");
    QVERIFY2(heading().contains("t = 0.5") && heading().contains("r = 30"), qPrintable(heading()));
    // All values have the range of the one that rises highest, which is r = 40.
    const QString range = R"(--sweep " " --parameter r=30 --range 0:%1)";
    QVERIFY(3 * unlikePng(range.arg(0.7)) < unlikePng(range.arg(0.5)));
  }

  void initTestCase() {
    program_.environment.insert("DISPLAY", qEnvironmentVariable("DISPLAY"));
    browser_.emplace();
  }

  void init() { browser_->setScreen(laptop); }

  void itLooksLikeThePng_data() {
    QTest::addColumn<QString>("options");
    const QString hot = "--scheme exact --initial uniform:0 --corner A=1 --at 0.05 ";
    const QString side =
        "--scheme exact --initial uniform:0 --sides insulated --side x0=1 --at 0.05 ";
    const QString mode = "--scheme exact --level 4 --initial mode:2 --at 0 ";
    QTest::newRow("opening") << "--at 0.0025";
    QTest::newRow("specks") << hot + "--level 8 --turn 20 --tilt=-30";
    QTest::newRow("points") << hot + "--level 3 --style points --edges --theme light";
    QTest::newRow("vertices") << hot + "--level 2 --method finite-differences --colours inferno";
    QTest::newRow("lace") << mode + "--style graph --turn 140 --range=-0.5:0.8";
    QTest::newRow("columns") << hot + "--level 3 --style columns --zoom 1.6 --pan=-0.1,0,0";
    QTest::newRow("interval") << mode + "--shape interval --compare level=2";
    QTest::newRow("thread") << mode + "--shape interval --style graph";
    QTest::newRow("solid") << hot + "--shape tetrahedron --level 5 --turn 170 --cut DB";
    QTest::newRow("balls") << hot + "--shape simplex:5 --level 2 --style points --tilt 30";
    QTest::newRow("plate") << "--shape square --level 2 --initial mode:4 --at 0 --style graph";
    QTest::newRow("sponge") << side + "--shape sponge --level 2 --cut O,N,J --turn=-60";
    QTest::newRow("difference") << hot + "--level 3 --compare corner=B=1 --difference";
    QTest::newRow("pentagasket")
        << hot + "--shape pentagasket --level 3 --style graph --material BC=0";
    QTest::newRow("hexagasket") << hot + "--shape hexagasket --level 2 --style columns --flux";
    QTest::newRow("drawn cube")
        << side + "--shape cube:##/##|#./## --level 3 --material F=0 --turn 30";
    QTest::newRow("phase") << "--equation schrodinger --level 4 --initial cell:AB --at 0.003 "
                              "--range 0:0.2 --field phase";
    QTest::newRow("both") << "--equation gray-scott --level 4 --field both --time 300 --at 300";
    QTest::newRow("arrows") << "--shape carpet --level 2 --resistance x0,x1";
    QTest::newRow("walkers")
        << "--level 4 --initial uniform:1 --at 0.01 --walkers 60 --style graph";
  }

  void itLooksLikeThePng() {
    QFETCH(QString, options);
    open(options + " --no-overlay --frames 3");
    const int unlike = unlikePng();
    QVERIFY2(unlike <= 8, qPrintable(QString::number(unlike)));
    QVERIFY(unlikePng("--turn 9 --tilt 9 --zoom 1.05") > 50);
  }

  void itsOverlaySaysWhatThePngSays() {
    open(program_.withoutStages("harmonic") +
         "--at 0.1 --frames 3 --range 0:0.5 --compare level=3");
    QCOMPARE(heading(), "t = 0.1; Gasket; Exact; m = 6; m = 3");
    QCOMPARE(browser_->evaluate("legend.ariaLabel"), "Temperature, 0 … 0.5, max 0.96");
    QVERIFY(browser_->textOf("#notes").contains("Largest difference"));

    open("--at 0.0025 --frames 3");
    const int unlike = unlikePng();
    QVERIFY2(2 * unlike < unlikePng("--no-overlay --zoom 0.89") && unlike < 150,
             qPrintable(QString::number(unlike)));
  }

  void itMarksMaterialsAsThePngDoes() {
    open(
        "--level 3 --scheme exact --initial uniform:1 --at 0 --frames 3 --material C=0.1 "
        "--material AB=10 --cut BC");
    QVERIFY(browser_->textOf("#notes").contains("Only hidden"));
    const int unlike = unlikePng();
    QVERIFY2(unlike + 25 < unlikePng("--material C=1"), qPrintable(QString::number(unlike)));
  }

  void pointingReadsWhatSolveGives() {
    Dice dice(1);
    for (const QString options :
         {"--at 0.0025 --level 4",
          "--shape carpet --level 2 --initial mode:3 --at 0.3 --compare shape=square",
          "--level 3 --initial formula:1e9*x --at 1e-3 --equation wave --zoom 0.8 --turn 30"}) {
      open(options);
      program_("solve a.heat --out a.csv");
      const QStringList rows =
          textOf(program_.folder / "a.csv").split('\n', Qt::SkipEmptyParts).mid(1);
      for (int trial = 0; trial < 12; ++trial) {
        const QStringList row = dice.among(rows).split(',');
        browser_->point(placeOf({row[1].toDouble(), row[2].toDouble(), 0}));
        const QString reading = browser_->textOf("#reading");
        QCOMPARE(reading.section('\n', 0, 0), row[0]);
        VERIFY_NEAR(numberIn(reading), row[4].toDouble(),
                    5.1e-4 * std::abs(row[4].toDouble()) + 1e-15);
      }
    }
    browser_->point(placeOf({0.5, 0.29, 0}));  // The large hole.
    QCOMPARE(browser_->textOf("#reading"), "");
  }

  void aNarrowRangeGetsTheDigitsThatItNeeds() {
    open(
        "--shape interval --level 1 --corners insulated --initial formula:293.15+0.04x --at 0 "
        "--frames 9");
    for (const char* reading : {"A\nu = 293.16", "B\nu = 293.18"}) {
      browser_->press("c");
      QCOMPARE(browser_->textOf("#reading"), reading);
    }
  }

  void theOpeningScenePlaysWithoutANetwork() {
    const qsizetype asked = browser_->requests().size();
    open("");
    QVERIFY(std::filesystem::file_size(program_.folder / "a.html") < 2'000'000);
    browser_->waitFor("timeline.valueAsNumber > 8");
    browser_->click("#play");
    const int paused = frame();
    QTest::qWait(200);
    QCOMPARE(frame(), paused);
    QCOMPARE(browser_->evaluate("play.ariaLabel"), "Play");

    const QRectF timeline = browser_->boxOf("#timeline");
    browser_->drag(timeline.center(), {timeline.right() + 5, timeline.center().y()});
    QVERIFY(heading().startsWith("t = 1; k = 200\u202f000;"));
    browser_->click("#play");
    QVERIFY(frame() < 100);

    browser_->evaluate("location.hash = 't=0.00251'");
    QVERIFY(heading().startsWith("t = 0.0025; k = 500;"));
    QVERIFY(unlikePng("--at 0.0025") + 100 < unlikePng("--at 0.005"));
    const QRectF level = browser_->boxOf("#level");
    browser_->drag(level.center(), {level.left(), level.center().y()});
    browser_->waitFor("document.querySelector('#heading').innerText.includes('m = 4')");
    QVERIFY2(heading().startsWith("t = 0.002"), qPrintable(heading()));
    QCOMPARE(browser_->requests().size(), asked + 1);
  }

  void anAddressOpensItPaused() {
    open("--scheme exact --spacing linear --frames 11 --corner A=1 --laboratory", "t=0,33");
    QVERIFY(heading().startsWith("t = 0.3;"));
    QCOMPARE(browser_->evaluate("play.ariaLabel"), "Play");
    browser_->click("#steady");
    QVERIFY(heading().startsWith("t = ∞; Steady state"));
    browser_->click("#back");
    QVERIFY(heading().startsWith("t = 1;"));
  }

  void theMomentAndTheMarksGetFramesOfTheirOwn() {
    open("--level 6 --spacing linear --frames 3 --at 0.001");
    QStringList steps;
    browser_->click("#rewind");
    for (int i = 0; i < 6; ++i) {
      steps << heading().section("; ", 1, 1);
      browser_->click("#forward");
    }
    QCOMPARE(steps.join(", "), "k = 0, k = 10, k = 100, k = 200, k = 500, k = 100\u202f000");
  }

  void theMouseTurnsAndZooms() {
    open("--shape tetrahedron --level 3 --at 0.01 --frames 2 --no-overlay");
    const QRectF stage = browser_->boxOf("#picture");
    browser_->drag(stage.center(), stage.center() + QPointF(120, 40));
    const double degrees = 200 / stage.height();
    QVERIFY(unlikePng(QString("--turn=%1 --tilt=%2").arg(-120 * degrees).arg(40 * degrees)) <= 8);
    QVERIFY(unlikePng() > 50);
    browser_->click("#reset");
    QVERIFY(unlikePng() <= 8);

    open("--level 5 --at 0.01 --frames 2 --no-overlay");
    const Point cell = Domain("gasket", 5).centre(100);
    const QPointF at = placeOf(cell);
    browser_->drag(at, at);
    for (int turn = 0; turn < 2; ++turn) browser_->wheel(at, 3);
    // The cell has stayed under the pointer, and has grown over where its neighbour was.
    browser_->point(at + QPointF(16, 0));
    QVERIFY(browser_->textOf("#reading").startsWith("BACAB\n"));
  }

  void itWorksByKeyboardAndHasNames() {
    open(program_.withoutStages("painting") + "--at 0 --frames 30 --no-laboratory");
    QStringList stops;
    for (int i = 0; i < 10; ++i) {
      browser_->press("Tab", 9);
      stops << browser_->evaluate("document.activeElement.id").toString();
    }
    QCOMPARE(stops.join(' '),
             "panes play timeline rewind back forward zoom-out zoom-in reset level");
    int named = 0;
    for (const QJsonValue node :
         browser_->call("Accessibility.getFullAXTree").value("nodes").toArray()) {
      const QString role = node["role"]["value"].toString();
      if (QStringList{"button", "slider", "image", "application"}.contains(role) &&
          !node["ignored"].toBool()) {
        QVERIFY2(!node["name"]["value"].toString().isEmpty(), qPrintable(role));
        ++named;
      }
    }
    QVERIFY(named > stops.size());

    open("--level 2 --at 0 --frames 30 --initial cell:AB --scheme exact --no-overlay");
    const QImage unfocused = browser_->pictureOf("#picture");
    browser_->press("Tab", 9);
    QVERIFY(browser_->pictureOf("#picture") != unfocused);
    browser_->press("c");
    browser_->press("c");
    QCOMPARE(browser_->textOf("#reading"), "AB\nu = 1");
    browser_->press(".");
    QCOMPARE(frame(), 1);
    QVERIFY(browser_->textOf("#reading").startsWith("AB\nu = 0.9"));
    browser_->press("r");
    browser_->press("m");
    browser_->waitFor("level.ariaValueText == '3'");
    browser_->press("ArrowLeft", 37, true);
    browser_->click("#rewind");
    QVERIFY(unlikePng(QString("--level 3 --turn %1")
                          .arg(16 * 200 / browser_->boxOf("#picture").height())) <= 8);
    browser_->press(" ", 32);
    browser_->waitFor("timeline.valueAsNumber > 0");
  }

  void itFitsAPhoneAndFollowsFingers() {
    browser_->setScreen(phone, true);
    open(program_.withoutStages("implicit") + "--language fr --at 0.01 --frames 3");
    QCOMPARE(browser_->evaluate("document.documentElement.scrollWidth"), phone.width());
    QVERIFY(browser_->boxOf(".column:last-child").top() >= browser_->boxOf(".pane").bottom());
    QVERIFY(browser_->boxOf("#play").height() >= 40 &&
            browser_->boxOf("#reset").right() <= phone.width());
    QCOMPARE(browser_->evaluate("play.ariaLabel"), "Lecture");
    QVERIFY(browser_->textOf("aside").contains("Essayer"));

    open("--level 1 --initial cell:C --at 0 --frames 2 --no-overlay");
    const QPointF middle = browser_->boxOf(".pane").center();
    const auto tapped = [&](QPointF offset) {
      browser_->touch({middle + offset}, {middle + offset});
      return browser_->textOf("#reading").left(1);
    };
    QCOMPARE(tapped({0, -60}), "C");
    QCOMPARE(tapped({-80, 100}), "A");
    // A swipe leaves a flat picture as it is, and two fingers shrink it.
    browser_->touch({middle - QPointF(100, 0)}, {middle + QPointF(100, 0)});
    QCOMPARE(tapped({-120, 130}), "A");
    browser_->touch({middle - QPointF(120, 0), middle + QPointF(120, 0)},
                    {middle - QPointF(30, 0), middle + QPointF(30, 0)});
    QCOMPARE(tapped({-120, 130}), "");
    QCOMPARE(tapped({0, -20}), "C");
  }

  void textStaysTextAndTheSceneComesBack() {
    const std::string text =
        R"(</script><img src=x onerror="window.broken=1"><!-- {{data}} &amp; %1 id="sierpinski-scene">)";
    Scene scene;
    scene.view.caption = text;
    scene.lesson =
        Lesson{{{"de", text}}, {{"en", text}}, {}, {}, {}, {{"en", "\\text{" + text + "}"}}};
    writeScene(program_.folder / "own.heat", scene);
    open("own.heat --frames 2");
    for (const char* selector : {"h1", "#caption", "aside p"})
      QCOMPARE(browser_->textOf(selector).toStdString(), text);
    QCOMPARE(browser_->evaluate("document.title").toString().toStdString(), text);
    QCOMPARE(browser_->evaluate("[document.querySelector('h1 span').lang, document.images.length, "
                                "'broken' in window].join()"),
             "de,1,false");

    // As it was written, as a browser saves it, and as Notepad may.
    writeFile(program_.folder / "saved.htm", [&](std::ostream& out) {
      out << browser_->evaluate("document.documentElement.outerHTML").toString().toStdString();
    });
    writeFile(program_.folder / "wide.html", [&](std::ostream& out) {
      out << QByteArray(QStringEncoder(QStringEncoder::Utf16, QStringEncoder::Flag::WriteBom)(
                            textOf(program_.folder / "a.html")))
                 .toStdString();
    });
    for (const QString page : {"a.html", "saved.htm", "wide.html"}) {
      program_("solve " + page + " --save-scene back.heat");
      QVERIFY(parseScene(contentsOf(program_.folder / "back.heat")) == scene);
    }
  }

  void aDeepRunIsCoarsenedAndSaysSo() {
    open("--level 11 --scheme exact --initial random:1 --at 1e-6 --frames 3 --no-overlay");
    QVERIFY(program_.errors.contains("coarser level"));
    QVERIFY(browser_->boxOf("#coarsened").height() > 0);
    browser_->press("c");
    const QString reading = browser_->textOf("#reading");
    QVERIFY(reading.startsWith("AAAAAAAA\n") && reading.endsWith("Mean of 27 cells"));
    const std::vector<double> cells = column(program_("solve a.heat"), 4);
    VERIFY_NEAR(numberIn(reading), std::accumulate(cells.begin(), cells.begin() + 27, 0.0) / 27,
                6e-5);
    browser_->press("n");
    browser_->waitFor("level.ariaValueText == '8' && coarsened.hidden");
  }

  void aLargeRunGivesUpDetailToStaySmall() {
    program_(
        "render --level 8 --equation wave --initial random:1 --style graph --spacing linear --out "
        "a.html");
    QVERIFY(std::filesystem::file_size(program_.folder / "a.html") < 10'000'000 &&
            program_.errors.contains("coarser level"));
  }

  void aCrowdIsThinnedAndTheCellsStay() {
    open("--corners insulated --walkers 2000 --frames 760", "t=inf");
    QVERIFY(std::filesystem::file_size(program_.folder / "a.html") < 10'000'000);
    QVERIFY(!program_.errors.contains("coarser level"));
    QVERIFY2(browser_->textOf("#notes").contains(
                 QRegularExpression("2000 of 2000 are left, and [0-9]{3} drawn")),
             qPrintable(browser_->textOf("#notes")));
    browser_->press("c");
    QVERIFY(browser_->textOf("#reading").startsWith("AAAAAA\n"));
  }

  void anUnstableRunEndsInTime() {
    open(program_.withoutStages("stability"), "t=1e6");
    QVERIFY(browser_->textOf("main").contains("past the stability limit"));
    QVERIFY(browser_->evaluate("legend.ariaLabel").toString().contains("×10¹"));
  }
};

SIERPINSKI_TEST(pages_test, PagesTest)
#include "pages_test.moc"
