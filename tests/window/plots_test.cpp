#include <QCheckBox>
#include <QComboBox>
#include <QSignalSpy>
#include <QTabBar>
#include <QTableView>

#include <qcustomplot.h>

#include "tests/support/near.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/tools.hpp"
#include "tests/support/video.hpp"
#include "tests/window/user.hpp"
#include "ui/platform/language.hpp"
#include "ui/plots/chart.hpp"
#include "ui/plots/plot_export.hpp"
#include "ui/render/theme_colours.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class PlotsTest : public QObject {
  Q_OBJECT

  static Chart& chartOf(const User& user) {
    return dynamic_cast<Chart&>(*user.find("plot").parentWidget());
  }

  static const std::vector<Curve>& curvesUpTo(const User& user, double x) {
    const std::vector<Curve>& curves = chartOf(user).chartData().curves;
    waitUntil(
        [&] {
          return !curves.empty() && !curves[0].points.empty() && curves[0].points.back().x >= x;
        },
        "it is measured");
    QTest::qWait(20);  // For the plot to be laid out.
    return curves;
  }

  static void showPlot(const User& user, int place) {
    user.press(Qt::Key_P);
    user.choose("plot-shown", place);
  }

  static int pixelsOf(const QImage& image, const QColor& ink) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
      for (int x = 0; x < image.width(); ++x)
        count += static_cast<int>(colourDistance(image.pixelColor(x, y), ink) < 12);
    }
    return count;
  }

  /// The plot of a scene that opens with it, measured to the end.
  static const PlotAxes& axesOf(const User& user) {
    curvesUpTo(user, user.scene().timeline.end);
    return chartOf(user).axes();
  }

  static QStringList labelsOf(const PlotAxis& axis) {
    QStringList labels;
    for (const PlotTick& tick : axis.ticks(0.05)) labels << QString::fromStdString(tick.label);
    return labels;
  }

 private slots:
  void theCurvesOfTwoRunsAreNotLaidOverOne() {
    Run wave{{Domain("gasket", 2)}, ModeStart{1}, Scheme::Exact};
    setEquation(wave, Equation::Wave);
    Scene scene{{wave, wave}, {.now = 0, .spacing = Spacing::Linear}};
    scene.view.plot = Plot::Energy;
    const User user(scene);
    curvesUpTo(user, 0.5);
    const QSignalSpy drawn(&chartOf(user), &Chart::dataChanged);
    scene.runs.pop_back();
    setEquation(scene.runs[0], Equation::Heat);
    scene.timeline.from = 0.25;
    user.window().document().open(Draft(scene));
    QVERIFY(user.visible("no-plot") != nullptr);
    QCOMPARE(drawn.size(), 0);
  }

  void curvesFollowTheTimelineInBothThemes() {
    const User user(pausedAt(1, [](Run& run) { run.probes = {{6, 0}}; }));
    QVERIFY(user.visible("plots") == nullptr);
    showPlot(user, 0);
    user.choose("figures-shown", 4);
    QCOMPARE(curvesUpTo(user, 1).size(), std::size_t{1});
    user.choose("figures-shown", 0);
    const std::vector<Curve>& curves = curvesUpTo(user, 1);
    QCOMPARE(curves.size(), std::size_t{4});
    QCOMPARE(curves[2].points.front().y, 2.0 / 3 / 729);
    QVERIFY(std::abs(curves[3].points.back().y / 4.48961355430326e-12 - 1) <
            1e-9);  // From the reference.

    User::click(user.find("plot"), user.find("plot").rect().center());

    QVERIFY(user.player().time() > 1e-4 && user.player().time() < 1e-2);
    QCOMPARE(chartOf(user).marker(), user.player().time());
    user.click("log-x");
    QTest::qWait(20);
    User::click(user.find("plot"), user.find("plot").rect().center());
    QVERIFY(user.player().time() > 0.3);

    for (const Theme theme : {Theme::Dark, Theme::Light}) {
      QTest::qWait(20);
      const QImage plot = user.find("plot").grab().toImage();
      QCOMPARE(plot.pixelColor(2, 2), ThemeColours(theme).background);
      QVERIFY(pixelsOf(plot, ThemeColours(theme).series(0)) > 100);
      user.press(Qt::Key_L);
    }
  }

  void aPlotIsSavedInFourFormats() {
    const Folder folder;
    const User user(pausedAt(0));
    showPlot(user, 1);
    const std::vector<Curve>& curves = curvesUpTo(user, 1);
    QCOMPARE(curves[1].name.shown.text(), "Theory: slope −0.683");
    QCOMPARE(curves[2].name.shown.text(), "Ordinary diffusion in 2D: slope −1");
    for (const char* name : {"p.csv", "p.png", "p.pdf", "p.svg"}) {
      user.click("save-plot");
      User::giveFile(folder / name);
    }
    QVERIFY(contentsOf(folder / "p.csv")
                .starts_with("curve,t,value,run\nmaximum,0,0.3333333333333333,1\n"));
    QVERIFY(pixelsOf(QImage(toQString(folder / "p.png")), ThemeColours(Theme::Dark).warning) >
            3000);
    const std::string pdf = contentsOf(folder / "p.pdf");
    QVERIFY(pdf.starts_with("%PDF") && pdf.find("/FontFile") != std::string::npos &&
            pdf.ends_with("%%EOF\n"));
    QVERIFY(contentsOf(folder / "p.svg").find(">Peak temperature</text>") != std::string::npos);
    const QImage svg =
        QImage::fromData(outputOf("rsvg-convert", {"-w", "1920", pathForTools(folder / "p.svg")}));
    QVERIFY(pixelsOf(svg, ThemeColours(Theme::Dark).warning) > 3000);
    // The lines of theory end at the top of the axes.
    QCOMPARE(pixelsOf(svg.copy(0, 0, 1900, 30), ThemeColours(Theme::Dark).background), 1900 * 30);
  }

  void clickingAnEigenvalueStartsFromItsMode() {
    const User user(pausedAt(0.3, [](Run& run) { run.scheme = Scheme::Exact; }));
    showPlot(user, 2);
    QCOMPARE(curvesUpTo(user, 1)[0].points.back().y, 729.0);
    auto& table = user.find<QTableView>("eigenvalues");
    QCOMPARE(table.model()->index(2, 2).data().toString(), "2");
    User::click(*table.viewport(), table.visualRect(table.model()->index(2, 1)).center());
    QCOMPARE(toString(user.run().start, user.run().shape()), "mode:4");
    QCOMPARE(user.frame().summary().maximum, 1.0);
    user.player().seek(0.01);
    QVERIFY(std::abs(-std::log(user.frame().summary().maximum) / 0.01 - 172.36) < 0.1);
  }

  void convergenceShowsItsOrders() {
    const User user(pausedAt(0));
    showPlot(user, 3);
    waitUntil([&] { return user.textOf("orders").contains("2.32"); }, "the order in m");
    QCOMPARE(chartOf(user).marker(), 6.0);
    user.slide("level", 12);  // Beyond the levels that are measured.
    waitUntil([&] { return user.textOf("orders").contains("m = 12"); }, "the level is marked");
    QTest::qWait(50);
    QVERIFY(pixelsOf(user.find("plot").grab().toImage(), ThemeColours(Theme::Dark).danger) > 100);
    user.slide("level", 6);
    waitUntil([&] { return user.textOf("orders").contains("m = 6"); }, "it is measured again");
    user.choose("against", 1);
    QVERIFY(user.textOf("orders").endsWith("1.00"));
    user.choose("scheme", 2);
    waitUntil([&] { return user.textOf("orders").endsWith("2.00"); }, "Crank–Nicolson's order");
  }

  void aGasketThatFreezesKeepsAllItsCurves() {
    Scene scene = pausedAt(0, [](Run& run) {
      run.start = UniformStart{20};
      run.problem.setBoundary(-5.0);
    });
    scene.view.plot = Plot::History;
    const User user(scene);
    const auto inkAtTheEnd = [&] {
      QTest::qWait(30);
      const QImage plot = user.find("plot").grab().toImage();
      // The total heat, low down on the right, where no label or legend is.
      const QRect corner(plot.width() * 17 / 20, plot.height() / 2, plot.width() / 10,
                         plot.height() / 3);
      return pixelsOf(plot.copy(corner), ThemeColours(Theme::Dark).text);
    };
    QVERIFY(!axesOf(user).y.logarithmic && !user.find<QCheckBox>("log-y").isChecked());
    QVERIFY(labelsOf(axesOf(user).y).contains("0") && inkAtTheEnd() > 10);
    QVERIFY(translated(axesOf(user).x.label).join(' ').contains("leaves out 0"));
    user.click("log-y");
    QVERIFY(translated(axesOf(user).y.label).join(' ').contains("symmetric log"));
    QVERIFY(labelsOf(axesOf(user).y).contains("−1") && inkAtTheEnd() > 10);
  }

  void everyValueHasAPlaceOnEveryAxis() {
    Dice dice(1);
    for (int trial = 0; trial < 500; ++trial) {
      ChartData data{.curves = {Curve{}}};
      const double size = std::pow(10, dice.between(-300, 200));
      for (int i = dice.below(5); i >= 0; --i) {
        const double y =
            dice.among(std::array{0.0, 1.0, 1 + 1e-12, -1.0, 1e-20, dice.between(-2, 9)});
        data.curves[0].points.emplace_back(7 - i, size * y);
      }
      const PlotAxes axes(data, {dice.oneIn(2), dice.oneIn(2), dice.oneIn(2)});
      for (const PlotPoint point : data.curves[0].points) {
        for (const double place : {axes.x.place(point.x), axes.y.place(point.y)})
          QVERIFY2(place > -1e-9 && place < 1 + 1e-9, qPrintable(QString::number(trial)));
        VERIFY_NEAR(axes.x.scale.valueAt(axes.x.place(point.x)), point.x, 1e-9);
      }
      QVERIFY(labelsOf(axes.y).size() > 1 && labelsOf(axes.y).removeDuplicates() == 0);
      QCOMPARE(labelsOf(axes.y).front().startsWith("≤"), axes.y.open);
    }
  }

  void whatStaysAtZeroIsAFlatLineOnAPlainAxis() {
    Scene flat = withoutStages("waves");
    flat.runs[0].touches.clear();
    setShape(flat.runs[0], shapeNamed("interval"));
    Scene cold = pausedAt(0, [](Run& run) { run.start = UniformStart{0}; });
    cold.view.plot = Plot::History;
    for (const Scene& scene : {flat, cold}) {
      const User user(scene);
      QCOMPARE(labelsOf(axesOf(user).y).front(), "0");
      QCOMPARE(labelsOf(axesOf(user).y).back(), "1");
    }
    // The mean of a mode with two equal halves is 0, not rounding errors.
    flat.runs[0].start = ModeStart{2};
    flat.runs[0].scheme = Scheme::Explicit;
    const History history = recordHistory(flat);
    for (const Sample& sample : history.at(0)) QVERIFY(sample.summary.heat == 0);
  }

  void curvesAndAxesOutlastSavingAndTurningALesson() {
    const Folder folder;
    const auto check = [](const User& user) {
      // The curves of the lesson before stay on the plot for a moment.
      const std::vector<Curve>& curves = chartOf(user).chartData().curves;
      waitUntil(
          [&] {
            return !curves.empty() && curves[0].name.shown.text() == "Mean temperature, Gasket";
          },
          "the mean temperature of the gasket is plotted");
      const PlotAxes& axes = axesOf(user);
      QVERIFY(!axes.x.logarithmic && axes.y.logarithmic &&
              user.find<QCheckBox>("log-y").isChecked());
      QCOMPARE(user.find<QComboBox>("figures-shown").currentText(), "Total heat");
    };
    {
      const User user(withoutStages("slow-diffusion"), {{}, "slow-diffusion"});
      QVERIFY(axesOf(user).x.logarithmic && !axesOf(user).y.logarithmic);
      user.choose("figures-shown", 3);
      user.click("log-x");
      user.click("log-y");
      user.choose("plot-shown", 3);
      user.choose("plot-shown", 0);
      user.press(Qt::Key_PageDown, Qt::ControlModifier);
      user.awaitPreset("peak-decay");
      user.press(Qt::Key_PageUp, Qt::ControlModifier);
      user.awaitPreset("slow-diffusion");
      check(user);
      user.press(Qt::Key_S, Qt::ControlModifier);
      User::giveFile(folder / "mine.heat");
      waitUntil([&] { return exists(folder / "mine.heat"); }, "it is saved");
    }
    check(User(loadScene(folder / "mine.heat")));
  }

  void aSwingIsDrawnAtItsOwnFrequencyOrAsABand() {
    for (const Scheme scheme : {Scheme::Exact, Scheme::Explicit}) {
      Scene scene{{Run{{Domain("gasket", 4)}, ModeStart{4}, scheme}}, {.spacing = Spacing::Linear}};
      setEquation(scene.runs[0], Equation::Wave);
      scene.view.plot = Plot::Energy;
      const double omega = std::sqrt(spectrum(scene.runs[0].problem, 3).at(2).value);
      for (const double end : {20.0, 57.0}) {
        scene.timeline.end = end;
        const Curve motion = measurePlot(scene, {}).curves.at(1);
        int peaks = 0;
        for (std::size_t i = 1; i + 1 < motion.points.size(); ++i)
          peaks +=
              motion.points[i].y > std::max(motion.points[i - 1].y, motion.points[i + 1].y) ? 1 : 0;
        QVERIFY(motion.lows.empty());
        VERIFY_NEAR(peaks, end * omega / std::acos(-1), 0.7);  // Of sin² ωt.
      }
      for (const double end : {130.0, 999.0}) {
        scene.timeline.end = end;
        const ChartData data = measurePlot(scene, {});
        const Curve& motion = data.curves.at(1);
        const double total = data.curves[0].points[0].y;
        QVERIFY(motion.lows.size() > 200 && Charts::csv(data).find("-lower,") != std::string::npos);
        for (std::size_t i = motion.lows.size() - 150; i < motion.lows.size(); ++i) {
          VERIFY_NEAR(motion.lows[i].y / total, 0, 0.05);
          VERIFY_NEAR(motion.points[i].y / total, 1, 0.05);
        }
      }
    }
  }

  void aRippleThatEachStepTurnsOverIsNotAliased() {
    Scene scene = withoutStages("stability");
    scene.runs[0].probes = {{scene.runs[0].domain().level(), 13}};
    const History history = recordHistory(scene);
    const std::vector<Sample>& samples = history.at(0);
    for (std::size_t i = samples.size() - 100; i + 1 < samples.size(); ++i)
      QVERIFY(samples[i].probes[0] * samples[i - 1].probes[0] < 0);
  }

  void aDragMeasuresASlope() {
    // On an interval the peak falls as 1/√t, and in the end as exp(−π²t).
    Scene scene = pausedAt(0.5, [](Run& run) {
      run = {{Domain("interval", 10)}, CellStart{{10, 512}}, Scheme::Exact};
    });
    scene.view.plot = Plot::Decay;
    const User user(scene);
    auto& plot = user.find<QCustomPlot>("plot");
    const auto& chart = dynamic_cast<Chart&>(*plot.parentWidget());
    waitUntil(
        [&] {
          return !chart.chartData().curves.empty() &&
                 chart.chartData().curves[0].points.back().x == 1;
        },
        "it is measured");
    const auto measure = [&](double from, double to) {
      QTest::qWait(100);
      const auto& peaks = chart.chartData().curves[0].points;
      const auto nearby = [&](double time) {
        const PlotPoint point = *std::ranges::lower_bound(peaks, time, {}, &PlotPoint::x);
        return QPointF(plot.xAxis->coordToPixel(chart.axes().x.place(point.x)),
                       plot.yAxis->coordToPixel(chart.axes().y.place(point.y)) + 9);
      };
      User::drag(plot, nearby(from), nearby(to));
      return chart.slope().value_or(Slope{}).value;
    };
    VERIFY_NEAR(measure(1e-4, 5e-3), -0.5, 0.005);
    QVERIFY(plot.accessibleDescription().startsWith("Slope −0.5"));
    QCOMPARE(user.player().time(), 0.5);
    user.click("log-x");
    VERIFY_NEAR(measure(0.2, 0.6), -M_PI * M_PI, 0.05);
  }

  void aChartThatHasNoCurveYetShowsNoAxes() {
    Chart chart("Empty");
    chart.setMarker(0.5);
    QImage image(400, 300, QImage::Format_RGB32);
    chart.paint(image, image.size(), 1);
    QImage blank = image;
    blank.fill(image.pixel(0, 0));
    QCOMPARE(image, blank);
  }
};

SIERPINSKI_WINDOW_TEST(plots_test, PlotsTest)
#include "plots_test.moc"
