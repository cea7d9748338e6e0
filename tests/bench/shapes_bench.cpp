// Times the sparse solver against Eigen in one run, and exits with 1 if a target is missed.
// Usage: shapes_bench [PROGRAM]. With the program's path, it also measures its peak memory and a
// web page.

#include <filesystem>

#include <Eigen/SparseCholesky>

#include "core/domain/solving.hpp"
#include "core/domain/sparse_problem.hpp"
#include "core/simulation/simulation.hpp"
#include "sierpinski/threads.hpp"
#include "tests/bench/measuring.hpp"
#include "tests/bench/peak_memory.hpp"
#include "tests/support/boundaries.hpp"

namespace {

using namespace sierpinski;
using namespace sierpinski::bench;

std::string nameOf(const std::string& work, const Domain& domain) {
  return work + ", " + domain.shape().name + " " + std::to_string(domain.level());
}

/// 1 + factor · L.
Eigen::SparseMatrix<double> stepMatrix(const Domain& domain, double factor) {
  std::vector<Eigen::Triplet<double>> terms;
  for (Cell cell = 0; cell < domain.cells(); ++cell) terms.emplace_back(cell, cell, 1);
  graphOf({domain}).forEachTerm([&](Cell row, Cell column, double value) {
    terms.emplace_back(row, column, factor * value);
  });
  const auto size = static_cast<Eigen::Index>(domain.cells());
  Eigen::SparseMatrix<double> matrix(size, size);
  matrix.setFromTriplets(terms.begin(), terms.end());
  return matrix;
}

/// In milliseconds.
Timing timeBoth(const Work& work, int runs = 5) {
  const double all = 1e3 * fastest(work, runs);
  const ThreadLimit limit(1);
  return {1e3 * fastest(work, runs), all};
}

void benchExplicit(Report& report, const Domain& domain) {
  const Eigen::SparseMatrix<double, Eigen::RowMajor> matrix = stepMatrix(domain, -0.1);
  Field u = randomField(domain, 1);
  const Eigen::VectorXd given = Eigen::VectorXd::Map(u.data(), std::ssize(u));
  Eigen::VectorXd next = given;
  const double product = 1e3 * fastest([&] { next.noalias() = matrix * given; });
  const Problem problem{domain, 0.5};
  const auto solver = makeSolver(problem);
  const double h = stepLimits(problem).monotone;
  report.cost(nameOf("explicit step", domain), product,
              timeBoth([&] { solver->step(u, Scheme::Explicit, h, 1); }), 1);
}

/// The worst of noise, of a spike, and of sides at different temperatures.
void benchKrylov(Report& report, const Domain& domain) {
  const Eigen::SparseMatrix<double> matrix = stepMatrix(domain, 1000);
  Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors;
  const double factorisation =
      1e3 * fastest([&] { factors.compute(matrix); }, domain.shape().dimension > 2 ? 1 : 3);
  const Eigen::VectorXd given = Eigen::VectorXd::Random(matrix.rows());
  Eigen::VectorXd next = given;

  const Address spike{domain.level(), static_cast<Cell>(domain.cells() / 3)};
  Timing setUp;
  Timing anyTime;
  for (const Run& run :
       {Run{{domain}, RandomStart{}, Scheme::Exact},
        Run{{domain, insulated}, CellStart{spike}, Scheme::Explicit},
        Run{test::problemOn(domain, {1.0, 0.0}), UniformStart{0}, Scheme::CrankNicolson}}) {
    std::optional<Simulation> simulation;
    setUp = worseOf(setUp, timeBoth([&] { simulation.emplace(run).prepare({}); }, 1));
    for (const double time : {1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.03, 1.0}) {
      anyTime = worseOf(anyTime, timeBoth([&] { simulation->frameAt(time); }));
    }
  }
  // Steps that are taken one by one are kept, so the last of those is timed apart.
  const auto solver = makeSolver({domain});
  Field u = randomField(domain, 1);
  const double h = stepLimits(Problem{domain}).monotone;
  const auto [solve, stepped] = inTurns(
      [&] { return 1e3 * fastest([&] { next = factors.solve(given); }); },
      [&] { return timeBoth([&] { solver->step(u, Scheme::Explicit, h, fewestLeapt); }); }, 5);
  report.cost(nameOf("any t, once set up", domain), solve, worseOf(anyTime, stepped), 2);
  report.cost(nameOf("set-up", domain), factorisation, setUp, 10);
}

/// The worst of touches that are close together, far apart, and at uneven times.
void benchTouches(Report& report) {
  const Run plain{{Domain("carpet", 6)}, RandomStart{}, Scheme::Exact};
  const Timing setUp = timeBoth([&] { Simulation(plain).prepare({}); }, 2);
  Timing worst;
  for (const auto& [first, growth] : {std::pair{0.001, 1.0}, {0.05, 1.0}, {1e-4, 1.5}}) {
    Run run = plain;
    double time = 0;
    for (Cell touch = 0; touch < 20; ++touch) {
      time += first * std::pow(growth, touch);
      addTouch(run, {Touch::Kind::Brush, time, {{6, 12'347 * touch}}, 0.05, 1});
    }
    worst = worseOf(worst, timeBoth([&] { Simulation(run).frameAt(time + 0.01); }, 2));
  }
  report.cost("through 20 touches, carpet 6", setUp.allThreads, worst, 5);
}

/// The worst of noise, of a mode, and of sides at different temperatures, up to the first frame.
void benchSquare(Report& report) {
  const auto timeOn = [](const char* shape, const Start& start,
                         const std::vector<Condition>& sides) {
    const Run run{test::problemOn(Domain(shape, 6), sides), start, Scheme::Exact};
    return timeBoth([&] { Simulation(run).frameAt(1e-3); }, 1);
  };
  Timing worst = timeOn("square", RandomStart{}, {0.0, 0.0, 0.0, 0.0});
  worst = worseOf(worst, timeOn("square", ModeStart{40}, {0.0, 0.0, 0.0, 0.0}));
  worst = worseOf(worst, timeOn("square", UniformStart{0}, {1.0, 0.0}));
  report.cost("a new start, square 6",
              timeOn("carpet", RandomStart{}, {0.0, 0.0, 0.0, 0.0}).allThreads, worst, 2);
}

void benchSquareWithMaterial(Report& report) {
  const auto setUp = [](const Domain& domain) {
    return timeBoth([&] { Simulation({{domain}, RandomStart{}, Scheme::Exact}).prepare({}); }, 1);
  };
  report.slowDown(
      "set-up, square 6 with a material", [&] { return setUp(Domain("carpet", 6)); },
      [&] { return setUp(Domain("square", 6).withMaterial("AB", 0.1)); }, 8, 2);
}

void benchDrawnCopy(Report& report) {
  const Domain own("carpet", 6);
  const Domain copy = Domain("square:###/#.#/###", 6).withSpeedUp(own.speedUp());
  std::array<Timing, 2> setUp;
  std::array<Timing, 2> anyTime;
  for (int turn = 0; turn < 6; ++turn) {
    std::optional<Simulation> simulation;
    const Run run{{turn % 2 == 0 ? own : copy}, RandomStart{}, Scheme::Exact};
    const Timing prepared = timeBoth([&] { simulation.emplace(run).prepare({}); }, 1);
    Timing worst;
    for (const double time : {1e-7, 1e-5, 1e-3, 1.0})
      worst = worseOf(worst, timeBoth([&] { simulation->frameAt(time); }));
    turn < 2 ? void(setUp.at(turn) = prepared) : setUp.at(turn % 2).improve(prepared);
    turn < 2 ? void(anyTime.at(turn) = worst) : anyTime.at(turn % 2).improve(worst);
  }
  report.cost("set-up, a drawn carpet 6", setUp[0].allThreads, setUp[1], 1.2);
  report.cost("any t, a drawn carpet 6", anyTime[0].allThreads, anyTime[1], 1.2);
}

/// The worst of a snip, of a large cell and of one that cuts a piece off, from the edit to a frame
/// in the middle of a run, as the window's solver goes about it.
void benchRemoval(Report& report) {
  const Domain gasket("gasket", 9);
  const Eigen::SparseMatrix<double> matrix = stepMatrix(gasket, 1000);
  Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors;
  double factorisation = HUGE_VAL;
  Timing worst;
  for (const Domain& domain : {gasket.withMaterial("ABBBBBBBB", 0), gasket.withMaterial("BC", 0),
                               gasket.withMaterial("CAAAA", 0).withMaterial("CBBBB", 0)}) {
    for (const std::vector<Condition>& corners :
         {std::vector<Condition>(3, 0.0), {1.0, 0.0, insulated}}) {
      const Run run{{domain, corners}};
      factorisation = std::min(factorisation, 1e3 * fastest([&] { factors.compute(matrix); }));
      worst = worseOf(worst, timeBoth(
                                 [&] {
                                   Simulation simulation(run);
                                   simulation.prepare({});
                                   simulation.frameAt(0.002);
                                 },
                                 12));
    }
  }
  report.cost("a cell removed, gasket 9", factorisation, worst, 10);
}

/// The real program, from its start to its end.
void benchPage(Report& report, const std::string& program) {
  const std::string page = (std::filesystem::temp_directory_path() /
                            ("sierpinski-bench-" + std::to_string(getpid()) + ".html"))
                               .string();
  const auto timeOf = [&](const char* frames) {
    return 1e3 * fastest(
                     [&] {
                       if (peakMemory({program, "render", "--corners", "insulated", "--walkers",
                                       "2000", "--frames", frames, "--out", page}) == 0)
                         throw std::runtime_error("the page was not written");
                     },
                     2);
  };
  const double baseline = timeOf("400");
  const double ours = timeOf("2000");
  std::printf(
      "\nA page with 2,000 walkers: %.0f ms with 400 frames, %.0f ms and %.1f MB with 2,000, %.2fx",
      baseline, ours, 1e-6 * static_cast<double>(std::filesystem::file_size(page)),
      ours / baseline);
  report.verdict("<=", 6, ours <= 6 * baseline);
  std::filesystem::remove(page);
}

/// `more` are further options. A `target` of 0 is for information only.
void benchMemory(Report& report, const std::string& program, const Domain& domain,
                 const std::vector<std::string>& more = {}, double target = 0) {
  std::vector<std::string> line{program,
                                "solve",
                                "--shape",
                                domain.shape().name,
                                "--level",
                                std::to_string(domain.level()),
                                "--initial",
                                "random:1",
                                "--" + domain.shape().words().one,
                                domain.boundaryParts()[0] + "=1",
                                "--scheme",
                                "exact",
                                "--time",
                                "0.01"};
  line.insert(line.end(), more.begin(), more.end());
  const double bytes = peakMemory(line) / static_cast<double>(domain.cells());
  std::printf("%-60s %9.0f",
              nameOf(more.empty() ? "solve" : "solve with materials", domain).c_str(), bytes);
  if (target > 0) return report.verdict("<=", target, bytes > 0 && bytes <= target);
  std::printf("  (aim: under 2000)\n");
}

void benchMemoryOfOwnProblems(Report& report, const std::string& program) {
  constexpr double target = 2500;
  const std::vector<std::string> materials{"--material", "B=0.1",      "--material",
                                           "CA=0",       "--material", "CB=0"};
  for (const Domain& domain : {Domain("gasket", 12), Domain("tetrahedron", 9), Domain("carpet", 6),
                               Domain("square", 6), Domain("sponge", 4)})
    benchMemory(report, program, domain, materials, target);
  for (const char* pattern :
       {"square:#####/##.##/#...#/##.##/#####", "square:##/##", "triangle:#/##/###/####",
        "cube:###/#.#/###|#.#/.../#.#|###/#.#/###"}) {
    const Domain first(pattern, 1);
    benchMemory(report, program, first.atLevel(first.shape().deepestLevel), {}, target);
  }
}

}  // namespace

int main(int argc, char** argv) {
  const std::array domains{Domain("carpet", 6), Domain("sponge", 4)};
  // A child's peak counts the memory it was forked with, so this comes first.
  Report report;
  if (argc > 1) {
    std::printf("\nPeak memory, in bytes a cell\n");
    for (const Domain& domain : domains) benchMemory(report, argv[1], domain);
    benchMemoryOfOwnProblems(report, argv[1]);
  }
  Report::heading("ms: sparse shapes", "Eigen");
  for (const Domain& domain : domains) {
    benchExplicit(report, domain);
    benchKrylov(report, domain);
  }
  benchRemoval(report);
  Report::heading("ms: against a set-up of carpet 6", "set-up");
  benchTouches(report);
  benchSquare(report);
  benchSquareWithMaterial(report);
  benchDrawnCopy(report);
  if (argc > 1) benchPage(report, argv[1]);
  std::printf("\nTargets missed: %d\n", report.missed());
  return report.missed() == 0 ? 0 : 1;
}
