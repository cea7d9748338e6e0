#include "core/simplex/resolvent.hpp"

#include <algorithm>

#include "core/simplex/topology.hpp"

namespace sierpinski {
namespace {

/// Past this size z leaves f unchanged to the last bit, and squaring it again could overflow.
constexpr double saturatedShift = 1e40;

template <int D, class Number>
void smoothLevel(const Simplex& simplex, const Corners& corners,
                 const LevelWeights<Number>* weights, Number* f, Number* work) {
  const LevelWeights<Number> level = *weights;
  if (simplex.level() == 0) {
    double source = 0;
    for (int i = 0; i < D; ++i) source += 2 * corners[i].value_or(0);
    const int held = heldCount(D, corners);
    if (held > 0) {
      const Number inverse = 1.0 / (level.z + 2.0 * held);
      f[0] = level.z * inverse * f[0] + inverse * source;
    }
    return;
  }

  const std::size_t parents = simplex.cells() / D;
  const std::size_t stride = cornerStride(D, simplex.cells());
  Number* y = work;
  for (std::size_t parent = 0; parent < parents; ++parent) {
    Number sum = f[parent * D];
    for (int i = 1; i < D; ++i) sum += f[parent * D + i];
    y[parent] = sum;
  }
  forEachPartnerPair<D>(simplex, [&](std::size_t a, std::size_t b) {
    const Number flow = level.exchange * (f[b] - f[a]);
    y[a / D] += flow;
    y[b / D] -= flow;
  });
  for (int i = 0; i < D; ++i) {
    const Number value = f[i * stride];
    y[i * stride / D] += level.exchange * (ghost(corners[i], value) - value);
  }
  for (std::size_t parent = 0; parent < parents; ++parent) y[parent] /= double{D};

  smoothLevel<D>(simplex.atLevel(simplex.level() - 1), corners, weights + 1, y, work + parents);

  for (std::size_t parent = 0; parent < parents; ++parent) {
    const Number above = y[parent];
    for (int i = 0; i < D; ++i) {
      f[parent * D + i] = level.own * f[parent * D + i] + level.inherited * above;
    }
  }
  forEachPartnerPair<D>(simplex, [&](std::size_t a, std::size_t b) {
    const Number flow = level.exchange * (f[b] - f[a]);
    f[a] += flow;
    f[b] -= flow;
  });
  for (int i = 0; i < D; ++i) {
    Number& value = f[i * stride];
    value += level.exchange * (ghost(corners[i], value) - value);
  }
}

}  // namespace

template <class Number>
std::vector<LevelWeights<Number>> levelWeights(const Simplex& simplex, Number z) {
  const double d = simplex.corners();
  std::vector<LevelWeights<Number>> weights(simplex.level() + 1);
  for (LevelWeights<Number>& level : weights) {
    level = {z, 1.0 / (z + (d + 2)), z / (z + d), d / (z + d)};
    if (std::abs(z) < saturatedShift) z *= z + (d + 2);
  }
  return weights;
}

template <class Number>
void smooth(const Simplex& simplex, const Corners& corners,
            std::span<const LevelWeights<Number>> weights, std::span<Number> f,
            std::span<Number> work) {
  withCorners(simplex.corners(), [&](auto d) {
    smoothLevel<d()>(simplex, corners, weights.data(), f.data(), work.data());
  });
}

template std::vector<LevelWeights<double>> levelWeights(const Simplex&, double);
template std::vector<LevelWeights<Complex>> levelWeights(const Simplex&, Complex);
template void smooth(const Simplex&, const Corners&, std::span<const LevelWeights<double>>,
                     std::span<double>, std::span<double>);
template void smooth(const Simplex&, const Corners&, std::span<const LevelWeights<Complex>>,
                     std::span<Complex>, std::span<Complex>);

}  // namespace sierpinski
