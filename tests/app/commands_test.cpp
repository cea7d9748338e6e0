#include <QImage>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <numeric>

#include "tests/app/program.hpp"
#include "tests/support/near.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/virtual_display.hpp"
#include "tests/support/windows.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class CommandsTest : public QObject {
  Q_OBJECT

 private slots:
  void solveReproducesTheReferenceTables_data() {
    QTest::addColumn<QString>("table");
    QTest::addColumn<int>("index");
    QTest::addColumn<QString>("options");
    for (const QString table : {"paper-gasket", "paper-tetrahedron", "mixed-corners"}) {
      const QStringList header = textOf(TEST_DATA "/" + table.toStdString() + ".csv")
                                     .section('\n', 0, 0)
                                     .trimmed()
                                     .split(',');
      for (int index = 1; index < header.size(); ++index) {
        QString options = "--preset " + table + " --steps " + header[index].mid(2);
        if (table == "mixed-corners") {
          options =
              "--corner A=1 --corner B=insulated --corners -0.5 --level 3 --initial spline:BC.A "
              "--dt 1e-3 " +
              (index == 1 ? "--steps 0" : "--time 0.01 --scheme " + header[index]);
        }
        QTest::newRow(qPrintable(table + " " + header[index])) << table << index << options;
      }
    }
    const QString heated = "--source uniform:2 --heater CA=0.5 ";
    const QStringList experiments{heated + "--scheme exact --time 0.01",
                                  heated + "--dt 1e-3 --time 0.01", heated + "--steady",
                                  "--equation wave --scheme exact --time 0.5",
                                  "--equation wave --dt 0.02 --time 0.5"};
    for (int i = 0; i < experiments.size(); ++i) {
      QTest::newRow(qPrintable(experiments[i]))
          << "experiments" << i + 1
          << "--level 3 --corners -0.5 --corner A=1 --corner B=insulated --initial spline:BC.A " +
                 experiments[i];
    }
  }

  void solveReproducesTheReferenceTables() {
    QFETCH(QString, table);
    QFETCH(int, index);
    QFETCH(QString, options);
    const std::vector<double> expected =
        column(textOf(TEST_DATA "/" + table.toStdString() + ".csv"), index);
    const double tolerance =
        1e-9 * std::max(std::ranges::max(expected), -std::ranges::min(expected));
    const QString csv = Program()("solve " + options);
    QVERIFY(csv.startsWith("address,x,y,z,u\n"));
    QVERIFY(std::ranges::equal(column(csv, 4), expected,
                               [&](double a, double b) { return std::abs(a - b) <= tolerance; }));
  }

  void solveReproducesTheTableOfSchrodingersEquation() {
    const QString csv = Program()(
        "solve --equation schrodinger --level 3 --initial spline:BC.A --corner B=insulated --time "
        "0.05");
    QVERIFY(csv.startsWith("address,x,y,z,u,v\n"));
    for (const int part : {0, 1})
      VERIFY_NEAR(
          relativeGap(column(csv, 4 + part), column(textOf(TEST_DATA "/equations.csv"), 6 + part)),
          0, 1e-9);
  }

  void solveReproducesTheTablesOfADrivenReactionAndOfAPair() {
    const QString table = textOf(TEST_DATA "/equations.csv");
    const QString gasket = "solve --level 3 --initial spline:BC.A ";
    const QString driven = gasket +
                           "--corner A=sin(40t) --corner B=insulated --parameter r=30 --source "
                           "formula:r*u*(1-u)+x*cos(10t) --dt 1e-3 --time 0.1";
    for (const auto& [option, index, tolerance] : {std::tuple{" --scheme explicit", 1, 1e-9},
                                                   {" --scheme implicit", 2, 1e-9},
                                                   {"", 3, 1e-5}})
      VERIFY_NEAR(relativeGap(column(Program()(driven + option), 4), column(table, index)), 0,
                  tolerance);

    const QString csv = Program()(
        gasket + "--equation turing --parameter gamma=500 --parameter d=9 --field v --time 0.02");
    QVERIFY(csv.startsWith("address,x,y,z,u,v\n"));
    for (const int part : {0, 1})
      VERIFY_NEAR(relativeGap(column(csv, 4 + part), column(table, 4 + part)), 0, 1e-5);
  }

  void twoFieldsGoOnFromTheirTable() {
    Program program;
    const QString solve = "solve --equation gray-scott --level 2 ";
    program(solve + "--time 5 --out a.csv");
    QCOMPARE(program(solve + "--time 0 --initial file:a.csv --initial-v file:a.csv"),
             textOf(program.folder / "a.csv"));
  }

  void aCommandSaysWhereASolutionEnds() {
    for (const auto& [options, status, words] :
         {std::tuple{"--source formula:u^2", 1, "blows up at t = 0.5, with"},
          {"--source formula:ln(0.25-t)", 1, "t = 0.25,"},
          {"--source formula:1e11*(cos(t)-u)", 1, "too stiff to finish"},
          {"--source formula:u --steady", 2, "t = ∞ is not known"},
          {"--equation fisher-kpp --parameter R=5", 2, "No formula uses 'R'"}}) {
      Program program;
      QCOMPARE(program.run(QString("solve --level 2 --corners insulated --initial uniform:2 ") +
                           options),
               status);
      QVERIFY2(program.errors.contains(words), qPrintable(program.errors));
    }
  }

  void solveReproducesTheTablesOfTheOtherShapes() {
    const QString sides = "--sides insulated --side x0=1 --side Y0=-0.5";
    const QString corners = "--corners insulated --corner A=1 --corner C=-0.5";
    for (const auto& [shape, boundary] : {std::pair<QString, QString>{"carpet", sides},
                                          {"square", sides},
                                          {"sponge", sides + " --side z1=0"},
                                          {"vicsek", corners},
                                          {"gasket-3", corners}}) {
      const QString table = textOf(TEST_DATA "/" + shape.toStdString() + ".csv");
      const QStringList header = table.section('\n', 0, 0).trimmed().split(',');
      for (int index = 4; index < header.size(); ++index) {
        const QString csv =
            Program()("solve --level 2 --initial cell:B --dt 5e-4 --time 0.01 --shape " + shape +
                      " " + boundary + " --scheme " + header[index]);
        const auto near = [](double a, double b) { return std::abs(a - b) < 1e-10; };
        QVERIFY2(std::ranges::equal(column(csv, 4), column(table, index), near),
                 qPrintable(shape + header[index]));
        for (const int axis : {1, 2, 3})
          QVERIFY(std::ranges::equal(column(csv, axis), column(table, axis), near));
        QCOMPARE(csv.section('\n', -2, -2).left(3), table.trimmed().section('\n', -1).left(3));
      }
    }
  }

  void theTablesOfDrawnShapesAndMaterialsAreMet() {
    const QString plain = "--level 2 --initial cell:B --time 0.01 --shape ";
    const QString corners = " --corners insulated --corner A=1 --corner B=robin:2:-1";
    const QString materials =
        "--level 3 --initial uniform:1 --corner B=robin:2:-1 --corner C=insulated --material B=0.1 "
        "--material BA=5 --material CA=0 --material CB=0 ";
    for (const auto& [name, index, options] :
         {std::tuple<QString, int, QString>{"pentagasket", 3, plain + "pentagasket" + corners},
          {"hexagasket", 3, plain + "hexagasket" + corners},
          {"drawn-triangle", 3, plain + "triangle:#/##/#.#" + corners},
          {"drawn-square", 3,
           plain + "square:##./###/.## --speed-up 17 --sides insulated --side x0=1 --side "
                   "x1=robin:2:-1"},
          {"materials", 1, materials + "--time 0.05"},
          {"materials", 2, materials + "--time 0.05 --heater AB=1@0.01:0.03"},
          {"materials", 3, materials + "--time 0.05 --time-unit material"},
          {"materials", 4, materials + "--steady"}}) {
      const QString table = textOf(TEST_DATA "/" + name.toStdString() + ".csv");
      Program program;
      const QString csv = program("solve --scheme exact --save-scene a.heat " + options);
      QVERIFY2(relativeGap(column(csv, 4), column(table, index)) < 1e-9, qPrintable(options));
      for (int axis = 1; axis < 3 && name != "materials"; ++axis)
        QVERIFY(relativeGap(column(csv, axis), column(table, axis)) < 1e-13);
      QCOMPARE(program("solve a.heat"), csv);
    }
  }

  void aShapeTellsItsFigures() {
    Program program;
    // log 3 / log 2, log 5 / log 2, and log 9 / log 5.
    QCOMPARE(program("shape"),
             "children,dimension,speed-up,walk-dimension,spectral-dimension\n3,1.58496250072,5,2."
             "32192809489,1.36521238897\n");
    QVERIFY(program.errors.isEmpty());
    VERIFY_NEAR(column(program("shape --shape square:###/#.#/###"), 2).at(0), 8 * 1.2515, 0.01);
    QVERIFY(program.errors.contains("estimate"));
    QCOMPARE(column(program("shape --shape square:###/#.#/### --speed-up 27"), 3).at(0), 3.0);
    QCOMPARE(program("resistance .A .C --material CA=0 --material CB=0"), "inf\n");
  }

  void everyPresetRunsOnTheSponge() {
    Program program;
    for (const QString& line : program("presets").split('\n', Qt::SkipEmptyParts)) {
      const std::vector<double> u =
          column(program("solve --shape sponge --time 1e-3 --resistance \" \" --preset " +
                         line.section(' ', 0, 0)),
                 4);
      QVERIFY2(u.size() >= 20 && std::isfinite(u.back()), qPrintable(line));
    }
    program("solve --shape sponge --level 2 --time 1e-3 --out u.csv");
    QCOMPARE(program("solve --shape sponge --level 2 --initial file:u.csv --time 0"),
             textOf(program.folder / "u.csv"));
    QCOMPARE(column(program("spectrum --shape sponge --count 1000"), 0).size() < 100, true);
    QVERIFY(program.errors.contains("only the lowest 100 modes"));
  }

  void aPresetFollowsAChangedShapeOrLevel() {
    Program program;
    QCOMPARE(column(program("solve --level 9 --time 1e-5"), 4).size(), std::size_t{19683});
    QCOMPARE(column(program("solve --level 2"), 4).size(), std::size_t{9});
    QCOMPARE(column(program("solve --preset paper-tetrahedron --shape interval"), 4).size(),
             std::size_t{16});
    QCOMPARE(column(program("solve --shape simplex:8 --steps 3"), 4).size(), std::size_t{4096});
    QCOMPARE(column(program("solve --preset stability --no-allow-unstable --dt auto"), 4).size(),
             std::size_t{81});
  }

  void aStageIsTakenByItsNumber() {
    Program program;
    const auto cellsOf = [&](const QString& options) {
      return column(program("solve " + options), 4).size();
    };
    QCOMPARE(cellsOf("--preset building"), std::size_t{3});
    QCOMPARE(cellsOf("--preset building --stage 3 --save-scene s.heat"), std::size_t{27});
    QCOMPARE(cellsOf("s.heat"), std::size_t{27});
    QCOMPARE(cellsOf("s.heat --stage 1"), std::size_t{3});
    QCOMPARE(cellsOf("s.heat --stage 1 --level 4"), std::size_t{81});
    QCOMPARE(program.run("solve s.heat --stage 7"), 2);
    QVERIFY2(program.errors.contains("--stage") && program.errors.contains("from 1 to 6"),
             qPrintable(program.errors));
    QCOMPARE(program.run("solve --stage 1"), 2);
    QVERIFY(program.errors.contains("no stages"));
  }

  void filesReadBackExactlyInAnyLocale() {
    const QString expected = Program()("solve --level 3 --time 9.8e-2 --corner C=0.25");
    const ForeignLocale german("de_DE");
    Program program;
    const QString name = allowed("-é 热%d:.csv");
    program("solve --level 3 --time 9,8e-2 --corner C=0,25 \"--out=" + name +
            "\" --save-scene s.heat");
    QCOMPARE(textOf(program.folder / name), expected);
    QCOMPARE(program("solve s.heat"), expected);
    QCOMPARE(program("solve --level 3 --steps 0 \"--initial=file:" + name + '"'), expected);
  }

  void aSeriesListsItsFilesAndTimes() {
    Program program;
    program(
        "solve --level 2 --compare level=3 --from 0.1 --time 0.3 --spacing linear --frames 3 --out "
        "s.pvd");
    QXmlStreamReader index(textOf(program.folder / "s.pvd"));
    QStringList entries;
    while (!index.atEnd()) {
      if (index.readNext() != QXmlStreamReader::StartElement || index.name() != u"DataSet")
        continue;
      const QString file = index.attributes().value("file").toString();
      const QString cells = file.contains("second") ? "27" : "9";
      QVERIFY(textOf(program.folder / file).contains("NumberOfCells=\"" + cells + "\""));
      entries << QString::number(index.attributes().value("timestep").toDouble()) + " " + file;
    }
    QCOMPARE(entries,
             (QStringList{"0.1 s-0000.vtu", "0.1 s-second-0000.vtu", "0.2 s-0001.vtu",
                          "0.2 s-second-0001.vtu", "0.3 s-0002.vtu", "0.3 s-second-0002.vtu"}));
  }

  void spectrumAndConvergePrintKnownValues() {
    Program program;
    const QString spectrum =
        program("spectrum --shape tetrahedron --level 12 --corners insulated --count 3");
    QVERIFY(spectrum.startsWith("eigenvalue,multiplicity\n0,1\n56.46835"));
    QCOMPARE(column(spectrum, 1), (std::vector<double>{1, 3, 6}));
    QVERIFY(std::abs(column(program("converge --scheme crank-nicolson"), 4).back() - 2) < 0.01);
  }

  void aDeepLevelTakesNoStepsToReachItsEnd() {
    Program program;
    const std::vector<double> stepped = column(program("solve --level 11"), 4);
    const std::vector<double> exact = column(program("solve --level 11 --scheme exact"), 4);
    // Explicit Euler is behind by λ² h t / 2, with λ = 16.816 and h = 3e-9.
    QVERIFY(std::abs(1 - std::ranges::max(stepped) / std::ranges::max(exact) - 4.2417e-7) < 1e-10);
  }

  void aLongRunShowsProgressAndSaysWhatItLeft_data() {
    QTest::addColumn<QString>("options");
    QTest::addColumn<QString>("words");
    QTest::addColumn<QStringList>("left");
    QTest::newRow("file") << "--out u.csv"
                          << "Interrupted. No file was changed." << QStringList();
    QTest::newRow("scene") << "--out u.csv --save-scene s.heat"
                           << "The scene was written to s.heat. No other file"
                           << QStringList("s.heat");
    QTest::newRow("stream") << ""
                            << "The output is incomplete." << QStringList();
  }

  void aLongRunShowsProgressAndSaysWhatItLeft() {
    QFETCH(QString, options);
    QFETCH(QString, words);
    QFETCH(QStringList, left);
    Program program;
    // A hair past the limit, so that every step has to be taken.
    program.startToInterrupt("solve --level 12 --allow-unstable --dt 1.09226667e-9 " + options);
    program.process.setReadChannel(QProcess::StandardError);
    QByteArray said;
    while (!said.contains("left") && program.process.waitForReadyRead(-1))
      said += program.process.readAll();
    QVERIFY(said.contains("0% done, about"));
    program.interrupt();
    QCOMPARE(program.finish(), 1);
    QVERIFY2(program.errors.contains(words), qPrintable(program.errors));
    QCOMPARE(program.folder.names(), left);
  }

  void theSearchForABlowUpShowsProgress() {
    Program program;
    program.startToInterrupt(
        "render --level 8 --dt 6.826668e-7 --allow-unstable --time 1000 --out u.html");
    program.process.setReadChannel(QProcess::StandardError);
    QVERIFY(program.process.waitForReadyRead(30'000));
    program.interrupt();
    QCOMPARE(program.finish(), 1);
    QVERIFY2(program.errors.contains("% done"), qPrintable(program.errors));
  }

  void everyOptionIsInTheManuals() {
    Program program;
    QVERIFY(program("--version").startsWith("sierpinski-heat 1."));
    QVERIFY(program("presets").startsWith("paper-gasket "));
    const QString help = program("--help") + program("render --help") + program("spectrum --help");
    QVERIFY(help.contains("Examples:"));
    const QString page = textOf(SOURCE_FOLDER "/resources/desktop/sierpinski-heat.1").remove('\\');
    const QString manual = textOf(SOURCE_FOLDER "/docs/command-line.md");
    for (const auto& match : QRegularExpression("--(?!no-)[a-z-]+").globalMatch(help)) {
      QVERIFY2(page.contains(match.captured()) && manual.contains(match.captured()),
               qPrintable(match.captured()));
    }
  }

  void theWindowOpensOnAWaylandDesktop() {
    SKIP_ON_WINDOWS("Wayland");
    const VirtualDisplay xwayland;
    Program program;
    for (const auto& [name, value] :
         {std::pair{"WAYLAND_DISPLAY", "wayland-0"}, std::pair{"XDG_SESSION_TYPE", "wayland"},
          std::pair{"QT_QPA_PLATFORM", "wayland"}, std::pair{"QT_XCB_GL_INTEGRATION", "xcb_egl"}}) {
      program.environment.insert(name, value);
    }
    QCOMPARE(program.run(""), 1);
    QVERIFY(program.errors.contains("needs XWayland"));
    program.environment.insert("DISPLAY", qEnvironmentVariable("DISPLAY"));
    program("--preset building --save-scene s.heat presets");
    program.start("s.heat");
    QVERIFY(program.opensAWindow());
    program.process.kill();
    program.finish();
    QCOMPARE(program.errors, "");
  }

  void theMaterialsUnitIsAnOptionAndAKey() {
    Program program;
    // The gasket's lowest rate is 16.816 in its own unit.
    const QString material =
        program("spectrum --level 8 --count 1 --time-unit material --save-scene s.heat");
    VERIFY_NEAR(column(material, 0).at(0), 16.816 * std::pow(0.8, 8), 1e-3);
    QCOMPARE(program("spectrum s.heat --count 1"), material);
    // A heater's power stays, so its steady state is higher where heat leaves more slowly.
    const QString heated = "solve --level 2 --heater A=1 --steady";
    VERIFY_NEAR(column(program(heated), 4).at(0) /
                    column(program(heated + " --time-unit material"), 4).at(0),
                0.64, 1e-12);
    QCOMPARE(program.run("converge s.heat"), 2);
    QVERIFY(program.errors.contains("do not converge"));
  }

  void resistanceIsOneNumber() {
    Program program;
    VERIFY_NEAR(program("resistance .A A.B --level 9").toDouble(), 11.0 / 30, 1e-12);
    VERIFY_NEAR(program("resistance --shape carpet --level 2 x0 x1").toDouble(),
                1.7934743202 / 1.2515 / 1.2515, 1e-9);
    QCOMPARE(column(program("solve --shape interval --level 1 --resistance .B,.A"), 4),
             (std::vector{0.25, 0.75}));
  }

  void whatHasNoEffectIsNoted() {
    Program program;
    for (const auto& [line, note] :
         {std::pair{"solve --level 1 --seed 4", "--seed: There are no walkers"},
          {"resistance .A .B --scheme exact", "--scheme has no part"},
          {"resistance --shape square --level 1 x0 y1", "These sides touch"},
          {"solve --level 1 --steady --frames 2 --out a.pvd", "single moment"}}) {
      program(line);
      QVERIFY2(program.errors.contains(note), line);
    }
    program(
        "solve --preset resistance --resistance \" \" --heater A=1 --no-steady --no-histogram "
        "--time 0.1");
    QCOMPARE(program.errors, "");
  }

  void walkersAreCountedInTheirCells() {
    Program program;
    const QString line =
        "solve --level 3 --corners insulated --initial cell:AB --time 0.01 --walkers 5000 ";
    const QString csv = program(line + "--seed 4");
    QVERIFY(csv.startsWith("address,x,y,z,u,walkers\n"));
    const std::vector<double> counts = column(csv, 5);
    QCOMPARE(std::accumulate(counts.begin(), counts.end(), 0.0), 5000);
    QCOMPARE(program(line + "--seed 4"), csv);
    QVERIFY(column(program(line + "--seed 5"), 5) != counts);
    // The table is a start as any other.
    program(line + "--seed 4 --out a.csv");
    QCOMPARE(column(program("solve --level 3 --initial file:a.csv --time 0"), 4), column(csv, 4));
    program(line + "--out a.vtu");
    QVERIFY(textOf(program.folder / "a.vtu").contains("Name=\"walkers\""));
  }

  void aServerHearsNothingOfSessions() {
    Program program;
    program.environment.remove("XDG_RUNTIME_DIR");
    program("plot --plot history --level 2 --out p.png");
    QCOMPARE(program.errors, "");
  }

  void everyPlotIsWrittenWithoutADisplay() {
    Program program;
    const QString profile =
        program("plot --plot profile --level 3 --corner B=1 --corner C=-1 --steady");
    VERIFY_NEAR(relativeGap(column(profile, 2),
                            std::vector{0.0, 0.008, 0.04, 0.096, 0.2, 0.328, 0.48, 0.68, 1.0}),
                0, 1e-9);
    for (const auto& [options, start] :
         {std::pair{"", "curve,t,value,run\nmaximum,0,"},
          {"--plot decay", "\nordinary,"},
          {"--plot spectrum", "curve,eigenvalue,value,run\ncount,"},
          {"--plot convergence", "curve,level,value,run\nerror,1,"},
          {"--plot convergence --against step", "curve,dt,value,run\nerror,"},
          {"--plot balance --heater A=1", "\nstored,"},
          {"--plot trace", "\ninterval,"},
          {"--plot spread --walkers 50", "\ntheory,"},
          {"--plot energy --equation wave", "\nkinetic,0,0,1\n"},
          {"--compare scheme=exact", ",2\nnorm,"}}) {
      const QString table = program(QString("plot --level 3 ") + options);
      QVERIFY2(table.contains(start), options);
      QCOMPARE(program(QString("plot --level 3 --language fr ") + options), table);
    }
    QVERIFY(
        program("plot " + program.withoutStages("harmonic") + "--curves all").contains("maximum"));
    QVERIFY(!program("plot " + program.withoutStages("harmonic")).contains("maximum"));
    program("plot --level 2 --plot balance --language fr --out a.svg");
    QVERIFY(textOf(program.folder / "a.svg").contains(">Chaleur<"));
    program("plot --level 2 --axes log-y --corners -1 --out a.svg");
    QVERIFY(textOf(program.folder / "a.svg").contains("symmetric log"));
    program("plot --preset heaters --out a.png");
    QCOMPARE(QImage(program.folder.path() + "/a.png").size(), QSize(1920, 1320));
    program("plot --preset heaters --stage 2 --out a.svg");
    QVERIFY(textOf(program.folder / "a.svg").contains("Lost through the boundary"));
  }

  void filesOfVersionTwoGiveTheirNumbers() {
    Program program;
    for (const char* file : {"version-2-sources.heat", "version-2.png"}) {
      program(QString("solve \"" TEST_DATA "/%1\" --out u.csv").arg(file));
      for (const std::string run : {"", "-second"}) {
        VERIFY_NEAR(relativeGap(column(textOf(program.folder / ("u" + run + ".csv").c_str()), 4),
                                column(textOf(TEST_DATA "/version-2-sources" + run + ".csv"), 4)),
                    0, 1e-9);
      }
    }
    QCOMPARE(program("solve \"" TEST_DATA "/version-2.html\""),
             program("solve \"" TEST_DATA "/version-2-steady.heat\""));
  }

  void filesOfVersionThreeGiveTheirNumbers_data() {
    QTest::addColumn<QString>("file");
    QTest::addColumn<QString>("table");
    const auto row = [](const char* file, const char* options, const char* table) {
      QTest::addRow("%s %s", file, options) << QString(file) + "\" " + options << table;
    };
    row("version-3-own-scene.heat", "", "version-3");
    row("version-3.png", "", "version-3");
    row("version-3.heat", "", "version-3-materials");
    row("version-3.html", "", "version-3-materials");
    row("version-3.heat", "--stage 2", "version-3-shapes");
  }

  void filesOfVersionThreeGiveTheirNumbers() {
    QFETCH(QString, file);
    QFETCH(QString, table);
    Program program;
    program("solve \"" TEST_DATA "/" + file + " --out u.csv");
    for (const std::string ending : {".csv", "-second.csv"}) {
      const std::filesystem::path stored = TEST_DATA "/" + table.toStdString() + ending;
      QCOMPARE(exists(program.folder / ("u" + ending).c_str()), exists(stored));
      if (!exists(stored)) continue;
      const QString expected = textOf(stored);
      VERIFY_NEAR(relativeGap(column(textOf(program.folder / ("u" + ending).c_str()), 4),
                              column(expected, 4)),
                  0, 1e-12);
    }
  }

  void aResistanceIsMeasuredOnALevelThatHasTheMaterials() {
    Program program;
    const double cut = program("resistance .A .B --level 4 --material ABBB=0").toDouble();
    QVERIFY(cut > 1.1);
    QCOMPARE(program("resistance .A .B --level 3 --material ABBB=0").toDouble(), cut);
  }

  void aSecondShapeHasItsMaterialsAndHeatersInTheSamePlaces() {
    Program program;
    const QString options = " --level 2 --time-unit material --scheme exact --time 0.01";
    program(
        "solve --shape carpet --material G=0 --heater H=5 --initial cell:E --compare shape=square "
        "--out u.csv" +
        options);
    QCOMPARE(
        textOf(program.folder / "u-second.csv"),
        program("solve --shape square --material H=0 --heater I=5 --initial cell:F" + options));
    program("solve --shape carpet --heater H=5 --compare shape=gasket --compare heater=" + options);
  }

  void twoShapesTakeTheMaterialsUnitUnlessOneIsNamed() {
    Program program;
    const QString carpet = "solve --shape carpet --level 2 --time 0.01 ";
    const QString own = program(carpet + "--save-scene plain.heat");
    const QString material = program(carpet + "--time-unit material");
    QVERIFY(own != material);
    QCOMPARE(program(carpet + "--compare shape=square"), material);
    QCOMPARE(program("solve plain.heat --compare shape=square"), material);
    QCOMPARE(program(carpet + "--compare shape=square --time-unit own --save-scene two.heat"), own);
    QCOMPARE(program("solve two.heat"), own);
    program(carpet + "--time-unit own --save-scene named.heat");
    QCOMPARE(program("solve named.heat --compare shape=square"), own);
  }

  void aPatternWhoseDirectionsDifferHasAFigureForEachAndNoLimit() {
    Program program;
    const QString shape = " --shape square:#.#/###/#.# ";
    const std::vector<double> speedUps = column(program("shape" + shape), 2);
    QCOMPARE(speedUps.size(), 2);
    // In the unit of time of one speed-up, each resistance changes by its own over that one.
    const auto growth = [&](const QString& sides) {
      const QString line = "resistance " + sides + shape + "--speed-up 10 --level ";
      return program(line + "5").toDouble() / program(line + "4").toDouble();
    };
    VERIFY_NEAR(speedUps[0], 10 * growth("x0 x1"), 1e-6);
    VERIFY_NEAR(speedUps[1], 10 * growth("y0 y1"), 1e-6);
    for (const QString& options : {shape, QString(" --shape triangle:#/##/#.# --speed-up 20")}) {
      const QString study = program("converge --level 2" + options);
      QVERIFY(!study.contains("\nm,") && study.contains("\nh,") &&
              program.errors.contains("converge."));
      QCOMPARE(program.run("plot --plot convergence" + options), 2);
      QVERIFY(!program("plot --plot decay --level 2" + options).contains("theory"));
    }
    QCOMPARE(column(program("shape --shape square:###/#.#/###"), 2).size(), 1);
  }

  void aPresetIsItsFirstStageEverywhereAndKeepsTheOthers() {
    Program program;
    QCOMPARE(program("solve --preset snip"), program("solve --preset snip --stage 1"));
    QCOMPARE(program.run("solve --preset snip --stage 0"), 2);
    program("render --preset robin --colours viridis --frames 2 --out r.html");
    program("solve r.html --stage 3 --save-scene s.heat");
    const QString scene = textOf(program.folder / "s.heat");
    QVERIFY(scene.count("\"colours\"") == 1 && scene.contains("viridis") &&
            scene.contains("\"say\""));
  }

  void aReadOnlyFrameOutlivesAShorterFilm() {
    Program program;
    program("render --level 1 --size 160x100 --frames 3 --out n-{frame}.png");
    permissions(program.folder / "n-0002.png", std::filesystem::perms::owner_read);
    program("render --level 1 --size 160x100 --frames 2 --out n-{frame}.png");
    QCOMPARE(program.folder.names().size(), 3);
  }

  void aFieldIsChosenForTheRunThatHasIt() {
    Program program;
    const auto maximaOf = [&](const QString& options) {
      return program("plot --level 2 --initial cell:A --time 0.01 --curves maximum " + options);
    };
    const QString imaginary =
        maximaOf("--compare equation=schrodinger --compare field=v --save-scene a.heat");
    QCOMPARE(maximaOf("--compare equation=schrodinger --field v"), imaginary);
    QCOMPARE(program("plot a.heat"), imaginary);
    QCOMPARE(program("plot a.heat --field density"), maximaOf("--compare equation=schrodinger"));
    QVERIFY(imaginary != maximaOf("--compare equation=schrodinger"));
  }
};

SIERPINSKI_TEST(commands_test, CommandsTest)
#include "commands_test.moc"
