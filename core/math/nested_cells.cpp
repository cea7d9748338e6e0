#include "core/math/nested_cells.hpp"

#include <algorithm>
#include <numeric>

#include "core/math/flush_subnormals.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/parallel.hpp"
#include "core/math/random_bits.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

Field parentMeans(int children, std::span<const double> u) {
  Field means = zeroField(u.size() / children);
  parallelFor(means.size(), fieldGrain / children, [&](std::size_t begin, std::size_t end) {
    const FlushSubnormals flush;
    const auto average = [&](auto count) {
      for (std::size_t parent = begin; parent < end; ++parent) {
        double sum = u[parent * count];
        for (int i = 1; i < count; ++i) sum += u[parent * count + i];
        means[parent] = sum / count;
      }
    };
    children <= maxCorners ? withCorners(children, average) : average(children);
  });
  return means;
}

}  // namespace

void requireSize(std::span<const double> u, std::size_t expected) {
  if (u.size() == expected) return;
  throw InputError(
      Message::tr("The field has %1 values, but %2 are needed.").arg(u.size()).arg(expected));
}

Field resampleNested(int children, std::span<const double> u, std::size_t size) {
  if (size < u.size()) {
    Field means = parentMeans(children, u);
    while (means.size() > size) means = parentMeans(children, means);
    return means;
  }
  Field result = zeroField(size);
  const std::size_t copies = size / u.size();
  for (std::size_t i = 0; i < u.size(); ++i) std::fill_n(&result[i * copies], copies, u[i]);
  return result;
}

Overlap overlap(int children, Field& u, Address address) {
  const std::size_t own = power(children, address.level);
  if (own <= u.size()) {
    const std::size_t inside = u.size() / own;
    return {std::span(u).subspan(address.cell * inside, inside), 1};
  }
  const std::size_t parts = own / u.size();
  return {std::span(u).subspan(address.cell / parts, 1), 1 / static_cast<double>(parts)};
}

Field nestedCellField(int children, std::size_t size, Address address) {
  Field u = zeroField(size);
  const auto [cells, part] = overlap(children, u, address);
  std::fill(cells.begin(), cells.end(), part);
  return u;
}

Field nestedNoise(int children, std::size_t size, std::uint64_t seed) {
  // Each level adds detail of zero mean to every cell, within the room left to 0 and to 1.
  const int d = children;
  Field u = zeroField(size);
  u[0] = 0.5;
  std::vector<double> draws(d);
  for (std::size_t parents = 1; parents < u.size(); parents *= d) {
    const std::uint64_t stream = scramble(scramble(seed) + parents);
    // Strong detail in the first few cells would show as blotches, and use up the room.
    const double strength = (parents < 16 ? 0.25 : parents < 64 ? 0.5 : 0.9) * d / (d - 1);
    for (std::size_t parent = parents; parent-- > 0;) {
      for (int i = 0; i < d; ++i) draws[i] = uniformAt(stream, parent * d + i);
      const double mean = std::accumulate(draws.begin(), draws.end(), 0.0) / d;
      const double value = u[parent];
      const double room = strength * std::min(value, 1 - value);
      for (int i = 0; i < d; ++i) u[parent * d + i] = value + room * (draws[i] - mean);
    }
  }
  return u;
}

}  // namespace sierpinski
