#include "core/simulation/touches.hpp"

#include <algorithm>

#include "core/math/vertex_graph.hpp"
#include "core/simulation/frame.hpp"

namespace sierpinski {
namespace {

class Brush {
 public:
  Brush(const Touch& touch, const Problem& problem, Field& u)
      : touch_(touch),
        problem_(problem),
        u_(u),
        centre_(problem.simplex.atLevel(touch.at.address.level).centre(touch.at.address.cell)) {}

  /// Descends only into cells that the rim of the brush crosses.
  void paint(Address address) {
    const Simplex level = problem_.simplex.atLevel(address.level);
    const double distance = length(level.centre(address.cell) - centre_);
    const double size = std::ldexp(1.0, -address.level);
    const bool solved = address.level == problem_.simplex.level();
    const double margin = solved ? 0 : size;
    if (distance + margin <= touch_.radius) {
      fill(address);
    } else if (!solved && distance - margin <= touch_.radius) {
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
      std::fill_n(u_.begin() + first, count, touch_.temperature);
      return;
    }
    for (Cell cell = first; cell < first + count; ++cell) {
      for (int corner = 0; corner < simplex.corners(); ++corner) {
        u_[vertices::index(simplex, cell, corner)] = touch_.temperature;
      }
    }
  }

 private:
  const Touch& touch_;
  const Problem& problem_;
  Field& u_;
  Point centre_;
};

}  // namespace

void applyTouch(const Touch& touch, const Problem& problem, Field& u) {
  if (touch.kind == Touch::Kind::Brush) {
    Brush brush(touch, problem, u);
    brush.fill(touch.at.address);  // However small the brush, it paints the cell it is on.
    brush.paint({});
  } else {
    const Problem unheld{problem.simplex, allCorners(insulated), problem.method};
    const Field spline = startField(SplineStart{touch.at}, unheld);
    for (std::size_t i = 0; i < u.size(); ++i) u[i] += touch.temperature * spline[i];
  }
  if (problem.method == Method::FiniteDifferences) vertices::holdCorners(problem, u);
}

}  // namespace sierpinski
