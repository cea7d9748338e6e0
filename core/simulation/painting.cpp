#include "core/simulation/painting.hpp"

#include <algorithm>
#include <numbers>

#include "core/domain/simplex_problem.hpp"
#include "core/math/huge_pages.hpp"

namespace sierpinski {
namespace {

class Brush {
 public:
  Brush(const Touch& touch, const Problem& problem, std::span<double> u)
      : touch_(touch),
        problem_(problem),
        u_(u),
        centre_(problem.domain.atLevel(touch.at.address.level).centre(touch.at.address.cell)) {}

  /// Descends only into cells that the rim of the brush crosses.
  void paint(Address address) {
    const Domain level = problem_.domain.atLevel(address.level);
    const double distance = length(level.centre(address.cell) - centre_);
    const double size = level.cellSize();
    const bool solved = address.level == problem_.domain.level();
    const double margin = solved ? 0 : size;
    if (distance + margin <= touch_.radius) {
      fill(address);
    } else if (!solved && distance - margin <= touch_.radius) {
      const int children = level.shape().children();
      for (int child = 0; child < children; ++child)
        paint({address.level + 1, address.cell * children + child});
    }
  }

  void fill(Address address) {
    const Domain& domain = problem_.domain;
    const Cell first = cellAt(domain, address);
    const std::size_t count = domain.atLevel(std::max(0, domain.level() - address.level)).cells();
    if (problem_.method == Method::FiniteVolumes) {
      std::fill_n(u_.begin() + first, count, touch_.temperature);
      return;
    }
    for (Cell cell = first; cell < first + count; ++cell) {
      for (int corner = 0; corner < domain.shape().cornerCount(); ++corner) {
        u_[vertexIndex(domain, cell, corner)] = touch_.temperature;
      }
    }
  }

 private:
  const Touch& touch_;
  const Problem& problem_;
  std::span<double> u_;
  Point centre_;
};

/// cos² of the distance from the touch's cell, down to 0 at its radius. It is at least as wide as a
/// cell.
Field bumpOf(const Touch& touch, const Domain& domain) {
  const Point centre = domain.atLevel(touch.at.address.level).centre(touch.at.address.cell);
  const double radius = std::max(touch.radius, domain.cellSize());
  const Shape& shape = domain.shape();
  Field bump = zeroField(domain.cells());
  const auto visit = [&](const auto& self, Address address, Point middle, double size) -> void {
    const double distance = length(middle - centre);
    if (address.level == domain.level()) {
      if (distance < radius)
        bump[address.cell] = std::pow(std::cos(std::numbers::pi / 2 * distance / radius), 2);
    } else if (distance - size < radius) {
      for (int child = 0; child < shape.children(); ++child)
        self(self, Address{address.level + 1, address.cell * shape.children() + child},
             middle + size * shape.childOffset(child), size * shape.ratio);
    }
  };
  visit(visit, {}, shape.middle, 1);
  return bump;
}

}  // namespace

void applyTouch(const Touch& touch, const Problem& problem, std::span<double> u) {
  if (touch.kind == Touch::Kind::Brush) {
    Brush brush(touch, problem, u);
    brush.fill(touch.at.address);  // However small the brush, it paints the cell it is on.
    brush.paint({});
  } else if (touch.kind == Touch::Kind::Pluck) {
    const Field bump = unknownsOf(problem, bumpOf(touch, problem.domain));
    for (std::size_t i = 0; i < u.size(); ++i) u[i] += touch.temperature * bump[i];
  } else {
    const Field spline = splineOn(problem, touch.at);
    for (std::size_t i = 0; i < u.size(); ++i) u[i] += touch.temperature * spline[i];
  }
  constrain(problem, u);
}

}  // namespace sierpinski
