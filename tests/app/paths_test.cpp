#include <QImage>

#include "core/scene/scene_file.hpp"
#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/windows.hpp"
#include "ui/export/encoders/png_jpeg.hpp"
#include "ui/platform/pending_file.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Where files go, and what they tell of where they came from.
class PathsTest : public QObject {
  Q_OBJECT

  /// Runs a shell script in which `heat` is the program.
  static void script(Program& program, const QString& text) {
    QProcess shell;
    shell.setProcessEnvironment(program.environment);
    shell.setWorkingDirectory(program.folder.path());
    shell.start("sh", {"-ec", R"(heat() { "$0" "$@"; }; )" + text, PROGRAM});
    if (!shell.waitForFinished(-1) || shell.exitCode() != 0)
      throw std::runtime_error(shell.readAllStandardError().toStdString());
  }

 private slots:
  void standardOutputGetsCsvOrPng() {
    SKIP_ON_WINDOWS("/dev/stdout and pipes among its files");
    Program program;
    QCOMPARE(program("solve --level 2 --out /dev/stdout"), program("solve --level 2"));
    program("solve --level 2 --compare level=3 --out /dev/stdout");
    QVERIFY(program.errors.contains("first of two runs"));
    script(program, "heat render --size 64x48 --out /dev/stdout | cat > a.png");
    QCOMPARE(QImage(program.folder.path() + "/a.png").size(), QSize(64, 48));
  }

  void aStreamGetsTheBytesOfAFile_data() {
    QTest::addColumn<QString>("command");
    for (const char* ending : {"csv", "vtp", "vtu"}) QTest::newRow(ending) << "solve";
    for (const char* ending : {"png", "gif", "mp4"})
      QTest::newRow(ending) << "render --size 64x48 --frames 2";
  }

  void aStreamGetsTheBytesOfAFile() {
    SKIP_ON_WINDOWS("/dev/stdout and pipes among its files");
    QFETCH(QString, command);
    Program program;
    script(program, QString("heat %1 --out file.%2; mv file.%2 expected;"
                            "mkfifo pipe.%2; cat pipe.%2 > piped & heat %1 --out pipe.%2; wait;"
                            "ln -s /dev/stdout link.%2; { printf '<'; heat %1 --out link.%2; "
                            "printf '>'; } > linked")
                        .arg(command, QTest::currentDataTag()));
    const std::string expected = contentsOf(program.folder / "expected");
    QVERIFY(contentsOf(program.folder / "piped") == expected);
    QVERIFY(contentsOf(program.folder / "linked") == "<" + expected + ">");
  }

  void aTildeIsTheHomeFolder() {
    const Folder home;
    Program program;
    program.environment.insert("HOME", home.path());
    program("solve --level 2 --out=~/y.csv --save-scene=~/s.heat");
    QCOMPARE(home.names(), (QStringList{"s.heat", "y.csv"}));
    QCOMPARE(program("solve --level 2 --steps 0 --initial file:~/y.csv"), textOf(home / "y.csv"));
    QCOMPARE(program("solve ~/s.heat"), textOf(home / "y.csv"));
  }

  void aSceneOrPictureDoesNotTellWhereItsTableIs() {
    const Folder secret;
    Program program;
    program("solve --level 2 --out " + secret.path() + "/u.csv");
    program("render --size 64x48 --out a.png --save-scene a.heat --initial file:" + secret.path() +
            "/u.csv");
    for (const std::string& text : {contentsOf(program.folder / "a.heat"),
                                    sceneInPicture(program.folder / "a.png").value()}) {
      QVERIFY(text.find(R"("file": "u.csv")") != std::string::npos);
      QVERIFY(text.find(secret.path().toStdString()) == std::string::npos);
    }
  }

  void aTableTooLargeToCopyIsFoundAgain() {
    const Folder folder;
    const ScopedVariable home("HOME", folder.path() + "/teacher");
    QVERIFY(QDir(folder.path()).mkpath("teacher/data"));
    const Domain deep("gasket", 13);
    const auto table = std::make_shared<const CellTable>(CellTable{deep, Field(deep.cells(), 2)});
    const std::filesystem::path file = folder / "teacher/data/u.csv";
    writeFile(file, [&](std::ostream& out) { writeCellTable(out, deep, table->values); });
    const Scene scene{{Run{.start = FileStart{file, table}}}};
    for (const auto& [place, reference] : {std::pair{"teacher/s.heat", "\"file:data/u.csv\""},
                                           {"s.heat", "\"file:~/data/u.csv\""}}) {
      const std::string text = sceneText(scene, folder / place);
      QVERIFY(text.find(reference) != std::string::npos &&
              text.find("teacher") == std::string::npos);
      const Start found = parseScene(text, (folder / place).parent_path()).runs[0].start;
      QVERIFY(equivalent(std::get<FileStart>(found).path, file));
    }

    Program program;
    program("render --level 2 --size 64x48 --out a.png --initial file:" + folder.path() +
            "/teacher/data/u.csv");
    const std::string carried = sceneInPicture(program.folder / "a.png").value();
    QVERIFY(carried.find("\"file:u.csv\"") != std::string::npos);
    std::filesystem::copy(file, program.folder / "u.csv");
    QCOMPARE(column(program("solve a.png --time 0"), 4), std::vector<double>(9, 2));
  }

  void aFileThatWasNotNamedIsReplacedOnlyIfItIsOurs_data() {
    QTest::addColumn<QString>("line");
    QTest::newRow("u-second.csv") << "solve --level 2 --compare scheme=exact --out u.csv";
    QTest::newRow("u-second.vtp") << "solve --level 2 --compare scheme=exact --out u.vtp";
    QTest::newRow("u-0001.vtu") << "solve --level 2 --frames 2 --out u.pvd";
    QTest::newRow("u1-0001.png") << "render --level 2 --size 64x64 --frames 2 --out u1-{frame}.png";
    QTest::newRow("index.html") << "course --out .";
    QTest::newRow("robin.html") << "course --out index.html";
  }

  void aFileThatWasNotNamedIsReplacedOnlyIfItIsOurs() {
    QFETCH(QString, line);
    Program program;
    const char* name = QTest::currentDataTag();
    writeFile(program.folder / name, [](std::ostream& out) { out << "address,u\nA,1\n"; });
    QCOMPARE(program.run(line), 2);
    QVERIFY2(program.errors.contains(name), qPrintable(program.errors));
    QCOMPARE(program.folder.names(), QStringList{name});
    QCOMPARE(contentsOf(program.folder / name), "address,u\nA,1\n");
    if (line.startsWith("course")) return;
    remove(program.folder / name);
    program(line);
    program(line);
  }

  void aShorterSeriesLeavesNoneOfOurFramesBehind() {
    Program program;
    const QString render = "render --level 2 --size 64x64 --out ";
    program(render + "f{frame}.png --frames 4");
    program(render + "f0004.png");
    program(render + "f{frame}.png --frames 2");
    QCOMPARE(program.folder.names(), (QStringList{"f0000.png", "f0001.png", "f0004.png"}));
    QCOMPARE(program.run(render + "f{frame}.png --frames 5"), 2);

    program("solve --level 2 --frames 2 --out u.pvd");
    program("solve --level 2 --out u-0002.vtu");
    QCOMPARE(program.run("solve --level 2 --frames 3 --out u.pvd"), 2);
  }
};

SIERPINSKI_TEST(paths_test, PathsTest)
#include "paths_test.moc"
