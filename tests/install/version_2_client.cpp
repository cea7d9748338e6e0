// A program that uses all that the second release added to the headers. Its output with that
// release is tests/data/version-2-client.txt, and neither changes.

#include <iomanip>
#include <iostream>

#include <sierpinski/domain.hpp>
#include <sierpinski/error.hpp>
#include <sierpinski/field.hpp>

namespace {

using namespace sierpinski;

void print(const auto&... values) { ((std::cout << values << ' '), ...) << '\n'; }

void printField(const Field& u) {
  const auto summary = summarise(u);
  print(u.size(), summary.maximum - summary.minimum, summary.heat + 1, summary.norm);
}

void useDomain(const Domain& domain) {
  print(domain.level(), domain.cells(), domain.cellSize(), domain.rate(), domain.address(5),
        length(domain.centre(5)), domain.boundaryParts().back());
  print(Domain(domain.shape(), 1) == domain.atLevel(1), domain == domain.atLevel(0));
}

void useProblem(const DomainProblem& given) {
  DomainProblem problem = given;  // NOLINT(performance-*): it is changed through its binding.
  auto& [domain, boundary, method] = problem;
  boundary[0] = 0.5;
  const auto [monotone, paper, stable] = stepLimits(problem);
  print(problem.unknowns(), monotone, paper, stable, problem == DomainProblem{domain});
  for (const auto [value, multiplicity] : spectrum(problem, 3)) print(value, multiplicity);
  print(summarise(eigenmode(problem, 1, {})).norm);
  const Field start = method == Method::FiniteVolumes ? cellField(domain, domain.address(5))
                                                      : Field(problem.unknowns(), 1.0);
  for (const Scheme scheme :
       {Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson, Scheme::Exact})
    printField(solve(problem, start, 20.25 * monotone, scheme, monotone / 2));
}

}  // namespace

int main() {
  std::cout << std::setprecision(7);
  for (const char* shape : {"gasket", "tetrahedron", "carpet", "sponge", "square", "vicsek"}) {
    const Domain domain(shape, 2);
    useDomain(domain);
    useProblem({domain});
    Corners oneCold = allCorners(insulated);
    oneCold[1] = 0.0;
    useProblem({.domain = domain, .boundary = oneCold});
  }
  const Simplex gasket(3, 5);
  useProblem({Domain(gasket), allCorners(0.0), Method::FiniteDifferences});
  Solver solver(Problem{gasket});
  printField(solver.leap(randomField(gasket, 3), Scheme::Implicit, 1e-9, 10'000'000));
  try {
    print(Domain("no such shape", 1).cells());
  } catch (const InputError&) {
    print("refused");
  }
}
