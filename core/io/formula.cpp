#include "core/io/formula.hpp"

#include <array>
#include <cmath>
#include <numbers>

#include "core/io/formula_parser.hpp"
#include "core/math/vertex_graph.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

/// Means of a formula under the self-similar measure.
///
/// A random point of a cell is Σ 2^-k v_k for independent random corners v_k, so its covariance
/// is Σ 4^-k = 1/3 of the corners'. Equal weights at the corners drawn towards the centre by 1/√3
/// therefore integrate quadratics exactly, and touch no edge of the cell.
class CellQuadrature {
 public:
  CellQuadrature(const Simplex& simplex, const std::string& formula)
      : parser_(formula), corners_(simplex.corners()) {
    const Point centre = simplex.atLevel(0).centre(0);
    for (int i = 0; i < corners_; ++i) spokes_[i] = simplex.corner(i) - centre;
  }

  /// The mean over the cell with this centre and edge, from its parts `depth` levels down.
  double mean(Point centre, double edge, int depth) {
    const auto part = [&](int i) {
      return depth == 0 ? parser_.valueAt(centre + edge * std::numbers::inv_sqrt3 * spokes_[i])
                        : mean(centre + edge / 2 * spokes_[i], edge / 2, depth - 1);
    };
    // Summing differences keeps a constant exact.
    const double first = part(0);
    double excess = 0;
    for (int i = 1; i < corners_; ++i) excess += part(i) - first;
    return first + excess / corners_;
  }

 private:
  FormulaParser parser_;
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

}  // namespace

void checkFormula(const std::string& formula) { const FormulaParser parser(formula); }

Field formulaField(const Simplex& simplex, const std::string& formula,
                   const std::stop_token& stop) {
  CellQuadrature quadrature(simplex, formula);
  const double edge = std::ldexp(1.0, -simplex.level());
  const int depth = quadratureDepth(simplex);
  Field u(simplex.cells());
  for (Cell cell = 0; cell < u.size(); ++cell) {
    if (stop.stop_requested()) throw Cancelled();
    u[cell] = quadrature.mean(simplex.centre(cell), edge, depth);
    if (!std::isfinite(u[cell])) {
      throw InputError(
          Message::tr("The formula has no finite value in cell %1.").arg(simplex.address(cell)));
    }
  }
  return u;
}

Field formulaAtVertices(const Simplex& simplex, const std::string& formula,
                        const std::stop_token& stop) {
  FormulaParser parser(formula);
  Field u(vertices::count(simplex), std::nan(""));
  for (Cell cell = 0; cell < simplex.cells(); ++cell) {
    if (stop.stop_requested()) throw Cancelled();
    for (int corner = 0; corner < simplex.corners(); ++corner) {
      double& value = u[vertices::index(simplex, cell, corner)];
      if (std::isnan(value)) value = parser.valueAt(simplex.vertex(cell, corner));
      if (!std::isfinite(value)) {
        const Vertex vertex{{simplex.level(), cell}, corner};
        throw InputError(Message::tr("The formula has no finite value at vertex %1.")
                             .arg(toString(vertex, simplex.corners())));
      }
    }
  }
  return u;
}

}  // namespace sierpinski
