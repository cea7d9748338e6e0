// Times typed equations against hand-written ones, and their window against the opening scene. It
// exits with 1 if a target is missed.

#include <QElapsedTimer>
#include <QSlider>

#include "core/domain/solving.hpp"
#include "core/scene/ready_equations.hpp"
#include "core/simulation/simulation.hpp"
#include "sierpinski/threads.hpp"
#include "tests/bench/bench_window.hpp"
#include "tests/bench/measuring.hpp"
#include "tests/support/operator.hpp"
#include "tests/support/typed_run.hpp"
#include "ui/document/stored_scenes.hpp"

namespace sierpinski::bench {
namespace {

using Eigen::VectorXd;
using test::typedRun;

Timing timeBoth(double scale, const Work& work, int runs = 3) {
  const double all = scale * fastest(work, runs);
  const ThreadLimit limit(1);
  return {scale * fastest(work, runs), all};
}

/// The matrix of −Δ on an insulated simplex.
SparseMatrix matrixOf(const Domain& domain) {
  const SimplexProblem problem{Simplex(domain.shape().legCount(), domain.level()),
                               allCorners(std::nullopt)};
  SparseMatrix matrix = laplacianMatrix(problem);
  matrix *= domain.rate() / domain.diffusivity();
  return matrix;
}

VectorXd vectorOf(std::span<const double> values) {
  return Eigen::Map<const VectorXd>(values.data(), std::ssize(values));
}

void benchGrayScott(Report& report, const char* shape, const char* level, const char* name) {
  const Run run = typedRun({shape, level, "equation=gray-scott", "scheme=explicit"});
  const double h = timeStep(run);
  constexpr int steps = 200;
  const double scale = 1e9 / steps / static_cast<double>(run.domain().cells());
  const SparseMatrix matrix = matrixOf(run.domain());
  const auto start = Simulation(run, forNumbers).frameAt(0);
  VectorXd u;
  const auto byHand = [&] {
    u = vectorOf(start->fields()[0].values);
    VectorXd v = vectorOf(start->fields()[1].values);
    VectorXd ofU(u.size());
    VectorXd ofV(u.size());
    for (int step = 0; step < steps; ++step) {
      ofU.noalias() = matrix * u;
      ofV.noalias() = matrix * v;
      for (Eigen::Index i = 0; i < u.size(); ++i) {
        const double made = u[i] * v[i] * v[i];
        u[i] += h * (-1.5e-5 * ofU[i] + 0.03 * (1 - u[i]) - made);
        v[i] += h * (-6e-6 * ofV[i] + made - (0.03 + 0.056) * v[i]);
      }
    }
  };
  // The same simulation goes on, so that its start is no part of the time.
  Simulation simulation(run, forNumbers);
  const VectorXd ours = vectorOf(simulation.frameAt(steps * h)->fields()[0].values);
  int done = steps;
  const auto [baseline, typed] =
      inTurns([&] { return scale * fastest(byHand, 2); },
              [&] { return timeBoth(scale, [&] { simulation.frameAt((done += steps) * h); }); }, 3);
  if ((ours - u).lpNorm<Eigen::Infinity>() > 1e-12) throw std::runtime_error("the steps differ");
  report.speedUp(name, baseline, typed, 1.5);
}

Run fisher(const char* level) {
  return typedRun({level, "scheme=exact", "corners=insulated", "initial=cell:AAAA",
                   "source=formula:200u*(1-u)"});
}

std::shared_ptr<const Frame> solved(const Run& run, double time) {
  SimulationLimits limits = forNumbers;
  limits.horizon = time;
  return Simulation(run, limits).frameAt(time);
}

void benchFisher(Report& report) {
  constexpr double end = 0.05;
  const Run run = fisher("level=9");
  const SparseMatrix matrix = matrixOf(run.domain());
  const auto steps = static_cast<std::int64_t>(std::ceil(end / stepLimits(run.problem).stable));
  const auto byHand = [&](std::int64_t count) {
    const double h = end / static_cast<double>(count);
    VectorXd u = vectorOf(solved(run, 0)->cells());
    Field room(u.size());
    Eigen::Map<VectorXd> flow(room.data(), u.size());
    for (std::int64_t step = 0; step < count; ++step) {
      flow.noalias() = matrix * u;
      u.array() += h * (200 * u.array() * (1 - u.array()) - flow.array());
    }
    return u;
  };
  const double baseline = 1e3 * fastest([&] { byHand(steps); }, 1);
  const Timing ours = timeBoth(
      1e3, [&] { solved(run, end); }, 8);
  report.speedUp("Fisher-KPP, gasket 9", baseline, ours, 100);

  // Explicit steps are of first order, and at their limit they leave the finest ripple undamped. So
  // the reference is extrapolated from two shorter steps.
  const VectorXd coarse = byHand(steps * 11 / 10);
  const VectorXd fine = byHand(2 * (steps * 11 / 10));
  const double error =
      (vectorOf(solved(run, end)->cells()) - (2 * fine - coarse)).lpNorm<Eigen::Infinity>();
  std::printf("%-36s %9.1e", "  its largest error", error);
  report.verdict("<=", 1e-5, error <= 1e-5);

  Report::heading("Adaptive, ns a cell", "level 9");
  const auto perCell = [&](const Run& each) {
    return timeBoth(
        1e9 / static_cast<double>(each.domain().cells()), [&] { solved(each, end); }, 2);
  };
  report.slowDown(
      "Fisher-KPP, gasket 11", [&] { return perCell(run); },
      [&] { return perCell(fisher("level=11")); }, 2, 2);
}

void benchParameters(Report& report) {
  const auto anyTime = [](const Run& run) {
    Simulation simulation(run, forNumbers);
    double time = 0.01;
    return timeBoth(
        1e9 / static_cast<double>(run.domain().cells()), [&] { simulation.frameAt(time *= 1.001); },
        10);
  };
  const Run plain = typedRun({"level=12", "scheme=exact", "diffusivity=2", "corner=A=2",
                              "heater=B=2", "source=formula:2x"});
  const Run named = typedRun({"level=12", "scheme=exact", "parameter=a=2", "diffusivity=a",
                              "corner=A=a", "heater=B=a", "source=formula:a*x"});
  report.slowDown(
      "Any t with parameters, 3^12", [&] { return anyTime(plain); }, [&] { return anyTime(named); },
      1.1, 5);
}

double playingRate(const Scene& scene) {
  BenchWindow window(scene);
  window.player().setPlaying(true);
  return window.rate();
}

/// The median of the milliseconds from a move of the slider to the first picture that shows it.
double delayOf(BenchWindow& window, const QString& slider, int notches) {
  auto* moved = window.findChild<QSlider*>(slider);
  std::vector<double> delays;
  for (int turn = 0; turn < 9; ++turn) {
    while (!window.player().isSettled() || !window.view().isCurrent()) runFor(0.001);
    runFor(0.4);  // The picture at rest follows.
    QElapsedTimer timer;
    timer.start();
    moved->setValue(moved->value() + (turn % 2 == 0 ? notches : -notches));
    while (window.view().picture()->shot.scene->runs != window.document().scene().runs)
      runFor(0.001);
    delays.push_back(1e-6 * static_cast<double>(timer.nsecsElapsed()));
  }
  std::ranges::sort(delays);
  return delays[delays.size() / 2];
}

void benchWindow(Report& report) {
  std::printf(
      "\nReady equations: frames/s against the opening scene, and ms to a slider's picture "
      "against the level's\n");
  Scene opening = loadPreset(defaultPreset);
  opening.timeline.now = 0.02;  // Late enough for every frame to be a new step.
  for (const ReadyEquation& ready : readyEquations()) {
    Scene scene = loadPreset(defaultPreset);
    chooseEquation(scene.runs[0], ready.name);
    suitTimeline(scene, ready.name);
    scene.timeline.now = 0;
    double plain = 0;
    double ours = 0;
    for (int turn = 0; turn < 2; ++turn) {
      plain = std::max(plain, playingRate(opening));
      ours = std::max(ours, playingRate(scene));
    }
    std::printf("%-36s %9.1f %9.1f %7.2fx", (ready.name + ", playing").c_str(), plain, ours,
                ours / plain);
    report.verdict(">=", 0.7, ours >= 0.7 * plain);

    scene.timeline.now = ready.end / 2;
    BenchWindow window(scene);
    const std::string& name = scene.runs[0].parameters.front().name;
    const double slider = delayOf(window, QString::fromStdString("parameter-" + name), 5);
    const double level = delayOf(window, "level", -1);
    std::printf("%-36s %9.1f %9.1f %7.2fx", (ready.name + ", a slider").c_str(), level, slider,
                slider / level);
    report.verdict("<=", 2, slider <= 2 * level);
  }
}

int measure() {
  Report report;
  Report::heading("Typed Gray-Scott, ns a cell and step", "Eigen");
  benchGrayScott(report, "shape=gasket", "level=10", "Explicit step, 3^10");
  benchGrayScott(report, "shape=tetrahedron", "level=8", "Explicit step, 4^8");
  Report::heading("Adaptive, ms to t = 0.05", "explicit");
  benchFisher(report);
  Report::heading("A linear problem, ns a cell", "numbers");
  benchParameters(report);
  benchWindow(report);
  std::printf("\nTargets missed: %d\n", report.missed());
  return report.missed() == 0 ? 0 : 1;
}

}  // namespace
}  // namespace sierpinski::bench

int main(int argc, char** argv) {
  return sierpinski::bench::onScreen("2400x1400", argc, argv, sierpinski::bench::measure);
}
