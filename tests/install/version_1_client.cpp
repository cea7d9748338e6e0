// A program that uses all that the first release's headers declared. Its output with that release
// is tests/data/version-1-client.txt, and neither changes.

#include <iomanip>
#include <iostream>

#include <sierpinski/error.hpp>
#include <sierpinski/field.hpp>
#include <sierpinski/operator.hpp>
#include <sierpinski/solver.hpp>
#include <sierpinski/spectrum.hpp>
#include <sierpinski/threads.hpp>

namespace {

using namespace sierpinski;

void print(const auto&... values) { ((std::cout << values << ' '), ...) << '\n'; }

void printField(const Field& u) {
  const auto [minimum, maximum, heat, norm, coldest, hottest] = summarise(u);
  print(u.size(), maximum - minimum, heat + 1, norm, u[coldest] <= u[hottest]);
}

void useSimplex(const Simplex& simplex) {
  const int d = simplex.corners();
  const Point place = simplex.centre(5) + 2 * simplex.vertex(5, 1) - simplex.corner(1);
  print(simplex.level(), simplex.cells(), simplex.atLevel(1).rate(), Simplex::deepestLevel(d),
        length(place), dot(place, {1, 2, 3}));
  print(simplex.neighbour(5, 0).value_or(0), simplex.partner(5).value_or(0), simplex.cornerCell(1),
        simplex.address(5));
  print(toString(parseAddress("ab", d), d), toString(parseVertex("BA.B", d), d));
  printField(splineField(simplex, {{2, 1}, 0}));
  printField(cellField(simplex, {1, 1}));
  printField(resample(simplex, randomField(simplex, 3), 2));
  printField(eigenmode(simplex, allCorners(0.0), 1));
}

void useProblem(const Problem& problem) {
  const auto [monotone, paper, stable] = stepLimits(problem);
  print(monotone, paper, stable, laplacianMatrix(problem).nonZeros());
  for (const auto [value, multiplicity] : spectrum(problem, 3)) print(value, multiplicity);
  Field u(problem.unknowns(), 0.25);
  printField(boundarySource(problem));
  Solver solver(problem);
  for (const Scheme scheme :
       {Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson, Scheme::Exact}) {
    solver.step(u, scheme, monotone / 2, 3);
    printField(solve(problem, u, 100.5 * monotone, scheme, monotone));
  }
  printField(applyLaplacian(problem, u));
  printField(solver.jump(u, 0.02));
}

}  // namespace

int main() {
  std::cout << std::setprecision(8);
  const ThreadLimit limit(1);
  print(threadCount(), minCorners, maxCorners, maxCells, countSteps(1, 0.3).whole,
        countSteps(1, 0.3).rest);
  for (const Simplex& simplex : {Simplex(2, 6), Simplex(3, 5), Simplex(4, 3), Simplex(7, 2)}) {
    useSimplex(simplex);
    useProblem({simplex, {1.0, insulated, -0.5}});
    useProblem({simplex, {insulated, 2.0}, Method::FiniteDifferences});
  }
  try {
    print(Simplex(3, 16).cells());
  } catch (const InputError& error) {
    print(Message::tr("%1 (%2, %3)").arg(error.message()).arg(2).arg(0.5).text());
  }
  try {
    const std::stop_source source;
    source.request_stop();
    printField(Solver({Simplex(2, 1)}).jump({1, 2}, 1, source.get_token()));
  } catch (const Cancelled& stop) {
    print(stop.what());
  }
}
