#include "core/scene/property.hpp"
#include "core/simulation/simulation.hpp"
#include "sierpinski/spectrum.hpp"
#include "tests/scene/dense_network.hpp"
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
};

SIERPINSKI_TEST(schrodinger_test, SchrodingerTest)
#include "schrodinger_test.moc"
