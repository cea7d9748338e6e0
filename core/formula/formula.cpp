#include "core/formula/formula.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "core/domain/simplex_problem.hpp"
#include "core/formula/decimal_commas.hpp"
#include "core/formula/parser.hpp"
#include "core/io/text.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

/// A formula that has been read, for one thread.
class CompiledFormula {
 public:
  explicit CompiledFormula(const std::string& text) {
    const std::size_t length = characterCount(text);
    if (length > maxFormulaLength) {
      throw InputError(Message::tr("The formula has %1 characters. The limit is %2.")
                           .arg(length)
                           .arg(maxFormulaLength));
    }
    result_ = formula::parse(formula::withDecimalCommas(formula::tokensOf(text)), expression_);
  }

  Field at(std::span<const Point> points) { return expression_.evaluate(result_, points); }

 private:
  formula::Expression expression_;
  formula::Expression::Term result_{};
};

/// Means of a formula under the self-similar measure.
///
/// A random point of a cell is (1 − r) Σ r^k v_k for independent random fixed points v_k, so its
/// covariance is (1 − r) / (1 + r) of theirs. Equal weights at the fixed points, drawn towards
/// their centroid by the root of that, therefore integrate quadratics exactly, and touch no edge of
/// the cell.
class CellQuadrature {
 public:
  CellQuadrature(const Shape& shape, const std::string& formula)
      : formula_(formula), ratio_(shape.ratio), variance_((1 - ratio_) / (1 + ratio_)) {
    for (const Point fixed : shape.fixedPoints) spokes_.push_back(fixed - shape.middle);
    for (const Point spoke : spokes_) centroid_ = centroid_ + 1.0 / shape.children() * spoke;
    if (length(centroid_) < 1e-12) centroid_ = {};
  }

  /// The means over the cells with these centres and this edge, from their parts `depth` levels
  /// down.
  Field means(std::span<const Point> centres, double edge, int depth) {
    const std::size_t count = spokes_.size();
    const std::vector<Point> points = depth == 0 ? nodes(centres, edge, std::sqrt(variance_))
                                                 : around(centres, edge * (1 - ratio_));
    const Field parts = depth == 0 ? formula_.at(points) : means(points, edge * ratio_, depth - 1);

    Field result(centres.size());
    for (std::size_t cell = 0; cell < result.size(); ++cell) {
      // Summing differences keeps a constant exact.
      const double first = parts[cell * count];
      double excess = 0;
      for (std::size_t i = 1; i < count; ++i) excess += parts[cell * count + i] - first;
      result[cell] = first + excess / static_cast<double>(count);
    }
    return result;
  }

  /// The same means, undivided, by a rule of the same order whose nodes are the centroid and nearly
  /// the fixed points. A jump cannot cross a cell without coming between those.
  Field meansFromTheRim(std::span<const Point> centres, double edge) {
    constexpr double nearly = 0.99;
    const Field rim = formula_.at(nodes(centres, edge, nearly));
    const double weight = variance_ / (nearly * nearly * static_cast<double>(spokes_.size()));
    std::vector<Point> centroids(centres.begin(), centres.end());
    for (Point& centre : centroids) centre = centre + edge * centroid_;
    const Field middle = formula_.at(centroids);
    Field result = middle;
    for (std::size_t i = 0; i < rim.size(); ++i)
      result[i / spokes_.size()] += weight * (rim[i] - middle[i / spokes_.size()]);
    return result;
  }

 private:
  [[nodiscard]] std::vector<Point> around(std::span<const Point> centres, double reach) const {
    std::vector<Point> points;
    points.reserve(centres.size() * spokes_.size());
    for (const Point centre : centres) {
      for (const Point spoke : spokes_) points.push_back(centre + reach * spoke);
    }
    return points;
  }

  /// The fixed points of those cells, at this part of their distance from the centroid.
  [[nodiscard]] std::vector<Point> nodes(std::span<const Point> centres, double edge,
                                         double part) const {
    std::vector<Point> points = around(centres, edge * part);
    for (Point& point : points) point = point + edge * (1 - part) * centroid_;
    return points;
  }

  CompiledFormula formula_;
  double ratio_;
  double variance_;            ///< Of a cell's points, in parts of that of its fixed points.
  std::vector<Point> spokes_;  ///< From the middle of the shape to its fixed points.
  Point centroid_;  ///< Their mean, which only a lopsided shape has away from its middle.
};

/// Coarse cells are split for as long as the whole field takes a few milliseconds.
int quadratureDepth(const Domain& domain) {
  constexpr std::size_t affordableNodes = std::size_t{1} << 16;
  const std::size_t d = domain.shape().children();
  int depth = 0;
  for (std::size_t nodes = domain.cells() * d * d; nodes <= affordableNodes; nodes *= d) ++depth;
  return depth;
}

std::vector<Point> centresOf(const Domain& domain, Cell first, Cell end) {
  std::vector<Point> centres;
  for (Cell cell = first; cell < end; ++cell) centres.push_back(domain.centre(cell));
  return centres;
}

/// Calls `work(first, end)` on a few cells at a time.
void forEachBlock(const Domain& domain, const std::stop_token& stop, const auto& work) {
  constexpr Cell block = 256;
  const auto cells = static_cast<Cell>(domain.cells());
  for (Cell first = 0; first < cells; first += block) {
    if (stop.stop_requested()) throw Cancelled();
    work(first, std::min(first + block, cells));
  }
}

}  // namespace

void checkFormula(const std::string& formula) { const CompiledFormula compiled(formula); }

std::optional<Message> doubtAbout(const std::string& formula) {
  return formula::doubtfulComma(formula::tokensOf(formula));
}

Field formulaField(const Domain& domain, const std::string& formula, const std::stop_token& stop) {
  CellQuadrature quadrature(domain.shape(), formula);
  Field u;
  u.reserve(domain.cells());
  forEachBlock(domain, stop, [&](Cell first, Cell end) {
    for (const double mean : quadrature.means(centresOf(domain, first, end), domain.cellSize(),
                                              quadratureDepth(domain))) {
      if (!std::isfinite(mean)) {
        throw InputError(Message::tr("The formula has no finite value in cell %1.")
                             .arg(domain.address(static_cast<Cell>(u.size()))));
      }
      u.push_back(mean);
    }
  });
  return u;
}

Estimate formulaIntegral(const Domain& domain, const CellSet& cells, const std::string& formula,
                         const std::stop_token& stop) {
  CellQuadrature quadrature(domain.shape(), formula);
  const Domain parts = domain.atLevel(
      std::min(domain.level() + quadratureDepth(domain), domain.shape().deepestLevel));
  const double share = 1 / static_cast<double>(parts.cells());
  const auto partsInACell = static_cast<Cell>(parts.cells() / domain.cells());
  Estimate mean;
  forEachBlock(parts, stop, [&](Cell first, Cell end) {
    std::vector<Point> centres;
    for (Cell part = first; part < end; ++part) {
      if (cells.contains(part / partsInACell)) centres.push_back(parts.centre(part));
    }
    if (centres.empty()) return;
    const Field ours = quadrature.means(centres, parts.cellSize(), 0);
    const Field other = quadrature.meansFromTheRim(centres, parts.cellSize());
    mean.value += share * std::reduce(ours.begin(), ours.end());
    // Across a jump, our rule may be a little further from the truth than from the other.
    for (std::size_t i = 0; i < ours.size(); ++i)
      mean.error += std::isfinite(other[i]) ? 2 * share * std::abs(ours[i] - other[i]) : 0;
  });
  return mean;
}

Field formulaAtVertices(const Domain& domain, const std::string& formula,
                        const std::stop_token& stop) {
  CompiledFormula compiled(formula);
  Field u(DomainProblem{.domain = domain, .method = Method::FiniteDifferences}.unknowns());
  forEachBlock(domain, stop, [&](Cell first, Cell end) {
    std::vector<Vertex> owned;  // By the first of the two cells that share each.
    std::vector<Point> points;
    for (Cell cell = first; cell < end; ++cell) {
      for (int corner = 0; corner < domain.shape().cornerCount(); ++corner) {
        const Contact contact = contactOf(domain, cell, corner);
        if (contact.count > 0 && contact.sides[0].cell < cell) continue;
        owned.push_back({{domain.level(), cell}, corner});
        points.push_back(cornerOf(domain, cell, corner));
      }
    }
    const Field values = compiled.at(points);
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (!std::isfinite(values[i])) {
        throw InputError(Message::tr("The formula has no finite value at vertex %1.")
                             .arg(toString(owned[i], domain.shape())));
      }
      u[vertexIndex(domain, owned[i].address.cell, owned[i].corner)] = values[i];
    }
  });
  return u;
}

}  // namespace sierpinski
