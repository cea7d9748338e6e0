#include <QRegularExpression>
#include <QXmlStreamReader>
#include <fstream>

#include "tests/app/likeness.hpp"
#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/video.hpp"
#include "tests/support/virtual_display.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// The real program's pictures, against references and against other programs' readings of them.
class PicturesTest : public QObject {
  Q_OBJECT

  [[nodiscard]] QString pathOf(const QString& name) const {
    return program_.folder.path() + "/" + name;
  }

  QImage render(const QString& options) {
    program_("render " + options + " --out a.png");
    return QImage(pathOf("a.png"));
  }

  /// The output of another program, run in the folder.
  QString tool(const QString& line) const {
    QProcess process;
    process.setWorkingDirectory(program_.folder.path());
    process.startCommand(line);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
      throw std::runtime_error(
          (line + ": " + process.errorString() + process.readAllStandardError()).toStdString());
    return process.readAllStandardOutput();
  }

  /// Around all that is not transparent.
  static QRect inkOf(const QImage& image) {
    QRect ink;
    for (int y = 0; y < image.height(); ++y) {
      for (int x = 0; x < image.width(); ++x)
        ink |= qAlpha(image.pixel(x, y)) > 40 ? QRect(x, y, 1, 1) : QRect();
    }
    return ink;
  }

  VirtualDisplay display_;
  Program program_;

 private slots:
  void initTestCase() { program_.environment.insert("DISPLAY", qEnvironmentVariable("DISPLAY")); }

  void eachLookIsItsReference_data() {
    QTest::addColumn<QString>("options");
    QTest::addColumn<QString>("fault");  // Makes a picture that is wrong in what the row is about.
    const auto row = [](const char* name, const QString& options, const char* fault) {
      QTest::newRow(name) << options << fault;
    };
    const QString hot = "--scheme exact --initial uniform:0 --corner A=1 --time 0.05 ";
    const QString mode = "--scheme exact --level 4 --initial mode:2 --time 0 ";
    row("opening", "--steps 500", "--colours plasma");
    row("cooled", "--time 1", "--range frame");
    row("light", "--steps 500 --theme light", "--steps 100");
    row("points", hot + "--level 3 --style points --edges", "--no-edges");
    row("vertices", hot + "--level 2 --method finite-differences", "--method finite-volumes");
    row("lace", mode + "--style graph", "--style columns");
    row("lace-light", hot + "--level 9 --style graph --theme light", "--corner A=-1");
    row("columns", hot + "--level 3 --style columns", "--style graph");
    row("interval", hot + "--shape interval --level 4", "--time 0.1");
    row("interval-graph", mode + "--shape interval --style graph", "--initial mode:3");
    row("tetrahedron", hot + "--shape tetrahedron --level 3", "--no-shading");
    row("tetrahedron-balls", hot + "--shape tetrahedron --level 3 --style points --theme light",
        "--style cells");
    row("tetrahedron-deep", hot + "--shape tetrahedron --level 8 --corners 1", "--no-shading");
    row("six-corners-cut", hot + "--shape simplex:6 --level 3 --cut E", "--cut B");
    const QString side =
        "--scheme exact --initial uniform:0 --sides insulated --side x0=1 --time 0.05 ";
    row("carpet", side + "--shape carpet --level 3", "--shape square");
    row("carpet-tiles", side + "--shape carpet --level 4", "--shape square");
    row("square-graph", "--shape square --level 3 --initial mode:4 --time 0 --style graph",
        "--initial mode:2");
    row("sponge-cut", side + "--shape sponge --level 2 --cut O,N,J", "--no-shading");
    row("vicsek", hot + "--shape vicsek --level 2 --style columns", "--style graph");
    row("gasket-3", hot + "--shape gasket-3 --level 2 --style points --edges", "--style cells");
    row("pentagasket",
        hot + "--shape pentagasket --level 3 --corners insulated --corner A=1 --flux", "--no-flux");
    row("hexagasket", hot + "--shape hexagasket --level 2 --style graph", "--style columns");
    row("drawn", side + "--shape square:##./###/.## --level 3 --side y1=robin:2:1",
        "--side y1=insulated");
    row("materials", hot + "--level 4 --material C=0.1 --material AB=10 --material BA=0 --cut BC",
        "--material BA=1");
    row("arrows", "--level 4 --resistance A.B,.C --no-overlay", "--resistance .C,A.B");
    row("arrows-carpet", side + "--shape carpet --level 2 --flux --theme light", "--no-flux");
    row("walkers", "--level 4 --initial uniform:1 --time 0.01 --walkers 150 --range 0:4",
        "--seed 2");
    row("heaters", "--level 4 --initial uniform:0 --heater A=1 --heater BC=-2 --steady",
        "--heater C=1");
    row("wave", "--preset waves --stage 2 --range run --time 1 --at 0.05", "--at 0.15");
    row("phase",
        "--equation schrodinger --level 4 --initial mode:4 --range 0:0.5 --field phase --at 0.003",
        "--at 0.02");
    row("both", "--equation gray-scott --level 5 --field both --at 300", "--field v");
    row("sweep", hot + "--sweep level=2,3,4", "--sweep level=2,4,3");
    row("lopsided", mode + "--range=-1:3", "--range=-1:1");
    row("symmetric-log", mode + "--scale log", "--scale linear");
    row("off-the-range", mode + "--range=-0.5:0.5", "--range=-1:1");
    row("frame-range", "--time 0.01 --range frame", "--range run --scale linear");
    row("outlined", "--level 3 --steps 1 --colours inferno --scale linear", "--colours viridis");
    row("difference", hot + "--level 3 --compare corner=B=1 --difference", "--compare corner=B=-1");
  }

  void eachLookIsItsReference() {
    QFETCH(QString, options);
    QFETCH(QString, fault);
    options += " --size 384x216 ";
    const QString file = QString(TEST_DATA "/pictures/%1.png").arg(QTest::currentDataTag());
    const QImage picture = render(options);
    if (qEnvironmentVariableIsSet("SIERPINSKI_NEW_PICTURES")) {
      // Without the scene that it carries.
      QVERIFY(QImage(picture.constBits(), picture.width(), picture.height(), picture.format())
                  .save(file));
    }
    constexpr int tolerated = 2;
    const int unlike = unlikeSquares(picture, QImage(file));
    QVERIFY2(unlike <= tolerated, qPrintable(QString::number(unlike)));
    QCOMPARE(program_.errors.count("no OpenGL"), 0);
    program_.environment.insert("SIERPINSKI_OPENGL", "off");
    const int unlikeInSoftware = unlikeSquares(render(options), QImage(file));
    program_.environment.remove("SIERPINSKI_OPENGL");
    QVERIFY2(unlikeInSoftware <= tolerated, qPrintable(QString::number(unlikeInSoftware)));
    const int unlikeIfWrong = unlikeSquares(render(options + fault), QImage(file));
    QVERIFY2(unlikeIfWrong > 3 * tolerated, qPrintable(QString::number(unlikeIfWrong)));
  }

  void vectorFilesShowWhatThePngShows_data() {
    QTest::addColumn<QString>("options");
    QTest::newRow("cells") << "--level 4 --steps 20 --caption \"A caption\"";
    QTest::newRow("lace") << "--level 4 --initial mode:2 --time 0 --style graph --theme light";
    QTest::newRow("columns, zoomed") << "--level 3 --steps 4 --style columns --zoom 1.8";
    QTest::newRow("solid") << "--shape tetrahedron --level 3 --steps 5 --cut DB --turn 70";
    QTest::newRow("balls") << "--shape simplex:5 --level 2 --steps 2 --style points --edges";
    QTest::newRow("tiles") << "--shape carpet --level 5 --zoom 2.5 --time 0.01 --no-overlay";
    QTest::newRow("plate") << "--shape square --level 3 --initial mode:2 --time 0 --style graph";
    QTest::newRow("cubes") << "--shape sponge --level 2 --sides insulated --side z0=1 --time 0.1 "
                              "--cut O --turn 20 --no-overlay";
    QTest::newRow("walkers and arrows")
        << "--level 4 --initial cell:AB --time 0.01 --walkers 40 --flux --style graph --no-overlay";
    QTest::newRow("markings that leave their tile")
        << "--level 2 --zoom 4 --walkers 200 --initial uniform:1 --corners insulated --flux "
           "--sheet 1,3,10,50";
    QTest::newRow("sheet") << "--level 2 --compare method=finite-differences --sheet 0,1,3";
  }

  void vectorFilesShowWhatThePngShows() {
    QFETCH(QString, options);
    options += " --size 640x360 ";
    // Windows smooths letters to a heavier weight than the readers do, so the PNGs are Linux's.
    program_.onWindows = false;
    const QImage png = render(options);
    const QImage wrong = render(options + "--tilt=-20");
    program_.onWindows = testsWindows();
    program_("render " + options + "--out a.pdf");
    program_("render " + options + "--out a.svg");
    tool("pdftoppm -r 384 -png -singlefile a.pdf pdf");
    tool("rsvg-convert -w 2560 -h 1440 -o svg.png a.svg");
    for (const char* name : {"pdf.png", "svg.png"}) {
      const QImage read =
          QImage(pathOf(name)).scaled(png.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
      QVERIFY2(unlikeSquares(read, png) <= 4,
               qPrintable(name + QString(": %1").arg(unlikeSquares(read, png))));
      QVERIFY(unlikeSquares(read, wrong) > 20);
    }
  }

  void textStaysText() {
    const QString caption = R"(</text> & é \1 %2 $(x) url(#@1) font-family='a')";
    const QString options =
        "render --steps 500 --range 0:0.001 --caption \"" + caption + "\" --out ";
    program_(options + "a.pdf");
    const QString text = tool("pdftotext a.pdf -");
    for (const QString& words :
         {caption, QString("t = 0.0025"), QString("Temperature"), QString("max 0.0067")})
      QVERIFY2(text.contains(words), qPrintable(text));
    QCOMPARE(tool("pdfimages -list a.pdf").count('\n'), 2);  // The heading alone.

    program_(options + "a.svg");
    QXmlStreamReader svg(textOf(program_.folder / "a.svg"));
    QStringList texts;
    while (svg.readNext() != QXmlStreamReader::EndDocument && !svg.hasError()) {
      if (svg.isStartElement() && svg.name() == u"text") texts << svg.readElementText();
    }
    QVERIFY(!svg.hasError() && texts.contains(caption) && texts.contains("t = 0.0025"));
  }

  void twoSvgsShareNoName() {
    QList<QSet<QString>> ids;
    for (const char* map : {"viridis", "plasma"}) {
      program_(QString("render --level 2 --out a.svg --colours ") + map);
      const QString svg = textOf(program_.folder / "a.svg");
      QSet<QString>& own = ids.emplace_back();
      for (const auto& match : QRegularExpression(" id=\"([^\"]*)").globalMatch(svg))
        own << match.captured(1);
      for (const auto& match : QRegularExpression("url.#([^)]*)").globalMatch(svg))
        QVERIFY(own.contains(match.captured(1)));
    }
    QVERIFY(ids[0].size() > 1 && !ids[0].intersects(ids[1]));
  }

  void aCaptionStaysCentredAndOnThePageInAnotherFont() {
    for (const int words : {4, 22}) {
      program_(
          "render --level 1 --no-overlay --transparent --size 800x600 --out a.svg --caption \"" +
          QString("the heat ").repeated(words) + "\"");
      const QString svg = textOf(program_.folder / "a.svg").replace("'Inter', ", "");
      std::ofstream(program_.folder / "a.svg") << svg.toStdString();
      tool("rsvg-convert -w 800 -o svg.png a.svg");
      const QImage strip = QImage(pathOf("svg.png")).copy(0, 570, 800, 30);
      const QRect ink = inkOf(strip);
      QVERIFY2(ink.left() > 2 && ink.right() < 797 && ink.width() > 200 &&
                   std::abs(ink.center().x() - 400) < 5,
               qPrintable(QString("%1 to %2").arg(ink.left()).arg(ink.right())));
    }
  }

  void arabicLettersAreJoined() {
    const auto captionOf = [&](const QString& text) {
      const QImage picture =
          render("--level 1 --no-overlay --transparent --size 2400x1800 --caption " + text);
      return picture.copy(0, 1690, 2400, 110);
    };
    // The second has each letter in the form that it takes within this word.
    const QImage word = captionOf("مثلث");
    QCOMPARE(inkOf(word), inkOf(captionOf("\uFEE3\uFE9C\uFEE0\uFE9A")));
    for (int x = inkOf(word).left(); x < inkOf(word).right(); ++x)
      QVERIFY(!inkOf(word.copy(x, 0, 1, word.height())).isEmpty());
  }

  void theResolutionIsRecordedAndSetsThePage() {
    for (const char* ending : {"png", "jpg", "pdf", "svg"})
      program_(QString("render --size 900x600 --dpi 300 --out d.") + ending);
    for (const char* name : {"d.png", "d.jpg"})
      QCOMPARE(qRound(QImage(pathOf(name)).dotsPerMeterX() * 0.0254), 300);
    QVERIFY(tool("pdfinfo d.pdf").contains("216 x 144 pts"));
    QVERIFY(textOf(program_.folder / "d.svg").contains(R"(width="76.2mm" height="50.8mm")"));
  }

  void aPageThatReadersMayRefuseIsNoted() {
    for (const auto& [options, words] :
         {std::pair{"--size 2001x100 --dpi 10", "14407 by 720 points"},
          {"--size 900x16 --dpi 600", "108 by 2 points"},
          {"--size 2000x100 --dpi 10", ""}}) {
      program_(QString("render --level 1 --out a.pdf ") + options);
      QVERIFY2(program_.errors.contains(words) && program_.errors.isEmpty() == (*words == 0),
               options);
    }
  }

  void aLargeVectorFileCoarsensAndSaysSo() {
    program_("render --shape tetrahedron --level 8 --initial random:1 --time 0 --out big.svg");
    QVERIFY2(program_.errors.contains("means on level 7"), qPrintable(program_.errors));
    const QString svg = textOf(program_.folder / "big.svg");
    QVERIFY(svg.size() < 10'000'000 &&
            svg.contains("Drawn as means on level 7, solved on level 8"));
  }

  void aVectorFileStaysWithinItsBudgetAndUsesIt_data() {
    QTest::addColumn<QString>("options");
    QTest::newRow("blends")
        << "--level 8 --initial random:1 --time 0 --method finite-differences --size 3000x2000";
    QTest::newRow("cubes") << "--shape sponge --level 4 --initial random:1 --time 0";
    QTest::newRow("discs") << "--shape tetrahedron --level 8 --initial random:1 --time 0 --style "
                              "points --size 4000x3000";
    QTest::newRow("crowds")
        << "--walkers 2000 --corners insulated --initial random:1 --level 7 --size 4000x3000 "
           "--sheet "
           "1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30";
  }

  void aVectorFileStaysWithinItsBudgetAndUsesIt() {
    QFETCH(QString, options);
    for (const char* name : {"big.svg", "big.pdf"}) {
      program_("render " + options + " --out " + name);
      const auto size = std::filesystem::file_size(program_.folder / name);
      QVERIFY2(size > 500'000 && size < 10'000'000, qPrintable(name + QString(": %1").arg(size)));
    }
  }

  void aFilmLastsAsLongAsAsked() {
    for (const auto& [name, rate] : {std::pair{"f.mp4", 10}, std::pair{"f.gif", 100}}) {
      program_(QString("render --size 64x64 --level 2 --duration 0.6 --fps %1 --out %2")
                   .arg(rate)
                   .arg(name));
      QVERIFY(std::abs(decodeVideo(program_.folder / name).seconds - 0.6) < 0.011);
    }
  }

  void aPlotTakesASizeAndAResolution() {
    for (const char* ending : {"png", "pdf", "svg"}) {
      program_(QString("plot --level 2 --size 901x600 --dpi 300 --out p.") + ending);
      QCOMPARE(program_.errors, "");
    }
    const QImage png(pathOf("p.png"));
    QCOMPARE(png.size(), QSize(901, 600));
    QCOMPARE(qRound(png.dotsPerMeterX() * 0.0254), 300);
    QVERIFY(tool("pdfinfo p.pdf").contains("216 x 144 pts"));
    tool("rsvg-convert -w 901 -h 600 -o svg.png p.svg");
    const int unlike = unlikeSquares(QImage(pathOf("svg.png")), png);
    program_("plot --level 2 --size 901x600 --axes linear --out other.png");
    QVERIFY2(5 * unlike < unlikeSquares(QImage(pathOf("other.png")), png),
             qPrintable(QString::number(unlike)));
    program_("plot --level 2 --out p.pdf");
    QVERIFY(tool("pdfinfo p.pdf").contains("640 x 440 pts"));
    program_("plot --level 2 --size 901x600");
    QCOMPARE(program_.errors, "--size applies only to .png, .pdf, .svg.\n");
  }
};

SIERPINSKI_TEST(pictures_test, PicturesTest)
#include "pictures_test.moc"
