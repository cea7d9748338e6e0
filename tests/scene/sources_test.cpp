
#include "core/domain/solving.hpp"
#include "core/scene/scene_file.hpp"
#include "core/simulation/history.hpp"
#include "core/simulation/simulation.hpp"
#include "tests/support/files.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class SourcesTest : public QObject {
  Q_OBJECT

  /// The source on cells, with each heater's power shared among those in it.
  static Field sourceOf(const Run& run) {
    const Domain& domain = run.domain();
    Field f = run.experiment.source
                  ? startField(*run.experiment.source, withHomogeneousBoundary(run.problem))
                  : Field(run.problem.unknowns());
    for (const Heater& heater : run.experiment.heaters) {
      const Field inside = cellField(domain, heater.address);
      const double measure = summarise(inside).heat;
      for (std::size_t i = 0; i < f.size(); ++i) f[i] += heater.power * inside[i] / measure;
    }
    return f;
  }

 private slots:
  void aUniformSourceHasItsKnownSteadyState() {
    for (const auto& [shape, level, largest, mean] :
         {std::tuple{"interval", 14, 1.0 / 8, 1.0 / 12},
          {"gasket", 11, 1.0 / 15, 1.0 / 18},
          {"tetrahedron", 8, 1.0 / 24, 3.0 / 80},
          // From the series for the torsion of a square bar.
          {"square", 4, 0.0736713, 0.0351443}}) {
      Run run{{Domain(shape, level)}, UniformStart{5}};
      run.experiment.source = UniformStart{1};
      const Summary steady = Simulation(run).frameAt(steadyTime)->summary();
      const double tolerance = run.shape().isSimplex() ? 1e-6 : 3e-5;
      VERIFY_NEAR(steady.maximum, largest, tolerance);
      VERIFY_NEAR(steady.heat, mean, tolerance);
    }
  }

  void eachStepAddsTheSource() {
    Dice dice(1);
    for (int trial = 0; trial < 120; ++trial) {
      Run run = randomHeatedRun(dice);
      if (run.problem.method != Method::FiniteVolumes)
        run.experiment = {.source = FormulaStart{"1+x*x"}};
      run.scheme = dice.among(std::array{Scheme::Explicit, Scheme::Implicit});
      const double h = timeStep(run);
      const int steps = dice.among(std::array{3, 40, 400});
      const Field f = sourceOf(run);
      const auto solver = makeSolver(run.problem);
      Field u = startField(run.start, run.problem);
      for (int k = 0; k < steps; ++k) {
        if (run.scheme == Scheme::Explicit) solver->step(u, run.scheme, h, 1);
        for (std::size_t i = 0; i < u.size(); ++i) u[i] += h * f[i];
        if (run.scheme == Scheme::Implicit) solver->step(u, run.scheme, h, 1);
      }
      VERIFY_NEAR(relativeGap(Simulation(run).frameAt(steps * h)->unknowns(), u), 0, 1e-9);
    }
  }

  void theFirstMomentsOfASourceKeepTheirDigits() {
    Dice dice(7);
    for (int trial = 0; trial < 200; ++trial) {
      Run run = randomHeatedRun(dice);
      run.problem = withHomogeneousBoundary(run.problem);
      if (run.problem.method != Method::FiniteVolumes)
        run.experiment = {.source = FormulaStart{"1+x*x"}};
      const bool wave = dice.oneIn(3);
      if (wave) setEquation(run, Equation::Wave);
      const double t = std::pow(10, wave ? dice.between(-9, -3) : dice.between(-16, -5));
      const int steps = dice.among(std::array{1, 7, 100});
      setStep(run, t / (steps - (dice.oneIn(2) ? 0.5 : 0)));
      run.start = UniformStart{dice.oneIn(2) ? 0 : wave ? t * t : t};
      if (isUnstable(run)) continue;

      // Stepping the source in by hand has no cancellation. Fine steps stand for the exact scheme.
      const Field f = sourceOf(run);
      const auto solver = makeSolver(run.problem);
      Field u = startField(run.start, run.problem);
      Field v(u.size());
      const auto add = [](Field& to, double weight, const Field& what) {
        for (std::size_t i = 0; i < to.size(); ++i) to[i] += weight * what[i];
      };
      const auto kick = [&](double h) {
        Field moved = u;
        Field push = f;
        solver->leapfrog(moved, push, 1, 1);
        add(v, h, push);
      };
      const bool exact = run.scheme == Scheme::Exact;
      const TimeInterval span = intervalUpTo(Scheme::Explicit, t, exact ? t / 2000 : timeStep(run));
      const Scheme scheme = exact ? Scheme::CrankNicolson : run.scheme;
      for (std::int64_t k = 0; k <= span.steps.whole; ++k) {
        const double h = k < span.steps.whole ? span.h : span.steps.rest;
        if (wave) {
          kick(h / 2);
          add(u, h, v);
          kick(h / 2);
        } else {
          add(u, thetaOf(scheme) * h, f);
          solver->step(u, scheme, h, 1);
          add(u, (1 - thetaOf(scheme)) * h, f);
        }
      }
      VERIFY_NEAR(relativeGap(Simulation(run).frameAt(t)->unknowns(), u), 0, 2e-9);
    }
  }

  void theSteadyStateIsWhereTheRunEnds() {
    Dice dice(5);
    for (int trial = 0; trial < 60; ++trial) {
      Run run = randomHeatedRun(dice);
      run.problem.boundary[0] = 0.5;
      const auto steady = Simulation(run).frameAt(steadyTime);
      run.scheme = Scheme::Exact;
      VERIFY_NEAR(relativeGap(steady->unknowns(), Simulation(run).frameAt(500)->unknowns()), 0,
                  1e-9);
    }
  }

  void theRangeHoldsTheWholeRun() {
    Dice dice(2);
    for (int trial = 0; trial < 100; ++trial) {
      Run run = randomHeatedRun(dice);
      if (run.scheme == Scheme::CrankNicolson) run.scheme = Scheme::Exact;  // It may overshoot.
      Simulation simulation(run);
      for (const double time : {0.002, 0.05, 0.4, 30.0}) {
        const auto frame = simulation.frameAt(time);
        const Interval range = frame->valueRange().intervalUntil(30);
        QCOMPARE(frame->moment().state, Moment::State::Arrived);
        QVERIFY(frame->summary().minimum > range.low - 1e-9 &&
                frame->summary().maximum < range.high + 1e-9);
      }
    }
    // And it is no wider than need be.
    Run run{{Domain("gasket", 5)}, UniformStart{0}};
    addHeater(run, {{2, 1}, 3});
    const auto steady = Simulation(run).frameAt(steadyTime);
    QCOMPARE(steady->valueRange().interval.low, 0.0);
    QCOMPARE(steady->valueRange().interval.high, steady->summary().maximum);
  }

  void whatIsNotStoredHasCrossedTheBoundary() {
    Dice dice(3);
    for (int trial = 0; trial < 40; ++trial) {
      Run run = randomHeatedRun(dice);
      run.problem.method = Method::FiniteVolumes;
      run.scheme = Scheme::Explicit;
      const double h = timeStep(run);
      Simulation simulation(run);
      double lost = 0;
      constexpr int steps = 50;
      for (int k = 0; k < steps; ++k) {
        const auto frame = simulation.frameAt(k * h);
        for (int part = 0; part < run.shape().legCount(); ++part)
          lost += h * frame->flow().outflow({}, part);
      }
      const auto last = simulation.frameAt(steps * h);
      VERIFY_NEAR(last->moment().heatPutIn, steps * h * summarise(sourceOf(run)).heat, 1e-12);
      VERIFY_NEAR(last->summary().heat + lost,
                  simulation.frameAt(0)->summary().heat + last->moment().heatPutIn, 1e-10);
    }
  }

  void paintCountsAsHeatPutIn() {
    Run run{{Domain("gasket", 3), insulated}, UniformStart{1}, Scheme::Exact};
    addHeater(run, {{1, 0}, 2});
    addTouch(run, {Touch::Kind::Brush, 0.1, {{3, 20}}, 0.2, 7});
    const std::vector<Sample> samples = recordHistory({{run}, {.end = 0.3}}).front();
    for (const Sample& sample : samples)
      VERIFY_NEAR(sample.summary.heat, 1 + sample.heatPutIn, 1e-9);
    QVERIFY(samples.back().heatPutIn > 0.7);
  }

  void anInsulatedShapeSettlesOnlyIfThePowersCancel() {
    for (const char* shape : {"gasket", "carpet"}) {
      Run run{{Domain(shape, 3), insulated}, UniformStart{4}, Scheme::Exact};
      addHeater(run, {{1, 0}, 2});
      VERIFY_REFUSED(InputError, "total power is 2, not 0", Simulation(run).frameAt(steadyTime));
      VERIFY_NEAR(Simulation(run).frameAt(1000)->summary().heat, 2004, 1e-7);
      addHeater(run, {{2, 7}, -2});
      const auto steady = Simulation(run).frameAt(steadyTime);
      VERIFY_NEAR(steady->summary().heat, 4, 1e-10);
      VERIFY_NEAR(relativeGap(steady->cells(), Simulation(run).frameAt(50)->cells()), 0, 1e-9);
      QVERIFY(steady->valueAt({1, 0}) > steady->valueAt({2, 7}) + 0.1);
    }
  }

  void powersCancelDespiteRounding() {
    Run run{{Domain("gasket", 3), insulated}, UniformStart{4}};
    run.experiment = {.source = UniformStart{0.3},
                      .heaters = {{{1, 0}, -0.1}, {{1, 1}, -0.1}, {{1, 2}, -0.1}}};
    VERIFY_NEAR(Simulation(run).frameAt(steadyTime)->summary().maximum, 4, 1e-12);
  }

  void sourcesThatCancelHaveASteadyState() {
    const auto runOf = [](const char* shape, int level, const std::string& formula) {
      Run run{{Domain(shape, level), insulated}, UniformStart{4}, Scheme::Exact};
      run.experiment.source = FormulaStart{formula};
      return run;
    };
    Run onVertices = runOf("interval", 2, "sin(pi*x)-2/pi");
    onVertices.problem.method = Method::FiniteDifferences;
    Run withHeater = runOf("square", 2, "exp(x)");
    addHeater(withHeater, {{1, 0}, 1 - std::exp(1)});
    std::vector<Run> balanced{runOf("square", 1, "if(x<0.5,1,-1)"),
                              runOf("square", 1, "sin(pi*x)-2/pi"),
                              runOf("carpet", 3, "if(x<0.5,1,-1)"), onVertices, withHeater};
    Dice dice(6);
    for (int trial = 0; trial < 20; ++trial) {
      const std::string at = std::to_string(dice.between(0.1, 0.9));
      balanced.push_back(runOf("square", 2, std::string("(x<").append(at).append(")-").append(at)));
    }
    for (const Run& run : balanced) {
      Simulation simulation(run);
      VERIFY_NEAR(simulation.frameAt(steadyTime)->summary().heat, 4, 1e-9);
      VERIFY_NEAR(simulation.frameAt(1e6)->summary().heat, 4, 1e-9);
    }
    // −w'' = ±1 with insulated ends falls by 1/4.
    const Summary step =
        Simulation(runOf("square", 4, "if(x<0.5,1,-1)")).frameAt(steadyTime)->summary();
    VERIFY_NEAR(step.maximum - step.minimum, 0.25, 1e-3);
    for (const char* formula : {"sin(pi*x)-2/pi+1e-7", "if(x<0.51,1,-1)"})
      VERIFY_REFUSED(InputError, "not 0",
                     Simulation(runOf("square", 1, formula)).frameAt(steadyTime));
  }

  void aSmallImbalanceIsNotTakenForAnErrorOfQuadrature_data() {
    QTest::addColumn<QString>("shape");
    QTest::addColumn<double>("heater");
    QTest::addColumn<double>("power");
    QTest::addColumn<double>("tolerance");
    const auto row = [](const char* formula, const char* shape, double heater, double power,
                        double tolerance = 1e-10) {
      QTest::newRow(formula) << shape << heater << power << tolerance;
    };
    row("if(x<0.5,1,-1)", "square", 0.01, 0.01);
    row("if(y<0.5,1,-1)", "carpet", 1e-7, 1e-7);
    row("if(x<0.5,1,-1)+0.001", "square", 0, 0.001);
    row("if(z<0.5,1,-1)-1e-6", "sponge", 0, -1e-6);
    row("x<0.123", "interval", 0, 0.123);
    row("if(x+y<1.00001,1,-1)+0.001", "square", 0, 0.00102, 3e-5);
    row("(xy<0.5)", "square", 0, (1 + std::log(2)) / 2, 1e-5);
    row("(x^2+y^2<1)-0.785", "square", 0, std::atan(1) - 0.785, 1e-5);
  }

  void aSmallImbalanceIsNotTakenForAnErrorOfQuadrature() {
    QFETCH(QString, shape);
    QFETCH(double, heater);
    QFETCH(double, power);
    QFETCH(double, tolerance);
    Run run{{Domain(shape.toStdString(), 2), insulated}, UniformStart{0}, Scheme::Exact};
    run.experiment.source = FormulaStart{QTest::currentDataTag()};
    addHeater(run, {{1, 0}, heater});
    Simulation simulation(run);
    VERIFY_NEAR(simulation.frameAt(100)->summary().heat / 100, power, tolerance);
    VERIFY_REFUSED(InputError, "not 0", simulation.frameAt(steadyTime));
  }

  void anUnstableRunIsStillCaught() {
    Run run{{Domain("gasket", 4)}, UniformStart{0}};
    addHeater(run, {{4, 17}, 1e6});
    run.allowUnstable = true;
    setStep(run, 1.2 * stepLimits(run).stable);
    Simulation simulation(run, {.growth = watchedGrowth});
    QCOMPARE(simulation.advance(1, Seconds(60))->moment().state, Moment::State::BlownUp);
    VERIFY_REFUSED(InputError, "unstable run has no steady state", simulation.frameAt(steadyTime));
  }

  void experimentsAreSavedWhole() {
    Dice dice(4);
    for (int trial = 0; trial < 60; ++trial) {
      Scene scene{{randomHeatedRun(dice), Run{}}};
      Experiment& second = scene.runs[1].experiment;
      if (dice.oneIn(2)) {
        second = {.walkers = 1 + dice.below(1000),
                  .seed = std::uint64_t{1} << dice.below(63),
                  .histogram = dice.oneIn(2)};
      } else {
        setEquation(scene.runs[1], Equation::Wave);
        addTouch(scene.runs[1], {Touch::Kind::Pluck, 0.5, {{3, 4}}, 0.1, -2});
      }
      if (dice.oneIn(3)) second.purpose = MeasuresResistance{{Vertex{{}, 2}, Vertex{{2, 1}, 0}}};
      if (dice.oneIn(2)) std::swap(scene.runs[0], scene.runs[1]);
      if (dice.oneIn(2)) scene.timeline.now = steadyTime;
      scene.view.laboratory = dice.oneIn(2);
      QVERIFY(parseScene(sceneText(scene)) == scene);
    }
  }

  void aUniformSourceWarmsAnInsulatedShapeEvenly() {
    for (const Shape& shape : allShapes()) {
      for (const double rate : {0.1, 1 / 3.0, -7e-5}) {
        Run run{{Domain(shape, std::min(3, shape.quickLevel - 1)), insulated}, UniformStart{0}};
        run.experiment.source = UniformStart{rate};
        const Summary later = Simulation(run).frameAt(2)->summary();
        VERIFY_NEAR(later.minimum, 2 * rate, 1e-13);
        VERIFY_NEAR(later.maximum, 2 * rate, 1e-13);
      }
    }
    // The removed cell cuts off an island that the heater covers evenly.
    Run island{{Domain("vicsek", 5).withMaterial("BEAC", 0), insulated}, UniformStart{0}};
    addHeater(island, {{1, 1}, 1});
    VERIFY_NEAR(Simulation(island).frameAt(1)->summary().heat, 1, 1e-9);
  }
};

SIERPINSKI_TEST(sources_test, SourcesTest)
#include "sources_test.moc"
