#include "core/simplex/tiled_resolvent.hpp"

#include <algorithm>
#include <cmath>

#include "core/kernels/kernels.hpp"
#include "core/math/flush_subnormals.hpp"
#include "core/math/parallel.hpp"
#include "core/simplex/topology.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

using kernels::PoleWork;
using kernels::SmoothingPlan;
using kernels::TileShape;

/// Larger subtrees outgrow the cache, and smaller ones leave more to the scalar solve above them.
constexpr std::size_t smoothingRows = 1024;
/// The cells times poles that are worth waking a thread for.
constexpr std::size_t smoothingGrain = 1 << 16;

/// Numbers for each pole: a mean, work space for the means' solve, and d ports for each subtree.
std::size_t workPerPole(const TileShape& shape) { return (shape.d + 2) * shape.subtrees; }

template <class Number>
PoleWork<Number> planPole(const Simplex& simplex, const TileShape& shape, Number z, Number weight,
                          std::span<Number> work) {
  PoleWork<Number> pole{weight,
                        levelWeights(simplex, z),
                        {},
                        work.first(shape.subtrees),
                        work.subspan(2 * shape.subtrees, shape.ports.cells())};
  // A flux φ through a corner also moves the two values that drive it, which leaves
  // φ = jump · ∏ (z + d) / (z + d + 2). On level l it adds φ / (z₀ d^l) to f.
  Number source = 1.0 / z;
  for (int l = 0; l < shape.depth; ++l) {
    source *= (pole.levels[l].z + static_cast<double>(shape.d)) * pole.levels[l].exchange;
  }
  for (int l = 0; l < shape.depth; ++l, source /= static_cast<double>(shape.d)) {
    pole.inflow.push_back(source * pole.levels[l].own);
  }
  pole.inflow.push_back(source);
  return pole;
}

/// Solves for the subtrees' y, and turns each port's value into the jump across it.
template <class Number>
void coupleSubtrees(const TileShape& shape, const Corners& corners, PoleWork<Number>& pole) {
  // A corner's value is its port + reach · y, and `rest` is 1 − reach without the cancellation.
  Number reach = 1;
  Number rest = 0;
  for (int l = 0; l < shape.depth; ++l) {
    rest += reach * pole.levels[l].own;
    reach *= pole.levels[l].inherited;
  }
  const std::span<Number> y = pole.means;
  const std::span<Number> ports = pole.ports;
  const Number source = pole.inflow.back();

  withCorners(shape.d, [&](auto d) {
    forEachPartnerPair<d()>(shape.ports, [&](std::size_t a, std::size_t b) {
      const Number flow = source * (ports[b] - ports[a]);
      y[a / d()] += flow;
      y[b / d()] -= flow;
    });
  });
  for (int i = 0; i < shape.d; ++i) {
    const Cell port = shape.ports.cornerCell(i);
    if (corners[i])
      y[port / shape.d] += 2.0 * source * (corners[i].value_or(0) * rest - ports[port]);
  }

  smooth<Number>(shape.ports.atLevel(shape.ports.level() - 1), corners,
                 std::span(pole.levels).subspan(shape.depth), y, {y.data() + y.size(), y.size()});

  withCorners(shape.d, [&](auto d) {
    forEachPartnerPair<d()>(shape.ports, [&](std::size_t a, std::size_t b) {
      ports[a] = ports[b] - ports[a] + reach * (y[b / d()] - y[a / d()]);
      ports[b] = -ports[a];
    });
  });
  for (int i = 0; i < shape.d; ++i) {
    const Cell port = shape.ports.cornerCell(i);
    const Number value = ports[port] + reach * y[port / shape.d];
    ports[port] = ghost(corners[i], value) - value;
  }
}

/// Most tiles of a spike or of a heater are zero, and condense to zeros without any solve.
template <class Number>
bool condenseIfZero(const TileShape& shape, std::size_t tile, std::span<const double> u,
                    SmoothingPlan<Number>& plan) {
  const std::size_t first = shape.subtree(tile, 0);
  const std::size_t count = shape.subtree(tile, kernels::laneCount - 1) + 1 - first;
  const auto cells = u.subspan(first * shape.rows, count * shape.rows);
  if (cells.front() != 0) return false;
  const kernels::Moments moments = kernels::moments(cells);
  if (moments.minimum != 0 || moments.maximum != 0 || std::isnan(moments.sum)) return false;
  for (PoleWork<Number>& pole : plan.poles) {
    std::ranges::fill(pole.means.subspan(first, count), Number{});
    std::ranges::fill(pole.ports.subspan(first * shape.d, count * shape.d), Number{});
  }
  return true;
}

template <class Number>
void applyPlan(const TileShape& shape, const Corners& corners, SmoothingPlan<Number>& plan,
               std::span<double> u, const std::stop_token& stop) {
  const auto overTiles = [&](const auto& kernel) {
    const std::size_t work = plan.poles.size() * shape.rows * kernels::laneCount;
    parallelFor(shape.tiles, smoothingGrain / work, [&](std::size_t begin, std::size_t end) {
      const FlushSubnormals flush;
      const auto scratch = kernels::scratchRows(kernels::smoothingScratch(shape));
      for (std::size_t tile = begin; tile < end && !stop.stop_requested(); ++tile) {
        kernel(tile, scratch.get());
      }
    });
    if (stop.stop_requested()) throw Cancelled();
  };

  overTiles([&](std::size_t tile, kernels::Row* scratch) {
    if (!condenseIfZero(shape, tile, u, plan))
      kernels::condense(shape, tile, u.data(), plan, scratch);
  });
  const std::size_t grain = shape.subtrees < 512 ? plan.poles.size() : 1;
  parallelFor(plan.poles.size(), grain, [&](std::size_t begin, std::size_t end) {
    const FlushSubnormals flush;
    for (std::size_t i = begin; i < end; ++i) coupleSubtrees(shape, corners, plan.poles[i]);
  });
  overTiles([&](std::size_t tile, kernels::Row* scratch) {
    kernels::expand(shape, tile, u.data(), plan, scratch);
  });
}

template <class Number>
Number smoothSingleCell(const Simplex& simplex, const Corners& corners, Number z, Number f) {
  smooth<Number>(simplex, corners, levelWeights(simplex, z), {&f, 1}, {});
  return f;
}

}  // namespace

TiledResolvent::TiledResolvent(const Simplex& simplex) : simplex_(simplex) {
  if (simplex.level() == 0) return;
  // At least 16 subtrees, so that most lanes are busy.
  const std::size_t rows = std::min(smoothingRows, simplex.cells() / 16);
  shape_.emplace(simplex, std::max(levelWithin(simplex.corners(), rows), 1));
}

void TiledResolvent::step(const Corners& corners, std::span<double> u, double z, Mix mix,
                          std::int64_t count) {
  SmoothingPlan<double> plan{mix.given, {}};
  if (!shape_) {
    for (std::int64_t k = 0; k < count; ++k) {
      u[0] = mix.given * u[0] + mix.solved * smoothSingleCell(simplex_, corners, z, u[0]);
    }
    return;
  }
  realWork_.resize(workPerPole(*shape_));
  plan.poles.push_back(planPole<double>(simplex_, *shape_, z, mix.solved, realWork_));
  for (std::int64_t k = 0; k < count; ++k) applyPlan(*shape_, corners, plan, u, {});
}

void TiledResolvent::applyPoles(const Corners& corners, std::span<double> u, double direct,
                                std::span<const Pole> poles, const std::stop_token& stop) {
  if (!shape_) {
    Complex sum;
    for (const Pole& pole : poles) {
      sum += pole.weight * smoothSingleCell<Complex>(simplex_, corners, pole.z, u[0]);
    }
    u[0] = direct * u[0] + sum.real();
    return;
  }
  const std::size_t size = workPerPole(*shape_);
  complexWork_.resize(poles.size() * size);
  SmoothingPlan<Complex> plan{direct, {}};
  for (std::size_t i = 0; i < poles.size(); ++i) {
    plan.poles.push_back(planPole(simplex_, *shape_, poles[i].z, poles[i].weight,
                                  std::span(complexWork_).subspan(i * size, size)));
  }
  applyPlan(*shape_, corners, plan, u, stop);
}

}  // namespace sierpinski
