#include <algorithm>
#include <numbers>
#include <utility>

#include "core/math/huge_pages.hpp"
#include "core/simplex/decimation.hpp"
#include "core/simplex/harmonic.hpp"
#include "core/simplex/problem.hpp"
#include "core/simplex/topology.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

Field intervalMode(const Simplex& simplex, const Corners& corners, std::size_t rank) {
  // The phase is reduced in integers, so that high modes keep every digit.
  const std::uint64_t period = 8 * simplex.cells();
  const std::uint64_t frequency = 2 * rank + heldCount(2, corners);
  Field u = zeroField(simplex.cells());
  for (std::uint64_t i = 0; i < u.size(); ++i) {
    const double angle = 2 * std::numbers::pi *
                         static_cast<double>((2 * i + 1) * frequency % period) /
                         static_cast<double>(period);
    u[i] = corners[0] ? std::sin(angle) : std::cos(angle);
  }
  return u;
}

std::vector<int> cornersWhere(int d, const Corners& corners, bool held) {
  std::vector<int> result;
  for (int i = 0; i < d; ++i) {
    if (corners[i].has_value() == held) result.push_back(i);
  }
  return result;
}

/// The pair 1 ≤ x < y < d of that number, in dictionary order.
std::pair<int, int> pairWithoutA(int d, std::size_t number) {
  auto rest = static_cast<int>(number);
  int x = 1;
  for (; rest >= d - 1 - x; ++x) rest -= d - 1 - x;
  return {x, x + 1 + rest};
}

/// Numbers `cells` cells from AB…B, so that the first mode lies in plain view, far from corners.
std::size_t fromMidEdge(int d, std::size_t cells, std::size_t number) {
  return cells == 1 ? 0 : (cornerStride(d, cells / d) + number) % cells;
}

/// Adds a unit flow along the side of a block of cells, from one of its corners to another.
void addFlow(int d, std::span<double> block, int from, int to) {
  if (std::ssize(block) == d) {
    block[from] += 1;
    block[to] -= 1;
    return;
  }
  const std::size_t size = block.size() / d;
  for (const int child : {from, to}) addFlow(d, block.subspan(child * size, size), from, to);
}

/// A mode of eigenvalue d + 2 is a flow without sources on the parents' graph. The loops around
/// holes, smallest first, and then the paths between held corners form a basis.
Field oddMode(const Simplex& simplex, const Corners& corners, std::size_t member) {
  const int d = simplex.corners();
  const std::size_t loops = (d - 1) * (d - 2) / 2;
  Field u = zeroField(simplex.cells());
  for (std::size_t size = d; size < u.size(); size *= d) {
    const std::size_t blocks = u.size() / (size * d);
    if (member < blocks * loops) {
      const std::size_t block = fromMidEdge(d, blocks, member / loops);
      const auto child = [&](int i) { return std::span(u).subspan((block * d + i) * size, size); };
      const auto [x, y] = pairWithoutA(d, member % loops);
      addFlow(d, child(0), y, x);
      addFlow(d, child(x), 0, y);
      addFlow(d, child(y), x, 0);
      return u;
    }
    member -= blocks * loops;
  }
  const std::vector<int> held = cornersWhere(d, corners, true);
  addFlow(d, u, held[0], held[member + 1]);
  return u;
}

/// The vertex of that index, in the order of vertices::index().
Vertex vertexAt(const Simplex& simplex, std::size_t index) {
  const int d = simplex.corners();
  if (index < static_cast<std::size_t>(d)) {
    const auto corner = static_cast<int>(index);
    return {{simplex.level(), simplex.cornerCell(corner)}, corner};
  }
  Vertex result;
  std::size_t current = d;
  forEachEdge(simplex, [&](std::size_t a, std::size_t b) {
    if (current++ != index) return;
    result.address = {simplex.level(), static_cast<Cell>(a)};
    while (simplex.neighbour(result.address.cell, result.corner) != b) ++result.corner;
  });
  return result;
}

/// A mode of eigenvalue d gives each vertex of the parents a value, with zero sum in each parent.
/// Alternating squares inside one grandparent, and then one mode around each free vertex of the
/// grandparents, form a basis.
Field evenMode(const Simplex& simplex, const Corners& corners, std::size_t member) {
  const int d = simplex.corners();
  const std::vector<int> free = cornersWhere(d, corners, false);
  Field u = zeroField(simplex.cells());
  if (simplex.level() == 1) {
    u[free[0]] = 1;
    u[free[member + 1]] = -1;
    return u;
  }

  const auto set = [&](std::size_t grandparent, int x, int y, double value) {
    u[(grandparent * d + x) * d + y] = u[(grandparent * d + y) * d + x] = value;
  };
  const Simplex grandparents = simplex.atLevel(simplex.level() - 2);
  const std::size_t squares = d * (d - 3) / 2;
  if (member < grandparents.cells() * squares) {
    const std::size_t cell = fromMidEdge(d, grandparents.cells(), member / squares);
    const auto [x, y] = pairWithoutA(d, member % squares + 1);
    const int other = x == 1 ? 2 : 1;
    set(cell, x, y, 1);
    set(cell, y, 0, -1);
    set(cell, 0, other, 1);
    set(cell, other, x, -1);
    return u;
  }

  member -= grandparents.cells() * squares;
  const std::size_t inner = (grandparents.cells() - 1) * d / 2;
  const std::size_t vertex = member < inner ? d + member : free[member - inner];
  for (const SplinePiece& piece : splinePieces(d, vertexAt(grandparents, vertex))) {
    const int x = (piece.corner + 1) % d;
    const int y = (piece.corner + 2) % d;
    set(piece.address.cell, piece.corner, piece.corner, 2);
    set(piece.address.cell, piece.corner, x, -1);
    set(piece.address.cell, piece.corner, y, -1);
    set(piece.address.cell, x, y, 1);
  }
  return u;
}

/// The mode (d + 1 − x) Q v + S Q v of `simplex`, from the mode v of the level above.
Field extendMode(const Simplex& simplex, const Corners& corners, const Field& v, double x) {
  const int d = simplex.corners();
  Field u = zeroField(simplex.cells());
  for (std::size_t i = 0; i < v.size(); ++i) std::fill_n(&u[i * d], d, v[i]);
  const double own = d + 1 - x;
  forEachPartnerPair(simplex, [&](std::size_t a, std::size_t b) {
    const double first = u[a];
    u[a] = own * first + u[b];
    u[b] = own * u[b] + first;
  });
  for (int i = 0; i < d; ++i) u[simplex.cornerCell(i)] *= corners[i] ? own - 1 : own + 1;
  return u;
}

Field fractalMode(const Simplex& simplex, const Corners& corners, std::size_t rank) {
  const Lineage line = lineage(simplex, heldCount(simplex.corners(), corners), rank);
  const Simplex first = simplex.atLevel(line.firstLevel);
  Field u{1};
  if (line.origin == Lineage::Origin::Even) u = evenMode(first, corners, line.member);
  if (line.origin == Lineage::Origin::Odd) u = oddMode(first, corners, line.member);
  for (int level = line.firstLevel + 1; level <= simplex.level(); ++level) {
    u = extendMode(simplex.atLevel(level), corners, u, line.eigenvalues[level - line.firstLevel]);
  }
  return u;
}

}  // namespace

Field simplexEigenmode(const Simplex& simplex, const Corners& corners, std::size_t number) {
  if (number < 1 || number > simplex.cells()) {
    throw InputError(Message::tr("Level %1 has no mode %2: use 1 to %3.")
                         .arg(simplex.level())
                         .arg(number)
                         .arg(simplex.cells()));
  }
  Field u = simplex.corners() == 2 ? intervalMode(simplex, corners, number - 1)
                                   : fractalMode(simplex, corners, number - 1);

  // Where both signs reach the peak, rounding must not choose: the levels would disagree.
  const auto [low, high] = std::minmax_element(u.begin(), u.end());
  const double peak = -*low > *high * (1 + 1e-9) ? *low : *high;
  for (double& value : u) value = std::max(value / peak, -1.0) + 0.0;  // The sum turns −0 into 0.
  return u;
}

}  // namespace sierpinski
