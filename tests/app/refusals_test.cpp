#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski::test;

class RefusalsTest : public QObject {
  Q_OBJECT

 private slots:
  void eachNamesItsCause_data() {
    QTest::addColumn<QString>("line");
    QTest::addColumn<QString>("words");
    QTest::addColumn<int>("status");
    const auto row = [](const char* line, const char* words, int status = 2) {
      QTest::addRow("(%s)", line) << line << words << status;
    };
    row("solve --dt 2e-5",
        "--dt: The explicit step 2e-5 is unstable: the limit at level 6 is 1.707e-5. Use 1.7e-5");
    row("--level 15 --dt 1e-5", "Use 8.7e-12 or less");
    row("solve --compare dt=1", "--compare dt: The explicit step 1 is unstable");
    row("solve --level 16", "--level: '16' is not a whole number from 1 to 15");
    row("solve --shape tetrahedron --level 13", "from 1 to 12");
    row("solve --time nan", "--time: 'nan' is not a finite number");
    row("solve --dt 0", "--dt: '0' is out of range");
    row("solve --dt 1e-30", "too many");
    row("solve --steps -1", "--steps: '-1'");
    row("solve --steps 1 --time 1", "not both");
    row("solve --initial spline:ABD.A", "A to C");
    row("solve --initial mode:730", "from 1 to 729");
    row("solve --initial hot", "spline:AB.B");
    row("solve --initial formula:sin(x", "position");
    row("solve --initial formula:log(x-x)", "cell AAAAAA");
    row("solve --initial file:none.csv", "none.csv");
    row("solve --corner D=1", "Use A to C");
    row("solve --corners warm", "'insulated'");
    row("solve --scheme euler", "explicit, implicit, crank-nicolson, exact");
    row("solve --shape simplex:9", "from 2 to 8");
    row("solve --shape rug", "square, carpet, sponge, vicsek, gasket-3");
    row("solve --shape square:#.#/.../#.#", "--shape: The pattern falls into 4 pieces");
    row("solve --speed-up 7", "--speed-up: The speed-up of 'gasket' is fixed");
    row("solve --material AB", "as in AB=0.1");
    row("solve --material AB=-1", "--material: The conductivity cannot be -1");
    row("solve --level 3 --material ABBB=0",
        "Level 3 is too coarse for the material in the cell ABBB");
    row("spectrum --level 3 --material ABBB=0", "Use level 4 or a deeper one");
    row("solve --level 4 --material ABBB=0 --compare level=2", "Level 2 is too coarse");
    row("solve --material A=0 --heater AB=1", "The cell AB is removed, so it cannot have a heater");
    row("solve --shape carpet --heater H=5 --compare shape=gasket",
        "The heater in the cell H has no place on 'gasket'. Clear them all with --compare heater=");
    row("solve --shape square --level 2 --material E=0 --compare shape=carpet",
        "The material in the cell E has no place on 'carpet'");
    row("solve --shape tetrahedron --initial cell:D --compare shape=gasket",
        "with --compare initial=VALUE");
    row("solve --shape tetrahedron --corner D=1 --compare shape=gasket", "The temperature at D");
    row("solve --initial mode:50 --compare level=2", "Mode 50 is out of reach");
    row("resistance .A .B --corner C=0", "--corner: A resistance is measured with all but its two");
    row("plot --plot convergence --shape sponge --level 3 --material AAA=0",
        "one material needs level 3");
    row("solve --out a.csv --save-scene ./a.csv", "--save-scene names the same file");
    row("solve --material AD=2", "A to C");
    row("solve --material A=0 --material B=0 --material C=0", "Every cell is removed");
    row("solve --material A=2 --level 13", "the deepest level of 'gasket' is 12");
    row("solve --material A=2 --method finite-differences", "cannot have materials");
    row("solve --corner B=robin:2:0 --method finite-differences", "cannot have a Robin corner");
    row("solve --corner B=robin:2", "as in robin:2:0");
    row("solve --corners robin:-2:0", "The conductance H cannot be -2");
    row("solve --corners robin:2:0 --level 7 --initial mode:200", "use 1 to 100");
    row("solve --heater A=1@0.3:0.1", "on and later off");
    row("solve --heater A=1@", "on and later off");
    row("solve --shape sponge --level 5", "from 1 to 4");
    row("solve --shape carpet --initial spline:AB.B",
        "Splines exist only on simplices, and 'carpet'");
    row("solve --shape vicsek --method finite-differences",
        "Finite differences exist only on simplices");
    row("solve --shape carpet --corner A=1", "not its corners but its sides: x0, x1, y0, y1.");
    row("solve --sides 1", "not its sides but its corners: A, B, C.");
    row("solve --shape carpet --side z0=1", "Use x0 to y1");
    row("solve --shape carpet --initial cell:AI", "A to H");
    row("solve --shape carpet --initial mode:101", "from 1 to 100");
    row("solve --shape square --level 2 --dt 0.0031", "the limit at level 2 is 0.003086");
    row("solve --equation wave --scheme implicit", "only these schemes: explicit, exact");
    row("solve --equation wave --method finite-differences", "finite volumes");
    row("solve --equation wave --dt 0.01", "the limit at level 6 is 0.005842");
    row("solve --equation schrodinger --scheme implicit", "only these schemes: exact");
    row("solve --equation schrodinger --heater A=1", "takes no source");
    row("solve --equation schrodinger --corner A=1", "no boundary value but 0");
    row("solve --equation schrodinger --steady", "oscillates for ever");
    row("solve --field v", "no field v until it has a source");
    row("solve --field phase", "The heat equation has no such field. Schrödinger's equation has.");
    row("plot --plot probability", "Schrödinger's equation has.");
    row("solve --equation wave --steady", "oscillates for ever");
    row("solve --equation wave --flux", "wave equation has no flow");
    row("solve --equation wave --walkers 5", "wave equation has no walkers");
    row("solve --walkers 5 --heater A=1", "a source or a heater");
    row("solve --walkers 5 --corner B=1", "held away from 0");
    row("solve --walkers 5 --initial mode:2", "negative");
    row("solve --walkers 5 --initial uniform:0", "has none");
    row("solve --walkers 5 --steady", "walk on for ever");
    row("solve --walkers 1000001", "from 0 to 1000000");
    row("solve --walkers 5 --histogram --flux", "not of a histogram");
    row("solve --heater AB", "as in AB=0.5");
    row("solve --heater AD=1", "A to C");
    row("solve --source formula:1/0", "source: The formula has no finite value");
    row("solve --source uniform:1 --corners insulated --steady", "total power is 1, not 0");
    row("solve --steady --time 1", "not both");
    row("resistance A.B B.A", "are one place");
    row("resistance .A", "TO is required");
    row("resistance .A AB.C --shape vicsek", "two of .A to .D");
    row("resistance x0 .B --shape carpet", "two of x0 to y1");
    row("resistance .A .B --heater A=1", "--heater has no part");
    row("solve --preset resistance --heater A=1", "--heater has no part");
    row("render --out a.png --compare resistance=.A,.B --difference", "no resistance");
    row("plot --plot energy", "The wave equation has.");
    row("plot --plot spread", "there are none");
    row("plot --out a.gif", ".png, .pdf, .svg, .csv");
    row("render --out a.html --transparent", "HTML cannot be transparent");
    row("render --out a.html --sheet 0,1", "A contact sheet is a PNG");
    row("render --out a.png --preset corners --stage 2 --sheet marks", "marks no steps");
    row("render --out a.html --frames 2001", "from 1 to 2000");
    row("render --out no/a.html", "no/a.html", 1);
    row("course --level 3 --out site", "'level' does not apply");
    row("course --out no/such/folder", "no/such/folder", 1);
    row("solve /dev/null", "/dev/null is empty");
    row("converge --source uniform:1", "heat alone");
    row("solve --preset paper", "paper-gasket, paper-tetrahedron");
    row("solve --out u.txt", ".csv, .vtp, .vtu, .pvd");
    row("solve --levle 3", "--levle");
    row("none.heat", "none.heat");
    row("slove", "solve, render");
    row("render", "--out");
    row("render --out a.png --size 8193x10", "from 16 to 8192");
    row("render --out a.gif --frames 1000000", "from 1 to 100000");
    row("render --out a.mp4 --transparent", "Use PNG, WebM or GIF");
    row("render --out a.gif --frames 9 --duration 1", "Give --frames or --duration, not both");
    row("render --out a.mp4 --duration 0.001",
        "--duration: At 30 frames a second, a film lasts from 0.034");
    row("render --out a.pdf --dpi 0", "--dpi: '0' is not a whole number from 10 to 2400");
    row("render --out a.png --cut AD", "--cut: ");
    row("render --out a.png --difference", "needs two runs of one shape");
    row("render --out a.png --difference --compare shape=interval", "needs two runs of one shape");
    row("render --out a.gif --from 2", "--from: '2'");
    row("solve --dt 2e-5 --allow-unstable --out u.csv", "about to overflow at step", 1);
    row("solve --level 12 --out none/u.csv", "folder does not exist", 1);
  }

  void eachNamesItsCause() {
    QFETCH(QString, line);
    QFETCH(QString, words);
    QFETCH(int, status);
    Program program;
    QCOMPARE(program.run(line), status);
    QVERIFY2(program.errors.contains(words), qPrintable(program.errors));
    QCOMPARE(program.out, "");
    QCOMPARE(program.folder.names(), {});
  }

  void theWindowNeedsADisplay() {
    SKIP_ON_WINDOWS("a way to be without a display");
    Program program;
    QCOMPARE(program.run(""), 1);
    QVERIFY2(program.errors.contains("no display"), qPrintable(program.errors));
  }

  void aFullStandardOutputIsAFailure() {
    Program program;
    program.process.setStandardOutputFile("/dev/full");
    QCOMPARE(program.run("solve"), 1);
  }

  void theErrorsOfASourceDoNotSpeakOfAStart() {
    Program program;
    for (const char* source : {"formula:x*q", "formula:rand()", "formula:sqrt(-1)", "warm"}) {
      QCOMPARE(program.run(QString("solve --level 2 --source ") + source), 2);
      QVERIFY2(program.errors.contains("source: ") && !program.errors.contains("start"),
               qPrintable(program.errors));
    }
  }

  void aStepAHairPastTheLimitIsSeenToBePastIt() {
    Program program;
    QCOMPARE(program.run("solve --level 8 --dt 6.826668e-7"), 2);
    QVERIFY2(program.errors.contains("is 6.8266667e-"), qPrintable(program.errors));
  }
};

SIERPINSKI_TEST(refusals_test, RefusalsTest)
#include "refusals_test.moc"
