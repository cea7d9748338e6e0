#include <numeric>

#include "core/plot/unstable_band.hpp"
#include "core/simulation/simulation.hpp"
#include "sierpinski/spectrum.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/typed_run.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class InstabilityTest : public QObject {
  Q_OBJECT

 private slots:
  /// The reference is the solution itself, from each mode in turn.
  void aModeGrowsIfAndOnlyIfItIsInTheBand_data() {
    QTest::addColumn<Run>("run");
    const auto linear = [](const char* f, const char* g, const char* e) {
      return typedRun({"shape=interval", "level=4", "scheme=exact", "corners=insulated",
                       "diffusivity=2", g, f, e});
    };
    QTest::newRow("Turing") << linear("source=formula:400u-600v", "source-v=formula:800u-900v",
                                      "diffusivity-v=40");
    QTest::newRow("oscillating") << linear("source=formula:400u-900v", "source-v=formula:900u",
                                           "diffusivity-v=2");
    QTest::newRow("v stays") << linear("source=formula:-900u-600v", "source-v=formula:600u+200v",
                                       "diffusivity-v=0");
    QTest::newRow("one field") << typedRun({"shape=interval", "level=4", "scheme=exact",
                                            "corners=0", "diffusivity=2", "source=formula:400u"});
  }

  void aModeGrowsIfAndOnlyIfItIsInTheBand() {
    QFETCH(Run, run);
    const std::vector<Interval> bands = instabilityOf(run).value().bands;
    std::size_t number = 0;
    int growing = 0;
    for (const Eigenvalue& eigenvalue : spectrum(run.problem)) {
      run.start = ModeStart{++number};
      // Rounding seeds the other modes, so the mode's own share is taken.
      Simulation simulation(run, {.horizon = 0.06});
      const Field mode = eigenmode(run.problem, number);
      const auto shareUntil = [&](double time) {
        double largest = 0;
        for (int i = 20; i >= 0; --i) {
          const auto frame = simulation.frameAt(time - i * 5e-4);
          largest = std::max(largest, std::abs(std::inner_product(mode.begin(), mode.end(),
                                                                  frame->cells().begin(), 0.0)));
        }
        return largest;
      };
      const double before = shareUntil(0.03);
      const double after = shareUntil(0.06);
      const bool inBand = std::ranges::any_of(bands, [&](Interval band) {
        return eigenvalue.value > band.low && eigenvalue.value < band.high;
      });
      QVERIFY2((after > before && after > 1e-4) == inBand, qPrintable(QString::number(number)));
      growing += inBand ? 1 : 0;
    }
    QVERIFY(growing > 0 && growing < 16);
  }

  void thereIsNoBandWhereItWouldBeWrong() {
    QVERIFY(instabilityOf(typedRun({"source=formula:u*(1-u)"})));
    for (const char* option : {"source=formula:x*u", "source=formula:t*u", "source=formula:1+u^2",
                               "corner=A=1", "corner=A=sin(t)", "heater=A=1", "source-v=formula:u"})
      QVERIFY2(!instabilityOf(typedRun({"source=formula:u*(1-u)", option})), option);
  }

  void aSquareHasItsWholeSpectrum() {
    const Problem plate = typedRun({"shape=square", "level=4", "sides=insulated"}).problem;
    const std::vector<Eigenvalue> all = spectrum(plate);
    std::size_t modes = 0;
    double trace = 0;
    for (const Eigenvalue& each : all) {
      modes += each.multiplicity;
      trace += each.multiplicity * each.value;
    }
    QCOMPARE(modes, 81U * 81);
    // Each of the 2 · 80 · 81 inner faces adds 2 / h² to the trace.
    QVERIFY(std::abs(trace / (4.0 * 80 * 81 * 81 * 81) - 1) < 1e-12);
    for (const std::size_t count : {1, 7, 300})
      QCOMPARE(spectrum(plate, count).back().value, all.at(count - 1).value);
    QCOMPARE(std::ranges::max(eigenmode(plate, 5000)), 1.0);
  }
};

SIERPINSKI_TEST(instability_test, InstabilityTest)
#include "instability_test.moc"
