// Times the kernels against Eigen in one run, and exits with 1 if a target is missed.
// The speed-up targets are judged on one thread, because Eigen's baselines run on one. Eigen is
// compiled for any x86-64 processor, while the kernels choose their instructions at run time.
// Usage: kernel_bench [PROGRAM]. With the program's path, it also measures its peak memory.

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <string>

#include <Eigen/SparseCholesky>
#include <hwy/targets.h>
#include <unistd.h>

#include "core/domain/cells.hpp"
#include "core/domain/solving.hpp"
#include "core/scene/choices.hpp"
#include "core/simplex/amplification.hpp"
#include "core/simplex/solver.hpp"
#include "core/simulation/run_evolution.hpp"
#include "core/simulation/simulation.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/solver.hpp"
#include "sierpinski/threads.hpp"
#include "sierpinski/transform.hpp"
#include "tests/bench/measuring.hpp"
#include "tests/bench/peak_memory.hpp"
#include "tests/support/operator.hpp"

namespace {

using namespace sierpinski;
using namespace sierpinski::bench;
double perCell(const Simplex& simplex, std::int64_t steps, const Work& work) {
  return 1e9 * fastest(work) / static_cast<double>(simplex.cells() * steps);
}

Timing timeBoth(const Simplex& simplex, std::int64_t steps, const Work& work) {
  const double all = perCell(simplex, steps, work);
  const ThreadLimit limit(1);
  return {perCell(simplex, steps, work), all};
}

std::string nameOf(const std::string& work, const Simplex& simplex) {
  return work + ", " + std::to_string(simplex.corners()) + '^' + std::to_string(simplex.level());
}

/// As many steps as a player takes between two frames.
std::int64_t stepsPerCall(const Simplex& simplex) {
  return std::max<std::int64_t>(100'000'000 / static_cast<std::int64_t>(simplex.cells()), 16);
}

Timing timeSteps(const Simplex& simplex, Scheme scheme, std::int64_t steps) {
  const SimplexProblem problem{simplex, allCorners(0.5)};
  SimplexSolver solver(problem);
  Field u = randomField(simplex, 1);
  double h = simplexStepLimits(problem).monotone * (scheme == Scheme::Explicit ? 1 : 1000);
  // Each call has a step of its own, so any set-up for it is part of the time.
  return timeBoth(simplex, steps, [&] { solver.step(u, scheme, h *= 0.999, steps); });
}

/// The slowest of several times and corner conditions, with the result's allocation.
Timing timeJump(const Simplex& simplex) {
  const Field start = randomField(simplex, 1);
  Timing worst;
  for (const auto& [corners, time] : {std::pair{allCorners(0.0), 1e-9},
                                      {allCorners(std::nullopt), 1e-4},
                                      {Corners{1.0, 0.0}, 1.0}}) {
    SimplexSolver solver({simplex, corners});
    worst = worseOf(worst, timeBoth(simplex, 1, [&, t = time] { (void)solver.jump(start, t); }));
  }
  return worst;
}

/// 1 + factor · L.
SparseMatrix stepMatrix(const Simplex& simplex, double factor) {
  SparseMatrix matrix = factor * laplacianMatrix({simplex});
  matrix.diagonal().array() += 1;
  return matrix;
}

Eigen::VectorXd randomVector(const Simplex& simplex) {
  const Field u = randomField(simplex, 1);
  return Eigen::Map<const Eigen::VectorXd>(u.data(), std::ssize(u));
}

/// The whole step is one product, with nothing allocated, and no value becomes subnormal.
double timeProduct(const Simplex& simplex) {
  const SparseMatrix matrix = stepMatrix(simplex, -1.0 / (simplex.corners() + 1));
  const Eigen::VectorXd u = randomVector(simplex);
  Eigen::VectorXd next = u;
  const std::int64_t steps = std::max<std::int64_t>(stepsPerCall(simplex) / 32, 1);
  return perCell(simplex, steps, [&] {
    for (std::int64_t k = 0; k < steps; ++k) next.noalias() = matrix * u;
  });
}

/// Factorises once, and times a solve at each call.
std::function<double()> factoredSolveTimer(const Simplex& simplex) {
  const Eigen::SparseMatrix<double> matrix = stepMatrix(simplex, 1000.0 / (simplex.corners() + 1));
  const auto factors = std::make_shared<Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>>(matrix);
  return [simplex, factors, u = randomVector(simplex)] {
    Eigen::VectorXd next = u;
    return perCell(simplex, 1, [&] { next = factors->solve(u); });
  };
}

void benchExplicit(Report& report) {
  Report::heading("ns a cell: explicit step", "product");
  for (const Simplex& simplex : {Simplex(3, 6), Simplex(4, 4), Simplex(3, 9), Simplex(3, 10),
                                 Simplex(4, 8), Simplex(3, 13), Simplex(4, 10)}) {
    const auto [product, steps] =
        inTurns([&] { return timeProduct(simplex); },
                [&] { return timeSteps(simplex, Scheme::Explicit, stepsPerCall(simplex)); }, 3);
    report.speedUp(nameOf("explicit", simplex), product, steps, 6);
    if (simplex.cells() < 1'000'000) continue;
    report.speedUp(nameOf("explicit, one to a call", simplex), product,
                   timeSteps(simplex, Scheme::Explicit, 1), 0);
  }
}

void benchSolves(Report& report, const Simplex& simplex) {
  Report::heading("ns a cell: solves", "LDLT");
  const double factored = factoredSolveTimer(simplex)();

  report.speedUp(nameOf("implicit", simplex), factored, timeSteps(simplex, Scheme::Implicit, 1),
                 15);
  report.speedUp(nameOf("exact jump", simplex), factored, timeJump(simplex), 1);

  const Simplex deep = simplex.atLevel(Simplex::deepestLevel(simplex.corners()));
  Report::heading("ns a cell: two levels deeper", "before");
  const auto compare = [&](const char* work, const std::function<Timing(const Simplex&)>& time) {
    report.slowDown(
        nameOf(work, deep), [&] { return time(simplex); }, [&] { return time(deep); }, 2);
  };
  compare("explicit",
          [](const Simplex& s) { return timeSteps(s, Scheme::Explicit, stepsPerCall(s)); });
  compare("implicit", [](const Simplex& s) { return timeSteps(s, Scheme::Implicit, 1); });
  compare("exact jump", timeJump);
}

void benchExperiments(Report& report) {
  Report::heading("ns a cell: any t with sources", "without");
  for (const Simplex& simplex : {Simplex(3, 13), Simplex(4, 10)}) {
    Run run{{Domain(simplex)}, RandomStart{}, Scheme::Exact};
    Simulation plain(run);
    run.experiment = {.source = FormulaStart{"x"}, .heaters = {{{2, 1}, 1}}};
    Simulation heated(run);
    const auto time = [&](Simulation& simulation) {
      return timeBoth(simplex, 1, [&] { simulation.frameAt(0.01); });
    };
    report.slowDown(
        nameOf("exact", simplex), [&] { return time(plain); }, [&] { return time(heated); }, 1.3,
        10);
  }

  Report::heading("ns a cell: steady states", "LDLT");
  const Simplex gasket(3, 13);
  const Domain domain(gasket);
  Run run{{domain, {1.0, 0.0, insulated}}, UniformStart{0}, Scheme::Exact};
  addHeater(run, {{2, 1}, 1});
  const auto [factored, heated] = inTurns(
      factoredSolveTimer(gasket),
      [&] { return timeBoth(gasket, 1, [&] { Simulation(run).frameAt(steadyTime); }); }, 5);
  report.speedUp(nameOf("with a new heater", gasket), factored, heated, 10);
  const Terminals terminals{Vertex{{}, 0}, Vertex{{1, 1}, 2}};
  report.speedUp(nameOf("resistance", gasket), factored,
                 timeBoth(gasket, 1, [&] { resistanceBetween(terminals, domain); }), 10);

  Report::heading("ns a cell: leapfrog step", "product");
  for (const Simplex& simplex : {Simplex(3, 10), gasket}) {
    const auto solver = makeSolver({Domain(simplex)});
    Field u = randomField(simplex, 1);
    Field moves(u.size());
    const std::int64_t steps = stepsPerCall(simplex);
    const double h = 0.5 / std::sqrt(simplex.rate());
    report.speedUp(nameOf("leapfrog", simplex), timeProduct(simplex),
                   timeBoth(simplex, steps, [&] { solver->leapfrog(u, moves, h, steps); }), 4);
  }
}

/// What the window and the commands pay for step k, with the `auto` step, in exact jumps.
void benchAnyStep(Report& report, const Simplex& simplex, Method method) {
  const bool judged = method == Method::FiniteVolumes;
  std::printf("\n%-36s %9s %9s %9s\n",
              nameOf(judged ? "any step" : "any step on vertices", simplex).c_str(), "worst k",
              "1 thread", "all");
  Run run{{simplex, 0.0, method}, RandomStart{}, Scheme::Exact};
  const Evolution::State start{{}, SharedField(startField(run.start, run.problem))};
  const auto secondsTo = [&](Evolution& evolution, double time) {
    const Evolution::Limits limits{Evolution::Clock::now() + std::chrono::hours(1)};
    evolution.advance({{}, SharedField(Field(1))}, 0, limits);  // It forgets its steps.
    const auto began = Evolution::Clock::now();
    evolution.advance(start, time, limits);
    return Seconds(Evolution::Clock::now() - began).count();
  };
  const auto exact = makeEvolution(run, 0);
  const auto jumpsFor = [&](double count) {
    const auto stepped = makeEvolution(run, 0);
    double ours = HUGE_VAL;
    double jump = HUGE_VAL;
    // In turns, so that a change of load falls on both.
    for (int turn = 0; turn < (judged ? 12 : 3); ++turn) {
      jump = std::min(jump, secondsTo(*exact, 0.1));
      ours = std::min(ours, secondsTo(*stepped, count * timeStep(run)));
    }
    return ours / jump;
  };
  const auto row = [&](const char* name, Scheme scheme, std::initializer_list<double> counts,
                       double target) {
    run.scheme = scheme;
    Timing worst;
    double worstCount = 0;
    for (const double count : counts) {
      worst.allThreads = std::max(worst.allThreads, jumpsFor(count));
      const ThreadLimit limit(1);
      if (const double jumps = jumpsFor(count); jumps > worst.oneThread) {
        worst.oneThread = jumps;
        worstCount = count;
      }
    }
    std::printf("%-36s %9g %8.2fx %8.2fx %17s", name, worstCount, worst.oneThread, worst.allThreads,
                judged && target > 0 ? "" : "\n");
    if (judged && target > 0)
      report.verdict("<=", target, std::max(worst.oneThread, worst.allThreads) <= target);
  };
  row("explicit, k from 300", Scheme::Explicit, {300, 12345, 1e9}, 1.5);
  row("implicit, k from 300", Scheme::Implicit, {300, 10000}, 1.5);
  row("crank-nicolson, k from 300", Scheme::CrankNicolson, {300, 1e9}, 1.5);
  row("explicit, k below 300", Scheme::Explicit, {fewestLeapt - 1, fewestLeapt, 299}, 10);
  row("implicit, k below 300", Scheme::Implicit, {fewestLeapt - 1, 299}, 0);
}

/// A frame as the window gets it, once its start has been analysed.
Timing timeFrame(const Run& run) {
  Simulation simulation(run);
  simulation.frameAt(1);
  const Simplex simplex(run.shape().children(), run.domain().level());
  return timeBoth(simplex, 1, [&] { simulation.frameAt(123.4); });
}

Timing timeAnalysis(const Simplex& simplex) {
  const Field start = randomField(simplex, 1);
  Timing worst;
  for (const Condition& boundary : {Condition(0.0), insulated}) {
    const auto solver = makeSolver({simplex, boundary});
    worst = worseOf(
        worst, timeBoth(simplex, 1, [&] { solver->expand(std::array{std::span(start)}, {}); }));
  }
  return worst;
}

/// Both schemes, from rest and after a pluck that has met the wave in motion.
Timing timeWave(const Simplex& simplex) {
  Run run{{simplex, 0.5}, RandomStart{}, Scheme::Explicit};
  setEquation(run, Equation::Wave);
  const Timing fromRest = timeFrame(run);
  run.scheme = Scheme::Exact;
  addTouch(run, {Touch::Kind::Pluck, 0.5, {{3, 4}}, 0.1, 1});
  return worseOf(fromRest, timeFrame(run));
}

Timing timeParticle(const Simplex& simplex) {
  Run run{{simplex}, RandomStart{}};
  setEquation(run, Equation::Schrodinger);
  return timeFrame(run);
}

void benchTransform(Report& report, const Simplex& simplex) {
  const auto timeHeat = [&] { return timeJump(simplex); };
  const Simplex deep = simplex.atLevel(simplex.level() + 2);
  Report::heading("ns a cell: the transform", "jump");
  for (const auto& [work, time, target] : {std::tuple{"wave", &timeWave, 1},
                                           {"Schrodinger", &timeParticle, 2},
                                           {"analysis", &timeAnalysis, 3}}) {
    report.slowDown(
        nameOf(work, simplex), timeHeat, [&, ours = time] { return ours(simplex); }, target);
  }
  Report::heading("ns a cell: two levels deeper", "before");
  for (const auto& [work, time] : {std::pair{"wave", &timeWave},
                                   {"Schrodinger", &timeParticle},
                                   {"analysis", &timeAnalysis}}) {
    report.slowDown(
        nameOf(work, deep), [&, ours = time] { return ours(simplex); },
        [&, ours = time] { return ours(deep); }, 2, 1);
  }
}

/// What heat would cost by the transform, in the exact jumps and the leaps that it takes.
void compareWithContour(const Simplex& simplex) {
  const Problem problem{simplex};
  const Field start = randomField(simplex, 1);
  const auto solver = makeSolver(problem);
  const double h = stepLimits(problem).monotone;
  Transform transform(problem, start);
  for (const Scheme scheme :
       {Scheme::Exact, Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson}) {
    const TimeInterval span = intervalUpTo(scheme, 12345 * h, h);
    const auto f = [&](double rate) { return span.factor(rate); };
    const Timing contour =
        timeBoth(simplex, 1, [&] { solver->leap(start, span, ExpectedReuse::Much, {}); });
    const Timing first = timeBoth(simplex, 1, [&] { applyFunction(problem, start, f); });
    const Timing later = timeBoth(simplex, 1, [&] { std::ignore = transform.apply(f); });
    std::printf("%-36s %9.3f   first %.2fx %.2fx   later %.2fx %.2fx\n",
                nameOf(nameOf(scheme), simplex).c_str(), contour.oneThread,
                first.oneThread / contour.oneThread, first.allThreads / contour.allThreads,
                later.oneThread / contour.oneThread, later.allThreads / contour.allThreads);
  }
}

void benchFrames(const Simplex& simplex) {
  const Field u = randomField(simplex, 1);
  const auto print = [&](const char* name, const Work& work) {
    const Timing timing = timeBoth(simplex, 1, work);
    std::printf("%-36s %9s %9.3f %9.3f\n", nameOf(name, simplex).c_str(), "", timing.oneThread,
                timing.allThreads);
  };
  print("summarise", [&] { summarise(u); });
  print("resample one level up", [&] { resample(simplex, u, simplex.level() - 1); });
}

void benchMemory(Report& report, const std::string& program) {
  std::printf("\nbytes a cell: peak memory of solve\n");
  const std::filesystem::path file = std::filesystem::temp_directory_path() /
                                     ("sierpinski-bench-" + std::to_string(getpid()) + ".csv");
  const auto measure = [&](const std::string& name, const Simplex& simplex,
                           const std::vector<std::string>& options) {
    std::vector<std::string> command{program,   "solve",
                                     "--shape", simplexShape(simplex.corners()).name,
                                     "--level", std::to_string(simplex.level()),
                                     "--out",   file.string()};
    command.insert(command.end(), options.begin(), options.end());
    const double bytes = peakMemory(command) / static_cast<double>(simplex.cells());
    std::filesystem::remove(file);
    std::printf("%-36s %9.1f %37s", nameOf(name, simplex).c_str(), bytes,
                bytes > 0 ? "" : "the program failed");
    report.verdict("<=", 64, bytes > 0 && bytes <= 64);
  };
  for (const Simplex& simplex : {Simplex(3, 15), Simplex(4, 12)}) {
    measure("exact", simplex, {"--scheme", "exact", "--time", "0.1"});
    for (const std::string scheme : {"explicit", "implicit", "crank-nicolson"})
      measure(scheme, simplex, {"--scheme", scheme, "--steps", "2"});
  }
  for (const Simplex& simplex : {Simplex(3, 15), Simplex(4, 12), Simplex(2, 24)})
    measure("wave", simplex, {"--equation", "wave", "--corner", "A=1", "--time", "100"});
}

}  // namespace

int main(int argc, char** argv) {
  Report report;
  std::printf("Instruction set %s, %d threads\n",
              hwy::TargetName(hwy::SupportedAndGeneratedTargets().front()), threadCount());
  // A child's peak counts the memory it was forked with, so this comes first.
  if (argc > 1) benchMemory(report, argv[1]);
  benchExplicit(report);
  benchExperiments(report);
  benchSolves(report, Simplex(3, 13));
  benchSolves(report, Simplex(4, 10));
  benchTransform(report, Simplex(3, 13));
  benchTransform(report, Simplex(4, 10));
  std::printf("\nHeat by the transform, over the contour's ns a cell, on 1 thread and on all\n");
  for (const Simplex& simplex : {Simplex(3, 13), Simplex(4, 10), Simplex(2, 20)})
    compareWithContour(simplex);
  for (const Method method : {Method::FiniteVolumes, Method::FiniteDifferences}) {
    for (const Simplex& simplex : {Simplex(3, 13), Simplex(4, 10)})
      benchAnyStep(report, simplex, method);
  }
  std::printf("\nns a cell: for each frame\n");
  benchFrames(Simplex(3, 13));
  benchFrames(Simplex(4, 10));
  std::printf("\nTargets missed: %d\n", report.missed());
  return report.missed() == 0 ? 0 : 1;
}
