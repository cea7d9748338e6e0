
#include "core/io/cell_table.hpp"
#include "core/picture/drawing.hpp"
#include "core/plot/measure_plot.hpp"
#include "core/scene/property.hpp"
#include "core/simulation/simulation.hpp"
#include "sierpinski/spectrum.hpp"
#include "tests/scene/dense_network.hpp"
#include "tests/scene/drawings.hpp"
#include "tests/support/boundaries.hpp"
#include "tests/support/files.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_network.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class SchrodingerTest : public QObject {
  Q_OBJECT

  static Run particleOf(const Problem& problem, const Start& start) {
    Run run{problem, start};
    setEquation(run, Equation::Schrodinger);
    return run;
  }

  static void show(Run& run, const char* field) {
    propertyNamed("field").settings.front().read(run, field);
  }

 private slots:
  void aModeKeepsItsDensityAndTurnsAtItsRate() {
    for (const Shape& shape : allShapes()) {
      const Problem problem{Domain(shape, shape.children() <= 4 ? 4 : 2)};
      const double angle = 0.37 * spectrum(problem, 1).front().value;
      const Field mode = startField(ModeStart{1}, problem);
      Run run = particleOf(problem, ModeStart{1});
      Simulation simulation(run);
      for (const auto& [field, factor, power] :
           {std::tuple{"density", 1.0, 2}, {"u", std::cos(angle), 1}, {"v", -std::sin(angle), 1}}) {
        show(run, field);
        QVERIFY(simulation.adopt(run));
        Field expected = mode;
        for (double& value : expected) value = factor * std::pow(value, power);
        VERIFY_NEAR(relativeGap(simulation.frameAt(0.37)->cells(), expected), 0, 1e-8);
      }
    }
  }

  void anyNetworkAgreesWithItsDenseEigenvectors() {
    Dice dice(29);
    for (int trial = 0; trial < 60; ++trial) {
      const Problem problem = withHomogeneousBoundary(
          trial % 3 > 0 ? randomNetwork(dice, 100) : onCells(randomRun(dice, 1).problem));
      if (problem.domain.cells() > 130 || problem.domain.shape().dimension > 3) continue;
      const DenseNetwork dense(problem);
      const double time = dice.between(0, 2000) / dense.legs.maxCoeff();
      const Field start = startField(RandomStart{}, problem);
      const Eigen::MatrixXd& modes = dense.modes.eigenvectors();
      const Eigen::ArrayXd shares =
          modes.transpose() * Eigen::VectorXd::Map(start.data(), std::ssize(start));
      const Eigen::ArrayXd phases = -time * dense.modes.eigenvalues();
      const std::array<Eigen::VectorXd, 2> parts{modes * (phases.cos() * shares).matrix(),
                                                 modes * (phases.sin() * shares).matrix()};
      const auto frame = Simulation(particleOf(problem, RandomStart{})).frameAt(time);
      for (const std::size_t part : {0, 1})
        VERIFY_NEAR(
            relativeGap(frame->fields().at(part).values, {parts.at(part).data(), start.size()}), 0,
            1e-9);
    }
  }

  void scrubbingGivesTheSameBits() {
    Dice dice(2);
    for (const char* shape : {"gasket", "carpet"}) {
      Run run = particleOf({Domain(shape, 3)}, RandomStart{});
      addTouch(run, {Touch::Kind::Pluck, 0.02, {{3, 9}}, 0.2, 1});
      Simulation scrubbed(run);
      for (int trial = 0; trial < 10; ++trial) {
        const double time = dice.between(0, 0.1);
        QVERIFY(std::ranges::equal(scrubbed.frameAt(time)->cells(),
                                   Simulation(run).frameAt(time)->cells()));
      }
    }
  }

  void theTotalProbabilityIsKept() {
    const Domain mixed = Domain("carpet", 2).withMaterial("A", 5).withMaterial("CC", 0);
    for (const Problem& problem :
         {Problem{Domain("gasket", 9)}, Problem{Domain("interval", 12), insulated},
          Problem{mixed, {0.0, insulated, Condition::robin(2, 0), 0.0}}}) {
      for (const Start& start : {Start(RandomStart{}), Start(UniformStart{1})}) {
        // The carpet takes some 10,000 strides.
        const auto frame = Simulation(particleOf(problem, start), {.totals = true}).frameAt(200);
        VERIFY_NEAR(frame->moment().probability.value(), 1, 1e-10);
        VERIFY_NEAR(frame->summary().heat / std::pow(summarise(startField(start, problem)).norm, 2),
                    1, 1e-10);
      }
    }
    Scene scene{{particleOf({Domain("gasket", 4)}, CellStart{{2, 1}})}};
    scene.view.plot = Plot::Probability;
    const std::vector<PlotPoint> total = measurePlot(scene, {}).curves.at(0).points;
    QVERIFY(total.size() > 100 && total.back().x == 1);
    for (const PlotPoint point : total) VERIFY_NEAR(point.y, 1, 1e-12);
  }

  void thePhaseIsAHueAndTheDensityItsBrightness() {
    const Problem problem{Domain("gasket", 4)};
    Run run = particleOf(problem, ModeStart{1});
    show(run, "phase");
    const double period = 2 * std::acos(-1) / spectrum(problem, 1).front().value;
    const auto colourAt = [&](double periods, Cell cell, int level = 4) {
      const auto frame = Simulation(run).frameAt(periods * period);
      return toOklab(Figure(frame, {}, ColourScale({}, spreadOf({frame})), pane, {1, 1000, level})
                         .colour(cell));
    };
    constexpr Cell middle = 13;
    const auto hueOf = [](Oklab colour) { return std::complex(colour.a, colour.b); };
    const Oklab first = colourAt(0, middle);
    for (const double periods : {0.125, 0.25, 0.5, 0.75, 1.0}) {
      for (const Oklab later : {colourAt(periods, middle), colourAt(periods, 4, 3)}) {
        VERIFY_NEAR(
            std::arg(hueOf(later) / hueOf(first) * std::polar(1.0, 2 * std::acos(-1) * periods)), 0,
            0.1);
        VERIFY_NEAR(later.lightness, first.lightness, 0.02);
      }
    }
    QVERIFY(colourAt(0, 0).lightness < first.lightness - 0.15);  // Beside a held corner.
  }

  void aTablesImaginaryPartIsNotDroppedUnsaid() {
    const Problem problem{Domain("interval", 1)};
    const auto startOf = [&](const char* text) {
      return FileStart{"psi.csv", std::make_shared<const CellTable>(
                                      parseCellTable(text, problem.domain.shape()))};
    };
    const Start both = startOf("address,u,v\nA,1,2\nB,3,4\n");
    VERIFY_REFUSED(InputError, "has a column v", Simulation{particleOf(problem, both)});
    QCOMPARE(Simulation({problem, both}).frameAt(0)->summary().maximum, 3.0);
    QCOMPARE(Simulation(particleOf(problem, startOf("address,u\nA,1\nB,3\n")))
                 .frameAt(0)
                 ->summary()
                 .maximum,
             9.0);
  }
};

SIERPINSKI_TEST(schrodinger_test, SchrodingerTest)
#include "schrodinger_test.moc"
