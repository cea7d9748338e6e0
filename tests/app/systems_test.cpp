#include "tests/app/likeness.hpp"
#include "tests/app/program.hpp"
#include "tests/support/near.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski::test;

/// The programs for Windows and for Linux, against each other.
class SystemsTest : public QObject {
  Q_OBJECT

  /// Runs a command in the one folder.
  QString on(bool windows, const QString& line) {
    program_.onWindows = windows;
    return program_(line);
  }

  Program program_;

 private slots:
  void initTestCase() {
    if (!testsWindows()) QSKIP("This needs the program for Windows: ./run windows test.");
  }

  void scenesPassBothWays_data() {
    QTest::addColumn<QString>("options");
    QTest::newRow("a lesson in stages") << "--preset snip --stage 2";
    QTest::newRow("paint and French") << TEST_DATA "/version-1.heat --caption \"Été 热\"";
    QTest::newRow("a random start")
        << "--shape pentagasket --level 3 --initial random:7 --time 0.01";
    QTest::newRow("a mode") << "--shape carpet --level 4 --initial mode:2 --time 0.01";
    QTest::newRow("walkers") << "--level 4 --walkers 500 --histogram --time 0.01";
  }

  void scenesPassBothWays() {
    QFETCH(QString, options);
    for (const bool windows : {false, true}) {
      const std::vector<double> own =
          column(on(windows, "solve --save-scene a.heat " + options), 4);
      on(windows, "render --size 64x48 --out a.png " + options);
      on(windows, "render --frames 2 --out a.html " + options);
      QVERIFY(!textOf(program_.folder / "a.heat").contains('\r') && own.size() > 2);
      for (const QString file : {"a.heat", "a.png", "a.html"}) {
        const std::vector<double> expected = column(on(windows, "solve " + file), 4);
        const std::vector<double> other = column(on(!windows, "solve " + file), 4);
        QCOMPARE(other.size(), expected.size());
        for (std::size_t i = 0; i < other.size(); ++i) VERIFY_NEAR(other[i], expected[i], 1e-9);
      }
    }
  }

  void aLargeTableIsFoundOnTheOtherSystem() {
    QVERIFY(QDir(program_.folder.path()).mkpath("données/热"));
    on(false, "solve --level 13 --time 0 --initial uniform:2 --out données/热/u.csv");
    on(true, "presets --level 13 --initial file:données\\热\\u.csv --save-scene a.heat");
    QVERIFY(textOf(program_.folder / "a.heat").contains("\"file:données/热/u.csv\""));
    on(false, "shape a.heat");
  }

  void plotsHaveTheSameLetters() {
    const auto plot = [&](bool windows, const QString& language) {
      on(windows, "plot --plot history --size 600x400 --out p.png --language " + language);
      return QImage(program_.folder.path() + "/p.png");
    };
    const QImage expected = plot(false, "fr");
    QVERIFY(unlikeSquares(plot(true, "fr"), expected) <= 2);
    QVERIFY(unlikeSquares(plot(true, "en"), expected) > 6);
  }
};

SIERPINSKI_TEST(systems_test, SystemsTest)
#include "systems_test.moc"
