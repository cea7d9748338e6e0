
#include "core/scene/sweep.hpp"
#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/video.hpp"
#include "ui/document/stored_scenes.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// What the real program makes of --sweep.
class SweepsTest : public QObject {
  Q_OBJECT

  /// A plate whose temperature is c everywhere, and which fills its picture.
  static inline const QString plate =
      "--shape square --level 1 --sides insulated --parameter c=1 --initial formula:c --time 0.1 "
      "--no-overlay ";

  /// The plate's colour at that temperature, if the bar runs from 0 to 3.
  QColor colourOf(int temperature) {
    program_("render " + plate + QString("--parameter c=%1 --range 0:3 ").arg(temperature) +
             "--size 100x100 --out one.png");
    return QImage(program_.folder.path() + "/one.png").pixelColor(40, 40);
  }

  Program program_;

 private slots:
  void valuesAreReadAndWrittenAlike() {
    QVERIFY(parseSweep(" r = 0 : 1 : 11 ").value().values.at(3) == 0.3);
    QVERIFY(parseSweep("r=-0.1:0.2:4").value().values == (std::vector{-0.1, 0.0, 0.1, 0.2}));
    QVERIFY(parseSweep("r=0,5:1,5:2").value().values == (std::vector{0.5, 1.5}));
    for (const char* text : {"r=100:0:21", "level=5,3,4", ""})
      QCOMPARE(toString(parseSweep(text)), text);
  }

  void aTableHoldsEachValuesReadings() {
    // u = 1 / (1 − r t), which blows up before t = 1 if r > 1.
    const QString csv = program_(
        "solve --level 2 --corners insulated --initial uniform:1 --parameter r=1 --probe AB "
        "--source formula:r*u^2 --sweep r=0.5,2,-1 --curves probes");
    QVERIFY(csv.startsWith("curve,r,value,run\nprobe-1,-1,"));
    QVERIFY(column(csv, 1) == (std::vector{-1.0, 0.5}));
    QVERIFY(std::abs(column(csv, 2)[0] - 0.5) < 1e-5 && std::abs(column(csv, 2)[1] - 2) < 1e-5);
    QVERIFY2(program_.errors.contains("r = 2: The solution blows up"), qPrintable(program_.errors));

    // Two halves of a rod in series.
    const std::vector<double> ohms = column(
        program_(
            "resistance .A .B --shape interval --parameter k=1 --material A=k --sweep k=1:4:4"),
        2);
    for (int k = 1; k <= 4; ++k) QVERIFY(std::abs(ohms.at(k - 1) - (0.5 + 0.5 / k)) < 1e-12);
  }

  void aResistanceSaysThatItLeavesASecondRunOut() {
    program_("resistance .A .B --compare material=A=2 --sweep level=1,2");
    QVERIFY2(program_.errors.contains("first of two runs"), qPrintable(program_.errors));
  }

  void aValueGivesWhatItsOptionDoes_data() {
    QTest::addColumn<QString>("name");
    QTest::addColumn<QStringList>("values");
    QTest::newRow("level") << "level" << QStringList{"3", "4"};
    QTest::newRow("corners") << "corners" << QStringList{"-1", "2"};
    QTest::newRow("diffusivity") << "diffusivity" << QStringList{"0.5", "2"};
    QTest::newRow("at") << "at" << QStringList{"0.001", "0.003"};
  }

  void aValueGivesWhatItsOptionDoes() {
    QFETCH(QString, name);
    QFETCH(QStringList, values);
    const QString common = "solve --level 4 --dt 1e-5 --time 0.01 ";
    const std::vector<double> swept =
        column(program_(common + "--curves maximum --sweep " + name + "=" + values.join(',')), 2);
    QCOMPARE(swept.size(), 2U);
    for (int i = 0; i < 2; ++i)
      QCOMPARE(swept[i],
               std::ranges::max(column(program_(common + "--" + name + "=" + values[i]), 4)));
  }

  void aSheetsPanesShareOneRange() {
    program_("render " + plate + "--sweep c=0,3,1 --size 300x100 --out sheet.png");
    const QImage sheet(program_.folder.path() + "/sheet.png");
    int left = 0;
    for (const int temperature : {0, 3, 1})
      QCOMPARE(sheet.pixelColor(std::exchange(left, left + 100) + 40, 40), colourOf(temperature));
    // The picture carries its sweep, which gives way when cells are asked for.
    program_("render sheet.png --size 300x100 --out again.png");
    QCOMPARE(QImage(program_.folder.path() + "/again.png"), sheet);
    QVERIFY(program_("solve sheet.png").startsWith("address,"));

    program_("render --sweep level=2,3 --steps 10 --out sheet.svg");
    const QString svg = textOf(program_.folder / "sheet.svg");
    QVERIFY(svg.contains(">Level m = 2<") && svg.contains(">Level m = 3<"));
  }

  void aFilmRunsOverTheValues() {
    program_("render " + plate + "--sweep c=0:3:4 --size 100x100 --out a.mp4");
    const Video film = decodeVideo(program_.folder / "a.mp4");
    QCOMPARE(film.frames.size(), 120U);
    for (const int frame : {0, 29, 30, 89, 119})
      QVERIFY(colourDistance(film.frames[frame].pixelColor(40, 40), colourOf(frame / 30)) < 8);

    program_("render " + plate + "--sweep c=0:3:4 --size 100x100 --out n{frame}.png");
    QVERIFY(!exists(program_.folder / "n0004.png"));
    const Scene last = loadScene(program_.folder / "n0003.png");
    QVERIFY(last.runs[0].parameters.at(0).value == 3 && !last.view.sweep);
  }

  void badSweepsAreRefusedAtOnce_data() {
    QTest::addColumn<QString>("line");
    QTest::addColumn<QString>("cause");
    const auto row = [](const char* line, const char* cause) {
      QTest::newRow(line) << line << cause;
    };
    row("solve --sweep q=1,2", "'q' is unknown");
    row("solve --sweep level", "not a sweep");
    row("solve --sweep level=3:5:4", "level=3.66");
    row("solve --sweep level=1:5:1001", "2 to 1000");
    row("solve --sweep diffusivity=0,5,1,5", "with a point");
    row("solve --sweep dt=1e-6,1", "unstable");
    row("solve --sweep level=3,9 --dt 5e-6", "m = 9: The step is past");
    row("solve --sweep level=1,5 --initial mode:9", "Mode 9");
    row("solve --sweep level=1,2 --out a.vtu", ".csv");
    row("spectrum --sweep level=1,2", "Use render");
    row("render --sweep corners=0:1:37 --out a.png", "at most 36");
    row("render --sweep corners=0:1:51 --out a.html", "at most 50");
    row("render --sweep corners=0:1:9 --frames 8 --out a.gif", "too few");
    row("render --sweep at=0,1 --out a.html", "its own timeline");
    row("render --sweep level=1,2 --sheet 0,1 --out a.png", "not both");
  }

  void badSweepsAreRefusedAtOnce() {
    QFETCH(QString, line);
    QFETCH(QString, cause);
    QCOMPARE(program_.run(line), 2);
    QVERIFY2(program_.errors.contains(cause), qPrintable(program_.errors));
  }

  void aSweepGoesThroughModes() {
    // A rod's mode n fades at the rate (nπ)².
    const std::vector<double> peaks =
        column(program_("solve --shape interval --level 10 --scheme exact --time 0.01 --sweep "
                        "mode=1,2,3 --curves maximum"),
               2);
    QCOMPARE(peaks.size(), std::size_t{3});
    for (int n = 1; n <= 3; ++n)
      QVERIFY(std::abs(peaks[n - 1] - std::exp(-0.01 * std::pow(n * M_PI, 2))) < 1e-4);
  }

  void aSecondRunKeepsWhatItIsComparedIn() {
    const QString csv =
        program_("solve " + plate + "--compare parameter=c=7 --sweep c=2,3 --curves maximum");
    const std::vector<double> wanted{2, 3, 7, 7};
    QVERIFY(std::ranges::equal(column(csv, 2), wanted,
                               [](double a, double b) { return std::abs(a - b) < 1e-9; }));
  }

  void aPlotMarksWhenItsCurvesReachAValue() {
    // Under a source of 1 − u, a cold shape has u = 1 − exp(−t), which reaches 1/2 at t = ln 2.
    const QString csv = program_(
        "plot --level 1 --corners insulated --initial uniform:0 --source formula:1-u --time 2 "
        "--curves maximum --reach 0.5");
    QVERIFY2(std::abs(csv.section("reach,", 1).section(',', 0, 0).toDouble() - std::log(2)) < 2e-3,
             qPrintable(csv.right(60)));
  }

  void theSliderOfAStageMakesNoSheetOfItsPicture() {
    program_("render --preset building --stage 4 --out one.svg");
    QVERIFY(!textOf(program_.folder / "one.svg").contains("Level m ="));
    program_("render --preset building --stage 4 --sweep level=2,3 --out two.svg");
    QVERIFY(textOf(program_.folder / "two.svg").contains("Level m = 3"));
  }

  void aRunThatBlowsUpLeavesTheOtherItsValue() {
    const QString csv = program_(
        "solve --level 1 --corners insulated --initial uniform:1 --parameter r=1 --source "
        "formula:r*u^2 "
        "--compare source=formula:r*u --sweep r=0.5,2 --curves maximum");
    QVERIFY(column(csv, 1) == (std::vector{0.5, 0.5, 2.0}));
    QVERIFY(std::abs(column(csv, 2)[2] - std::exp(2)) < 1e-3);
  }
};

SIERPINSKI_TEST(sweeps_test, SweepsTest)
#include "sweeps_test.moc"
