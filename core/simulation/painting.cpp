#include "core/simulation/painting.hpp"

#include <algorithm>

#include "core/simplex/vertex_graph.hpp"
#include "core/simulation/frame.hpp"

namespace sierpinski {
namespace {

class Brush {
 public:
  Brush(const Dab& dab, const Problem& problem, Field& u)
      : dab_(dab),
        problem_(problem),
        u_(u),
        centre_(problem.simplex.atLevel(dab.at.address.level).centre(dab.at.address.cell)) {}

  /// Descends only into cells that the rim of the brush crosses.
  void paint(Address address) {
    const Simplex level = problem_.simplex.atLevel(address.level);
    const double distance = length(level.centre(address.cell) - centre_);
    const double size = std::ldexp(1.0, -address.level);
    const bool solved = address.level == problem_.simplex.level();
    const double margin = solved ? 0 : size;
    if (distance + margin <= dab_.radius) {
      fill(address);
    } else if (!solved && distance - margin <= dab_.radius) {
      for (int child = 0; child < level.corners(); ++child) {
        paint({address.level + 1, address.cell * level.corners() + child});
      }
    }
  }

  void fill(Address address) {
    const Simplex& simplex = problem_.simplex;
    const Cell first = cellAt(simplex, address);
    const std::size_t count = simplex.atLevel(std::max(0, simplex.level() - address.level)).cells();
    if (problem_.method == Method::FiniteVolumes) {
      std::fill_n(u_.begin() + first, count, dab_.temperature);
      return;
    }
    for (Cell cell = first; cell < first + count; ++cell) {
      for (int corner = 0; corner < simplex.corners(); ++corner) {
        u_[vertices::index(simplex, cell, corner)] = dab_.temperature;
      }
    }
  }

 private:
  const Dab& dab_;
  const Problem& problem_;
  Field& u_;
  Point centre_;
};

}  // namespace

void applyDab(const Dab& dab, const Problem& problem, Field& u) {
  if (dab.kind == Dab::Kind::Brush) {
    Brush brush(dab, problem, u);
    brush.fill(dab.at.address);  // However small the brush, it paints the cell it is on.
    brush.paint({});
  } else {
    const Problem unheld{problem.simplex, allCorners(insulated), problem.method};
    const Field spline = startField(SplineStart{dab.at}, unheld);
    for (std::size_t i = 0; i < u.size(); ++i) u[i] += dab.temperature * spline[i];
  }
  if (problem.method == Method::FiniteDifferences) vertices::holdCorners(problem, u);
}

}  // namespace sierpinski
