// Times the explicit step and the exact jump on Windows against Linux.
// Usage: systems_bench COMMAND..., where the command starts this program as built for Windows.
// Without one, it prints its own times.

#include <array>
#include <cmath>
#include <memory>

#include "core/domain/cells.hpp"
#include "core/simplex/solver.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/solver.hpp"
#include "sierpinski/threads.hpp"
#include "tests/bench/measuring.hpp"

namespace {

using namespace sierpinski;
using namespace sierpinski::bench;

constexpr std::array levels{10, 13};
using Times = std::array<Timing, 2 * levels.size()>;

/// In nanoseconds a cell: for each level, of a step and of a jump.
void printTimes() {
  for (const int level : levels) {
    const SimplexProblem problem{Simplex(3, level), allCorners(0.5)};
    SimplexSolver solver(problem);
    Field u = randomField(problem.simplex, 1);
    const auto print = [&](double repeats, const Work& work) {
      const double scale = 1e9 / repeats / static_cast<double>(u.size());
      const double all = scale * fastest(work);
      const ThreadLimit limit(1);
      std::printf("%g %g\n", scale * fastest(work), all);
    };
    const double h = simplexStepLimits(problem).monotone;
    print(60, [&] { solver.step(u, Scheme::Explicit, h, 60); });
    print(1, [&] { (void)solver.jump(u, 1e-4); });
  }
}

/// False if the command fails.
bool improve(Times& times, const std::string& command) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> output(popen(command.c_str(), "r"), pclose);
  return output && std::ranges::all_of(times, [&](Timing& best) {
           Timing read;
           if (std::fscanf(output.get(), "%lf %lf", &read.oneThread, &read.allThreads) != 2)
             return false;
           best.improve(read);
           return true;
         });
}

std::string commandOf(char** first, char** end) {
  std::string command;
  for (char** word = first; word != end; ++word) {
    command += " '";
    for (const char c : std::string(*word)) command += c == '\'' ? R"('\'')" : std::string(1, c);
    command += '\'';
  }
  return command;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc == 1) {
    printTimes();
    return 0;
  }
  Times here;
  here.fill({HUGE_VAL, HUGE_VAL});
  Times there = here;
  for (int turn = 0; turn < 10; ++turn) {
    if (!improve(here, commandOf(argv, argv + 1)) ||
        !improve(there, commandOf(argv + 1, argv + argc)))
      return 1;
  }
  // Wine is not Windows, so these figures have no target.
  std::printf("\n%-24s %20s %20s\n", "Wine over Linux", "one thread", "all threads");
  for (std::size_t row = 0; row < here.size(); ++row) {
    std::printf("%s, 3^%-10d %19.2fx %19.2fx\n", row % 2 == 0 ? "explicit  " : "exact jump",
                levels.at(row / 2), there.at(row).oneThread / here.at(row).oneThread,
                there.at(row).allThreads / here.at(row).allThreads);
  }
  return 0;
}
