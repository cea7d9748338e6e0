#include <algorithm>
#include <numeric>

#include "core/math/huge_pages.hpp"
#include "core/simplex/harmonic.hpp"
#include "core/simplex/topology.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {
namespace {

/// The cells of `u` that overlap `address`, and the part of each that it covers.
struct Overlap {
  std::span<double> cells;
  double part;
};

Overlap overlap(const Simplex& simplex, Field& u, Address address) {
  const int depth = simplex.level() - address.level;
  const std::size_t size = power(simplex.corners(), std::abs(depth));
  if (depth >= 0) return {std::span(u).subspan(address.cell * size, size), 1};
  return {std::span(u).subspan(address.cell / size, 1), 1 / static_cast<double>(size)};
}

/// The finaliser of SplitMix64 (Steele, Lea and Flood).
std::uint64_t scramble(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
  return bits ^ (bits >> 31);
}

double uniformAt(std::uint64_t stream, std::uint64_t position) {
  return static_cast<double>(scramble(stream + position * 0x9E3779B97F4A7C15) >> 11) * 0x1p-53;
}

}  // namespace

Field splineField(const Simplex& simplex, Vertex vertex) {
  const int d = simplex.corners();
  requireAddress(vertex.address, d);
  requireCorner(vertex.corner, d);
  Field u = zeroField(simplex.cells());
  for (const SplinePiece& piece : splinePieces(d, vertex)) {
    const auto [cells, part] = overlap(simplex, u, piece.address);
    if (cells.size() == 1) {
      cells[0] += part / d;
    } else {
      CornerValues values{};
      values[piece.corner] = 1;
      fillHarmonic(d, values, cells);
    }
  }
  return u;
}

Field cellField(const Simplex& simplex, Address address) {
  requireAddress(address, simplex.corners());
  Field u = zeroField(simplex.cells());
  const auto [cells, part] = overlap(simplex, u, address);
  std::fill(cells.begin(), cells.end(), part);
  return u;
}

Field randomField(const Simplex& simplex, std::uint64_t seed) {
  // Each level adds detail of zero mean to every cell, within the room left to 0 and to 1.
  const int d = simplex.corners();
  Field u = zeroField(simplex.cells());
  u[0] = 0.5;
  for (std::size_t parents = 1; parents < u.size(); parents *= d) {
    const std::uint64_t stream = scramble(scramble(seed) + parents);
    // Strong detail in the first few cells would show as blotches, and use up the room.
    const double strength = (parents < 16 ? 0.25 : parents < 64 ? 0.5 : 0.9) * d / (d - 1);
    for (std::size_t parent = parents; parent-- > 0;) {
      CornerValues draws{};
      for (int i = 0; i < d; ++i) draws[i] = uniformAt(stream, parent * d + i);
      const double mean = std::accumulate(draws.begin(), draws.begin() + d, 0.0) / d;
      const double value = u[parent];
      const double room = strength * std::min(value, 1 - value);
      for (int i = 0; i < d; ++i) u[parent * d + i] = value + room * (draws[i] - mean);
    }
  }
  return u;
}

}  // namespace sierpinski
