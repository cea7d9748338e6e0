#include <QJsonArray>

#include "core/scene/scene_file.hpp"
#include "core/scene/stages.hpp"
#include "tests/app/browser.hpp"
#include "tests/app/program.hpp"
#include "tests/support/near.hpp"
#include "tests/support/suite.hpp"
#include "ui/platform/pending_file.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Pages as a student meets them: in stages, with a plot, on any screen and on paper.
class LessonPagesTest : public QObject {
  Q_OBJECT

  static constexpr QSize phone{390, 844};

  [[nodiscard]] QUrl addressOf(const QString& file, const QString& fragment = {}) const {
    QUrl address = QUrl::fromLocalFile(program_.folder.path() + "/" + file);
    if (!fragment.isEmpty()) address.setFragment(fragment);
    return address;
  }

  void open(const QString& lesson, const QString& fragment = {}) {
    if (!QFile::exists(addressOf(lesson + ".html").toLocalFile()))
      program_("render --preset " + lesson + " --out " + lesson + ".html");
    browser_->open(addressOf(lesson + ".html", fragment));
  }

  double time() { return browser_->textOf("#moment").section("= ", 1).toDouble(); }

  void awaitSentence(const char* words) {
    browser_->waitFor(QString("sentence.innerText.includes('%1')").arg(words));
  }

  /// Opens the page in a browser that lacks something.
  void openWith(const QString& script, const QString& lesson) {
    const QJsonValue added =
        browser_->call("Page.addScriptToEvaluateOnNewDocument", {{"source", script}})["identifier"];
    open(lesson);
    browser_->call("Page.removeScriptToEvaluateOnNewDocument", {{"identifier", added}});
  }

  Program program_;
  std::optional<Browser> browser_;

 private slots:
  void initTestCase() { browser_.emplace(); }
  void init() { browser_->setScreen({1366, 768}); }

  void onAPhoneARodIsWholeAndAsLongAsTheGasket() {
    browser_->setScreen(phone, true);
    // The length of what a pane shows, and how many columns of pixels within it are empty.
    const auto measure = [&](int pane) {
      const QJsonValue found = browser_->evaluate(QString(R"((canvas => {
        const {data, width, height} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        const pixels = new Int32Array(data.buffer);
        const columns = new Set();
        pixels.forEach((pixel, i) => pixel != pixels[0] && columns.add(i - width * Math.floor(i / width)));
        const span = Math.max(...columns) - Math.min(...columns) + 1;
        return [span * canvas.clientWidth / width, span - columns.size];
      })(document.querySelectorAll('.pane canvas:first-child')[%1]))")
                                                      .arg(pane));
      return std::pair{found[0].toDouble(), found[1].toInt()};
    };
    open("slow-diffusion", "stage=3&t=inf");
    QVERIFY(measure(0).first > 300 && measure(0).second == 0);
    for (const auto& [lesson, stage] :
         {std::pair{"slow-diffusion", "stage=2&t=inf"}, {"peak-decay", "stage=3&t=inf"}}) {
      open(lesson, stage);
      QVERIFY2(std::abs(measure(0).first / measure(1).first - 1) < 0.04, stage);
    }
  }

  void pageDownAsksAnswersAndGoesOn() {
    open("stability");
    browser_->press("PageDown", 34);
    awaitSentence("twice as long");
    browser_->press("PageDown", 34);
    awaitSentence("Will the picture change");
    QTest::qWait(200);
    QVERIFY(time() == 0 && browser_->textOf("#next") == "Show" &&
            browser_->textOf("#notes").isEmpty());
    browser_->press("PageDown", 34);
    awaitSentence("ripple");
    browser_->waitFor("legend.ariaLabel.includes('min')");
    browser_->click("#next");
    browser_->waitFor("document.querySelectorAll('.pane').length == 2 && next.disabled");
    browser_->press("PageUp", 33);
    awaitSentence("Will the picture change");
    browser_->click("#stages button");
    awaitSentence("advances");
    QCOMPARE(browser_->evaluate("document.querySelector('#stages [aria-pressed=true]').ariaLabel"),
             "Stage 1");

    program_("solve stability.html --save-scene back.heat");
    QCOMPARE(stageCount(parseScene(contentsOf(program_.folder / "back.heat"))), std::size_t{4});
  }

  void aMarkedStepIsOneClickAway() {
    open("gasket-experiment");
    QCOMPARE(browser_->textOf("#marks").simplified(), "k = 0 k = 10 k = 100 k = 500");
    browser_->click("#marks button:last-child");
    QCOMPARE(time(), 0.0025);
  }

  void thePlotFollowsThePlayheadAndAClickSeeks() {
    open("heaters", "stage=2&t=0.06");
    // The curve of all heat put in runs from t = 0 to the end at 0.3.
    const QRectF curve = browser_->boxOf("#plot g path:nth-child(2)");
    const auto marked = [&] {
      browser_->textOf("#plot");
      return 0.3 * (browser_->boxOf("#plot .marker").center().x() - curve.left()) / curve.width();
    };
    VERIFY_NEAR(marked(), 0.06, 0.004);
    const QPointF at(curve.left() + 0.7 * curve.width(), curve.center().y());
    browser_->drag(at, at);
    VERIFY_NEAR(time(), 0.21, 0.004);
    VERIFY_NEAR(marked(), 0.21, 0.004);
    browser_->click("#stages button");
    browser_->waitFor("plot.hidden");
  }

  void theProfileIsThatOfTheFrameAndLevel() {
    program_("render " + program_.withoutStages("flow") +
             "--level 4 --frames 20 --out profile.html");
    const auto height = [&] {
      browser_->textOf("#plot");
      return browser_->boxOf("#plot g path:nth-child(2)").height() /
             browser_->boxOf("#plot .graph").height();
    };
    open("profile", "t=inf");
    QVERIFY(height() > 0.8);
    const auto line = [&] {
      return browser_
          ->evaluate("document.querySelector('#plot g path:nth-child(2)').getAttribute('d')")
          .toString();
    };
    QVERIFY(line().contains("L0.5 0.5L"));
    browser_->click("#rewind");
    QCOMPARE(browser_->textOf("#plot .key"), "t = 0");
    QVERIFY(line().contains("L0.5 0L"));
    const qsizetype points = line().count('L');
    browser_->press("n");
    browser_->waitFor(
        "level.ariaValueText == '3' && document.querySelector('#subject').innerText.includes('3')");
    QCOMPARE(line().count('L'), points / 2);
  }

  void allThatPlaysIsInViewOnAnyScreen() {
    for (const QSize size : {phone, QSize(360, 640), QSize(844, 390), QSize(800, 600),
                             QSize(820, 1180), QSize(1366, 768), QSize(3840, 2160)}) {
      browser_->setScreen(size);
      for (const auto& [lesson, stage] :
           {std::pair{"corners", "stage=3"}, {"gasket-experiment", "stage=4"}}) {
        open(lesson, stage);
        const QJsonValue outside = browser_->evaluate(
            "[...document.querySelectorAll('#bar button, #sentence, .pane, #plot, #plot text, .bar "
            "span')]"
            ".filter((each) => { const box = each.getBoundingClientRect();"
            " const outer = (each.closest('#picture') || "
            "document.documentElement).getBoundingClientRect();"
            " return box.width > 0 && (box.left < 0 || box.right > innerWidth + 1 ||"
            "  box.bottom > Math.min(innerHeight, outer.bottom) + 1); }).map((each) => each.id || "
            "each.textContent).join()");
        const QString where = QString("%1 at %2: ").arg(lesson).arg(size.width());
        QVERIFY2(outside.toString().isEmpty(), qPrintable(where + outside.toString()));
        QVERIFY2(browser_->boxOf(".pane").height() > 90, qPrintable(where));
      }
    }
    const auto typeOf = [&](const char* selector) {
      return browser_
          ->evaluate(QString("parseFloat(getComputedStyle(document.querySelector('%1')).fontSize)")
                         .arg(selector))
          .toDouble();
    };
    QVERIFY(typeOf("aside p") > 0.7 * typeOf("#legend"));
  }

  void thePageScrollsUntilThePictureIsChosen() {
    const auto scrolls = [&](const std::function<void()>& gesture) {
      browser_->evaluate("scrollTo(0, 0)");
      gesture();
      QTest::qWait(400);
      const bool moved = browser_->evaluate("scrollY").toDouble() > 0;
      browser_->evaluate("scrollTo(0, 0)");
      return moved;
    };
    const auto cells = [&] {
      browser_->point({0, 0});
      return browser_->pictureOf(".pane").copy(8, 8, 300, 300);
    };
    browser_->setScreen({800, 600});
    open("building");
    QPointF middle = browser_->boxOf(".pane").center();
    const QImage before = cells();
    QVERIFY(scrolls([&] { browser_->wheel(middle, -2); }) && cells() == before);
    browser_->drag(middle, middle + QPointF(90, 60));  // It is chosen, but is flat.
    QVERIFY(cells() == before);
    QVERIFY(!scrolls([&] { browser_->wheel(middle, -2); }) && cells() != before);

    browser_->setScreen(phone, true);
    open("tetrahedron-experiment");
    middle = browser_->boxOf(".pane").center();
    const auto swipe = [&] { browser_->touch({middle}, {middle - QPointF(0, 150)}); };
    const QImage solid = browser_->pictureOf(".pane");
    QVERIFY(scrolls(swipe) && browser_->pictureOf(".pane") == solid);
    browser_->touch({middle}, {middle});
    QVERIFY(!scrolls(swipe));
    const QPointF elsewhere = browser_->boxOf("#sentence").center();
    browser_->touch({elsewhere}, {elsewhere});
    QVERIFY(browser_->pictureOf(".pane") != solid && scrolls(swipe));
  }

  void aChangeOfDensityAloneRedraws() {
    open("building");
    browser_->pictureOf(".pane");
    const int before =
        browser_->evaluate("document.querySelector('canvas + canvas').width").toInt();
    browser_->call("Emulation.setDeviceMetricsOverride",
                   {{"width", 1366}, {"height", 768}, {"deviceScaleFactor", 2}, {"mobile", false}});
    browser_->call("Page.captureScreenshot");
    browser_->waitFor(
        QString("document.querySelector('canvas + canvas').width == %1").arg(2 * before));
  }

  void itPrintsAsAHandout() {
    open("corners");
    writeFile(program_.folder / "a.pdf", [&](std::ostream& out) {
      out << QByteArray::fromBase64(browser_->call("Page.printToPDF")["data"].toString().toLatin1())
                 .toStdString();
    });
    const auto outputOf = [&](const QString& tool, const QStringList& arguments) {
      QProcess process;
      process.setWorkingDirectory(program_.folder.path());
      process.start(tool, arguments);
      process.waitForFinished();
      return process.readAllStandardOutput();
    };
    const QString text = QString(outputOf("pdftotext", {"a.pdf", "-"})).simplified();
    for (const char* words :
         {"One ninth", "No heat can leave", "Total heat, Insulated corners", "half of the heat"})
      QVERIFY2(text.contains(words), words);
    QVERIFY(!text.contains("Next") && !text.contains("still pictures"));
    // A picture for each stage, with as many pixels to an inch across as down.
    int pictures = 0;
    for (const QString& row : QString(outputOf("pdfimages", {"-list", "a.pdf"})).split('\n')) {
      const QStringList cells = row.simplified().split(' ');
      if (cells.value(2) == "image" &&
          std::abs(cells.value(12).toInt() - cells.value(13).toInt()) <= 2)
        ++pictures;
    }
    QCOMPARE(pictures, 4);
    browser_->call("Emulation.setEmulatedMedia", {{"media", "print"}});
    const QImage equation =
        browser_->pictureOf("#equation").convertToFormat(QImage::Format_Grayscale8);
    browser_->call("Emulation.setEmulatedMedia", {{"media", ""}});
    int ink = 0;
    for (int x = 0; x < equation.width(); ++x)
      ink += qGray(equation.pixel(x, equation.height() / 2)) < 100 ? 1 : 0;
    QVERIFY(ink > 10 && qGray(equation.pixel(1, 1)) > 230);
  }

  void aScreenReaderGetsWords() {
    open("gasket-experiment");
    QCOMPARE(browser_->evaluate("equation.ariaLabel"),
             "(∂ u) over (∂ t) = Δ u , u = 0 at A , B , C");
    for (int tabs = 0; tabs < 30 && browser_->evaluate("document.activeElement.tagName") != "ASIDE";
         ++tabs)
      browser_->press("Tab", 9);
    QCOMPARE(browser_->evaluate("document.activeElement.ariaLabel"), "The lesson's text");
  }

  void anOldBrowserPlaysOrKeepsTheStills() {
    openWith("delete Element.prototype.replaceChildren", "corners");
    browser_->waitFor("timeline.valueAsNumber > 3");
    QVERIFY(!browser_->evaluate("document.querySelector('style').textContent.includes('inset')")
                 .toBool());
    for (const char* lack : {"delete window.DecompressionStream",
                             "HTMLCanvasElement.prototype.getContext = () => null"}) {
      openWith(lack, "corners");
      QVERIFY(browser_->textOf("#advice").contains("more recent") &&
              browser_->boxOf("#still img").height() > 100);
    }
  }

  void whereTheScriptIsBlockedItSaysSo() {
    open("corners");
    browser_->call("Emulation.setScriptExecutionDisabled", {{"value", true}});
    browser_->load([&] { browser_->call("Page.reload"); });
    QCOMPARE(browser_->evaluate("[...document.images].filter((each) => each.height > 100).length"),
             4);
    const QString text = browser_->evaluate("still.innerText").toString();
    browser_->call("Emulation.setScriptExecutionDisabled", {{"value", false}});
    QVERIFY(text.contains("blocked") && text.contains("from a link") &&
            text.contains("No heat can leave"));
  }

  void theAddressFollowsTheStudent() {
    program_("render --preset population --stage 3 --out population.html");
    open("population");
    awaitSentence("A population u grows");
    browser_->press("r");
    browser_->press(".");
    const double left = time();
    browser_->click("#next");
    awaitSentence("Will it survive");
    browser_->waitFor("location.hash == '#stage=2'");
    browser_->click("#next");
    browser_->press("m");
    awaitSentence("back to 12");
    browser_->press(".");
    browser_->press("+");
    const double moment = time();
    const QImage picture = browser_->pictureOf("#picture");
    browser_->waitFor("/stage=2&t=.*&slider=16&view=/.test(location.hash)");
    QTest::qWait(500);
    browser_->load([&] { browser_->call("Page.reload"); });
    awaitSentence("back to 12");
    QVERIFY(time() == moment && moment > 0 && browser_->pictureOf("#picture") == picture);

    browser_->evaluate("history.back()");
    awaitSentence("A population u grows");
    QCOMPARE(time(), left);
  }

  void nothingOnAPageAnswersItsQuestion() {
    writeFile(program_.folder / "asks.heat", [](std::ostream& out) {
      out << R"({"version": 4, "problem": {"level": 2}, "lesson": {"title": "Xtitle", "equation": "X", "why": "Xwhy",
        "try": "Xtry", "stages": [{"say": "First."}, {"ask": "How fast?", "say": "So.", "view": {"plot": "decay", "sweep": "level=2,3"}},
        {"ask": "How much?", "say": "This.", "problem": {"resistance": [".A", ".B"]}}]}})";
    });
    program_("render asks.heat --out asks.html");
    const auto inSight = [&] {
      return browser_->textOf("body") +
             browser_->evaluate("document.title + getComputedStyle(equation).visibility")
                 .toString();
    };
    open("asks");
    QVERIFY(inSight().contains("Try, in the program") && inSight().contains("Xtry") &&
            !inSight().contains("Xwhy"));
    for (const auto& [question, finding] :
         {std::pair{"How fast?", "slope"}, {"How much?", "0.66667"}}) {
      browser_->press("PageDown", 34);
      awaitSentence(question);
      QVERIFY2(
          !inSight().contains('X') && !inSight().contains(finding) && inSight().endsWith("hidden"),
          qPrintable(inSight()));
      QVERIFY(!inSight().contains("Level m"));
      const QRectF pane = browser_->boxOf(".pane");
      browser_->press("PageDown", 34);
      QVERIFY2(inSight().contains(finding) && inSight().contains("Xtitle"), qPrintable(inSight()));
      QCOMPARE(browser_->boxOf(".pane").topLeft(), pane.topLeft());
    }
    QVERIFY(inSight().contains("Xwhy"));
  }

  void aScrollThatStartsOnTheTimelineRevealsNothing() {
    browser_->setScreen({390, 664}, true);
    open("corners", "stage=2");
    const QPointF on = browser_->boxOf("#timeline").center();
    browser_->touch({on}, {on - QPointF(0, 120)});
    browser_->waitFor("scrollY > 0");
    QVERIFY(time() == 0 && browser_->textOf("#next") == "Show" &&
            browser_->evaluate("timeline.value") == "0");
    QTest::qWait(400);
    browser_->evaluate("scrollTo(0, 0)");
    browser_->touch({on}, {on + QPointF(50, 0)});
    QVERIFY(time() > 0.1);
  }

  void aDoubleClickOnNextSkipsNoQuestion() {
    open("corners");
    const QPointF at = browser_->boxOf("#next").center();
    for (const int count : {1, 2}) {
      for (const char* type : {"mousePressed", "mouseReleased"})
        browser_->call("Input.dispatchMouseEvent", {{"type", type},
                                                    {"x", at.x()},
                                                    {"y", at.y()},
                                                    {"button", "left"},
                                                    {"clickCount", count}});
      awaitSentence("Where will");
    }
    QCOMPARE(browser_->textOf("#next"), "Show");

    const QImage plain = browser_->pictureOf("#next");
    for (int tabs = 0; tabs < 30 && browser_->evaluate("document.activeElement.id") != "next";
         ++tabs)
      browser_->press("Tab", 9);
    const QPoint rim(1, plain.height() / 2);
    QVERIFY(std::abs(qRed(browser_->pictureOf("#next").pixel(rim)) - qRed(plain.pixel(rim))) > 80);
  }

  void resetGoesBackToTheStagesOwnView() {
    open("flow", "stage=3");
    const QImage own = browser_->pictureOf(".pane");
    browser_->press("-");
    QVERIFY(browser_->pictureOf(".pane") != own);
    browser_->click("#reset");
    QVERIFY(browser_->pictureOf(".pane") == own);
  }

  void withReducedMotionAStageShowsWhatItsSentenceIsAbout() {
    const auto prefer = [&](const char* motion) {
      browser_->call("Emulation.setEmulatedMedia",
                     {{"features", QJsonArray{QJsonObject{{"name", "prefers-reduced-motion"},
                                                          {"value", motion}}}}});
    };
    prefer("reduce");
    open("corners");
    const double first = time();
    open("corners", "stage=2");
    const double asked = time();
    browser_->click("#next");
    const double answered = time();
    prefer("no-preference");
    QVERIFY(first == 0.15 && asked == 0 && answered == 0.3);
  }

  void aVertexReadsItsOwnValue() {
    open("finite-differences");
    // The spline's peak is the dot in the middle of the lower edge.
    const QRectF pane = browser_->boxOf(".column + .column .pane");
    QString reading;
    for (double y = pane.bottom() - 4; y > pane.center().y() && reading.isEmpty(); y -= 8) {
      browser_->point({pane.center().x(), y});
      reading = browser_->textOf("#reading");
    }
    QVERIFY2(reading.contains('.') && reading.endsWith("u = 1"), qPrintable(reading));
  }

  void anEditedStageIsShownAsItIsWhateverItsSliderHad() {
    program_("render --preset resistance --stage 2 --level 8 --out deeper.html");
    open("deeper", "stage=2");
    QVERIFY(browser_->textOf("#subject").contains("m = 8") &&
            browser_->textOf("#level-name") == "8");
    program_("render --preset harmonic --corner A=0.5 --out fixed.html");
    QVERIFY2(program_.errors.contains("Stage 1 has no slider. No formula uses 'a'"),
             qPrintable(program_.errors));
  }

  void aPinsLabelCoversNoCells() {
    program_(
        "render --shape carpet --level 3 --scheme exact --initial uniform:1 --heater BB=1 --time "
        "0.01 --at 0 --frames 2 --out pin.html");
    browser_->setScreen(phone, true);
    open("pin");
    // The area of the marks that lie on cells, in CSS pixels. The pin itself takes about 150.
    const QJsonValue covered = browser_->evaluate(R"(((cells, marks) => {
      const read = (canvas) => new Int32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer);
      const [under, over, ratio] = [read(cells), read(marks), cells.width / marks.width];
      const at = (i) => Math.floor(Math.floor(i / marks.width) * ratio) * cells.width + Math.floor((i - marks.width * Math.floor(i / marks.width)) * ratio);
      return over.filter((pixel, i) => pixel >>> 24 > 200 && under[at(i)] != under[0]).length / devicePixelRatio ** 2;
    })(...document.querySelectorAll('.pane canvas')))");
    QVERIFY2(covered.toDouble() > 50 && covered.toDouble() < 400,
             qPrintable(QString::number(covered.toDouble())));
  }

  void aPageThatIsStillArrivingShowsNoAnswer() {
    // Notes what is in sight when the last of the data have come, and the player has yet to run.
    openWith(R"(document.addEventListener('readystatechange', () => {
        window.early = window.early || [...document.querySelectorAll('body > div, body > aside, body > p')]
          .filter((each) => each.checkVisibility({checkOpacity: true})).map((each) => each.innerText).join();
      }))",
             "corners");
    QCOMPARE(browser_->evaluate("window.early").toString(), "Loading…");
    QVERIFY(
        browser_
            ->evaluate("deck.checkVisibility({checkOpacity: true}) && !loading.checkVisibility()")
            .toBool());
  }

  void whileAStageAsksItsWarningAndItsSliderAreWithheld() {
    writeFile(program_.folder / "blows.heat", [](std::ostream& out) {
      out << R"({"version": 4, "problem": {"level": 3, "scheme": "explicit", "allow-unstable": true, "dt": 0.01},
        "time": {"end": 5}, "lesson": {"stages": [{"ask": "Will it work?", "say": "No."}]}})";
    });
    program_("render blows.heat --out blows.html");
    open("blows");
    QVERIFY(!browser_->textOf("body").contains("stability limit"));
    browser_->press("PageDown", 34);
    QVERIFY(browser_->textOf("body").contains("stability limit"));

    open("population", "stage=2");
    browser_->press("m");
    QTest::qWait(500);
    QCOMPARE(browser_->evaluate("location.hash"), "#stage=2");
  }

  void aStageWithoutASentenceKeepsNoEarlierWords() {
    writeFile(program_.folder / "mute.heat", [](std::ostream& out) {
      out << R"({"version": 4, "problem": {"level": 2}, "lesson": {"stages": [{"ask": "Where?", "say": ""}]}})";
    });
    program_("render mute.heat --out mute.html");
    open("mute");
    awaitSentence("Where?");
    browser_->press("PageDown", 34);
    QCOMPARE(browser_->textOf("#sentence"), "");
  }

  void infinityMayBeSpeltOut() {
    open("more-corners", "stage=4&t=Infinity");
    QVERIFY(browser_->textOf("#moment").contains("∞"));
  }
};

SIERPINSKI_TEST(lesson_pages_test, LessonPagesTest)
#include "lesson_pages_test.moc"
