// Times the carpet and the sponge against Eigen in one run, and exits with 1 if a target is missed.
// Usage: shapes_bench [PROGRAM]. With the program's path, it also measures its peak memory and a
// web page.

#include <filesystem>

#include <Eigen/SparseCholesky>

#include "core/domain/solving.hpp"
#include "core/domain/sparse_problem.hpp"
#include "core/simulation/simulation.hpp"
#include "sierpinski/threads.hpp"
#include "tests/bench/measuring.hpp"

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

Timing worseOf(Timing a, Timing b) {
  return {std::max(a.oneThread, b.oneThread), std::max(a.allThreads, b.allThreads)};
}

void benchExplicit(Report& report, const Domain& domain) {
  const Eigen::SparseMatrix<double, Eigen::RowMajor> matrix = stepMatrix(domain, -0.1);
  Field u = randomField(domain, 1);
  const Eigen::VectorXd given = Eigen::VectorXd::Map(u.data(), std::ssize(u));
  Eigen::VectorXd next = given;
  const double product = 1e3 * fastest([&] { next.noalias() = matrix * given; });
  const DomainProblem problem{domain, allCorners(0.5)};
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
  const double solve = 1e3 * fastest([&] { next = factors.solve(given); });

  const Address spike{domain.level(), static_cast<Cell>(domain.cells() / 3)};
  Timing setUp;
  Timing anyTime;
  for (const Run& run : {Run{{domain}, RandomStart{}, Scheme::Exact},
                         Run{{domain, allCorners(insulated)}, CellStart{spike}, Scheme::Explicit},
                         Run{{domain, {1.0, 0.0}}, UniformStart{0}, Scheme::CrankNicolson}}) {
    std::optional<Simulation> simulation;
    setUp = worseOf(setUp, timeBoth([&] { simulation.emplace(run).prepare({}); }, 1));
    for (const double time : {1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.03, 1.0}) {
      anyTime = worseOf(anyTime, timeBoth([&] { simulation->frameAt(time); }));
    }
  }
  // Steps that are taken one by one are kept, so the last of those is timed apart.
  const auto solver = makeSolver({domain});
  Field u = randomField(domain, 1);
  anyTime = worseOf(anyTime, timeBoth([&] {
                      solver->step(u, Scheme::Explicit, stepLimits(DomainProblem{domain}).monotone,
                                   fewestLeapt);
                    }));
  report.cost(nameOf("any t, once set up", domain), solve, anyTime, 2);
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
  const auto timeOn = [](const char* shape, const Start& start, const Corners& sides) {
    const Run run{{Domain(shape, 6), sides}, start, Scheme::Exact};
    return timeBoth([&] { Simulation(run).frameAt(1e-3); }, 1);
  };
  Timing worst = timeOn("square", RandomStart{}, allCorners(0.0));
  worst = worseOf(worst, timeOn("square", ModeStart{40}, allCorners(0.0)));
  worst = worseOf(worst, timeOn("square", UniformStart{0}, {1.0, 0.0}));
  report.cost("a new start, square 6", timeOn("carpet", RandomStart{}, allCorners(0.0)).allThreads,
              worst, 2);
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

void benchMemory(const std::string& program, const Domain& domain) {
  const double bytes = peakMemory({program, "solve", "--shape", domain.shape().name, "--level",
                                   std::to_string(domain.level()), "--initial", "random:1",
                                   "--side", "x0=1", "--scheme", "exact", "--time", "0.01"});
  std::printf("%-36s %9.0f  (aim: under 2000)\n", nameOf("peak memory of solve", domain).c_str(),
              bytes / static_cast<double>(domain.cells()));
}

}  // namespace

int main(int argc, char** argv) {
  const std::array domains{Domain("carpet", 6), Domain("sponge", 4)};
  // A child's peak counts the memory it was forked with, so this comes first.
  if (argc > 1) std::printf("\nbytes a cell\n");
  for (const Domain& domain : domains) {
    if (argc > 1) benchMemory(argv[1], domain);
  }
  Report report;
  Report::heading("ms: sparse shapes", "Eigen");
  for (const Domain& domain : domains) {
    benchExplicit(report, domain);
    benchKrylov(report, domain);
  }
  Report::heading("ms: against a set-up of carpet 6", "set-up");
  benchTouches(report);
  benchSquare(report);
  if (argc > 1) benchPage(report, argv[1]);
  std::printf("\nTargets missed: %d\n", report.missed());
  return report.missed() == 0 ? 0 : 1;
}
