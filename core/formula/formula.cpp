#include "core/formula/formula.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "core/formula/decimal_commas.hpp"
#include "core/formula/parser.hpp"
#include "core/io/text.hpp"
#include "core/simplex/vertex_graph.hpp"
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
/// A random point of a cell is Σ 2^-k v_k for independent random corners v_k, so its covariance
/// is Σ 4^-k = 1/3 of the corners'. Equal weights at the corners drawn towards the centre by 1/√3
/// therefore integrate quadratics exactly, and touch no edge of the cell.
class CellQuadrature {
 public:
  CellQuadrature(const Simplex& simplex, const std::string& formula)
      : formula_(formula), corners_(simplex.corners()) {
    const Point centre = simplex.atLevel(0).centre(0);
    for (int i = 0; i < corners_; ++i) spokes_[i] = simplex.corner(i) - centre;
  }

  /// The means over the cells with these centres and this edge, from their parts `depth` levels
  /// down.
  Field means(std::span<const Point> centres, double edge, int depth) {
    const double reach = depth == 0 ? edge * std::numbers::inv_sqrt3 : edge / 2;
    std::vector<Point> points;
    points.reserve(centres.size() * corners_);
    for (const Point centre : centres) {
      for (int i = 0; i < corners_; ++i) points.push_back(centre + reach * spokes_[i]);
    }
    const Field parts = depth == 0 ? formula_.at(points) : means(points, edge / 2, depth - 1);

    Field result(centres.size());
    for (std::size_t cell = 0; cell < result.size(); ++cell) {
      // Summing differences keeps a constant exact.
      const double first = parts[cell * corners_];
      double excess = 0;
      for (int i = 1; i < corners_; ++i) excess += parts[cell * corners_ + i] - first;
      result[cell] = first + excess / corners_;
    }
    return result;
  }

 private:
  CompiledFormula formula_;
  int corners_;
  std::array<Point, maxCorners> spokes_;  ///< From the simplex's centre to its corners.
};

/// Coarse cells are split for as long as the whole field takes a few milliseconds.
int quadratureDepth(const Simplex& simplex) {
  constexpr std::size_t affordableNodes = std::size_t{1} << 16;
  const std::size_t d = simplex.corners();
  int depth = 0;
  for (std::size_t nodes = simplex.cells() * d * d; nodes <= affordableNodes; nodes *= d) ++depth;
  return depth;
}

/// Calls `work(first, end)` on a few cells at a time.
void forEachBlock(const Simplex& simplex, const std::stop_token& stop, const auto& work) {
  constexpr Cell block = 256;
  const auto cells = static_cast<Cell>(simplex.cells());
  for (Cell first = 0; first < cells; first += block) {
    if (stop.stop_requested()) throw Cancelled();
    work(first, std::min(first + block, cells));
  }
}

}  // namespace

void checkFormula(const std::string& formula) { const CompiledFormula compiled(formula); }

Field formulaField(const Simplex& simplex, const std::string& formula,
                   const std::stop_token& stop) {
  CellQuadrature quadrature(simplex, formula);
  Field u;
  u.reserve(simplex.cells());
  forEachBlock(simplex, stop, [&](Cell first, Cell end) {
    std::vector<Point> centres;
    for (Cell cell = first; cell < end; ++cell) centres.push_back(simplex.centre(cell));
    for (const double mean :
         quadrature.means(centres, std::ldexp(1.0, -simplex.level()), quadratureDepth(simplex))) {
      if (!std::isfinite(mean)) {
        throw InputError(Message::tr("The formula has no finite value in cell %1.")
                             .arg(simplex.address(static_cast<Cell>(u.size()))));
      }
      u.push_back(mean);
    }
  });
  return u;
}

Field formulaAtVertices(const Simplex& simplex, const std::string& formula,
                        const std::stop_token& stop) {
  CompiledFormula compiled(formula);
  Field u(vertices::count(simplex));
  forEachBlock(simplex, stop, [&](Cell first, Cell end) {
    std::vector<Vertex> owned;  // By the first of the two cells that share each.
    std::vector<Point> points;
    for (Cell cell = first; cell < end; ++cell) {
      for (int corner = 0; corner < simplex.corners(); ++corner) {
        if (simplex.neighbour(cell, corner).value_or(cell) < cell) continue;
        owned.push_back({{simplex.level(), cell}, corner});
        points.push_back(simplex.vertex(cell, corner));
      }
    }
    const Field values = compiled.at(points);
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (!std::isfinite(values[i])) {
        throw InputError(Message::tr("The formula has no finite value at vertex %1.")
                             .arg(toString(owned[i], simplex.corners())));
      }
      u[vertices::index(simplex, owned[i].address.cell, owned[i].corner)] = values[i];
    }
  });
  return u;
}

}  // namespace sierpinski
