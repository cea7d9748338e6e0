#include "core/domain/sparse_problem.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <tuple>

#include <Eigen/Eigenvalues>

#include "core/domain/network.hpp"
#include "core/sparse/modes.hpp"
#include "core/sparse/square_modes.hpp"

namespace sierpinski {
namespace {

/// Without its spots.
CellGraph::Square squareOf(const DomainProblem& problem) {
  CellGraph::Square square{static_cast<int>(std::lround(1 / problem.domain.cellSize()))};
  for (std::size_t side = 0; side < square.held.size(); ++side)
    square.held[side] = problem.boundary[side].has_value();
  return square;
}

/// Holding a contact in place of joining its cells lowers no eigenvalue. So the largest of any
/// level is at most that of a coarser one, held all round, and that closes in on it quickly.
double largestBound(const DomainProblem& problem) {
  const Domain& domain = problem.domain;
  // Where L is 0, any bound will do.
  if (domain.level() == 0)
    return CellGraph::holdWeight *
           static_cast<double>(std::max<std::size_t>(graphOf(problem).holds.size(), 1));
  if (domain.shape().isSeparable()) {
    const CellGraph::Square square = squareOf(problem);
    return RowModes(square, 0).eigenvalue(square.side - 1) +
           RowModes(square, 1).eigenvalue(square.side - 1);
  }
  const double coarser = boundsOf({domain.atLevel(domain.level() - 1)}).fastest;
  if (domain.level() > domain.shape().quickLevel) return coarser;
  return largestEigenvalue(graphOf(problem), coarser);
}

/// On the shapes of the table, the slowest rate of decay changes little from level 1 on.
double smallestEstimate(const DomainProblem& problem) {
  if (problem.domain.shape().drawn) return 0;
  const Domain first = problem.domain.atLevel(1);
  const CellGraph graph = graphOf({first, problem.boundary});
  return lowestEigenvalues(graph, {}, 2, {}).at(graph.holds.empty() ? 1 : 0).value * first.rate() /
         problem.domain.rate();
}

/// A function of place that no symmetry keeps. Its squares line modes up with the axes, and its
/// slopes tell apart those that live in different parts.
double unevenWeight(Point offset) {
  const auto [x, y, z] = offset;
  return -(x * x + 0.37 * y * y + 0.13 * z * z) + 0.031 * x + 0.017 * y + 0.007 * z;
}

/// The window asks for bounds at every edit, and the answers never change.
struct KnownBounds {
  using Key = std::tuple<std::string, int, unsigned>;

  static KnownBounds& all() {
    static KnownBounds known;
    return known;
  }

  static Key keyOf(const DomainProblem& problem) {
    const Shape& shape = problem.domain.shape();
    unsigned held = 0;
    for (int part = 0; part < shape.legCount(); ++part)
      held |= problem.boundary[part] ? 1U << part : 0;
    return {shape.name, problem.domain.level(), held};
  }

  std::mutex mutex;
  std::map<Key, SpectrumBounds> bounds;
};

}  // namespace

CellGraph graphOf(const DomainProblem& problem) {
  const Domain& domain = problem.domain;
  CellGraph graph{domain.shape().legCount()};
  graph.neighbours.reserve(domain.cells() * graph.legs);
  if (domain.shape().isSeparable()) graph.square = squareOf(problem);
  if ((domain.shape().dimension == 3 && domain.shape().hasSides()) || graph.square) {
    for (Cell cell = 0; cell < domain.cells(); ++cell) {
      const Point centre = 1 / domain.cellSize() * domain.centre(cell);
      const auto whole = [](double x) { return static_cast<std::int16_t>(x); };
      const CellGraph::Place place{whole(centre.x), whole(centre.y), whole(centre.z)};
      graph.square ? graph.square->spots.push_back(place[0] + graph.square->side * place[1])
                   : graph.places.push_back(place);
    }
  }
  static_assert(CellGraph::holdWeight == Junction::legWeight);
  Network(problem).forEachJunction([&](const Junction& junction) {
    const bool plain = junction.linkWeight() == 1;
    graph.neighbours.push_back(plain ? junction.others.sides[0].cell : junction.cell);
    if (junction.held) graph.holds.push_back({junction.cell, *junction.held});
    if (plain) return;
    for (const Contact::Side& other : junction.others)
      graph.links.push_back({junction.cell, other.cell, junction.linkWeight()});
  });
  return graph;
}

std::optional<SpectrumBounds> knownBounds(const DomainProblem& problem) {
  KnownBounds& known = KnownBounds::all();
  const std::scoped_lock lock(known.mutex);
  const auto found = known.bounds.find(KnownBounds::keyOf(problem));
  return found == known.bounds.end() ? std::nullopt : std::optional(found->second);
}

SpectrumBounds boundsOf(const DomainProblem& problem) {
  if (const auto bounds = knownBounds(problem)) return *bounds;
  // Outside the lock, so that no thread waits for another's work.
  const DomainProblem own{problem.domain.inUnit(TimeUnit::Own), problem.boundary};
  const SpectrumBounds bounds{smallestEstimate(own), largestBound(own)};
  KnownBounds& known = KnownBounds::all();
  const std::scoped_lock lock(known.mutex);
  known.bounds.emplace(KnownBounds::keyOf(problem), bounds);
  return bounds;
}

Field sparseEigenmode(const DomainProblem& problem, std::size_t number, const Watch& watch) {
  const Domain& domain = problem.domain;
  const Eigenspace space = eigenspaceOf(graphOf(problem), boundsOf(problem), number, watch);
  const auto cells = static_cast<Eigen::Index>(domain.cells());
  Eigen::MatrixXd modes(cells, space.modes.size());
  for (Eigen::Index i = 0; i < modes.cols(); ++i)
    modes.col(i) = Eigen::VectorXd::Map(space.modes[i].data(), cells);
  Eigen::VectorXd weights(cells);
  for (Cell cell = 0; cell < cells; ++cell)
    weights[cell] = unevenWeight(domain.centre(cell) - domain.shape().middle);

  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> within(modes.transpose() *
                                                              weights.asDiagonal() * modes);
  const Eigen::VectorXd mode =
      modes * within.eigenvectors().col(static_cast<Eigen::Index>(number - space.first));
  const double peak = mode.cwiseAbs().maxCoeff();
  // Of two equal peaks of opposite signs, rounding must not choose.
  const double first = *std::find_if(mode.begin(), mode.end(),
                                     [&](double u) { return std::abs(u) > (1 - 1e-6) * peak; });
  Field u(mode.begin(), mode.end());
  for (double& value : u) value /= std::copysign(peak, first);
  return u;
}

}  // namespace sierpinski
