#include <algorithm>

#include "core/simplex/decimation.hpp"
#include "core/simplex/problem.hpp"
#include "core/simplex/topology.hpp"

namespace sierpinski {
namespace {

/// The lowest `count` distinct eigenvalues of L on the cells, not yet multiplied by c.
std::vector<Eigenvalue> cellSpectrum(const Simplex& simplex, int held, std::size_t count) {
  const int d = simplex.corners();
  std::vector<Eigenvalue> values;
  const auto add = [&](double lambda, std::size_t multiplicity) {
    if (multiplicity == 0 || values.size() == count) return;
    values.push_back({lambda, static_cast<std::uint32_t>(multiplicity)});
  };
  if (d == 2 || simplex.level() == 0) {
    for (std::size_t rank = 0; rank < std::min(count, simplex.cells()); ++rank) {
      add(eigenvalueAt(simplex, held, rank), 1);
    }
    return values;
  }

  // If the parents' list was cut short, its smaller roots alone fill ours.
  const auto parents = cellSpectrum(simplex.atLevel(simplex.level() - 1), held, count);
  const SpectrumRuns runs = spectrumRuns(simplex, held);
  for (const Eigenvalue& parent : parents) add(smallerRoot(d, parent.value), parent.multiplicity);
  add(d, runs.even);
  for (auto parent = parents.rbegin(); parent != parents.rend(); ++parent) {
    if (parent->value > 0 && parent->value < 2 * d) {
      add(d + 2 - smallerRoot(d, parent->value), parent->multiplicity);
    }
  }
  add(d + 2, runs.odd);
  return values;
}

}  // namespace

std::vector<Eigenvalue> simplexSpectrum(const SimplexProblem& problem, std::size_t count) {
  const Simplex& simplex = checked(problem).simplex;
  const int d = simplex.corners();
  const int held = heldCount(d, problem.corners);
  std::vector<Eigenvalue> values = cellSpectrum(simplex, held, count);

  if (problem.method == Method::FiniteDifferences) {
    // The vertex graph shares the eigenvalues below 2d. Its other modes have zero cell means.
    if (!values.empty() && values.back().value == 2 * d) values.pop_back();
    if (values.size() < count) {
      std::size_t rest = problem.unknowns() - held;
      for (const Eigenvalue& value : values) rest -= value.multiplicity;
      if (rest > 0) values.push_back({2.0 * d, static_cast<std::uint32_t>(rest)});
    }
  }
  const double rate = simplex.rate();
  for (Eigenvalue& value : values) value.value *= rate;
  return values;
}

}  // namespace sierpinski
