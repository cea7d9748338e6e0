#include "core/sparse/modes.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <Eigen/Eigenvalues>
#include <Spectra/SymEigsSolver.h>

#include "core/math/nested_cells.hpp"
#include "core/sparse/cholesky.hpp"
#include "core/sparse/square_modes.hpp"
#include "core/sparse/tall_matrix.hpp"

namespace sierpinski {
namespace {

constexpr std::size_t mostDenseCells = 1000;
constexpr std::size_t mostSparseModes = 100;

struct Mode {
  double value;
  Field cells;                   ///< Of norm 1. Those of a square are made only if they are wanted.
  std::array<int, 2> factors{};  ///< On a square, the numbers of its modes along x and y.
  const GraphPiece* piece = nullptr;
};

Eigen::Map<Eigen::VectorXd> asVector(Field& u) { return {u.data(), std::ssize(u)}; }

bool areAlike(double a, double b) { return std::abs(a - b) <= 1e-9 * std::max(a, b); }

/// uᵀ L u, which has twice the digits that u has.
Mode modeOf(const CellGraph& graph, const Eigen::VectorXd& u) {
  Mode mode{0, Field(u.begin(), u.end())};
  Field image(graph.size());
  graph.apply(mode.cells, 0, 1, image);
  mode.value = asVector(image).dot(u) / u.squaredNorm();
  return mode;
}

Mode constantMode(std::size_t cells) { return {0, Field(cells, 1 / std::sqrt(cells))}; }

Eigen::MatrixXd denseMatrix(const CellGraph& graph) {
  const auto size = static_cast<Eigen::Index>(graph.size());
  Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(size, size);
  graph.forEachTerm([&](Cell row, Cell column, double value) { matrix(row, column) += value; });
  return matrix;
}

std::vector<Mode> allModes(const CellGraph& graph) {
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(denseMatrix(graph));
  std::vector<Mode> modes;
  for (const auto& column : solver.eigenvectors().colwise()) modes.push_back(modeOf(graph, column));
  if (graph.holds.empty()) modes.front() = constantMode(graph.size());
  std::ranges::stable_sort(modes, {}, &Mode::value);
  return modes;
}

/// Ascending. The lowest `count` are complete, with their multiplicities.
std::vector<Mode> modesOfSquare(const CellGraph::Square& square, std::size_t count) {
  const RowModes alongX(square, 0);
  const RowModes alongY(square, 1);
  // The n² modes whose factors are below n are all lower than one that has a factor of 2n + 2,
  // unless a row has no such mode.
  const int most = std::min(2 * static_cast<int>(std::ceil(std::sqrt(count))) + 2, square.side);
  std::vector<Mode> modes;
  for (int x = 0; x < most; ++x) {
    for (int y = 0; y < most; ++y)
      modes.push_back({alongX.eigenvalue(x) + alongY.eigenvalue(y), {}, {x, y}});
  }
  std::ranges::stable_sort(modes, {}, &Mode::value);
  return modes;
}

Field cellsOf(const CellGraph::Square& square, std::array<int, 2> factors) {
  std::array<Field, 2> rows;
  for (const int axis : {0, 1}) {
    for (int i = 0; i < square.side; ++i)
      rows.at(axis).push_back(RowModes(square, axis).at(factors.at(axis), i));
  }
  Field cells;
  for (const Cell spot : square.spots)
    cells.push_back(rows[0][spot % square.side] * rows[1][spot / square.side]);
  return cells;
}

/// An operator as Spectra takes it.
struct Product {
  using Scalar = double;

  [[nodiscard]] Eigen::Index rows() const { return static_cast<Eigen::Index>(size); }
  [[nodiscard]] Eigen::Index cols() const { return rows(); }
  void perform_op(const double* in, double* out) const {  // NOLINT(readability-identifier-naming)
    apply({in, size}, {out, size});
  }

  std::size_t size;
  std::function<void(std::span<const double>, std::span<double>)> apply;
};

/// The eigenvectors of up to `count` of the largest eigenvalues, and of one at least. Of a multiple
/// eigenvalue it may find only some.
Eigen::MatrixXd dominantVectors(Product product, const Field& guess, Eigen::Index count,
                                double tolerance) {
  constexpr Eigen::Index mostRestarts = 500;
  Spectra::SymEigsSolver<Product> solver(product, count, std::max<Eigen::Index>(2 * count + 8, 20));
  solver.init(guess.data());
  if (solver.compute(Spectra::SortRule::LargestAlge, mostRestarts, tolerance) < count)
    throw std::runtime_error("Spectra did not converge");
  return solver.eigenvectors();
}

Field noiseOn(std::size_t cells, std::uint32_t seed) {
  Spectra::SimpleRandom<double> random(seed);
  const Eigen::VectorXd noise = random.random_vec(static_cast<Eigen::Index>(cells));
  return {noise.begin(), noise.end()};
}

std::size_t distinctAmong(std::span<const Mode> modes) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < modes.size(); ++i)
    count += i == 0 || !areAlike(modes[i - 1].value, modes[i].value) ? 1 : 0;
  return count;
}

/// Finds modes round by round, each beside those that it has.
class ModeSearch {
 public:
  ModeSearch(const CellGraph& graph, SpectrumBounds bounds, const ProgressToken& token)
      : graph_(graph),
        watch_(token),
        plan_(graph),
        factor_(plan_, shiftFor(bounds), {token.stop}),
        known_(static_cast<Eigen::Index>(graph.size()), mostFound) {
    if (graph.holds.empty()) keep(constantMode(graph.size()));
  }

  /// Ascending.
  [[nodiscard]] std::vector<Mode>& found() { return found_; }

  /// Finds up to `count` more. The lowest of them is the lowest that was left, so all below it are
  /// known with their multiplicities. Returns how many those are.
  std::size_t round(Eigen::Index count) {
    const Product product{graph_.size(), [this](std::span<const double> in, std::span<double> out) {
                            solveBeside(factor_, in, out);
                          }};
    Field guess = nextNoise();
    product.apply(guess, guess);
    const std::optional<Eigen::MatrixXd> alone = modeFarBelowTheRest(guess);
    const Eigen::MatrixXd vectors = alone ? *alone : dominantVectors(product, guess, count, 1e-12);
    std::vector<double> values;
    for (const auto& vector : vectors.colwise()) {
      values.push_back(keep(modeOf(graph_, vector)));
    }
    const double lowest = std::ranges::min(values);
    // The cube's symmetry makes three. More are copies of a mode that lives in one cell.
    constexpr std::ptrdiff_t mostBySymmetry = 3;
    const auto isLowest = [&](const Mode& mode) { return areAlike(mode.value, lowest); };
    if (std::ranges::count_if(found_, isLowest) > mostBySymmetry && plan_.isCheap())
      addCopiesOf(lowest);
    return std::ranges::find_if(found_, isLowest) - found_.begin();
  }

 private:
  static constexpr Eigen::Index mostFound = 4 * mostSparseModes;

  [[nodiscard]] double shiftFor(SpectrumBounds bounds) const {
    if (bounds.slowest > 0) return bounds.slowest;
    return smallestEigenvalue(graph_, bounds.fastest,
                              [&](double z) { return Cholesky::inverse(plan_, z, {watch_.stop}); });
  }

  Field nextNoise() { return noiseOn(graph_.size(), ++seed_); }

  double keep(Mode mode) {
    if (known_.columns() == mostFound)
      throw std::runtime_error("too many modes have one eigenvalue");
    known_.append(mode.cells);
    return found_
        .insert(std::ranges::upper_bound(found_, mode.value, {}, &Mode::value), std::move(mode))
        ->value;
  }

  void solveBeside(Cholesky& factor, std::span<const double> in, std::span<double> out) const {
    watch_.check();
    factor.solve(in, out);
    Eigen::Map<Eigen::VectorXd> column(out.data(), std::ssize(out));
    known_.addTo(column, -known_.overlaps(column));
  }

  /// Inverse iteration, for as long as it converges fast. A weak leak or a poor conductor can put
  /// one eigenvalue a million times below the next. Its mode would swamp Spectra's first vector.
  std::optional<Eigen::MatrixXd> modeFarBelowTheRest(Field u) {
    asVector(u).normalize();
    double change = HUGE_VAL;
    for (bool fast = true; fast;) {
      const Eigen::VectorXd before = asVector(u);
      solveBeside(factor_, u, u);
      asVector(u).normalize();
      const double last = std::exchange(change, (asVector(u) - before).norm());
      fast = change < last / 10;
    }
    if (change > 1e-9) return std::nullopt;
    return asVector(u);
  }

  /// A round finds only a few of the dozens that there may be. Solves with a shift right beside
  /// the eigenvalue make a new one out of any noise.
  void addCopiesOf(double value) {
    Cholesky near(plan_, -value * (1 - 1e-5), {watch_.stop});
    while (true) {
      Field u = nextNoise();
      for (int pass = 0; pass < 3; ++pass) solveBeside(near, u, u);
      Mode mode = modeOf(graph_, asVector(u).normalized());
      if (!areAlike(mode.value, value)) return;
      keep(std::move(mode));
    }
  }

  const CellGraph& graph_;
  const ProgressToken& watch_;
  Cholesky::Plan plan_;
  Cholesky factor_;
  TallMatrix known_;
  std::vector<Mode> found_;
  std::uint32_t seed_ = 0;
};

/// All modes up to some eigenvalue, ascending: at least `modeCount` of them, or as many as have
/// `valueCount` eigenvalues.
std::vector<Mode> lowestModes(const CellGraph& graph, SpectrumBounds bounds, std::size_t modeCount,
                              std::size_t valueCount, const ProgressToken& token) {
  token.report(0);
  if (graph.size() <= mostDenseCells) return allModes(graph);
  if (graph.square) {
    // A value comes at most once for each factor along x.
    const auto side = static_cast<std::size_t>(graph.square->side);
    return modesOfSquare(*graph.square,
                         std::min(modeCount, std::min(valueCount, side * side) * side));
  }
  ModeSearch search(graph, bounds, token);
  std::vector<Mode>& found = search.found();
  const auto partDone = [&](std::size_t modes) {
    return std::max(static_cast<double>(modes) / static_cast<double>(modeCount),
                    static_cast<double>(distinctAmong(std::span(found).first(modes))) /
                        static_cast<double>(valueCount));
  };
  std::size_t complete = 0;
  while (valueCount > 0 && partDone(complete) < 1) {
    token.report(partDone(complete));
    const double lacking =
        (1 - partDone(found.size())) *
        std::min(static_cast<double>(modeCount), 2 * static_cast<double>(valueCount));
    complete = search.round(static_cast<Eigen::Index>(std::clamp(lacking + 2, 4.0, 16.0)));
  }
  found.resize(complete);
  return std::move(found);
}

/// The lowest modes of all pieces together, ascending. Beyond the ones that are asked for, some may
/// be missing.
std::vector<Mode> lowestModes(std::span<const GraphPiece> pieces, std::size_t modeCount,
                              std::size_t valueCount, const ProgressToken& token) {
  std::vector<Mode> modes;
  const auto count = static_cast<double>(pieces.size());
  double done = 0;
  for (const GraphPiece& piece : pieces) {
    const double from = done++;
    for (Mode& mode : lowestModes(piece.graph, piece.bounds, modeCount, valueCount,
                                  token.part(from / count, done / count)))
      modes.emplace_back(std::move(mode)).piece = &piece;
  }
  std::ranges::stable_sort(modes, {}, &Mode::value);
  return modes;
}

}  // namespace

std::size_t reachableModes(std::size_t cells) {
  return cells <= mostDenseCells ? cells : mostSparseModes;
}

std::vector<Eigenvalue> lowestEigenvalues(std::span<const GraphPiece> pieces, std::size_t count,
                                          const ProgressToken& token) {
  std::size_t unknowns = 0;
  for (const GraphPiece& piece : pieces) unknowns += piece.graph.size();
  const bool square = pieces.size() == 1 && pieces.front().graph.square;
  const std::size_t reach = square ? unknowns : reachableModes(unknowns);
  const std::vector<Mode> modes = lowestModes(pieces, reach, count, token);
  std::vector<Eigenvalue> values;
  for (std::size_t i = 0; i < modes.size(); ++i) {
    if (i == 0 || !areAlike(modes[i - 1].value, modes[i].value)) {
      if (values.size() == count || i >= reach) break;
      values.push_back({modes[i].value, 0});
    }
    ++values.back().multiplicity;
  }
  return values;
}

Eigenspace eigenspaceOf(std::span<const GraphPiece> pieces, std::size_t cells, std::size_t number,
                        const ProgressToken& token) {
  std::vector<Mode> modes = lowestModes(pieces, number, number, token);
  const double value = modes.at(number - 1).value;
  Eigenspace space{1, {}};
  for (Mode& mode : modes) {
    if (areAlike(mode.value, value)) {
      if (mode.cells.empty()) mode.cells = cellsOf(*mode.piece->graph.square, mode.factors);
      mode.piece->cells.scatter(std::exchange(mode.cells, {}), space.modes.emplace_back(cells));
    } else if (mode.value < value) {
      ++space.first;
    }
  }
  return space;
}

double smallestEigenvalue(const CellGraph& graph, double fastest,
                          const std::function<MatrixFunctions::Inverse(double z)>& inverseFor) {
  if (graph.size() == 1) return graph.holds.empty() ? fastest : denseMatrix(graph)(0, 0);
  constexpr double aboveRounding = 1e-15;
  const MatrixFunctions::Inverse inverse = inverseFor(aboveRounding * fastest);
  // Where heat can leave, the slowest mode has one sign, and so is near to a constant.
  Field u = graph.holds.empty() ? noiseOn(graph.size(), 1) : Field(graph.size(), 1);
  const auto tidy = [&] {
    if (graph.holds.empty()) asVector(u).array() -= asVector(u).mean();
    asVector(u).normalize();
  };
  tidy();
  for (int pass = 0; pass < (graph.holds.empty() ? 4 : 2); ++pass) {
    inverse(u);
    tidy();
  }
  return modeOf(graph, asVector(u)).value;
}

double largestEigenvalue(const CellGraph& graph, double bound) {
  constexpr std::size_t fewCells = 100;
  if (graph.size() <= fewCells)
    return std::min(bound,
                    denseMatrix(graph).selfadjointView<Eigen::Upper>().eigenvalues().maxCoeff());
  // Seen from just above, the top of the spectrum is spread out.
  constexpr double tolerance = 1e-7;
  const double above = bound * (1 + 1e-6);
  try {
    Cholesky factor(Cholesky::Plan(graph, -1), above);
    const Product inverse{graph.size(), [&](std::span<const double> in, std::span<double> out) {
                            factor.solve(in, out);
                          }};
    const double found =
        modeOf(graph, dominantVectors(inverse, noiseOn(graph.size(), 1), 1, tolerance)).value;
    return std::min(found + tolerance * (above - found), bound);
  } catch (const std::runtime_error&) {
    return bound;  // It gives a shorter step than need be, but a safe one.
  }
}

}  // namespace sierpinski
