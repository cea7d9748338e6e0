#include "core/domain/solving.hpp"
#include "core/picture/colour_scale.hpp"
#include "core/plot/curves.hpp"
#include "core/plot/measure_plot.hpp"
#include "core/simulation/simulation.hpp"
#include "core/simulation/time_axis.hpp"
#include "tests/support/boundaries.hpp"
#include "tests/support/files.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class WavesTest : public QObject {
  Q_OBJECT

  static Run waveOf(const Problem& problem, const Start& start, Scheme scheme) {
    Run run{problem, start, scheme};
    setEquation(run, Equation::Wave);
    return run;
  }

  /// The three lines of the scheme, with b − A u taken from an explicit step of heat.
  static Field leapfrog(const Run& run, int steps, double source) {
    const auto solver = makeSolver(run.problem);
    const double h = timeStep(run);
    const double small = stepLimits(run.problem).monotone;
    Field u = startField(run.start, run.problem);
    Field v(u.size());
    const auto kick = [&] {
      Field next = u;
      solver->step(next, Scheme::Explicit, small, 1);
      for (std::size_t i = 0; i < u.size(); ++i)
        v[i] += h / 2 * ((next[i] - u[i]) / small + source);
    };
    for (int k = 0; k < steps; ++k) {
      kick();
      for (std::size_t i = 0; i < u.size(); ++i) u[i] += h * v[i];
      kick();
    }
    return u;
  }

  static double energyOf(const Frame& frame) {
    return frame.moment().energy->kinetic + frame.moment().energy->elastic;
  }

 private slots:
  void leapfrogIsItsThreeLines() {
    Dice dice(1);
    std::vector<Domain> domains{Domain("gasket", 11), Domain("tetrahedron", 9),
                                Domain("interval", 17), Domain("simplex:6", 7)};
    for (int trial = 0; trial < 50; ++trial) domains.push_back(randomRun(dice, 1).domain());
    for (const Domain& domain : domains) {
      std::vector boundary(domain.shape().legCount(), insulated);
      for (int part = dice.below(3); part > 0; --part) boundary.at(part - 1) = dice.between(-1, 1);
      Run run = waveOf({domain, boundary}, RandomStart{7}, Scheme::Explicit);
      const double source = dice.oneIn(2) ? 3 : 0;
      if (source != 0) run.experiment.source = UniformStart{source};
      constexpr int steps = 37;
      VERIFY_NEAR(relativeGap(Simulation(run).frameAt(steps * timeStep(run))->cells(),
                              leapfrog(run, steps, source)),
                  0, 1e-9);
    }
  }

  void aModeSwingsAtTheRootOfItsRate() {
    for (const Shape& shape : allShapes()) {
      const Problem problem{Domain(shape, shape.children() <= 4 ? 5 : 2)};
      const double rate = spectrum(problem, 1).front().value;
      Simulation simulation(waveOf(problem, ModeStart{1}, Scheme::Exact), {.totals = true});
      Field expected = startField(ModeStart{1}, problem);
      const double energy = rate * std::pow(summarise(expected).norm, 2);
      constexpr double time = 7.3;
      for (double& value : expected) value *= std::cos(time * std::sqrt(rate));
      const auto frame = simulation.frameAt(time);
      VERIFY_NEAR(relativeGap(frame->cells(), expected), 0, 1e-9);
      VERIFY_NEAR(energyOf(*frame) / energy, 1, 1e-9);
      VERIFY_NEAR(frame->moment().energy->kinetic / energy,
                  std::pow(std::sin(time * std::sqrt(rate)), 2), 1e-9);
    }
  }

  void aPluckTravelsAtSpeedOneOnTheInterval() {
    for (const Scheme scheme : {Scheme::Explicit, Scheme::Exact}) {
      Run run = waveOf({Domain("interval", 10)}, UniformStart{0}, scheme);
      addTouch(run, {Touch::Kind::Pluck, 0.1, {{10, 512}}, 0.05, 1});
      const auto frame = Simulation(run).frameAt(0.4);
      VERIFY_NEAR(frame->summary().maximum, 0.5, 0.005);
      VERIFY_NEAR(std::abs(run.domain().centre(frame->summary().hottest).x - 0.5), 0.3, 0.003);
      VERIFY_NEAR(frame->valueAt({10, 512}), 0, 1e-3);
    }
  }

  void aSecondPluckLetsTheFirstSwingOn() {
    const Touch first{Touch::Kind::Pluck, 0, {{4, 5}}, 0.2, 1};
    const Touch second{Touch::Kind::Pluck, 0.2, {{4, 70}}, 0.1, -2};
    for (const Scheme scheme : {Scheme::Explicit, Scheme::Exact}) {
      const auto after = [&](const std::vector<Touch>& touches) {
        Run run = waveOf({Domain("gasket", 4)}, UniformStart{0}, scheme);
        run.touches = TouchList(touches);
        const auto frame = Simulation(run).frameAt(0.5);
        return Field(frame->cells().begin(), frame->cells().end());
      };
      Field sum = after({first});
      std::ranges::transform(sum, after({second}), sum.begin(), std::plus());
      VERIFY_NEAR(relativeGap(after({first, second}), sum), 0, 1e-10);
    }
  }

  void aFreeShapeThatIsPushedGainsEnergy() {
    Run run = waveOf({Domain("gasket", 3), insulated}, UniformStart{0}, Scheme::Exact);
    run.experiment.source = UniformStart{3};
    const auto frame = Simulation(run, {.totals = true}).frameAt(2);
    VERIFY_NEAR(frame->summary().heat, 3 * 2 * 2 / 2.0, 1e-10);
    VERIFY_NEAR(frame->moment().energy->kinetic, 6 * 6, 1e-9);
  }

  void theLimitIsSharp() {
    for (const char* shape : {"gasket", "tetrahedron", "carpet"}) {
      Run run = waveOf({Domain(shape, 3)}, RandomStart{}, Scheme::Explicit);
      const double limit = stepLimits(run).stable;
      VERIFY_NEAR(limit, 2 / std::sqrt(spectrum(run.problem, 1000).back().value), 1e-6 * limit);
      run.allowUnstable = true;
      for (const double part : {0.999, 1.001}) {
        setStep(run, part * limit);
        const auto frame =
            Simulation(run, {.growth = watchedGrowth}).advance(3000 * limit, Seconds(60));
        QCOMPARE(frame->moment().state == Moment::State::BlownUp, part > 1);
        QCOMPARE(isUnstable(run), part > 1);
      }
    }
  }

  void scrubbingGivesTheSameBits() {
    Dice dice(2);
    for (const Scheme scheme : {Scheme::Explicit, Scheme::Exact}) {
      Run run = waveOf({Domain("gasket", 5), {1.0, 0.0, insulated}}, RandomStart{}, scheme);
      addTouch(run, {Touch::Kind::Pluck, 0.7, {{5, 9}}, 0.2, 1});
      Simulation scrubbed(run);
      for (int trial = 0; trial < 20; ++trial) {
        const double time = dice.between(0, 3);
        QVERIFY(std::ranges::equal(scrubbed.frameAt(time)->cells(),
                                   Simulation(run).frameAt(time)->cells()));
      }
    }
  }

  void aWaveSlowsAsTheRootOfTheConductivity() {
    for (const Scheme scheme : {Scheme::Explicit, Scheme::Exact}) {
      Run run{{Domain("gasket", 4)}, CellStart{{2, 1}}, scheme};
      setEquation(run, Equation::Wave);
      setStep(run, 0.01);
      const auto own = Simulation(run).frameAt(0.64);
      setTimeUnit(run, TimeUnit::Material);
      setStep(run, 0.01 / 0.64);  // √((4/5)⁴)
      VERIFY_NEAR(relativeGap(Simulation(run).frameAt(1)->cells(), own->cells()), 0, 1e-10);
    }
  }

  /// A material of conductivity 1 + 2⁻⁵² changes no digit that matters, but sends the run down the
  /// path that takes every step.
  void aJumpLandsWhereTheStepsDo() {
    Dice dice(3);
    for (int trial = 0; trial < 40; ++trial) {
      const Shape& shape = dice.oneIn(6) ? shapeNamed("square") : simplexShape(2 + dice.below(4));
      const Domain domain(shape, shape.children() > 4 ? 2 : 3 + dice.below(2));
      Run run = waveOf(problemOn(domain, dice.among(sampleBoundaries())), RandomStart{5},
                       dice.oneIn(2) ? Scheme::Exact : Scheme::Explicit);
      setStep(run, dice.between(0.3, 0.99) * stepLimits(run).paper);
      for (int plucks = dice.below(3); plucks > 0; --plucks)
        addTouch(run,
                 {Touch::Kind::Pluck, dice.between(0, 2), {randomAddress(dice, domain)}, 0.3, 1});
      if (dice.oneIn(2))
        addHeater(run, {randomAddress(dice, domain), 2, dice.between(0, 1), dice.between(1, 3)});
      Run stepping = run;
      setMaterial(stepping, {{1, 0}, 1 + 0x1p-52});
      QVERIFY(!needsEveryStep(run) && needsEveryStep(stepping));
      const double time = dice.between(0, 4);
      const auto jumped = Simulation(run, {.totals = true}).frameAt(time);
      const auto stepped = Simulation(stepping, {.totals = true}).frameAt(time);
      VERIFY_NEAR(relativeGap(jumped->cells(), stepped->cells()), 0, 1e-9);
      VERIFY_NEAR(energyOf(*jumped) / energyOf(*stepped), 1, 1e-9);
      QVERIFY(std::ranges::equal(Simulation(run).frameAt(time)->cells(), jumped->cells()));
    }
  }

  void leapfrogAtItsVeryLimitJumpsToo() {
    Run run = waveOf({Domain("gasket", 3)}, RandomStart{}, Scheme::Explicit);
    setStep(run, stepLimits(run).stable);
    run.experiment.source = UniformStart{3};
    for (const int steps : {1, 2, 101, 1000})
      VERIFY_NEAR(relativeGap(Simulation(run).frameAt(steps * timeStep(run))->cells(),
                              leapfrog(run, steps, 3)),
                  0, 1e-8);
  }

  void aDeepLevelReachesALateTimeWithNoPatience() {
    for (const Scheme scheme : {Scheme::Explicit, Scheme::Exact}) {
      Simulation simulation(waveOf({Domain("gasket", 11)}, CellStart{{3, 5}}, scheme),
                            {.totals = true});
      const auto late = simulation.advance(1000, Seconds(0));
      QVERIFY(late->moment().state == Moment::State::Arrived);
      VERIFY_NEAR(energyOf(*late) / energyOf(*simulation.frameAt(0)), 1,
                  scheme == Scheme::Exact ? 1e-10 : 0.5);
    }
  }

  void aBandHoldsItsCurve() {
    Dice dice(4);
    for (const Scheme scheme : {Scheme::Exact, Scheme::Explicit}) {
      Scene scene{{waveOf({Domain("gasket", 3)}, CellStart{{3, 4}}, scheme)},
                  {.end = 200, .spacing = Spacing::Linear}};
      scene.runs[0].probes = {{3, 20}};
      const std::vector<Curve> curves = measurePlot(scene, {}).curves;
      Simulation simulation(scene.runs[0]);
      for (const bool even : {false, true}) {
        for (const std::size_t index : {0, 1, 3}) {
          const Curve curve =
              even ? withEvenBand(curves[index], [](double t) { return t / 200; }) : curves[index];
          QVERIFY(curve.glimpses.empty() && curve.lows.size() == curve.points.size());
          double nearest = HUGE_VAL;
          for (int trial = 0; trial < 3000; ++trial) {
            const double time = snapToStep(scene, dice.between(10, 200));
            const auto frame = simulation.frameAt(time);
            const double value = index == 0   ? frame->summary().maximum
                                 : index == 1 ? frame->summary().norm
                                              : frame->valueAt({3, 20});
            const auto edgeAt = [time](const std::vector<PlotPoint>& edge) {
              const auto next = std::ranges::lower_bound(edge, time, {}, &PlotPoint::x);
              return std::lerp(next[-1].y, next->y, (time - next[-1].x) / (next->x - next[-1].x));
            };
            QVERIFY2(value <= edgeAt(curve.points) + 1e-12 && value >= edgeAt(curve.lows) - 1e-12,
                     qPrintable(QString("Curve %1 is %2 at %3").arg(index).arg(value).arg(time)));
            nearest = std::min(nearest, edgeAt(curve.points) - value);
          }
          VERIFY_NEAR(nearest, 0, 0.015);  // Nor is the band wider than it has to be.
        }
      }
    }
  }

  void tooManyPeriodsAreSpecksOfTrueValues() {
    const Scene scene{{waveOf({Domain("gasket", 3)}, CellStart{{3, 4}}, Scheme::Exact)},
                      {.end = 1e5, .spacing = Spacing::Linear}};
    const Curve maximum = measurePlot(scene, {}).curves.at(0);
    QVERIFY(maximum.lows.empty() && maximum.glimpses.size() > 1000 &&
            maximum.glimpses.back().x == 1e5);
    const PlotPoint speck = maximum.glimpses[700];
    QCOMPARE(speck.y, Simulation(scene.runs[0]).frameAt(speck.x)->summary().maximum);
  }

  void aPluckStaysAsBoldAsHeat() {
    Run wave = waveOf({Domain("gasket", 6)}, UniformStart{0}, Scheme::Exact);
    addTouch(wave, {Touch::Kind::Pluck, 0, {{6, 121}}, 0.12, 1});
    const Run heat{{Domain("gasket", 6), {1.0, 0.0, 0.0}}, UniformStart{0}, Scheme::Exact};
    for (const Theme theme : {Theme::Dark, Theme::Light}) {
      // The mean distance of the cells' colours from the background's, and from the colour of 0.
      const auto boldness = [&](const Run& run, double time) {
        const auto frame = Simulation(run).frameAt(time);
        const ColourScale scale({.theme = theme}, spreadOf({frame}));
        std::array<double, 2> means{};
        for (const double u : frame->cells()) {
          means[0] += distance(scale.colour(u), backgroundOf(theme)) / 729;
          means[1] += distance(scale.colour(u), scale.colour(0)) / 729;
        }
        return means;
      };
      const std::array ofHeat = boldness(heat, 0.05);
      for (const double time : {0.24, 1.0, 2.0}) {
        const std::array ofWave = boldness(wave, time);
        QVERIFY2(ofWave[0] > 0.95 * ofHeat[0] && ofWave[1] > 0.6 * ofHeat[1],
                 qPrintable(QString("%1 %2 %3 %4")
                                .arg(ofWave[0])
                                .arg(ofHeat[0])
                                .arg(ofWave[1])
                                .arg(ofHeat[1])));
      }
    }
  }

  void aSmoothRiseIsNoWideBand() {
    Scene scene{{waveOf({Domain("gasket", 8), {1.0, insulated, insulated}}, UniformStart{0},
                        Scheme::Exact)},
                {.end = 2, .spacing = Spacing::Linear}};
    scene.runs[0].probes = {{1, 1}};
    const Curve probe =
        withEvenBand(measurePlot(scene, {}).curves.back(), [](double t) { return t / 2; });
    QVERIFY(!probe.lows.empty() && std::ranges::max(probe.points, {}, &PlotPoint::y).y > 1);
    for (std::size_t i = 0; i < probe.lows.size(); ++i)
      VERIFY_NEAR(probe.points[i].y, probe.lows[i].y, 0.01);
  }

  void theEnergyOfAPushDoesNotDependOnWhenItBegins() {
    for (const Scheme scheme : {Scheme::Exact, Scheme::Explicit}) {
      const auto energyAfter = [&](double on, double time) {
        Run run = waveOf({Domain("gasket", 2), insulated}, UniformStart{0}, scheme);
        addHeater(run, {{1, 0}, 1, on});
        return energyOf(*Simulation(run, {.totals = true}).frameAt(on + time));
      };
      for (const double time : {0.0, 0.01, 1.0})
        VERIFY_NEAR(energyAfter(10, time), energyAfter(0, time), 1e-9);
      VERIFY_NEAR(energyAfter(10, 1), 1, 0.1);  // The mean moves at the speed 1.
    }
  }

  void aBandKeepsToTheValuesOfAMode() {
    const Scene scene{{waveOf({Domain("gasket", 2)}, ModeStart{1}, Scheme::Exact)},
                      {.end = 300, .spacing = Spacing::Linear}};
    const Curve mean =
        withEvenBand(measurePlot(scene, {}).curves.at(2), [](double t) { return t / 300; });
    const double height = Simulation(scene.runs[0]).frameAt(0)->summary().heat;
    VERIFY_NEAR(std::ranges::min(mean.lows, {}, &PlotPoint::y).y / height, -1, 0.05);
    VERIFY_NEAR(std::ranges::max(mean.points, {}, &PlotPoint::y).y / height, 1, 0.05);
  }
};

SIERPINSKI_TEST(waves_test, WavesTest)
#include "waves_test.moc"
