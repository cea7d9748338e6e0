#include "core/domain/sparse_problem.hpp"

#include <algorithm>
#include <list>
#include <mutex>

#include <Eigen/Eigenvalues>

#include "core/domain/materials.hpp"
#include "core/domain/network.hpp"
#include "core/domain/pieces.hpp"
#include "core/domain/solving.hpp"
#include "core/sparse/modes.hpp"
#include "core/sparse/square_modes.hpp"

namespace sierpinski {
namespace {

/// Without its spots.
CellGraph::Square squareOf(const Problem& problem) {
  CellGraph::Square square{static_cast<int>(std::lround(1 / problem.domain.cellSize()))};
  for (std::size_t side = 0; side < square.held.size(); ++side)
    square.held[side] = problem.boundary[side].outside().has_value();
  return square;
}

/// Holding a contact in place of joining its cells lowers no eigenvalue. So the largest of any
/// level is at most that of a coarser one, held all round, and that closes in on it quickly.
double largestBound(const Problem& problem) {
  const Domain& domain = problem.domain;
  // Where L is 0, any bound will do.
  if (domain.level() == 0) {
    double sum = 0;
    for (const CellGraph::Hold& hold : graphOf(problem).holds) sum += hold.weight;
    return sum > 0 ? sum : Junction::plainWeight;
  }
  if (isSeparable(problem)) {
    const CellGraph::Square square = squareOf(problem);
    return RowModes(square, 0).eigenvalue(square.side - 1) +
           RowModes(square, 1).eigenvalue(square.side - 1);
  }
  // A simplex's own is known on every level.
  const Problem held{Domain(domain.shape(), domain.level() - (domain.shape().isSimplex() ? 0 : 1))};
  const double coarser =
      greatestConductivity(domain) * 2 / (held.domain.rate() * stepLimits(held).stable);
  if (domain.level() > domain.shape().quickLevel) return coarser;
  const double largest = largestEigenvalue(graphOf(problem), coarser);
  return largest > 1e-9 * coarser ? largest : coarser;
}

/// On the plain shapes of the table, the slowest rate of decay changes little from level 1 on.
double smallestEstimate(const Problem& problem) {
  if (problem.domain.shape().drawn || !isPlain(problem)) return 0;
  const Problem first{Domain(problem.domain.shape(), 1), problem.boundary};
  const std::array whole{GraphPiece{graphOf(first), {}, CellSet(first.domain.cells())}};
  return lowestEigenvalues(whole, 2, {}).at(whole[0].graph.holds.empty() ? 1 : 0).value *
         first.domain.rate() / unscaled(problem.domain).rate();
}

/// A function of place that no symmetry keeps. Its squares line modes up with the axes, and its
/// slopes tell apart those that live in different parts.
double unevenWeight(Point offset) {
  const auto [x, y, z] = offset;
  return -(x * x + 0.37 * y * y + 0.13 * z * z) + 0.031 * x + 0.017 * y + 0.007 * z;
}

/// The window asks for bounds at every edit, and the answers never change.
class KnownBounds {
 public:
  static KnownBounds& all() {
    static KnownBounds known;
    return known;
  }

  std::optional<SpectrumBounds> find(const Problem& problem) {
    const Problem key = keyOf(problem);
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find(entries_, key, &Entry::first);
    if (found == entries_.end()) return std::nullopt;
    entries_.splice(entries_.begin(), entries_, found);
    return found->second;
  }

  void add(const Problem& problem, SpectrumBounds bounds) {
    constexpr std::size_t mostKept = 256;
    const std::scoped_lock lock(mutex_);
    entries_.emplace_front(keyOf(problem), bounds);
    if (entries_.size() > mostKept) entries_.pop_back();
  }

 private:
  using Entry = std::pair<Problem, SpectrumBounds>;

  static Problem keyOf(Problem problem) {
    problem.domain = problem.domain.withDiffusivity(1);  // It multiplies c, and leaves L as it is.
    return onCells(withHomogeneousBoundary(std::move(problem)));
  }

  std::mutex mutex_;
  std::list<Entry> entries_;  // The last used first.
};

}  // namespace

CellGraph graphOf(const Problem& problem) {
  const Domain& domain = problem.domain;
  CellGraph graph{.legs = domain.shape().legCount(), .heaviest = greatestConductivity(domain)};
  graph.neighbours.reserve(domain.cells() * graph.legs);
  if (isSeparable(problem)) graph.square = squareOf(problem);
  if ((domain.shape().dimension == 3 && domain.shape().hasSides()) ||
      domain.shape().isSeparable()) {
    for (Cell cell = 0; cell < domain.cells(); ++cell) {
      const Point centre = 1 / domain.cellSize() * domain.centre(cell);
      const auto whole = [](double x) { return static_cast<std::int16_t>(x); };
      const CellGraph::Place place{whole(centre.x), whole(centre.y), whole(centre.z)};
      graph.square ? graph.square->spots.push_back(place[0] + graph.square->side * place[1])
                   : graph.places.push_back(place);
    }
  }
  Network(problem).forEachJunction([&](const Junction& junction) {
    const Cell cell = junction.own.cell;
    graph.neighbours.push_back(cell);
    if (junction.own.weight == 0) return;
    if (junction.outsideWeight > 0)
      graph.holds.push_back({cell, junction.outside, junction.holdWeight()});
    for (const Junction::Leg& other : junction.others()) {
      if (const double weight = junction.linkWeight(other);
          weight == 1 && graph.neighbours.back() == cell) {
        graph.neighbours.back() = other.cell;
      } else {
        graph.links.push_back({cell, other.cell, weight});
      }
    }
  });
  return graph;
}

std::vector<GraphPiece> graphPiecesOf(const Problem& problem) {
  const SpectrumBounds bounds = boundsOf(problem);
  std::vector<GraphPiece> pieces;
  if (!removesCells(problem.domain)) {
    pieces.push_back({graphOf(problem), bounds, CellSet(problem.domain.cells())});
    return pieces;
  }
  std::vector<CellSet> cells = connectedCells(problem.domain);
  std::vector<CellGraph> graphs = graphOf(problem).split(cells);
  for (std::size_t i = 0; i < cells.size(); ++i)
    pieces.push_back({std::move(graphs[i]), bounds, std::move(cells[i])});
  return pieces;
}

bool isSeparable(const Problem& problem) {
  return problem.domain.shape().isSeparable() && isPlain(problem);
}

std::optional<SpectrumBounds> knownBounds(const Problem& problem) {
  return KnownBounds::all().find(problem);
}

SpectrumBounds boundsOf(const Problem& problem) {
  if (const auto bounds = knownBounds(problem)) return *bounds;
  // Outside the lock, so that no thread waits for another's work.
  const SpectrumBounds bounds{smallestEstimate(problem), largestBound(problem)};
  KnownBounds::all().add(problem, bounds);
  return bounds;
}

Field sparseEigenmode(const Problem& problem, std::size_t number, const ProgressToken& token) {
  const Domain& domain = problem.domain;
  const Eigenspace space = eigenspaceOf(graphPiecesOf(problem), domain.cells(), number, token);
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
